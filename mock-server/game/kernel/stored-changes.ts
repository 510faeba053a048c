import { jsonEqual } from '../../../src/core/data/json.ts';
import type { DataKeyOptions } from '../../../src/core/inventory/type-registry.ts';
import type { Change } from '../../../src/core/state/changes.ts';
import type { Entity, InventoryRecord } from '../../../src/core/state/records.ts';
import type { Model } from '../../../src/core/world/model.ts';

/** These end with the connection that they belong to, so a restart has no use for them. */
const TRANSIENT: ReadonlySet<Entity> = new Set(['view', 'offer', 'job', 'use']);

/** The part of an action's changes that goes to the store and the ledger. */
export function storedChanges(model: Model, changes: Change[]): Change[] {
  if (changes.every(({ entity }) => entity === 'item')) return changes;
  return changes.flatMap((change): Change[] => {
    const record = change.after ?? change.before;
    if (TRANSIENT.has(change.entity) || (record && 'isTransient' in record)) return [];
    if (change.entity !== 'inventory') return [change];
    if ((change.after ?? change.before)?.external) return [];
    const before = change.before && withoutKeys(model, change.before, 'notPersistent');
    const after = change.after && withoutKeys(model, change.after, 'notPersistent');
    return jsonEqual(before, after) ? [] : [{ ...change, before, after }];
  });
}

/** The record without the data keys that have `option` set. */
export function withoutKeys(
  model: Model,
  record: InventoryRecord,
  option: keyof Omit<DataKeyOptions, 'proxies'>,
): InventoryRecord {
  const { config } = model.inventory(record.id) ?? model.inventoryTypes.get(record.type);
  const kept = Object.entries(record.data).filter(([key]) => !config.data[key]?.[option]);
  return { ...record, data: Object.fromEntries(kept) };
}
