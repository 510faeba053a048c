import type { Json, JsonObject } from '../../../core/data/json.ts';
import type { Cell } from '../../databases/database.ts';
import { numberIn, objectIn, textIn } from './cells.ts';
import { readJson } from './stored-json.ts';

/** A stack as any of the inventories stores it. */
export interface Stack {
  name: string;
  /** Undefined if it is no number. */
  count: number | undefined;
  slot?: number;
  /** ox_inventory's. */
  metadata?: Json;
  /** qb-inventory's. */
  info?: Json;
}

export interface Contents {
  stacks: Stack[];
  /** The text of what is no stack. Something was wrong if there is any, even an empty one. */
  unread: string[];
}

/** A list of stacks, which may have gaps, an object of them by slot, or ESX's object of names and counts. */
export function contentsIn(cell: Cell | undefined): Contents {
  return readEntries(cell, stackOf);
}

/** ESX's weapons: an object by name, or in its older versions a list. */
export function loadoutIn(cell: Cell | undefined): Contents {
  return readEntries(cell, (entry, key) => {
    const { name = key, label: _ofItsType, ...metadata } = objectIn(entry) ?? {};
    return typeof name === 'string' && objectIn(entry) ? { name, count: 1, metadata } : undefined;
  });
}

export function isEmpty({ stacks, unread }: Contents): boolean {
  return stacks.length === 0 && unread.length === 0;
}

function readEntries(cell: Cell | undefined, read: (entry: Json, key?: string) => Stack | undefined): Contents {
  const { value, rest } = readJson(cell);
  const contents: Contents = { stacks: [], unread: rest === undefined ? [] : [rest] };
  const add = (entry: Json, key?: string) => {
    // Those are how gaps are written, and how ESX lists what someone does not have.
    if (!entry) return;
    const stack = read(entry, key);
    if (stack) contents.stacks.push(stack);
    else if (typeof entry !== 'object' || Object.keys(entry).length > 0)
      contents.unread.push(JSON.stringify(key === undefined ? entry : { [key]: entry }));
  };

  const object = objectIn(value);
  if (Array.isArray(value)) for (const entry of value) add(entry);
  else if (object && typeof object.name !== 'string')
    for (const [key, entry] of Object.entries(object)) add(entry, key);
  else if (value !== undefined) add(value);
  return contents;
}

function stackOf(entry: Json, key?: string): Stack | undefined {
  const fields = objectIn(entry);
  const slotOfKey = numberIn(key);
  const nameOfKey = slotOfKey === undefined ? textIn(key) : undefined;
  if (!fields) {
    const count = numberIn(entry);
    return nameOfKey === undefined || count === undefined ? undefined : { name: nameOfKey, count };
  }

  const count = fields.count ?? fields.amount;
  const name = textIn(fields.name) ?? (count === undefined ? undefined : nameOfKey);
  if (name === undefined) return undefined;
  return {
    name,
    count: numberIn(count ?? 1),
    slot: numberIn(fields.slot) ?? slotOfKey,
    metadata: fields.metadata,
    info: infoOf(fields),
  };
}

/** The rest of a whole record is a copy of its type, but for when it was made, by which forks let it decay. */
function infoOf({ info, created }: JsonObject): Json | undefined {
  if (created === undefined) return info;
  const isBlank = !info || (Array.isArray(info) && info.length === 0);
  return isBlank || objectIn(info) ? { created, ...objectIn(info) } : info;
}
