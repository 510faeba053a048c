import { jsonEqual } from '../../../../src/core/data/json.ts';
import { faultAt } from '../../../../src/core/data/validation.ts';
import { overflowIDOf } from '../../../../src/core/inventory/reflow.ts';
import { typesGivenBy } from '../../../../src/core/items/declared-actions.ts';
import type { ItemDefinition, ItemFields, ItemType } from '../../../../src/core/items/definition.ts';
import { common } from '../../../../src/core/messages/english/common.ts';
import { editText } from '../../../../src/core/messages/english/edits.ts';
import { faultText } from '../../../../src/core/messages/english/faults.ts';
import { listText } from '../../../../src/core/messages/english/lists.ts';
import { noun } from '../../../../src/core/messages/english/nouns.ts';
import type { Message } from '../../../../src/core/messages/message.ts';
import { refuse } from '../../../../src/core/messages/refusal.ts';
import { withEnglish } from '../../../../src/core/messages/says.ts';
import type { Row } from '../../../../src/core/protocol/admin.ts';
import type { InventoryID } from '../../../../src/core/state/records.ts';
import { DETACHED } from '../../../../src/core/state/records.ts';
import type { Model } from '../../../../src/core/world/model.ts';
import type { ItemCount } from '../../../store/store.ts';
import type { Kernel } from '../../kernel/kernel.ts';
import { displace } from '../displacing.ts';
import type { DefinitionKind, Edit, Survey } from '../kind.ts';
import { dataAndCode } from '../kind.ts';
import { byName } from '../listing.ts';
import type { AdminParts } from '../parts.ts';

/** Up to this many stacks are made room for by the edit itself, so that reverting it moves them back. */
const MOST_MOVED_AT_ONCE = 1000;

function itemRow({ catalogue }: Model, { uniqueID, name, icon, category, width, height, weight }: ItemType): Row {
  const note = listText.itemType({ category, width, height, weight });
  return withEnglish({
    id: uniqueID,
    name,
    icon,
    category,
    note,
    definedInCode: catalogue.codedAs(uniqueID) !== undefined,
  });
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

  survey: surveyItemType,
  save: saveItemType,

  remove({ parts: { model }, id, survey: { itemCount }, warn }) {
    model.delete('itemType', id);
    if (itemCount?.stacks) warn(common.sentences({ sentences: [describeCount(itemCount), editText.stayUnknown()] }));
    const users = usersOf(model, id);
    if (users.length > 0) warn(editText.stillNamed({ names: users }));
  },
};

export async function surveyItemType(
  parts: AdminParts,
  uniqueID: string,
  fields: ItemFields | undefined,
): Promise<Survey> {
  const { catalogue } = parts.model;
  const shapeOf = ({ width = 1, height = 1, slot }: ItemDefinition) => [width, height, slot];
  const isReshaped = fields && !jsonEqual(shapeOf(catalogue.typeOf(uniqueID)), shapeOf(catalogue.inherit(fields)));
  return {
    itemCount: await parts.kernel.store.countItems(uniqueID),
    inventories: isReshaped ? await holdersOf(parts.kernel, uniqueID) : [],
  };
}

/** Inside an action. */
export function saveItemType(
  {
    parts: { model },
    id,
    survey: { itemCount, inventories },
    warn,
  }: Pick<Edit<ItemFields>, 'parts' | 'id' | 'survey' | 'warn'>,
  fields: ItemFields,
): void {
  const { catalogue } = model;
  if (fields.base !== undefined && !catalogue.baseNames.includes(fields.base))
    refuse('noMatch', { what: noun.base(), text: fields.base });
  const reserved = CODE_FIELDS.find((name) => name in fields);
  if (reserved) refuse('badRequest', { detail: faultAt(reserved, faultText.onlyInCode()) });

  const [twin] = catalogue.has(id) ? [] : catalogue.spellingsOf(id);
  if (twin !== undefined) warn(editText.differsByCase({ twin }));
  const before = catalogue.typeOf(id);
  model.put('itemType', { id, fields });
  if (!itemCount?.stacks) return;

  const moves = displace(inventories.flatMap((invID) => model.inventory(invID) ?? []));
  if (inventories.length > 0 && itemCount.stacks > MOST_MOVED_AT_ONCE) {
    moves.push(editText.onlyFirstMoved({ stacks: MOST_MOVED_AT_ONCE }));
  }
  const consequences = [...moves, ...consequencesOf(before, catalogue.typeOf(id))];
  if (consequences.length > 0) [describeCount(itemCount), ...consequences].forEach(warn);
}

/** The inventories that hold a type, and those that would take what no longer fits. */
async function holdersOf(kernel: Kernel, uniqueID: string): Promise<InventoryID[]> {
  const stacks = await kernel.store.findItems({ uniqueID, limit: MOST_MOVED_AT_ONCE });
  const holders = [...new Set(stacks.map(({ invID }) => invID))].filter((id) => id !== DETACHED);
  const overflows = await kernel.read(holders, () =>
    holders.flatMap((id) => kernel.model.inventory(id) ?? []).flatMap((holder) => overflowIDOf(holder) ?? []),
  );
  return [...new Set([...holders, ...overflows])];
}

const CODE_FIELDS = ['functions', 'hooks', 'postHooks', 'onCombine', 'onCombineTo', 'onCanBeTransfered'];

function describeCount({ stacks, inventories }: ItemCount): Message {
  return editText.inUse({ stacks, inventories });
}

function consequencesOf(before: ItemType, after: ItemType): Message[] {
  const bagOf = ({ isBag, invWidth, invHeight, invRules }: ItemType) => [isBag, invWidth, invHeight, invRules];
  return [
    after.weight > before.weight && editText.heavier(),
    after.maxQuantity < before.maxQuantity && editText.largerStacksStay({ max: after.maxQuantity }),
    !jsonEqual(bagOf(before), bagOf(after)) && editText.bagsStay(),
  ].filter((text) => text !== false);
}

function usersOf(model: Model, uniqueID: string): string[] {
  const isNamed = (line: { uniqueID: string; currency?: string }) => [line.uniqueID, line.currency].includes(uniqueID);
  const shops = model.tables.shop
    .all()
    .filter(({ sells, buys, recipes }) =>
      [...sells, ...buys, ...recipes, ...recipes.flatMap(({ ingredients }) => ingredients)].some(isNamed),
    );
  const groups = [...model.groups.faction.all(), ...model.groups.class.all()].filter(({ items }) =>
    items?.includes(uniqueID),
  );
  const types = model.catalogue
    .all()
    .filter((type) => type.ammoType === uniqueID || typesGivenBy(type).includes(uniqueID));
  return [...shops.flatMap(({ id }) => model.tables.container.get(id) ?? []), ...groups, ...types].map(
    ({ name }) => name,
  );
}
