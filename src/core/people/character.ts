import type { Inventory } from '../inventory/inventory.ts';
import type { Item } from '../items/item.ts';
import type { Model } from '../model.ts';
import { refuse } from '../refusal.ts';
import { LiveRecord } from '../state/live-record.ts';
import type { CharacterRecord, InventoryID } from '../state/records.ts';

export const MAX_ARMOR = 100;

export class Character extends LiveRecord<CharacterRecord> {
  /** @internal */
  constructor(model: Model, record: CharacterRecord) {
    super(model, model.tables.character, record);
  }

  get name(): string {
    return this.record.name;
  }

  get placeID(): string {
    return this.record.placeID;
  }

  get health(): number {
    return this.record.health;
  }

  get maxHealth(): number {
    return this.record.maxHealth;
  }

  /** Each worn item protects in proportion to its condition. */
  get armor(): number {
    const worn = this.world.inventory(this.record.equipment)?.contents ?? [];
    const protection = worn.reduce((sum, item) => sum + (item.type.armor * (item.condition ?? 100)) / 100, 0);
    return Math.min(MAX_ARMOR, Math.round(protection) + this.record.extraArmor);
  }

  /** @internal */
  get inventoryIDs(): InventoryID[] {
    const { inventory, equipment, overflow } = this.record;
    return [inventory, equipment, overflow];
  }

  /** The main inventory, or with `true` every loaded inventory that the character owns. */
  getInv(): Inventory | undefined;
  getInv(all: true): Inventory[];
  getInv(all?: true): Inventory | Inventory[] | undefined {
    if (!all) return this.world.inventory(this.record.inventory);
    return this.world.tables.inventory
      .all()
      .filter((record) => record.data.char === this.id)
      .flatMap((record) => this.world.inventory(record.id) ?? []);
  }

  /** In the main inventory, worn, or in a bag that is either. */
  carries(item: Item): boolean {
    return item.inventory?.root.id === this.record.inventory;
  }

  setHealth(health: number): Promise<void> {
    return this.world.transact('setHealth', () => {
      this.world.put('character', { ...this.record, health: clamp(health, this.maxHealth) });
    });
  }

  /** Armour on top of what is worn. */
  addArmor(amount: number): Promise<void> {
    return this.world.transact('addArmor', () => {
      const extraArmor = clamp(this.record.extraArmor + amount, MAX_ARMOR);
      this.world.put('character', { ...this.record, extraArmor });
    });
  }
}

export function inventoryOf(character: Character, which: 'inventory' | 'equipment' | 'overflow'): Inventory {
  return character.world.inventory(character.record[which]) ?? refuse('unavailable');
}

function clamp(value: number, max: number): number {
  if (!Number.isFinite(value)) throw new TypeError(`Expected a finite number, not ${value}`);
  return Math.max(0, Math.min(max, Math.round(value)));
}
