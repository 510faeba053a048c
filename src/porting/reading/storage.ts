import { isPlainObject, type JsonObject } from '../../core/data/json.ts';
import { asTable } from '../evaluation/values.ts';
import type { Definition } from '../schema.ts';
import { ownFieldsOf, sourceOf } from './own-fields.ts';
import type { Registration, Registry } from './registry.ts';

const UNDERSTOOD = ['name', 'desc', 'width', 'height', 'maxWeight', 'invType', 'invData', 'inventory', 'isTrunk'];

/** NutScript and Clockwork define storage by assigning to a table. */
export function assignedStorage({ storageTable, machine, dialect }: Registry): Registration[] {
  const replaced = asTable(
    asTable(machine.globals.get('cwStorage'))?.entries.get('containerList') ??
      machine.globals.entries.get('STORAGE_DEFINITIONS'),
  );
  return [...new Set([storageTable, replaced ?? storageTable])].flatMap((list) =>
    [...list.entries].flatMap(([id, value]): Registration | [] => {
      const [table, origin] = [asTable(value), list.origins.get(id)];
      if (typeof id !== 'string' || !table || !origin) return [];
      if (dialect.id === 'clockwork') {
        table.set('maxWeight', table.get(1), origin);
        table.set('name', table.get(2), origin);
      }
      return { kind: 'storage', id, table, origin };
    }),
  );
}

export function readStorage({ id, table, origin, isTrunk }: Registration, spend: (steps: number) => void): Definition {
  const naming = {
    commonName: (native: string) => (native === 'description' ? 'desc' : native),
    isUnderstood: (field: string) => UNDERSTOOD.includes(field),
  };
  const { fields, kept } = ownFieldsOf(table, naming, spend);
  // Parallax has its weight in `inventory`.
  const { width, height, maxWeight, inventory, invData = inventory, invType, ...others } = fields;
  const given = Object.entries({ w: width, h: height, maxWeight }).filter(([, value]) => value !== undefined);
  const size = { ...(isPlainObject(invData) ? invData : {}), ...Object.fromEntries(given) } as JsonObject;
  const isByWeight = size.w === undefined && (size.maxWeight !== undefined || /weight|simple/i.test(String(invType)));

  return {
    kind: 'storage',
    uniqueID: id.toLowerCase(),
    fields: {
      desc: '',
      ...others,
      invType: isByWeight ? 'WeightInv' : 'GridInv',
      invData: size,
      ...(isTrunk && { isTrunk }),
    },
    phraseKeys: {},
    kept,
    source: sourceOf(origin),
    offset: origin.node.start,
  };
}
