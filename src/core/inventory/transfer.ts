import { requireItemAccess } from '../items/functions.ts';
import { type Item, requireAmount } from '../items/item.ts';
import { refuse } from '../messages/refusal.ts';
import type { Player } from '../people/player.ts';
import { DETACHED, type Position } from '../state/records.ts';
import { type AddOptions, deliver, openStacks, placeItem, pour, spaceIn } from './adding.ts';
import type { Inventory } from './inventory.ts';
import { begin, lift, type Move } from './lifting.ts';
import { authoriseTransfer, isGround } from './transfer-checks.ts';
import { roundWeight } from './weight.ts';

export interface TransferRequest {
  client: Player;
  item: Item;
  to: Inventory;
  quantity?: number;
  /** Unless it names a cell or a slot, the item is placed automatically. */
  at?: Position;
  /** The item in `to` that it was dropped on. */
  onto?: Item;
  /** In a gift, the player whose access to the source counts. */
  giver?: Player;
}

/** What a move turned out to be. `other` is the item that it was dropped on. */
export interface MoveEffect {
  kind: 'move' | 'split' | 'merge' | 'swap' | 'stow' | 'combine';
  other?: number;
  quantity: number;
}

/** One player moves one stack. */
export function transfer({ client, item, to, quantity, at = {}, onto, giver }: TransferRequest): MoveEffect {
  const from = item.inventory ?? refuse('itemGone');
  const amount = requireAmount(quantity ?? item.quantity, item.quantity);
  const move: Move = { client, item, from, to, quantity: amount, giver };
  const isWhole = amount === item.quantity;
  const isExact = to.pinpoints(at);
  const position = isExact ? { ...at, rotated: at.rotated ?? item.position.rotated } : at;

  const covered = isExact ? to.itemsUnder(item, position).filter((other) => other !== item) : [];
  const onlyCovered = covered.length === 1 ? covered[0] : undefined;
  const target = onto ?? onlyCovered;
  const interaction = target && dropOnItem(move, target);
  if (interaction) return interaction;
  if (onto && !isExact) refuse(item.stacksWith(onto) ? 'stackFull' : 'cannotCombine');
  if (onlyCovered && isWhole) return swap(move, position, onlyCovered);
  if (onlyCovered && item.stacksWith(onlyCovered)) refuse('stackFull');

  begin(move);
  if (isExact) carry(move, amount, position);
  else carryAnywhere(move, position);
  return { kind: isWhole ? 'move' : 'split', quantity: amount };
}

function dropOnItem(move: Move, target: Item): MoveEffect | undefined {
  const { item } = move;
  if (item.stacksWith(target) && spaceIn(target) > 0) {
    const quantity = Math.min(move.quantity, spaceIn(target));
    begin({ ...move, quantity });
    carry(move, quantity, { into: target });
    return { kind: 'merge', other: target.id, quantity };
  }

  const replacesWornBag = item.isBag && target.isEquipped;
  if (target.isBag && !replacesWornBag) {
    if (isGround(move.to)) refuse('bagOnGround');
    const stow = { ...move, to: target.getInv() ?? refuse('noAccess') };
    begin(stow);
    carryAnywhere(stow, {});
    return { kind: 'stow', other: target.id, quantity: move.quantity };
  }

  return combine(move, target) ? { kind: 'combine', other: target.id, quantity: move.quantity } : undefined;
}

function combine(move: Move, target: Item): boolean {
  const { client, item } = move;
  const { hooks, draft } = item.world;
  if (!client.getChar()?.carries(target)) return false;

  // The handlers tell whether the two combine only by doing it, and must not run without permission.
  // So when permission is missing the drop counts as an ordinary move, which gives its own reason.
  const denial = draft.attempt(() => {
    authoriseTransfer(move);
    requireItemAccess(client, item, 'combine');
    requireItemAccess(client, target, 'combine');
  });
  if (denial) return false;

  const weightBefore = move.to.root.getWeight();
  // The handlers get only as much of the stack as was picked up.
  const dropped = move.quantity === item.quantity ? item : lift(move, move.quantity);
  const isHandled =
    hooks.run('ItemCombine', client, dropped, target) ||
    target.type.onCombine?.(target, dropped, client) ||
    dropped.type.onCombineTo?.(dropped, target, client);
  if (dropped !== item && dropped.exists && dropped.invID === DETACHED) putBack(dropped, move);
  if (isHandled) requireBearable(move.to.root, weightBefore);
  return Boolean(isHandled);
}

/** A combine adds no item, but can add weight, as when rounds are loaded straight from a crate. */
function requireBearable(carrier: Inventory, weightBefore: number): void {
  const max = carrier.getMaxWeight() ?? Number.POSITIVE_INFINITY;
  const weight = carrier.getWeight();
  if (weight > max && weight > weightBefore) refuse('tooHeavy', { over: roundWeight(weight - max), max });
}

function putBack(rest: Item, { item, from }: Move): void {
  const denial = item.world.draft.attempt(() => pour(from, rest, item));
  if (denial) placeItem(from, rest, {});
}

function swap(move: Move, position: Position, other: Item): MoveEffect {
  const { client, item, from, to } = move;
  const back: Move = { client, item: other, from: to, to: from, quantity: other.quantity };
  const vacated = item.position;
  const wasEquipped = other.isEquipped;
  begin(move);
  begin(back);

  // Both are lifted before either lands, so that limits are judged on the end result.
  lift(back, other.quantity);
  carry(move, item.quantity, position);
  const spot = from.locateInPlaceOf(other, item, vacated);
  if (!spot && !wasEquipped) refuse('noRoomToSwap', { item: other.name });
  deliver(from, other, { ...spot, origin: { client, from: to, isSplit: false } });
  return { kind: 'swap', other: other.id, quantity: move.quantity };
}

/** Tops up matching stacks first, except within one inventory, where the player means to split. */
function carryAnywhere(move: Move, position: Position): void {
  const { item, from, to } = move;
  let remaining = move.quantity;
  for (const stack of from === to ? [] : openStacks(to, item.uniqueID)) {
    if (remaining === 0 || !item.stacksWith(stack)) continue;
    const amount = Math.min(remaining, spaceIn(stack));
    carry(move, amount, { into: stack });
    remaining -= amount;
  }
  if (remaining > 0) carry(move, remaining, position);
}

function carry(move: Move, amount: number, where: AddOptions): void {
  const lifted = lift(move, amount);
  const origin = { client: move.client, from: move.from, isSplit: lifted !== move.item };
  deliver(move.to, lifted, { origin, ...where });
}
