import { createStore } from 'zustand/vanilla';
import type { GameClient } from '../../../client/game-client.ts';
import type { Plan } from '../../../core/actions/plan.ts';
import type { Intent } from '../../../core/actions/registry.ts';
import { jsonEqual } from '../../../core/data/json.ts';
import type { Item } from '../../../core/items/item.ts';
import { type Refusal, refusal } from '../../../core/messages/refusal.ts';
import type { InventoryID, Position } from '../../../core/state/records.ts';
import { intentOf } from './intents.ts';

export interface Point {
  x: number;
  y: number;
}

export interface HeldItem {
  item: Item;
  /** `item`, and the rest of the selection if it is part of one. */
  itemIDs: ReadonlySet<number>;
  by: 'mouse' | 'touch' | 'keyboard';
  /** Left out for the whole stack. */
  quantity?: number;
  rotated: boolean;
  /** Where it is held, in cells from its top left corner. */
  grab: Point;
}

export interface DropTarget {
  invID: InventoryID;
  at: Position;
  /** The item under the pointer. */
  onto?: number;
  /** Set when the target is a key of the hotbar, rather than an inventory. */
  hotbarKey?: number;
  /** The target is the row of a container that is not open. */
  isClosed?: boolean;
}

export interface DropPreview {
  target: DropTarget;
  intent: Intent;
  plan: Plan;
}

interface DragHost {
  act(intent: Intent): void;
  /** With a target, it is a drop there that is refused. */
  refuse(reason: Refusal, target?: DropTarget): void;
  selectedItems(): Item[];
  /** For a drag that is not a player's, such as an admin's. */
  intentOf?: typeof intentOf;
}

/** The item that the player is holding and where it would land, whatever device they hold it with. */
export class DragController {
  readonly store = createStore<{ held?: HeldItem; preview?: DropPreview }>(() => ({}));
  readonly #client: GameClient;
  readonly #events: DragHost;
  #stopWatching: (() => void) | undefined;

  constructor(client: GameClient, events: DragHost) {
    this.#client = client;
    this.#events = events;
  }

  get held(): HeldItem | undefined {
    return this.store.getState().held;
  }

  get preview(): DropPreview | undefined {
    return this.store.getState().preview;
  }

  pickUp(item: Item, grab: Point, by: HeldItem['by']): void {
    this.cancel();
    const selected = this.#events.selectedItems();
    const itemIDs = new Set((selected.includes(item) ? selected : [item]).map(({ id }) => id));
    this.#stopWatching = this.#client.store.subscribe(() => this.#followWorld());
    this.store.setState({ held: { item, itemIDs, grab, by, rotated: Boolean(item.position.rotated) } });
  }

  rotate(): void {
    const { held } = this;
    if (!held || held.itemIDs.size > 1 || held.item.width === held.item.height) return;
    this.#hold({ ...held, rotated: !held.rotated, grab: { x: held.grab.y, y: held.grab.x } });
  }

  takeHalf(): void {
    if (this.held?.quantity === undefined) this.toggleHalf();
  }

  toggleHalf(): void {
    const { held } = this;
    if (!held || held.itemIDs.size > 1 || held.item.quantity < 2) return;
    this.#hold({ ...held, quantity: held.quantity === undefined ? Math.floor(held.item.quantity / 2) : undefined });
  }

  /** Plans only when the target differs from the last one, so most pointer moves cost nothing. */
  setTarget(target: DropTarget | undefined): void {
    const { held, preview } = this;
    if (held && !jsonEqual(target, preview?.target))
      this.store.setState({ preview: target && this.#plan(held, target) });
  }

  drop(): void {
    const { preview } = this;
    this.cancel();
    if (!preview) return;
    if (!preview.plan.ok) this.#events.refuse(preview.plan.refusal, preview.target);
    else if (preview.plan.changes.length > 0 || preview.plan.undecided) this.#events.act(preview.intent);
  }

  cancel(): void {
    this.#stopWatching?.();
    this.store.setState({ held: undefined, preview: undefined });
  }

  #hold(held: HeldItem): void {
    const target = this.preview?.target;
    this.store.setState({ held, preview: target && this.#plan(held, target) });
  }

  /** Someone else may take the item, or fill the cell, in the middle of a drag. */
  #followWorld(): void {
    const { held } = this;
    if (!held) return;
    const item = this.#client.item(held.item.id);
    if (item) {
      const itemIDs = new Set([...held.itemIDs].flatMap((id) => this.#client.item(id)?.id ?? []));
      this.#hold({ ...held, item, itemIDs, quantity: held.quantity && Math.min(held.quantity, item.quantity) });
      return;
    }
    this.cancel();
    this.#events.refuse(refusal('itemGone'));
  }

  #plan(held: HeldItem, pointedAt: DropTarget): DropPreview {
    const isOnGrid = pointedAt.at.x !== undefined;
    const target = isOnGrid ? { ...pointedAt, at: { ...pointedAt.at, rotated: held.rotated } } : pointedAt;
    const intent = (this.#events.intentOf ?? intentOf)(held, target);
    const plan = this.#client.preview(intent);
    // So that a cell which was empty at the drop can never turn the move into a swap.
    if (intent.type === 'move' && intent.expect && plan.ok && !plan.undecided) {
      intent.expect.other = plan.effect?.other ?? null;
    }
    return { target, intent, plan };
  }
}
