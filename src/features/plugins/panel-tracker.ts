import { createStore } from 'zustand/vanilla';
import type { BrowserHooks, PluginPart } from '../../client/plugins/browser-hooks.ts';
import { describeValue } from '../../core/data/json.ts';
import { Inventory } from '../../core/inventory/inventory.ts';
import type { ClientPanel } from '../../core/plugins/client-world.ts';
import type { InventoryID } from '../../core/state/records.ts';
import type { PlaySession } from '../play/play-session.ts';
import { type Drawing, OpenPanel } from './open-panel.ts';
import { panelPlaces } from './panel-places.ts';

interface TrackerState {
  panels: ReadonlyMap<InventoryID, OpenPanel>;
  /** The character's own inventories whose panels a plugin has removed. */
  removed: readonly InventoryID[];
}

/** Keeps a panel for each inventory on the screen, and raises the hooks as they come and go. */
export class PanelTracker {
  readonly store = createStore<TrackerState>(() => ({ panels: new Map(), removed: [] }));
  /** The same object for good, so that a plugin can keep it. */
  readonly gui: Record<string, ClientPanel> = {};

  readonly #session: PlaySession;
  readonly #hooks: BrowserHooks;
  /** Inventories whose panels are being made or taken down, and which a listener's actions must not reopen. */
  readonly #changing = new Set<InventoryID>();
  #isFollowing = false;

  constructor(session: PlaySession, hooks: BrowserHooks) {
    this.#session = session;
    this.#hooks = hooks;
  }

  /** Called once every plugin has added its listeners, so that each hears of the first panels. */
  followScreen(): void {
    const { client, screen } = this.#session;
    this.#isFollowing = true;
    client.store.subscribe(() => this.#catchUp());
    screen.subscribe(({ hidden }, before) => hidden !== before.hidden && this.#catchUp());
    this.#catchUp();
  }

  show(inventory: Inventory, parent?: HTMLElement): ClientPanel {
    this.#requireShowable(inventory, parent);
    const { id } = inventory;
    return this.#open(id, () => {
      this.#close(id);
      this.#makePlace(inventory);
      const panel = this.#create(inventory, parent);
      panel.isExtra = !panelPlaces(this.#session).has(id);
      return panel;
    }).handle;
  }

  #requireShowable(inventory: unknown, parent: unknown): void {
    if (!(inventory instanceof Inventory)) {
      throw new TypeError(`inventory.show takes an inventory, not ${describeValue(inventory)}`);
    }
    if (parent !== undefined && !(parent instanceof HTMLElement)) {
      throw new TypeError(`In a browser, a panel's parent is an element, not ${describeValue(parent)}`);
    }
    if (!this.#session.client.store.getState().inventories.has(inventory.id)) {
      throw new Error(`This browser does not have ${inventory}. The server has to show it, or sync it, first`);
    }
    if (this.#changing.has(inventory.id)) {
      throw new Error(`${inventory} cannot be shown while its panel is being created or replaced`);
    }
  }

