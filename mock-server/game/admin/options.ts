import { FIELD_DEFAULTS } from '../../../src/core/items/definition.ts';
import type { ConsoleOptions } from '../../../src/core/protocol/admin.ts';
import { dataAndCode } from './kind.ts';
import { groupRow } from './kinds/groups.ts';
import { placeRow } from './kinds/places.ts';
import { isStorageType } from './kinds/storage.ts';
import type { AdminParts } from './parts.ts';

export function consoleOptions({ model, online, commands }: AdminParts): ConsoleOptions {
  const { catalogue, groups, inventoryTypes } = model;
  const dataOf = (base: string) =>
    dataAndCode({ ...FIELD_DEFAULTS, ...catalogue.inherit({ base }), base: undefined }).fields;
  const functionsOf = (base: string) => Object.keys(catalogue.inherit({ base }).functions ?? {});
  const bases = ['', ...catalogue.baseNames];
  return {
    factions: groups.faction.all().map((group) => groupRow(model, 'faction', group)),
    classes: groups.class.all().map((group) => ({ ...groupRow(model, 'class', group), faction: group.faction ?? '' })),
    places: model.tables.place.all().map((place) => placeRow(model, place)),
    categories: [...new Set(catalogue.all().map(({ category }) => category))].sort(),
    commands: [...new Set(commands.entries().map(([, { realCommand }]) => realCommand))].sort(),
    logs: [...new Set(model.tables.shop.all().flatMap(({ log }) => log ?? []))].sort(),
    inventoryTypes: inventoryTypes
      .all()
      .flatMap(({ typeID, baseType }) => (isStorageType(model, typeID) ? { id: typeID, baseType } : [])),
    bases: Object.fromEntries(bases.map((base) => [base, dataOf(base)])),
    baseFunctions: Object.fromEntries(bases.map((base) => [base, functionsOf(base)])),
    privileges: [...model.privileges].map(([id, { name, says }]) => ({ id, name, says })),
    config: { ...model.settings.config },
    playersOnline: online.present().length,
  };
}
