import type { Change } from '../../../src/core/state/changes.ts';
import type { Entity } from '../../../src/core/state/records.ts';
import type { SharedValues } from './shared-values.ts';

type Fields = Record<string, unknown>;

/** A changed record as it is now, with the former values of the fields that changed. */
interface PackedChange {
  entity: Entity;
  now: Fields;
  was: Fields;
  /** Fields that used to be absent, which JSON has no other way to say. */
  added?: string[];
}

/** How formats 1 and 2 packed an item, and nothing else. */
interface PackedItemChange {
  item: Fields;
  was: Fields;
}

/** A record that was made or deleted. */
interface WholeChange {
  entity: Entity;
  id: Change['id'];
  before: Fields | null;
  after: Fields | null;
}

export type StoredChange = PackedChange | PackedItemChange | WholeChange;

/** Most changes are to one or two fields, and written whole would spell all the others out twice. */
export function packChange(values: SharedValues, change: Change): StoredChange {
  const { entity, id, before, after } = change as WholeChange;
  if (!before || !after) {
    return { entity, id, before: before && values.shorten(before), after: after && values.shorten(after) };
  }
  const was = Object.fromEntries(Object.entries(before).filter(([field, value]) => value !== after[field]));
  const added = Object.keys(after).filter((field) => before[field] === undefined && after[field] !== undefined);
  return { entity, now: values.shorten(after), was: values.shorten(was), ...(added.length > 0 && { added }) };
}

export function unpackChange(values: SharedValues, stored: StoredChange): Change {
  if ('item' in stored) return unpackChange(values, { entity: 'item', now: stored.item, was: stored.was });
  if (!('was' in stored)) {
    const [before, after] = [stored.before, stored.after].map((record) => record && values.restore(record));
    return { ...stored, before, after } as Change;
  }
  const after = values.restore(stored.now);
  // Restored a second time, so that a page's size counts both records.
  const before = { ...values.restore(stored.now), ...values.restore(stored.was) };
  for (const field of stored.added ?? []) delete before[field];
  return { entity: stored.entity, id: after.id, before, after } as unknown as Change;
}
