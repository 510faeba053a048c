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

export interface Held {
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

export interface Target {
  invID: InventoryID;
  at: Position;
  /** The item under the pointer. */
  onto?: number;
  /** Set when the target is a key of the hotbar, rather than an inventory. */
  hotbarKey?: number;
}

export interface Aim {
  target: Target;
  intent: Intent;
  plan: Plan;
}

interface HandEvents {
  act(intent: Intent): void;
  refuse(reason: Refusal): void;
  selectedItems(): Item[];
  /** For a hand that is not a player's. */
  intentOf?: typeof intentOf;
}

/** The item that the player is holding and where it would land, whatever device they hold it with. */
export class Hand {
  readonly store = createStore<{ held?: Held; aim?: Aim }>(() => ({}));
  readonly #client: GameClient;
  readonly #events: HandEvents;
  #stopWatching: (() => void) | undefined;

  constructor(client: GameClient, events: HandEvents) {
    this.#client = client;
    this.#events = events;
  }

  get held(): Held | undefined {
    return this.store.getState().held;
  }

  get aim(): Aim | undefined {
    return this.store.getState().aim;
  }

  pickUp(item: Item, grab: Point, by: Held['by']): void {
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

  halve(): void {
    if (this.held?.quantity === undefined) this.toggleHalf();
  }

  toggleHalf(): void {
    const { held } = this;
    if (!held || held.itemIDs.size > 1 || held.item.quantity < 2) return;
    this.#hold({ ...held, quantity: held.quantity === undefined ? Math.floor(held.item.quantity / 2) : undefined });
  }

  /** Plans only when the target differs from the last one, so most pointer moves cost nothing. */
  aimAt(target: Target | undefined): void {
    const { held, aim } = this;
    if (held && !jsonEqual(target, aim?.target)) this.store.setState({ aim: target && this.#plan(held, target) });
  }

  drop(): void {
    const { aim } = this;
    this.cancel();
    if (!aim) return;
    if (!aim.plan.ok) this.#events.refuse(aim.plan.refusal);
    else if (aim.plan.changes.length > 0 || aim.plan.undecided) this.#events.act(aim.intent);
  }

  cancel(): void {
    this.#stopWatching?.();
    this.store.setState({ held: undefined, aim: undefined });
  }

  #hold(held: Held): void {
    const target = this.aim?.target;
    this.store.setState({ held, aim: target && this.#plan(held, target) });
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

  #plan(held: Held, aimedAt: Target): Aim {
    const isOnGrid = aimedAt.at.x !== undefined;
    const target = isOnGrid ? { ...aimedAt, at: { ...aimedAt.at, rotated: held.rotated } } : aimedAt;
    const intent = (this.#events.intentOf ?? intentOf)(held, target);
    const plan = this.#client.preview(intent);
    // So that a cell which was empty at the drop can never turn the move into a swap.
    if (intent.type === 'move' && intent.expect && plan.ok && !plan.undecided) {
      intent.expect.other = plan.effect?.other ?? null;
    }
    return { target, intent, plan };
  }
}
