import { addTo } from '../../../core/data/grouping.ts';
import { fivemText } from '../../../core/messages/english/fivem-import.ts';
import type { Cell } from '../../databases/database.ts';
import { numberIn, textIn } from './cells.ts';
import { contentsIn, type Stack } from './contents.ts';
import type { Inventories } from './inventories.ts';
import { hasColumns, titleOf } from './setup.ts';
import type { Source } from './source.ts';

const ITEM_COLUMNS = ['inventory', 'items', 'trunk', 'glovebox', 'stash', 'loadout'];
const COUNT_COLUMNS = ['count', 'amount'];
const STORAGE_NAME = /inventor|stash|trunk|glovebox|playeritems|datastore/;

/** The shared storage of ESX's own scripts, such as a society's, which has a row for each item. */
export async function readAddonInventories(source: Source, inventories: Inventories): Promise<void> {
  const table = 'addon_inventory_items';
  if (!hasColumns(source.database, table, 'inventory_name', 'name', 'count')) return;
  const stashes = new Map<string, Stack[]>();
  await source.eachRow(table, ['inventory_name', 'name', 'count', 'owner'], (row) => {
    const count = numberIn(row.count);
    if (!count) return;
    const name = [source.keyOf(row, table, 'inventory_name'), textIn(row.owner)].filter(Boolean).join(':');
    addTo(stashes, name, { name: source.keyOf(row, table, 'name'), count });
  });

  let copied = 0;
  for (const [name, stacks] of stashes) {
    if (inventories.hasStash(name)) copied += stacks.length;
    else inventories.addStash(name, { stacks, unread: [] }, {});
  }
  if (copied > 0) source.report('repeatedRow', fivemText.copiedRows({ table, count: copied }));
}

/** Says which other tables hold items: those of an inventory that the server has given up, or of a script's own. */
export async function reportOtherTables(source: Source): Promise<void> {
  for (const [table, present] of source.database.tables) {
    const suspects = STORAGE_NAME.test(table) ? [...ITEM_COLUMNS, 'data', ...COUNT_COLUMNS] : ITEM_COLUMNS;
    const columns = suspects.filter((column) => present.includes(column));
    if (columns.length === 0 || source.tablesRead.has(table)) continue;
    let count = 0;
    await source.eachRow(table, columns, (row) => {
      if (columns.some((column) => holdsItems(column, row[column]))) count++;
    });
    if (count > 0) source.report('notImported', fivemText.unreadTable({ table, count, title: titleOf(source.setup) }));
  }
}

function holdsItems(column: string, cell: Cell | undefined): boolean {
  if (COUNT_COLUMNS.includes(column)) return (numberIn(cell) ?? 0) > 0;
  if (/"(count|amount|ammo)"\s*:/.test(String(cell))) return true;
  return column !== 'data' && contentsIn(cell).stacks.length > 0;
}
