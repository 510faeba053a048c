import { createStore } from 'zustand/vanilla';
import type { GameClient } from '../../../client/game-client.ts';
import { type Intent, rulesOf } from '../../../core/actions/registry.ts';
import { jsonEqual } from '../../../core/data/json.ts';
import type { Item } from '../../../core/items/item.ts';
import { type Refusal, refusal } from '../../../core/messages/refusal.ts';
import { type DropPreview, type DropTarget, type PlannedDrop, withVerdict } from './drop-preview.ts';
import { intentOf } from './intents.ts';
import { VerdictAsker } from './verdict-asker.ts';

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

interface DragHost {
  act(intent: Intent): void;
  /** With a target, it is a drop there that is refused. */
  refuse(reason: Refusal, target?: DropTarget): void;
  selectedItems(): Item[];
  /** The server's verdict has changed the preview. */
  onVerdict?(): void;
  /** For a drag that is not a player's, such as an admin's. */
  intentOf?: typeof intentOf;
}

/** The item that the player is holding and where it would land, whatever device they hold it with. */
export class DragController {
  readonly store = createStore<{ held?: HeldItem; preview?: DropPreview }>(() => ({}));
  readonly #client: GameClient;
  readonly #events: DragHost;
  readonly #asker: VerdictAsker;
  /** The preview as the browser alone has it. */
  #planned: PlannedDrop | undefined;
  #stopWatching: (() => void) | undefined;

  constructor(client: GameClient, events: DragHost) {
    this.#client = client;
    this.#events = events;
    this.#asker = new VerdictAsker(client, () => this.#showVerdict());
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
    if (held && !jsonEqual(target, preview?.target)) this.store.setState({ preview: this.#aim(held, target) });
  }

  drop(): void {
    const { preview } = this;
    this.cancel();
    if (!preview) return;
    if (!preview.plan.ok) this.#events.refuse(preview.plan.refusal, preview.target);
    else if (preview.changesAnything) this.#events.act(preview.intent);
  }

  cancel(): void {
    this.#stopWatching?.();
    this.#asker.restOn(undefined);
    this.store.setState({ held: undefined, preview: undefined });
  }

  #hold(held: HeldItem): void {
    this.store.setState({ held, preview: this.#aim(held, this.preview?.target) });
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

  #aim(held: HeldItem, pointedAt: DropTarget | undefined): DropPreview | undefined {
    const planned = pointedAt && this.#plan(held, pointedAt);
    this.#planned = planned;
    this.#asker.restOn(planned && this.#isWorthAsking(planned) ? planned.intent : undefined);
    return planned && withVerdict(planned, this.#asker.verdict);
  }

  #plan(held: HeldItem, pointedAt: DropTarget): PlannedDrop {
    const isOnGrid = pointedAt.at.x !== undefined;
    const target = isOnGrid ? { ...pointedAt, at: { ...pointedAt.at, rotated: held.rotated } } : pointedAt;
    const intent = (this.#events.intentOf ?? intentOf)(held, target);
    return { target, intent, plan: this.#client.preview(intent) };
  }

  /** What is not open may hide a plugin's rules. A server without plugins is spared the question. */
  #isWorthAsking({ intent, plan }: PlannedDrop): boolean {
    if (!plan.ok || !plan.undecided || !rulesOf(intent).canBeAsked?.(intent)) return false;
    return plan.awaitsServerCode || this.#client.store.getState().plugins !== undefined;
  }

  #showVerdict(): void {
    const preview = this.#planned && withVerdict(this.#planned, this.#asker.verdict);
    if (jsonEqual(preview?.plan, this.preview?.plan)) return;
    this.store.setState({ preview });
    this.#events.onVerdict?.();
  }
}
