import { isPlainObject, type JsonObject } from '../../core/data/json.ts';
import { luaString, luaValue } from '../lua/literals.ts';
import type { Entry } from '../report/report.ts';
import type { DefinitionToExport, Port } from './port.ts';
import { noteUploadedImages } from './uploaded-images.ts';

/** A player's inventory is 24 cells in the grid frameworks, and 30 kg in Parallax. */
const KILOGRAMS_PER_CELL = 30 / 24;
const WIDEST_GRID = 8;
const DEFAULT_SIZES = { container: { w: 6, h: 4 }, trunk: { w: 10, h: 2 } };

/** The statement that registers one container model or vehicle class. */
export function storageStatement({ to, target }: Port, definition: DefinitionToExport, entry: Entry): string {
  const { uniqueID, fields, kept } = definition;
  noteUploadedImages(definition, entry);
  const { name = uniqueID, desc = '', invType, invData, isTrunk, ...others } = fields;
  const size: JsonObject = isPlainObject(invData) ? (invData as JsonObject) : {};
  const model = luaString(uniqueID);
  const note = (verdict: 'changed' | 'hand', reason: string, advice: string) =>
    entry.note(verdict, undefined, `${String(name)}: ${reason}`, advice);
  for (const { field, kind } of kept)
    if (kind !== 'field')
      note('hand', `its ${field} is code, and is not ported.`, 'It is commented out in the file that defined it.');
  if (others.rules || others.exclusive)
    note('hand', `${target} has no declared rules of access.`, 'Check them in the hook that opens storage.');

  if (to.id === 'lilia') {
    const table = luaValue({ name, desc, invType: invType ?? 'GridInv', invData: size, ...others }, undefined, '\t');
    return `if (SERVER) then\n\tlia.inventory.register${isTrunk ? 'Trunk' : 'Storage'}(${model}, ${table})\nend`;
  }
  if (isTrunk)
    note(
      'hand',
      `${target} has no trunks, so it is registered as a container that no prop matches.`,
      'Attach an inventory to the vehicle in a hook.',
    );
  const extras = { ...others, ...(isTrunk ? { isTrunk } : {}) };
  const isByWeight = invType === 'WeightInv';
  const grid = isByWeight
    ? gridFor(Number(size.maxWeight))
    : { ...DEFAULT_SIZES[isTrunk ? 'trunk' : 'container'], ...size };

  if (to.id === 'parallax') {
    const maxWeight = size.maxWeight ?? Number(grid.w) * Number(grid.h) * KILOGRAMS_PER_CELL;
    if (size.maxWeight === undefined)
      note('changed', `its ${grid.w}×${grid.h} cells become ${maxWeight} kg.`, 'Adjust maxWeight.');
    return `ax.container:Register(${model}, ${luaValue({ name, description: desc, maxWeight, ...(isByWeight ? {} : { width: grid.w, height: grid.h }), ...extras })})`;
  }
  if (isByWeight)
    note('changed', `its ${size.maxWeight ?? 'unlimited'} kg become ${grid.w}×${grid.h} cells.`, 'Adjust the size.');
  else if (size.maxWeight !== undefined)
    note('changed', `${target} does not limit a grid by weight.`, 'Nothing, if its cells are limit enough.');
  const weight: JsonObject = size.maxWeight === undefined ? {} : { maxWeight: size.maxWeight };
  if (to.id === 'helix')
    return `ix.container.Register(${model}, ${luaValue({ name, description: desc, width: grid.w, height: grid.h, ...weight, ...extras })})`;
  return `STORAGE_DEFINITIONS[${model}] = ${luaValue({ name, desc, invType: 'grid', invData: { w: grid.w, h: grid.h, ...weight }, ...extras })}`;
}

function gridFor(kilograms: number): { w: number; h: number } {
  if (!(kilograms > 0 && Number.isFinite(kilograms))) return DEFAULT_SIZES.container;
  const cells = Math.ceil(kilograms / KILOGRAMS_PER_CELL);
  const w = Math.min(WIDEST_GRID, Math.ceil(Math.sqrt(cells)));
  return { w, h: Math.ceil(cells / w) };
}
