import type { ItemFields, ItemType } from '../../../../src/core/items/definition.ts';
import { jsonEqual } from '../../../../src/core/json.ts';
import { formatWeight } from '../../../../src/core/messages.ts';
import type { Model } from '../../../../src/core/model.ts';
import type { Row } from '../../../../src/core/protocol/admin.ts';
import { refuse } from '../../../../src/core/refusal.ts';
import type { Census } from '../../../store/store.ts';
import type { DefinitionKind } from '../kind.ts';
import { byName, counted, dataAndCode } from '../kind.ts';

export function itemRow(
  { catalogue }: Model,
  { uniqueID, name, icon, category, width, height, weight }: ItemType,
): Row {
  const note = `${category} · ${width}×${height} · ${formatWeight(weight)}`;
  return { id: uniqueID, name, icon, category, note, definedInCode: catalogue.codedAs(uniqueID) !== undefined };
}

export const itemKind: DefinitionKind<ItemFields> = {
  list: ({ model }, category) =>
    byName(
      model.catalogue.all().flatMap((type) => (!category || type.category === category ? itemRow(model, type) : [])),
    ),

  read({ model }, id) {
    const coded = model.catalogue.codedAs(id);
    if (coded) return { ...dataAndCode(coded), definedInCode: true };
    const stored = model.tables.itemType.get(id);
    return stored && dataAndCode(stored.fields);
  },

  save({ game: { model }, id, census, warn }, fields) {
    const { catalogue } = model;
    if (fields.base !== undefined && !catalogue.baseNames.includes(fields.base))
      refuse('noMatch', { what: 'base', text: fields.base });
    const reserved = CODE_FIELDS.find((name) => name in fields);
    if (reserved) refuse('badRequest', { detail: `${reserved}: only a plugin can set that` });

    const before = catalogue.typeOf(id);
    model.put('itemType', { id, fields });
    if (census.stacks === 0) return;
    for (const consequence of consequencesOf(before, catalogue.typeOf(id)))
      warn(`${describeCensus(census)} ${consequence}`);
  },

  remove({ game: { model }, id, census, warn }) {
    model.delete('itemType', id);
    if (census.stacks > 0)
      warn(`${describeCensus(census)} They stay, shown as unknown, until a type has this id again.`);
    const users = usersOf(model, id);
    if (users.length > 0) warn(`It is still named by ${users.join(', ')}.`);
  },
};

const CODE_FIELDS = ['functions', 'hooks', 'postHooks', 'onCombine', 'onCombineTo', 'onCanBeTransfered'];

function describeCensus({ stacks, inventories }: Census): string {
  return `There ${stacks === 1 ? 'is' : 'are'} ${counted(stacks, 'stack')} of it, in ${counted(inventories, 'inventory', 'inventories')}.`;
}

function consequencesOf(before: ItemType, after: ItemType): string[] {
  const displaced = 'to a free cell, or else to the owner’s overflow, the ground, or the lost and found.';
  const bagOf = ({ isBag, invWidth, invHeight, invRules }: ItemType) => [isBag, invWidth, invHeight, invRules];
  return [
    (after.width > before.width || after.height > before.height) && `Whatever no longer fits will move ${displaced}`,
    before.slot !== undefined && after.slot !== before.slot && 'Any that are worn will move to their owner’s overflow.',
    after.weight > before.weight && 'Some carriers may go over their weight limit. They keep everything.',
    after.maxQuantity < before.maxQuantity && `Stacks of more than ${after.maxQuantity} stay as they are.`,
    !jsonEqual(bagOf(before), bagOf(after)) && 'They keep the inside that they have. Only new ones get the new one.',
  ].filter((text) => text !== false);
}

function usersOf(model: Model, uniqueID: string): string[] {
  const isNamed = (line: { uniqueID: string }) => line.uniqueID === uniqueID;
  const shops = model.tables.shop
    .all()
    .filter(({ sells, buys, recipes }) =>
      [...sells, ...buys, ...recipes, ...recipes.flatMap(({ ingredients }) => ingredients)].some(isNamed),
    );
  const groups = [...model.groups.faction.all(), ...model.groups.class.all()].filter(({ items }) =>
    items?.includes(uniqueID),
  );
  const guns = model.catalogue.all().filter(({ ammoType }) => ammoType === uniqueID);
  return [...shops.flatMap(({ id }) => model.tables.container.get(id) ?? []), ...groups, ...guns].map(
    ({ name }) => name,
  );
}
