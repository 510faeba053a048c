import * as z from 'zod/mini';
import type { JsonObject } from '../data/json.ts';
import { copyJson } from '../data/json.ts';
import { coded, listOf, text } from '../data/schemas.ts';
import { checkArgument } from '../data/validation.ts';
import type { Item } from '../items/item.ts';
import { faultText } from '../messages/english/faults.ts';
import { refuse } from '../messages/refusal.ts';
import type { Position } from '../state/records.ts';
import { Inventory } from './inventory.ts';

const slotSchema = z.strictObject({
  id: text(100, 1),
  name: text(2048),
  /** Matched against an item's `slot` field. The slot's id, if left out. */
  accepts: z.optional(text(2048)),
  icon: z.optional(text(2048)),
});

export const hasDistinctIDs = (slots: { id: string }[]) => new Set(slots.map((slot) => slot.id)).size === slots.length;

export const MAX_SLOTS = 64;

export const slotsSchema = listOf(slotSchema, MAX_SLOTS).check(
  z.refine(hasDistinctIDs, coded(faultText.repeatedSlot())),
);

const equipmentDataSchema = z.looseObject({ slots: z.optional(slotsSchema) });

export type Slot = z.infer<typeof slotSchema>;

/** Frozen, as an inventory's own data is, since every world is handed this one list. */
export const DEFAULT_SLOTS: Slot[] = copyJson(
  [
    { id: 'head', name: 'Head', icon: 'billed-cap' },
    { id: 'body', name: 'Body', icon: 'sleeveless-jacket' },
    { id: 'feet', name: 'Feet', icon: 'boots' },
    { id: 'back', name: 'Back', icon: 'backpack' },
    { id: 'primary', name: 'Primary', icon: 'winchester-rifle' },
    { id: 'sidearm', name: 'Sidearm', icon: 'revolver' },
    { id: 'melee', name: 'Melee', icon: 'bowie-knife' },
  ],
  'slots',
) as Slot[];

/** Named slots that each hold one matching stack. Data: `slots`, without which a character's has the world's. */
export class EquipmentInv extends Inventory {
  /** @internal */
  static override isBuiltIn = true;

  getSlots(): readonly Slot[] {
    const isWorn = this.record.carrier !== undefined;
    return this.getData('slots', isWorn ? this.world.settings.config.equipmentSlots : DEFAULT_SLOTS);
  }

  getItemInSlot(slotID: string): Item | undefined {
    return this.contents.find((item) => item.position.slot === slotID);
  }

  /** A free slot that takes the item, or else an occupied one. */
  bestSlotFor(item: Item): Slot | undefined {
    const matching = this.getSlots().filter((slot) => slotTakes(slot, item));
    return matching.find((slot) => !this.getItemInSlot(slot.id)) ?? matching[0];
  }

  override validateData(data: JsonObject): void {
    super.validateData(data);
    checkArgument(equipmentDataSchema, data, faultText.inventoryData({ type: this.className }));
  }

  /** @internal */
  override pinpoints({ slot }: Position): boolean {
    return slot !== undefined;
  }

  /** @internal */
  override itemsUnder(_item: Item, { slot }: Position): Item[] {
    return this.contents.filter((item) => item.position.slot === slot);
  }

  /** @internal */
  override locate(item: Item, wanted: Position): Position {
    const slot = wanted.slot === undefined ? this.bestSlotFor(item) : this.#slot(wanted.slot);
    if (!slot) refuse('notEquippable', { item: item.name });
    if (!slotTakes(slot, item)) refuse('wrongSlot', { item: item.name, slot: slot.name.toLowerCase() });
    const occupant = this.getItemInSlot(slot.id);
    if (occupant) refuse('blocked', { item: occupant.name });
    return { slot: slot.id };
  }

  /** @internal */
  override locateInPlaceOf(_item: Item, _leaver: Item, vacated: Position): Position {
    return vacated;
  }

  /** @internal */
  override misfits(): Item[] {
    return this.contents.filter((item) => {
      const slot = this.#slot(item.position.slot);
      // An unknown type may come back with its plugin, so such an item keeps its slot.
      return !slot || !(item.type.isUnknown || slotTakes(slot, item));
    });
  }

  #slot(id: string | undefined): Slot | undefined {
    return this.getSlots().find((slot) => slot.id === id);
  }
}

export function hasNoSlots(inventory: Inventory | undefined): boolean {
  return inventory instanceof EquipmentInv && inventory.getSlots().length === 0;
}

export function slotTakes(slot: Slot, item: Item): boolean {
  return item.type.slot === acceptedBy(slot);
}

/** The `slot` of the item types that go in it. */
export function acceptedBy({ id, accepts }: Slot): string {
  return accepts ?? id;
}
