import { createStore } from 'zustand/vanilla';
import type { GameClient } from '../../client/game-client.ts';
import type { Report } from '../../client/plugins/failures.ts';
import type { Inventory } from '../../core/inventory/inventory.ts';
import type { ClientInventory, ClientPanel, PanelElement } from '../../core/plugins/client-world.ts';
import type { InventoryID } from '../../core/state/records.ts';
import { titleOf } from '../inventory/panel-title.ts';

/** The contents that a plugin has made for a panel. */
export interface Drawing {
  element: PanelElement;
  report: Report;
}

interface OpenPanelParts {
  client: GameClient;
  inventory: Inventory;
  parent: HTMLElement | undefined;
  drawing: Drawing | undefined;
  onRemove(): void;
}

/** One inventory's panel, from its opening to its closing. */
export class OpenPanel {
  static #count = 0;

  /** Tells it apart from a panel that it has replaced. */
  readonly key = ++OpenPanel.#count;
  readonly invID: InventoryID;
  /** Loses its drawing if that fails, and the standard contents are shown. */
  readonly store;
  /** All that a plugin sees of it. */
  readonly handle: ClientPanel;
  /** What it is drawn in, if a plugin has given it a parent. */
  readonly container: HTMLElement | undefined;
  /** The layout has no place for it, and only a plugin's `show` keeps it open. */
  isExtra = false;
  readonly #stopWatching: (() => void) | undefined;

  constructor({ client, inventory, parent, drawing, onRemove }: OpenPanelParts) {
    const store = createStore(() => ({ drawing }));
    this.invID = inventory.id;
    this.store = store;
    this.container = parent?.appendChild(document.createElement('div'));
    this.#stopWatching = this.container && onLeavingPage(this.container, onRemove);
    this.handle = Object.freeze({
      parent,
      remove: onRemove,
      get inventory() {
        return (client.model.inventory(inventory.id) ?? inventory) as ClientInventory;
      },
      get title() {
        return titleOf(this.inventory, client.player);
      },
      get element() {
        return store.getState().drawing?.element;
      },
    });
  }

  readonly fallBack = (error: unknown): void => {
    this.store.getState().drawing?.report(error);
    this.store.setState({ drawing: undefined });
  };

  dispose(): void {
    this.#stopWatching?.();
    this.container?.remove();
  }
}

/** As in Garry's Mod, a panel goes with its parent, which may join the page only after `show`. */
function onLeavingPage(element: HTMLElement, onLeft: () => void): () => void {
  let hasBeenOnPage = element.isConnected;
  const observer = new MutationObserver(() => {
    if (element.isConnected) hasBeenOnPage = true;
    else if (hasBeenOnPage) onLeft();
  });
  observer.observe(document.body, { childList: true, subtree: true });
  return () => observer.disconnect();
}
