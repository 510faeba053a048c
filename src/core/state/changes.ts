import type { Entity, Records } from './records.ts';

/** A record's new value; null removes it. */
export type Patch = {
  [E in Entity]: { entity: E; id: Records[E]['id']; after: Records[E] | null };
}[Entity];

/** The one shape behind persistence, replication, rollback and the ledger. */
export type Change = {
  [E in Entity]: { entity: E; id: Records[E]['id']; before: Records[E] | null; after: Records[E] | null };
}[Entity];

export type ItemChange = Extract<Change, { entity: 'item' }>;

export function patchOf<E extends Entity>(entity: E, id: Records[E]['id'], after: Records[E] | null): Patch {
  return { entity, id, after } as Patch;
}

export function invert<Kind extends Change>(changes: readonly Kind[]): Kind[] {
  return changes
    .map(({ entity, id, before, after }) => ({ entity, id, before: after, after: before }) as Kind)
    .reverse();
}

/** One change per record, from its first `before` to its last `after`. */
export function coalesce(changes: readonly Change[]): Change[] {
  const byRecord = new Map<string | number, Change>();
  for (const change of changes) {
    const key = change.entity === 'item' ? change.id : `${change.entity}:${change.id}`;
    const first = byRecord.get(key);
    byRecord.set(key, first ? ({ ...change, before: first.before } as Change) : change);
  }
  return [...byRecord.values()];
}

export function createdItemIDs(changes: readonly Change[]): number[] {
  return changes.filter(({ entity, before }) => entity === 'item' && !before).map(({ id }) => id as number);
}
