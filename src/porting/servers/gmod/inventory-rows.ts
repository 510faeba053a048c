import type { Json } from '../../../core/data/json.ts';
import { gmodText } from '../../../core/messages/english/gmod-findings.ts';
import { finding } from '../../../core/snapshot/findings.ts';
import type { SnapshotItem } from '../../../core/snapshot/snapshot.ts';
import { idOf, numberOf, textOf } from './cells.ts';
import { at, pairs } from './formats/lua-table.ts';
import { decodeData, decodeTable } from './formats/stored-table.ts';
import type { Reading } from './reading.ts';

/** An inventory as any of the frameworks stores it. What it is for has yet to be worked out. */
export interface InventoryRow {
  id: string;
  /** A bag's item type, a container's model or a plugin's own word. Undefined for a plain grid or list. */
  type?: string;
  character?: string;
  /** The item that it says it is inside. */
  item?: string;
  isList?: boolean;
  width?: number;
  height?: number;
  maxWeight?: number;
  /** Whatever else is stored with it. */
  others?: [string, Json][];
}

const GRID_TYPE = /^grid(inv)?$/i;
const LIST_TYPE = /^(simple(inv)?|weight(inv)?)$/i;

export async function readInventoryRows(reading: Reading, items: SnapshotItem[]): Promise<Map<string, InventoryRow>> {
  const { layout, tables, findings } = reading;
  const columns = layout.inventories;
  const rows = new Map<string, InventoryRow>();
  const noteDamage = (id: string) =>
    findings.push(finding('unreadableData', gmodText.inventoryDamaged({ id }), { inventory: id }));
  const withCells = new Set<string | undefined>();
  for (const { inventory, x } of layout.framework === 'parallax' ? items : []) {
    if (x !== undefined) withCells.add(inventory);
  }
  let repeats = 0;

  await tables.each('inventories', [...Object.values(columns), 'owner_kind', 'max_weight', 'data'], (cell) => {
    const [id, type] = [idOf(cell(columns.id)), textOf(cell(columns.type))];
    if (id === undefined) return;
    if (rows.has(id)) {
      repeats++;
      return;
    }
    const row: InventoryRow = { id, type: GRID_TYPE.test(type ?? '') || LIST_TYPE.test(type ?? '') ? undefined : type };
    rows.set(id, row);
    const ownerKind = layout.framework === 'parallax' ? cell('owner_kind') : 'character';
    if (ownerKind === 'character' || ownerKind === 'item') row[ownerKind] = idOf(cell(columns.owner));
    if (LIST_TYPE.test(type ?? '')) row.isList = true;
    if (layout.framework !== 'parallax') return;

    const { data, isWhole } = decodeData(textOf(cell('data')));
    if (!isWhole) noteDamage(id);
    row.maxWeight = numberOf(cell('max_weight'));
    for (const [key, value] of pairs(data)) setKey(row, key, value);
    // A schema names its own types of inventory, so only what is stored shows which of them are grids.
    row.isList ??= row.width === undefined && !/grid/i.test(type ?? '') && !withCells.has(id);
  });

  await tables.each('invdata', ['invid', 'key', 'value'], (cell) => {
    const row = rows.get(idOf(cell('invid')) ?? '');
    const text = textOf(cell('value'));
    if (!row || text === undefined) return;
    const { value: wrapped, isWhole } = decodeTable(text);
    if (!isWhole) noteDamage(row.id);
    const value = isWhole ? at(wrapped, 1) : text;
    if (value !== undefined) setKey(row, String(cell('key')), value);
  });
  if (repeats > 0) findings.push(finding('repeatedRow', gmodText.inventoriesRepeated({ count: repeats })));
  return rows;
}

function setKey(row: InventoryRow, key: string, value: Json): void {
  const number = numberOf(value);
  if (number !== undefined && (key === 'w' || key === 'width')) row.width = number;
  else if (number !== undefined && (key === 'h' || key === 'height')) row.height = number;
  else if (number !== undefined && key === 'maxWeight') row.maxWeight = number;
  else if (key === 'item') row.item = idOf(value);
  else if (key === 'char') row.character ??= idOf(value);
  else {
    row.others ??= [];
    row.others.push([key, value]);
  }
}
