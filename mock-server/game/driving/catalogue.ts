import * as z from 'zod/mini';
import { ID_SCHEMAS } from '../../../src/core/admin/schemas.ts';
import { copyJsonObject, jsonEqual } from '../../../src/core/data/json.ts';
import { integer } from '../../../src/core/data/schemas.ts';
import { check, faultOf } from '../../../src/core/data/validation.ts';
import { acceptedBy } from '../../../src/core/inventory/equipment-inv.ts';
import { bagSizeOf } from '../../../src/core/items/creating.ts';
import { type ItemFields, type ItemType, itemFieldsSchema } from '../../../src/core/items/definition.ts';
import { faultText } from '../../../src/core/messages/english/faults.ts';
import { gameApiText } from '../../../src/core/messages/english/game-api.ts';
import type { Message } from '../../../src/core/messages/message.ts';
import { refuse } from '../../../src/core/messages/refusal.ts';
import { withEnglish } from '../../../src/core/messages/says.ts';
import { MAX_ITEM_SIDE } from '../../../src/core/state/item-index.ts';
import type { Model } from '../../../src/core/world/model.ts';
import type { Survey } from '../admin/kind.ts';
import { saveItemType, surveyItemType } from '../admin/kinds/items.ts';
import type { AdminParts } from '../admin/parts.ts';
import { uniqueIDFor } from '../events/entry-types.ts';
import * as lua from '../events/lua-values.ts';
import type { TokenActor } from '../kernel/actor.ts';
import { badField, inField } from './field-refusals.ts';

const MOST_WARNINGS = 50;

/** In kilograms. Nobody carries so much, and FiveM's inventories count in grams. */
const LOOKS_LIKE_GRAMS = 100;

const { name, desc, category, icon, width, height, weight, price, maxQuantity, slot, hasCondition } =
  itemFieldsSchema.shape;

/** The fields that a game may set. Any others that a type has stay as they are. */
export const typeChangeSchema = z.strictObject({
  uniqueID: lua.name,
  ...{ name, desc, category, icon, width, height, weight, price, maxQuantity, slot, hasCondition },
  actions: itemFieldsSchema.shape.declaredActions,
  /** Makes it a bag with this many cells. */
  bag: z.optional(z.strictObject({ w: integer(1, MAX_ITEM_SIDE), h: integer(1, MAX_ITEM_SIDE) })),
  /** Ignored, so that a type can be sent back as it was read. */
  isEditable: z.optional(z.boolean()),
});

type TypeChange = z.infer<typeof typeChangeSchema>;

export function describeType({ catalogue }: Model, type: ItemType) {
  const { uniqueID, name, desc, category, icon, width, height, weight, price, maxQuantity, slot, hasCondition } = type;
  const shown = { uniqueID, name, desc, category, icon, width, height, weight, price, maxQuantity, slot, hasCondition };
  const bag = type.isBag ? bagSizeOf(type) : undefined;
  return { ...shown, bag, actions: type.declaredActions ?? [], isEditable: !catalogue.codedAs(uniqueID) };
}

/** Makes and changes item types in one action. What no longer fits is moved as by an admin's edit, with no question. */
export async function changeCatalogue(parts: AdminParts, actor: TokenActor, changes: TypeChange[]) {
  const { kernel, model } = parts;
  const uniqueIDs = changes.map((change, index) =>
    inField(`items.${index}`, () => uniqueIDFor(model, change.uniqueID)),
  );
  requireOnceEach(uniqueIDs);
  const surveys: Survey[] = [];
  for (const [index, uniqueID] of uniqueIDs.entries()) {
    surveys.push(await surveyItemType(parts, uniqueID, fieldsAfter(model, uniqueID, changes[index] as TypeChange)));
  }

  const needs = surveys.flatMap(({ inventories }) => inventories);
  return kernel.write(actor, 'gameCatalogue', needs, () => {
    const outcome = { created: [] as string[], changed: [] as string[] };
    const warnings: Message[] = [];
    for (const [index, id] of uniqueIDs.entries()) {
      const fields = fieldsAfter(model, id, changes[index] as TypeChange);
      const isNew = !model.catalogue.has(id);
      if (!isNew && jsonEqual(fields, storedFields(model, id))) continue;

      const warn = (warning: Message) => warnings.push(gameApiText.ofType({ uniqueID: id, warning }));
      inField(`items.${index}`, () => {
        if (model.catalogue.codedAs(id)) refuse('definedInCode');
        if (isNew) requireUsableID(id, `items.${index}.uniqueID`);
        saveItemType({ parts, id, survey: surveys[index] as Survey, warn }, fields);
      });
      outcome[isNew ? 'created' : 'changed'].push(id);
    }
    // Afterwards, since one type may give another that comes later in the list.
    for (const uniqueID of [...outcome.created, ...outcome.changed]) {
      const doubts = doubtsAbout(model, model.catalogue.typeOf(uniqueID));
      warnings.push(...doubts.map((warning) => gameApiText.ofType({ uniqueID, warning })));
    }
    return withEnglish({ ok: true as const, ...outcome, warnings: warnings.slice(0, MOST_WARNINGS) });
  });
}

/** What is valid, and probably not what the script meant. */
function doubtsAbout({ catalogue, settings }: Model, { weight, slot, declaredActions = [] }: ItemType): Message[] {
  const gifts = declaredActions.flatMap(({ gives = [] }) => gives.map(({ uniqueID }) => uniqueID));
  const isWearable = settings.config.equipmentSlots.some((each) => acceptedBy(each) === slot);
  return [
    ...(weight >= LOOKS_LIKE_GRAMS ? [gameApiText.looksLikeGrams({ kilograms: weight })] : []),
    ...(slot !== undefined && !isWearable ? [gameApiText.noSuchSlot({ slot })] : []),
    ...gifts.filter((gift) => !catalogue.has(gift)).map((uniqueID) => gameApiText.givesUnknown({ uniqueID })),
  ];
}

function storedFields({ tables }: Model, uniqueID: string): ItemFields {
  return tables.itemType.get(uniqueID)?.fields ?? {};
}

/** A field that is given as it already reads is left alone, so that what comes from a base goes on coming from it. */
function fieldsAfter(model: Model, uniqueID: string, change: TypeChange): ItemFields {
  const { uniqueID: _uniqueID, isEditable: _isEditable, actions, bag, ...given } = change;
  const type = model.catalogue.has(uniqueID) ? model.catalogue.typeOf(uniqueID) : undefined;
  const current: ItemFields = type ? { declaredActions: [], ...type } : {};
  const isSameBag = type?.isBag && jsonEqual(bag, bagSizeOf(type));
  const asBag = bag && !isSameBag ? { isBag: true, invWidth: bag.w, invHeight: bag.h } : {};
  const differing = Object.entries({ ...given, ...asBag, declaredActions: actions }).filter(
    ([field, value]) => value !== undefined && !jsonEqual(value, current[field]),
  );
  return copyJsonObject({ ...storedFields(model, uniqueID), ...Object.fromEntries(differing) }, 'fields');
}

function requireOnceEach(uniqueIDs: string[]): void {
  const seen = new Set<string>();
  for (const [index, id] of uniqueIDs.entries()) {
    if (seen.has(id)) throw badField(`items.${index}.uniqueID`, faultText.listedTwice({ id }));
    seen.add(id);
  }
}

function requireUsableID(uniqueID: string, field: string): void {
  const checked = check(ID_SCHEMAS.items as z.ZodMiniType<string>, uniqueID);
  if ('problem' in checked) throw badField(field, faultOf(checked.problem).message);
}
