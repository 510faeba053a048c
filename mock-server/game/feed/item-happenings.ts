import { canonicalJson, jsonEqual } from '../../../src/core/data/json.ts';
import type { Happening, Holder } from '../../../src/core/protocol/feed.ts';
import type { Change } from '../../../src/core/state/changes.ts';
import type { ItemRecord } from '../../../src/core/state/records.ts';
import type { Model } from '../../../src/core/world/model.ts';
import type { WorldSide } from './holders.ts';

type ItemChange = { before: ItemRecord | null; after: ItemRecord | null };

export interface Sides {
  before: WorldSide;
  after: WorldSide;
}

/** In the order that a game would apply them: what is taken off, what is lost, what is gained, and what is put on. */
export function itemHappenings(model: Model, changes: Change[], sides: Sides): Happening[] {
  const moved = changes.flatMap((change) => (change.entity === 'item' && !isRearranged(change) ? change : []));
  if (moved.length === 0) return [];
  const reslotted = moved.filter(
    ({ before, after }) => before?.invID !== after?.invID || slotOf(before) !== slotOf(after),
  );
  return [
    ...reslotted.flatMap(({ before }) => worn('itemUnequipped', before, sides.before)),
    ...gainsAndLosses([...moved, ...carriedAlong(model, changes, moved)], sides),
    ...reslotted.flatMap(({ after }) => worn('itemEquipped', after, sides.after)),
  ];
}

const slotOf = (item: ItemRecord | null) => item?.at.slot;

function isRearranged({ before, after }: ItemChange): boolean {
  return before?.invID === after?.invID && before?.quantity === after?.quantity && slotOf(before) === slotOf(after);
}

/** What is in a bag that has moved, which changes hands whether or not it has changed itself. */
function carriedAlong(model: Model, changes: Change[], moved: ItemChange[]): ItemChange[] {
  const packed = moved.flatMap(({ before }) =>
    before?.inner === undefined ? [] : model.tables.item.group(before.inner),
  );
  if (packed.length === 0) return [];
  const counted = new Set(moved.map(({ before }) => before?.id));
  const changed = new Map(changes.flatMap((change) => (change.entity === 'item' ? [[change.id, change]] : [])));
  return packed
    .filter(({ id }) => !counted.has(id))
    .map((item) => changed.get(item.id) ?? { before: item, after: item });
}

function worn(type: 'itemEquipped' | 'itemUnequipped', item: ItemRecord | null, side: WorldSide): Happening[] {
  const slot = slotOf(item);
  const holder = item && slot !== undefined ? side.holderOf(item.invID) : undefined;
  if (!item || slot === undefined || !holder || !('character' in holder)) return [];
  return [{ type, character: holder.character, item: item.id, uniqueID: item.uniqueID, slot, data: item.data }];
}

/** Netted for each holder and kind of goods, so that a split or a merge is neither. */
function gainsAndLosses(changes: ItemChange[], sides: Sides): Happening[] {
  const balances = new Map<string, { holder: Holder; item: ItemRecord; quantity: number }>();
  function count(holder: Holder | undefined, item: ItemRecord | null, quantity: number): void {
    if (!holder || !item) return;
    const key = canonicalJson([holder, item.uniqueID, item.data]);
    balances.set(key, { holder, item, quantity: (balances.get(key)?.quantity ?? 0) + quantity });
  }

  for (const { before, after } of changes) {
    const from = before ? sides.before.holderOf(before.invID) : undefined;
    const to = after ? sides.after.holderOf(after.invID) : undefined;
    if (before && after && jsonEqual(from, to)) {
      // A stack that stays is the same goods, also if it has been worn down meanwhile.
      count(to, after.quantity > before.quantity ? after : before, after.quantity - before.quantity);
    } else {
      count(from, before, -(before?.quantity ?? 0));
      count(to, after, after?.quantity ?? 0);
    }
  }

  const told = (type: 'itemLost' | 'itemGained', sign: number): Happening[] =>
    [...balances.values()]
      .filter(({ quantity }) => quantity * sign > 0)
      .map(({ holder, item: { uniqueID, data }, quantity }) => ({
        type,
        ...holder,
        uniqueID,
        quantity: quantity * sign,
        data,
      }));
  return [...told('itemLost', -1), ...told('itemGained', 1)];
}
