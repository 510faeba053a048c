import type { JsonObject } from '../data/json.ts';
import { canonicalJson, jsonEqual, readKey } from '../data/json.ts';
import type { ItemRecord } from '../state/records.ts';
import type { Listing, Ware } from './shop.ts';

// A shop can list one type on several lines. This is how they are told apart.

/** An item, as far as a shop cares. */
export type Specimen = Pick<ItemRecord, 'uniqueID' | 'data'>;

type Line = Listing & { data?: JsonObject };

const HASH_DIGITS = 7;
const HASH_SUFFIX = new RegExp(`#[0-9a-z]{${HASH_DIGITS}}$`);

/**
 * Names a ware by what it gives and what it is paid in. So however the shop is edited, the name never comes to mean
 * other goods.
 */
export function lineID({ uniqueID, data = {}, weapon = false, currency }: Omit<Ware, 'price'>): string {
  return `${uniqueID}#${hashOf(canonicalJson([data, weapon, currency]))}`;
}

/** The uniqueID in a line's name, or in a key of a shop's stock. */
export function typeOfLine(id: string): string {
  return id.replace(HASH_SUFFIX, '');
}

/** Of the lines whose data the item has, the one that asks for the most keys. */
export function bestLineFor<Kind extends Line>(lines: Kind[], item: Specimen): Kind | undefined {
  const demands = ({ data = {} }: Line) => Object.entries(data);
  const isMet = (line: Line) => demands(line).every(([key, value]) => jsonEqual(readKey(item.data, key), value));
  const fitting = lines.filter((line) => line.uniqueID === item.uniqueID && isMet(line));
  return fitting.sort((a, b) => demands(b).length - demands(a).length)[0];
}

/** The ware that an item counts as when it is sold back. A type's only line takes any item of that type. */
export function wareLike(sells: Ware[], item: Specimen): Ware | undefined {
  const ofType = sells.filter(({ uniqueID }) => uniqueID === item.uniqueID);
  return ofType.length === 1 ? ofType[0] : bestLineFor(ofType, item);
}

/** FNV-1a. It only has to tell apart the lines of one type, and a shop in which two collide is refused. */
function hashOf(text: string): string {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return (hash >>> 0).toString(36).padStart(HASH_DIGITS, '0');
}
