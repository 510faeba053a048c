import { addTo } from '../../../core/data/grouping.ts';
import { fivemText } from '../../../core/messages/english/fivem-import.ts';
import { numberIn } from './cells.ts';
import { contentsIn, isEmpty } from './contents.ts';
import type { Inventories } from './inventories.ts';
import { readText } from './resources.ts';
import { hasColumns } from './setup.ts';
import type { Source } from './source.ts';
import { addStashRows, type StashRow } from './stash-rows.ts';

interface StashTable {
  table: string;
  key: string;
  prefix: string;
}

const generation = (suffix: string): StashTable[] => [
  { table: `stashitems${suffix}`, key: 'stash', prefix: '' },
  { table: `trunkitems${suffix}`, key: 'plate', prefix: 'trunk-' },
  { table: `gloveboxitems${suffix}`, key: 'plate', prefix: 'glovebox-' },
];

const PRESENT: StashTable[] = [{ table: 'inventories', key: 'identifier', prefix: '' }];
const FORMER = generation('');
/** The earliest versions had a row for each item, and then tables with this ending. */
const EARLIEST = generation('new');

/** Stashes and vehicles, under the names that the present qb-inventory gives them. */
export async function readQbStashes(source: Source, inventories: Inventories): Promise<void> {
  const order = (await runsFormerVersion(source)) ? [FORMER, EARLIEST, PRESENT] : [PRESENT, FORMER, EARLIEST];
  for (const tables of order) {
    // A generation that has no rows is not in use, whatever the folder holds.
    const isInUse = !inventories.hasStashes;
    for (const table of tables) await addTable(source, inventories, table, isInUse);
  }
}

async function addTable(
  source: Source,
  inventories: Inventories,
  stashTable: StashTable,
  isInUse: boolean,
): Promise<void> {
  const { table } = stashTable;
  let copied = 0;
  let unmigrated = 0;
  for (const [name, rows] of await readTable(source, stashTable)) {
    if (isInUse) {
      addStashRows(source, inventories, name, rows);
      continue;
    }
    const holding = rows.filter(({ stored }) => !isEmpty(contentsIn(stored))).length;
    if (inventories.hasStash(name)) copied += holding;
    else if (holding > 0) {
      unmigrated += holding;
      addStashRows(source, inventories, name, rows);
    }
  }
  if (copied > 0) source.report('repeatedRow', fivemText.copiedRows({ table, count: copied }));
  if (unmigrated > 0) source.report('oddValue', fivemText.unmigratedRows({ table, count: unmigrated }));
}

/** The former version, and the forks of it, have other names for their settings. */
async function runsFormerVersion({ setup }: Source): Promise<boolean> {
  const files = setup.inventoryResource?.files;
  const config = files?.get('config/config.lua') ?? files?.get('config.lua') ?? files?.get('shared/config.lua');
  return config !== undefined && !/\bMaxSlots\b/.test((await readText(config)) ?? 'MaxSlots');
}

async function readTable(source: Source, { table, key, prefix }: StashTable): Promise<Map<string, StashRow[]>> {
  const stashes = new Map<string, StashRow[]>();
  if (!hasColumns(source.database, table, key, 'items')) return stashes;
  await source.eachRow(table, ['id', key, 'items'], (row) => {
    const name = prefix + source.keyOf(row, table, key);
    const part = (['trunk', 'glovebox'] as const).find((candidate) => name.startsWith(`${candidate}-`));
    const size = part ? source.sizes.vehicle(part) : source.sizes.stash;
    addTo(stashes, name, { table, order: numberIn(row.id) ?? 0, stored: row.items, size });
  });
  return stashes;
}