  #makePlace({ id, isBag }: Inventory): void {
    const session = this.#session;
    this.store.setState(({ removed }) => ({ removed: removed.filter((other) => other !== id) }));
    if (session.screen.getState().hidden.includes(id)) session.toggleHidden(id);
    if (isBag && !panelPlaces(session).has(id)) session.act({ type: 'open', inventory: id });
  }

  #remove(panel: OpenPanel): void {
    const session = this.#session;
    const { invID, container } = panel;
    if (this.#panelOf(invID) !== panel) return;
    const place = panelPlaces(session).get(invID);
    const isViewing = session.client.store.getState().panels.some((record) => record.invID === invID);

    this.#changing.add(invID);
    if (isViewing) session.act({ type: 'close', inventory: invID });
    if (place === 'shared') session.toggleHidden(invID);
    // One that had a parent goes back to the layout.
    if (place === 'own' && !container) this.store.setState(({ removed }) => ({ removed: [...removed, invID] }));
    this.#changing.delete(invID);
    this.#close(invID);
    this.#catchUp();
  }

  /** A listener may act on the game, so nothing is read ahead of its turn. */
  #catchUp(): void {
    if (!this.#isFollowing) return;
    const { client } = this.#session;
    for (const id of this.store.getState().panels.keys()) {
      if (!this.#changing.has(id) && !this.#staysOpen(id)) this.#close(id);
    }
    const places = panelPlaces(this.#session);
    const { removed } = this.store.getState();
    if (removed.some((id) => !places.has(id))) this.store.setState({ removed: removed.filter((id) => places.has(id)) });
    for (const id of places.keys()) {
      const inventory = client.store.getState().inventories.get(id)?.inventory;
      if (inventory && this.#awaitsPanel(id)) this.#open(id, () => this.#create(inventory, undefined));
    }
  }

  /** After a reconnect an open container is without its contents for a moment, and keeps its panel. */
  #staysOpen(id: InventoryID): boolean {
    const panel = this.#panelOf(id);
    if (!panel) return false;
    if (!panelPlaces(this.#session).has(id)) {
      return panel.isExtra && this.#session.client.store.getState().inventories.has(id);
    }
    if (panel.isExtra) {
      panel.isExtra = false;
      this.store.setState(({ panels }) => ({ panels: new Map(panels) }));
    }
    return true;
  }

  #awaitsPanel(id: InventoryID): boolean {
    const isAccountedFor = this.#panelOf(id) || this.#changing.has(id) || this.store.getState().removed.includes(id);
    return !isAccountedFor && panelPlaces(this.#session).has(id);
  }

  #panelOf(id: InventoryID): OpenPanel | undefined {
    return this.store.getState().panels.get(id);
  }

  #open(id: InventoryID, make: () => OpenPanel): OpenPanel {
    this.#changing.add(id);
    const panel = make();
    this.#changing.delete(id);
    this.gui[`inv${id}`] = panel.handle;
    this.store.setState(({ panels }) => ({ panels: new Map(panels).set(id, panel) }));
    this.#hooks.tell('InventoryOpened', panel.handle, panel.handle.inventory);
    return panel;
  }

  #create(inventory: Inventory, parent: HTMLElement | undefined): OpenPanel {
    const { client } = this.#session;
    const drawing = this.#askForDrawing(inventory, parent);
    const panel: OpenPanel = new OpenPanel({ client, inventory, parent, drawing, onRemove: () => this.#remove(panel) });
    return panel;
  }

  #askForDrawing(inventory: Inventory, parent: HTMLElement | undefined): Drawing | undefined {
    // A listener in shared.js is written for the server too, where the parent is the player.
    const argsFor = ({ realm }: PluginPart) => [
      inventory,
      parent ?? (realm === 'shared' ? this.#session.client.player : undefined),
    ];
    for (const { part, answer } of this.#hooks.answers('CreateInventoryPanel', argsFor)) {
      if (!(answer instanceof HTMLElement)) {
        const isServersAnswer = typeof answer === 'object' && 'title' in (answer as object);
        const problem = `CreateInventoryPanel must return an element or nothing, not ${describeValue(answer)}`;
        if (!isServersAnswer) part.report(new TypeError(problem));
      } else if (Object.values(this.gui).some(({ element }) => element === answer)) {
        part.report(new Error('CreateInventoryPanel returned the element of another panel'));
      } else {
        return { element: answer, report: part.report };
      }
    }
    return undefined;
  }

  #close(id: InventoryID): void {
    const panel = this.#panelOf(id);
    if (!panel) return;
    delete this.gui[`inv${id}`];
    this.store.setState(({ panels }) => ({ panels: new Map([...panels].filter(([other]) => other !== id)) }));
    panel.dispose();
    this.#hooks.tell('InventoryClosed', panel.handle, panel.handle.inventory);
  }
}
