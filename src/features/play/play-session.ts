import { createContext, use } from 'react';
import { flushSync } from 'react-dom';
import { useStore } from 'zustand';
import { createStore } from 'zustand/vanilla';
import { GameClient } from '../../client/game-client.ts';
import type { OpenSocket } from '../../client/reconnecting-socket.ts';
import { ShopListing } from '../../client/shop-listings.ts';
import type { Accepted } from '../../core/actions/plan.ts';
import type { Intent } from '../../core/actions/registry.ts';
import { rulesOf } from '../../core/actions/registry.ts';
import { flowsOf } from '../../core/inventory/flows.ts';
import { isViewing } from '../../core/inventory/panels.ts';
import type { Item } from '../../core/items/item.ts';
import { describeRefusal, type Refusal } from '../../core/messages/refusal.ts';
import { reworded } from '../../core/messages/says.ts';
import type { Notice } from '../../core/state/draft.ts';
import type { InventoryID } from '../../core/state/records.ts';
import { counted } from '../../core/text/counted.ts';
import type { MenuEntry } from '../../ui/Menu.tsx';
import { toast } from '../../ui/Toasts.tsx';
import type { WebImages } from '../../webimage/web-images.ts';
import type { LogLine, Prompt } from '../console/Console.tsx';
import { createCursor } from '../inventory/cursor.ts';
import { DragController, type Point } from '../inventory/drag/drag-controller.ts';
import type { DropTarget } from '../inventory/drag/drop-preview.ts';
import { KeyboardNavigator } from '../inventory/keyboard-navigator.ts';
import { describeAction, describeLeftovers } from './action-text.ts';
import { History, type HistoryEntry } from './history.ts';
import { type LoadPluginCode, PluginGate } from './plugin-gate.ts';
import { Search } from './search.ts';

const MOST_LOG_LINES = 100;

export type Overlay =
  | { kind: 'itemMenu'; itemID: number; at: Point }
  | { kind: 'sheet' | 'split' | 'give'; itemID: number }
  | { kind: 'trade'; itemID: number; shopID: InventoryID }
  | { kind: 'menu'; label: string; entries: MenuEntry[]; at: Point }
  | { kind: 'unlock' | 'lock'; invID: InventoryID }
  | { kind: 'page'; title: string; text: string }
  | { kind: 'shortcuts' | 'history' | 'loadouts' | 'images' | 'character' | 'scoreboard' | 'account' }
  | { kind: 'console'; prompt?: Prompt };

interface ScreenState {
  /** The item in the details pane. */
  inspectedID: number | undefined;
  /** The items that move together. */
  selection: ReadonlySet<number>;
  overlay: Overlay | undefined;
  /** Inventories that the server shares unasked, and that the player has put away. */
  hidden: InventoryID[];
  /** For screen readers. */
  announcement: string;
  /** Messages and commands' replies, for the console. */
  log: LogLine[];
}

/** Everything behind one player screen. Mouse, keyboard, touch and menus all end in `act`. */
export class PlaySession {
  readonly client: GameClient;
  readonly images: WebImages;
  readonly drag: DragController;
  readonly history: History;
  readonly search: Search;
  readonly plugins: PluginGate;
  readonly navigator: KeyboardNavigator = new KeyboardNavigator(this);
  readonly cursor = createCursor();
  readonly screen = createStore<ScreenState>(() => ({
    inspectedID: undefined,
    selection: new Set(),
    overlay: undefined,
    hidden: [],
    announcement: '',
    log: [],
  }));

  /** What is typed for the command console while it is still being downloaded. */
  readonly typedAhead = { text: '' };

