import type { Change } from '../../../src/core/state/changes.ts';
import type { ItemRecord } from '../../../src/core/state/records.ts';

/** A changed item as it is now, with the former values of the fields that changed. */
interface PackedItemChange {
  item: ItemRecord;
  was: Partial<ItemRecord>;
}

export type StoredChange = Change | PackedItemChange;

type Field = keyof ItemRecord;

/** Most entries are moves, and a move written whole would spell its item out twice. */
export function packChange(change: Change): StoredChange {
  if (change.entity !== 'item' || !change.before || !change.after) return change;
  const { before, after } = change;
  for (const field in after) {
    // JSON has no way to say that a field used to be absent.
    if (before[field as Field] === undefined) return change;
  }
  const was: Record<string, unknown> = {};
  for (const field in before) {
    const value = before[field as Field];
    if (value !== after[field as Field]) was[field] = value;
  }
  return { item: after, was };
}

export function unpackChange(stored: StoredChange): Change {
  if (!('was' in stored)) return stored;
  const { item, was } = stored;
  return { entity: 'item', id: item.id, before: { ...item, ...was }, after: item };
}
