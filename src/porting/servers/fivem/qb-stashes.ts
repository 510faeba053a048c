import { fivemText } from '../../../core/messages/english/fivem-import.ts';
import { numberIn } from './cells.ts';
import { contentsIn, isEmpty } from './contents.ts';
import type { Inventories } from './inventories.ts';
import { addTo } from './people.ts';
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
  const tableOf = new Map<string, string>();
  for (const tables of order) {
    const isInUse = tableOf.size === 0;
    for (const stashTable of tables) {
      const { table } = stashTable;
      const counts = { copied: 0, unmigrated: 0, current: '' };
      for (const [name, rows] of await readTable(source, stashTable)) {
        const holding = isInUse ? 0 : rows.filter(({ stored }) => !isEmpty(contentsIn(stored))).length;
        const current = tableOf.get(name);
        if (current !== undefined) {
          counts.copied += holding;
          counts.current = current;
        } else if (isInUse || holding > 0) {
          counts.unmigrated += holding;
          tableOf.set(name, table);
          addStashRows(source, inventories, name, rows);
        }
      }
      const { copied, unmigrated, current } = counts;
      if (copied > 0) source.report('repeatedRow', fivemText.copiedRows({ table, current, count: copied }));
      if (unmigrated > 0) source.report('oddValue', fivemText.unmigratedRows({ table, count: unmigrated }));
    }
  }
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
