import { isPlainObject, jsonEqual, readKey } from '../../../src/core/data/json.ts';
import { isInside, rectAt } from '../../../src/core/inventory/grid-geometry.ts';
import { GridInv } from '../../../src/core/inventory/grid-inv.ts';
import type { Inventory } from '../../../src/core/inventory/inventory.ts';
import { MAX_MONEY } from '../../../src/core/people/character.ts';
import type { Change } from '../../../src/core/state/changes.ts';
import { patchOf } from '../../../src/core/state/changes.ts';
import type { InventoryRecord } from '../../../src/core/state/records.ts';
import { DETACHED } from '../../../src/core/state/records.ts';
import type { Model } from '../../../src/core/world/model.ts';
import { withoutKeys } from '../kernel/stored-changes.ts';

const CONFLICT = Symbol('conflict');

type Fields = Record<string, unknown>;

/** Inside an action: undoes one change on top of whatever came later. False if something later is in the way. */
export function putBack(model: Model, change: Change): boolean {
  const { entity, id } = change;
  const current = currentOf(model, change);
  // A shop that has sold nothing has no stock record, and one with no edits may have no settings.
  const blank = entity === 'stock' ? { id, sold: {} } : entity === 'settings' ? { id, fields: {} } : null;
  const [before, after, now] = [change.before, change.after, current].map((record) => record ?? blank);

  const isWhole = entity === 'item' || !before || !after || !now;
  const isAsLeft = jsonEqual(essentials(now), essentials(after));
  const merged = isWhole ? (isAsLeft ? before : CONFLICT) : merge(before, after, now, [entity]);
  if (merged === CONFLICT) return false;

  // A version only ever grows, or a stale edit could pass for a fresh one.
  const versions = [before, now].flatMap((record) => (record && 'version' in record ? [record.version as number] : []));
  const restored = merged && {
    ...(merged as object),
    ...(versions.length > 0 && { version: Math.max(...versions) + 1 }),
  };
  model.draft.write(patchOf(entity, id, restored as never));
  return true;
}

/** A faction or class that comes back takes the next index, if a newer one has been given its own. */
export function renumberIfTaken(model: Model, { entity, id, after }: Change): void {
  if ((entity !== 'faction' && entity !== 'class') || after) return;
  const record = model.tables[entity].get(id);
  const others = model.groups[entity].all().filter(({ uniqueID }) => uniqueID !== id);
  if (!record || !others.some(({ index }) => index === record.fields.index)) return;
  const index = Math.max(...others.map((other) => other.index)) + 1;
  model.put(entity, { ...record, fields: { ...record.fields, index } });
}

function currentOf(model: Model, change: Change): object | undefined {
  const current = model.tables[change.entity].get(change.id);
  const isToBeDeleted = change.entity === 'inventory' && current && !change.before;
  return isToBeDeleted ? withoutKeys(model, current as InventoryRecord, 'notPersistent') : current;
}

function essentials(record: object | null | undefined): unknown {
  return (
    record && JSON.parse(JSON.stringify({ ...record, version: undefined, pinnedIn: undefined, pinnedBy: undefined }))
  );
}

/** Field by field. Money and stock are counts, so what the entry added to them can be taken off whatever they are now. */
function merge(before: unknown, after: unknown, now: unknown, path: string[]): unknown {
  if (jsonEqual(before, after) || path[1] === 'version') return now;
  const isCount = path.join('.') === 'character.money' || (path[0] === 'stock' && path.length === 3);
  if (isCount) {
    const count = Number(now ?? 0) - Number(after ?? 0) + Number(before ?? 0);
    return path[0] === 'stock' ? Math.max(0, count) : count >= 0 && count <= MAX_MONEY ? count : CONFLICT;
  }
  if (![before, after, now].every(isPlainObject)) return jsonEqual(now, after) ? before : CONFLICT;

  const records = [before, after, now] as [Fields, Fields, Fields];
  const entries = [...new Set(records.flatMap(Object.keys))].map((key) => {
    const [old, left, present] = records.map((record) => readKey(record, key));
    return [key, merge(old, left, present, [...path, key])];
  });
  if (entries.some(([, value]) => value === CONFLICT)) return CONFLICT;
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

/** After all of an entry's changes are put back: whether something that came later needs what has gone, or is in the way. */
export function isReliedOn(model: Model, change: Change): boolean {
  const { tables, groups } = model;
  const isGone = !change.before;
  switch (change.entity) {
    case 'item':
      return (
        change.before !== null &&
        change.before.invID !== DETACHED &&
        !fitsIn(model.inventory(change.before.invID), change.id)
      );
    case 'inventory':
      return isGone ? tables.item.group(change.id).length > 0 : Boolean(model.inventory(change.id)?.misfits().length);
    case 'faction':
    case 'class': {
      const kind = groups[change.entity];
      const group = kind.get(change.id);
      if (!group) return change.entity === 'faction' && kind.all().length === 0;
      return kind.all().some((other) => other !== group && other.index === group.index);
    }
    case 'place':
      return tables.place.all().length === 0;
    case 'storage':
      return isGone && tables.container.all().some((container) => container.model === change.id);
    default:
      return false;
  }
}

function fitsIn(inventory: Inventory | undefined, itemID: number): boolean {
  const item = inventory?.world.item(itemID);
  if (!inventory || !item) return false;
  const { position } = item;
  const isInBounds = !(inventory instanceof GridInv) || isInside(inventory.getSize(), rectAt(item, position));
  return isInBounds && inventory.itemsUnder(item, position).every((other) => other === item);
}
