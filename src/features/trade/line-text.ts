import type { ShopListing } from '../../client/shop-listings.ts';
import type { Json, JsonObject } from '../../core/data/json.ts';
import { capitalised, formatWeight } from '../../core/text/formats.ts';

/** A row shows these as the item's own name and picture, or they are too long for one. */
const NOT_LISTED = ['name', 'desc', 'icon'];

/** Such as "Rarity 2, Registered". */
export function describeData(data: JsonObject = {}): string {
  const listed = Object.entries(data).filter(([key, value]) => !NOT_LISTED.includes(key) && typeof value !== 'object');
  return listed.map(([key, value]) => describeKey(key, value)).join(', ');
}

/** What tells a ware from the others of its type. Empty if it is the only one. */
export function distinctionOf({ shop, line, isRecipe }: ShopListing): string {
  const lines = isRecipe ? shop.recipes : shop.sells;
  const hasSibling = line.data && lines.some((other) => other !== line && other.uniqueID === line.uniqueID);
  return hasSibling ? describeData(line.data) : '';
}

function describeKey(key: string, value: Json): string {
  if (value === false) return `Not ${key}`;
  const label = capitalised(key);
  if (value === true) return label;
  if (key === 'weight' && typeof value === 'number') return `${label} ${formatWeight(value)}`;
  return key === 'condition' ? `${label} ${value}%` : `${label} ${value}`;
}
