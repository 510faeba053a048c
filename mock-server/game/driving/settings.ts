import * as z from 'zod/mini';
import { copyJsonObject, jsonEqual } from '../../../src/core/data/json.ts';
import { coded, label, listOf, text } from '../../../src/core/data/schemas.ts';
import { acceptedBy, hasDistinctIDs, MAX_SLOTS, type Slot } from '../../../src/core/inventory/equipment-inv.ts';
import { faultText } from '../../../src/core/messages/english/faults.ts';
import { warningText } from '../../../src/core/messages/english/warnings.ts';
import { type Message, say } from '../../../src/core/messages/message.ts';
import { refuse } from '../../../src/core/messages/refusal.ts';
import { pocketShape } from '../../../src/core/people/pocket-fields.ts';
import type { Model } from '../../../src/core/world/model.ts';
import { SETTINGS_ID, type WorldConfig } from '../../../src/core/world/settings.ts';
import { storeSettings } from '../admin/kinds/settings.ts';
import type { AdminParts } from '../admin/parts.ts';
import * as lua from '../events/lua-values.ts';
import { SUSPECT_MAX_WEIGHT } from '../events/stashes.ts';
import type { TokenActor } from '../kernel/actor.ts';

const pocketsRequest = z.strictObject({
  w: lua.optional(lua.number(pocketShape.pocketWidth)),
  h: lua.optional(lua.number(pocketShape.pocketHeight)),
  maxWeight: lua.optional(lua.number(pocketShape.pocketMaxWeight)),
});

const slotRequest = z.strictObject({
  id: label(100),
  name: lua.optional(label(2048)),
  icon: lua.optional(text(2048, 1)),
  accepts: lua.optional(label(2048)),
});

const slotsRequest = listOf(slotRequest, MAX_SLOTS).check(z.refine(hasDistinctIDs, coded(faultText.repeatedSlot())));

export const settingsRequest = lua.table(
  z.strictObject({
    pockets: lua.optional(lua.table(pocketsRequest)),
    slots: lua.optional(lua.list(slotsRequest)),
    gameDecidesAccess: lua.flag,
  }),
);

type SettingsRequest = z.output<typeof settingsRequest>;

export function describeSettings({ settings: { config } }: Model) {
  return {
    pockets: { w: config.pocketWidth, h: config.pocketHeight, maxWeight: config.pocketMaxWeight },
    slots: config.equipmentSlots.map(describeSlot),
    gameDecidesAccess: config.gameDecidesAccess,
  };
}

/** Changes what the request names. A game is not asked to confirm, so it is told afterwards what that has affected. */
export function changeSettings(parts: AdminParts, actor: TokenActor, request: SettingsRequest) {
  const { kernel, model } = parts;
  return kernel.write(actor, 'gameSettings', [], () => {
    const changed = changesIn(model, request);
    if (Object.keys(changed).some((key) => key in model.settings.coded)) refuse('definedInCode');
    const warnings: Message[] = [];
    const kilograms = request.pockets?.maxWeight ?? 0;
    if (kilograms >= SUSPECT_MAX_WEIGHT.alone) warnings.push(warningText.largeMaxWeight({ kilograms }));
    if (Object.keys(changed).length > 0) {
      const fields = copyJsonObject({ ...model.tables.settings.get(SETTINGS_ID)?.fields, ...changed }, 'settings');
      storeSettings(parts, fields, (warning) => warnings.push(warning));
    }
    return { ...describeSettings(model), warnings: warnings.map((warning) => say(warning)) };
  });
}

/** Only what differs, so that a game can send its settings at each start and fill no ledger. */
function changesIn({ settings: { config } }: Model, request: SettingsRequest): Partial<WorldConfig> {
  const slots = request.slots?.map(storedSlot);
  const hasSameSlots = jsonEqual(slots?.map(describeSlot), config.equipmentSlots.map(describeSlot));
  const wanted = {
    pocketWidth: request.pockets?.w,
    pocketHeight: request.pockets?.h,
    pocketMaxWeight: request.pockets?.maxWeight,
    equipmentSlots: hasSameSlots ? undefined : slots,
    gameDecidesAccess: request.gameDecidesAccess,
  };
  const isChange = ([key, value]: [string, unknown]) =>
    value !== undefined && value !== config[key as keyof WorldConfig];
  return Object.fromEntries(Object.entries(wanted).filter(isChange));
}

function describeSlot(slot: Slot) {
  return { id: slot.id, name: slot.name, icon: slot.icon ?? null, accepts: acceptedBy(slot) };
}

function storedSlot({ id, name = id, icon, accepts = id }: z.output<typeof slotRequest>): Slot {
  return { id, name, ...(icon && { icon }), ...(accepts !== id && { accepts }) };
}