  constructor(openSocket: OpenSocket, images: WebImages, loadPluginCode: LoadPluginCode) {
    this.images = images;
    this.client = new GameClient(openSocket, (notice) => this.#receive(reworded(notice)));
    this.drag = new DragController(this.client, this);
    this.history = new History(this.client);
    this.search = new Search(this.client);
    this.plugins = new PluginGate(this, loadPluginCode);
  }

  /** The log and the recent moves stay, for the player's return. */
  leave(): void {
    const { pendingCount } = this.client.store.getState();
    if (pendingCount > 0) toast(`You were signed out with ${counted(pendingCount, 'action')} still waiting.`, 'error');
    this.drag.cancel();
    this.client.leave();
    this.screen.setState(({ log }) => ({ ...this.screen.getInitialState(), log }));
  }

  /** Sends an action, notes it for undo, and tells the player what did not go through. */
  async act(intent: Intent): Promise<void> {
    const { client } = this;
    const itemName = 'item' in intent ? client.item(intent.item)?.name : undefined;
    const submitted = client.submit(pinnedToPreview(client, intent));
    const { plan } = submitted;

    const label = plan.ok && describeAction(client.model, intent, plan, itemName);
    if (label) this.announce(`${label}.`);
    if (label && isUndoable(intent, plan)) this.history.record(label, submitted);
    if (plan.ok && intent.type === 'moveMany') this.select([]);

    const outcome = await submitted.outcome;
    const leftovers = plan.ok && plan.effect && describeLeftovers(client.model, plan.effect);
    if (!outcome.ok) this.refuse(outcome.refusal);
    else if (leftovers) toast(leftovers);
    else if (isDrop(intent)) toast(`${itemName} is on the ground.`);
  }

  async reverse(entry: HistoryEntry | undefined, verb: 'undo' | 'redo'): Promise<void> {
    if (!entry) return toast(`There is nothing to ${verb}.`);
    const outcome = await this.history.reverse(entry);
    // The refusal that stopped it has been shown.
    if (!outcome.ok && outcome.refusal.code === 'earlierRefused') return;
    if (outcome.ok) toast(`${verb === 'undo' ? 'Undone' : 'Redone'}: ${entry.label}.`);
    else
      toast(
        `Cannot ${verb} “${entry.label}”. ${describeRefusal(outcome.refusal)} To skip it, see Recent moves.`,
        'error',
      );
  }

  refuse(reason: Refusal, target?: DropTarget): void {
    if (reason.code === 'locked' && target) this.show({ kind: 'unlock', invID: target.invID });
    else toast(describeRefusal(reason), 'error');
  }

  onVerdict(): void {
    if (this.drag.held?.by === 'keyboard') this.navigator.report();
  }

  announce(text: string): void {
    // A live region says nothing if its text stays the same.
    this.screen.setState(({ announcement }) => ({ announcement: announcement === text ? `${text}\u00a0` : text }));
  }

  addToLog(text: string, isError = false): void {
    this.screen.setState(({ log }) => ({
      log: [...log, { id: (log.at(-1)?.id ?? 0) + 1, text, isError }].slice(-MOST_LOG_LINES),
    }));
  }

  show(overlay: Overlay): void {
    this.typedAhead.text = '';
    this.screen.setState({ overlay });
  }

  /** Only if that one is still showing: its command may have opened the next. */
  dismiss(overlay: Overlay): void {
    if (this.screen.getState().overlay === overlay) this.screen.setState({ overlay: undefined });
  }

  get inspectedItem(): Item | undefined {
    const { inspectedID } = this.screen.getState();
    return inspectedID === undefined ? undefined : this.client.item(inspectedID);
  }

  inspect(item: Item | undefined): void {
    this.screen.setState({ inspectedID: item?.id });
  }

  /** Puts the keyboard's cursor on an item, and opens the bag that it is in. */
  reveal(item: Item): void {
    const { player } = this.client;
    const isInClosedBag = item.inventory?.isBag && player && !isViewing(player, item.invID);
    // The bag's panel has to be on the page before it can take the focus.
    if (isInClosedBag) flushSync(() => this.act({ type: 'open', inventory: item.invID }));
    this.navigator.reveal(item);
  }

  selectedItems(): Item[] {
    return [...this.screen.getState().selection].flatMap((id) => this.client.item(id) ?? []);
  }

  select(items: Item[]): void {
    if (items.length === 0 && this.screen.getState().selection.size === 0) return;
    this.screen.setState({ selection: new Set(items.flatMap((item) => (item instanceof ShopListing ? [] : item.id))) });
  }

  toggleSelected(item: Item): void {
    const selected = this.selectedItems();
    this.select(selected.includes(item) ? selected.filter((other) => other !== item) : [...selected, item]);
  }

  toggleHidden(invID: InventoryID): void {
    this.screen.setState(({ hidden }) => ({
      hidden: hidden.includes(invID) ? hidden.filter((id) => id !== invID) : [...hidden, invID],
    }));
  }

  #receive({ title, text, screen }: Notice): void {
    if (screen?.kind === 'prompt') this.show({ kind: 'console', prompt: screen });
    else if (screen?.kind === 'savedImages') this.show({ kind: 'images' });
    else if (screen?.kind === 'wipeImages') this.images.wipe();
    else if (title) this.show({ kind: 'page', title, text });
    else {
      this.addToLog(text);
      toast(text);
    }
  }
}

function pinnedToPreview(client: GameClient, intent: Intent): Intent {
  const { pinTo } = rulesOf(intent);
  if (!pinTo) return intent;
  const shown = client.preview(intent);
  return shown.ok ? { ...intent, ...pinTo(shown.effect ?? {}) } : intent;
}

function isUndoable(intent: Intent, { changes }: Accepted): boolean {
  // What goes on the ground or into a closed container has no predicted changes.
  return isDrop(intent) || ('open' in intent && intent.open) || Boolean(flowsOf(changes)?.length);
}

function isDrop(intent: Intent): boolean {
  return intent.type === 'item' && intent.action === 'drop';
}

export const SessionContext = createContext<PlaySession | undefined>(undefined);

export function useSession(): PlaySession {
  const session = use(SessionContext);
  if (!session) throw new Error('This component needs a PlaySessionProvider');
  return session;
}

export function useScreen<Value>(select: (state: ScreenState) => Value): Value {
  return useStore(useSession().screen, select);
}
