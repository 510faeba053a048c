import { addTo } from '../../../core/data/grouping.ts';
import { numberIn, textIn } from './cells.ts';
import type { Inventories } from './inventories.ts';
import { type Host, hasColumns } from './setup.ts';
import type { Size } from './sizes.ts';
import type { Source } from './source.ts';
import { addStashRows, type StashRow } from './stash-rows.ts';

const VEHICLE_TABLES: Record<Host, string> = { esx: 'owned_vehicles', qb: 'player_vehicles', ox_core: 'vehicles' };
const VEHICLE_PARTS = [
  { part: 'trunk', prefix: 'trunk', label: 'Trunk' },
  { part: 'glovebox', prefix: 'glove', label: 'Glovebox' },
] as const;
const EVIDENCE: Size = { slots: 100, kilograms: 100 };

/** Stashes, bags and vehicles, each under the id that ox_inventory gives it when it is loaded. */
export async function readOxStashes(source: Source, inventories: Inventories): Promise<void> {
  const stashes = new Map<string, StashRow[]>();
  await readVehicles(source, stashes);
  if (hasColumns(source.database, 'ox_inventory', 'name', 'data')) await readStashes(source, stashes);
  for (const [name, rows] of stashes) addStashRows(source, inventories, name, rows);
}

async function readVehicles(source: Source, stashes: Map<string, StashRow[]>): Promise<void> {
  const table = VEHICLE_TABLES[source.setup.host];
  await source.eachRow(table, ['id', 'plate', 'class', 'trunk', 'glovebox'], (row) => {
    // Most vehicles hold nothing.
    const parts = VEHICLE_PARTS.filter(({ part }) => textIn(row[part]) !== undefined);
    if (parts.length === 0) return;
    const plate = source.keyOf(row, table, 'plate');
    for (const { part, prefix, label } of parts) {
      const size = source.sizes.vehicle(part, numberIn(row.class));
      const order = numberIn(row.id) ?? 0;
      addTo(stashes, prefix + plate, { table, order, stored: row[part], label: `${label} ${plate}`, size });
    }
  });
}

async function readStashes(source: Source, stashes: Map<string, StashRow[]>): Promise<void> {
  const table = 'ox_inventory';
  const names = new Map(source.snapshot.characters.map(({ id, name }) => [id, name]));
  await source.eachRow(table, ['owner', 'name', 'data'], (row) => {
    const name = source.keyOf(row, table, 'name');
    const owner = textIn(row.owner);
    const defined = source.catalogue.find('storage', name);
    const title = name === owner ? 'Confiscated' : (textIn(defined?.fields.name) ?? name);
    addTo(stashes, owner === undefined ? name : `${name}:${owner}`, {
      table,
      // A shared stash is looked for under the owner '', and a vehicle in its own table.
      order: row.owner === null ? Number.MAX_SAFE_INTEGER : Number.MAX_SAFE_INTEGER - 1,
      stored: row.data,
      label: owner !== undefined && names.has(owner) ? `${title} (${names.get(owner)})` : title,
      size: name.startsWith('evidence-') ? EVIDENCE : source.catalogue.stashSize(name),
    });
  });
}
