import * as z from 'zod/mini';
import type { JsonObject } from '../data/json.ts';
import { integer, label, number, text } from '../data/schemas.ts';
import type { ItemType } from './definition.ts';

/** What an admin may put under the keys that mean something here. Any other is free. */
export const ownDataSchema = z.partial(
  z.looseObject({
    name: label(200),
    desc: text(4000),
    icon: label(2048),
    weight: number(0, 1_000_000),
    condition: number(0, 100),
    ammo: integer(0, 10_000),
  }),
);

// What an item's own data says in place of its type. These also serve where there is only a record of the item.

export function nameOf(type: ItemType, data?: Readonly<JsonObject>): string {
  return typeof data?.name === 'string' ? data.name : type.name;
}

/** The type's short name does not go with a name of the item's own. */
export function shortNameOf(type: ItemType, data?: Readonly<JsonObject>): string {
  const name = nameOf(type, data);
  return (name === type.name && type.shortName) || name;
}

export function descOf(type: ItemType, data?: Readonly<JsonObject>): string {
  return typeof data?.desc === 'string' ? data.desc : type.desc;
}

export function iconOf(type: ItemType, data?: Readonly<JsonObject>): string {
  return typeof data?.icon === 'string' && data.icon !== '' ? data.icon : type.icon;
}
