import type { Group } from '../factions/definition.ts';
import type { Inventory } from '../inventory/inventory.ts';
import { detachItem } from '../inventory/removing.ts';
import type { Item } from '../items/item.ts';
import { refuse } from '../messages/refusal.ts';
import { LiveRecord } from '../state/live-record.ts';
import type { CharacterRecord, InventoryID } from '../state/records.ts';
import type { Model } from '../world/model.ts';

export const MAX_ARMOR = 100;
/** The most that a faction, or code, can set. */
const MAX_SET_ARMOR = 255;
export const MAX_MONEY = 1_000_000_000_000;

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
    return this.record.body.health.value;
  }

  get isAlive(): boolean {
    return this.health > 0;
  }

  get money(): number {
    return this.record.money;
  }

  getFaction(): Group | undefined {
    return this.world.groups.faction.live(this.record.faction);
  }

  getClass(): Group | undefined {
    return this.world.groups.class.live(this.record.class);
  }

  /** Whether any of these flags is held. */
  hasFlags(flags: string): boolean {
    return [...flags].some((flag) => this.record.flags.includes(flag));
  }

  /** The faction's, and up to 100 more from items. Each worn item protects in proportion to its condition. */
  get armor(): number {
    const worn = this.world.inventory(this.record.equipment)?.contents ?? [];
    const protection = worn.reduce((sum, item) => sum + (item.type.armor * (item.condition ?? 100)) / 100, 0);
    const { body, extraArmor } = this.record;
    return Math.max(0, body.armor.value + Math.min(this.#mostExtraArmor, Math.round(protection) + extraArmor));
  }

  /** `setArmor` may have gone past what items can give. */
  get #mostExtraArmor(): number {
    return Math.max(MAX_ARMOR, this.record.extraArmor);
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
      const wasAlive = this.isAlive;
      this.update({ health: clamp(health, this.maxHealth) });
      if (wasAlive && !this.isAlive) this.#loseItems();
    });
  }

  /** A negative amount takes money, and is refused if there is not enough. */
  giveMoney(amount: number): Promise<void> {
    return this.world.transact('giveMoney', () => {
      const money = this.money + amount;
      if (!Number.isInteger(amount)) throw new TypeError(`Money comes in whole units, not ${amount}`);
      if (money < 0) refuse('cannotAfford', { short: -money });
      if (money > MAX_MONEY) refuse('tooRich', { max: MAX_MONEY });
      this.update({ money });
    });
  }

  /** Issues a weapon until the next spawn, as an `OnSpawn` might. */
  giveWeapon(weapon: string): Promise<void> {
    return this.world.transact('giveWeapon', () => {
      const { body } = this.record;
      const value = [...new Set([...body.weapons.value, String(weapon)])];
      this.update({ body: { ...body, weapons: { ...body.weapons, value } } });
    });
  }

  /** @internal Inside an action. A field that is set to undefined is removed. */
  update(fields: Partial<CharacterRecord>): void {
    const old = this.record;
    const entries = Object.entries({ ...old, ...fields }).filter(([, value]) => value !== undefined);
    this.world.put('character', Object.fromEntries(entries) as unknown as CharacterRecord);
    if (changesMembership(old, this.record)) this.world.authority.membershipChanged(this);
  }

  #loseItems(): void {
    const lost = this.getInv()?.everything.filter((item) => item.type.DropOnDeath) ?? [];
    for (const item of lost) detachItem(item);
    if (lost.length > 0) this.update({ lostItems: [...(this.record.lostItems ?? []), ...lost.map(({ id }) => id)] });
  }

  /** Armour on top of what is worn. */
  addArmor(amount: number): Promise<void> {
    return this.world.transact('addArmor', () => {
      const { extraArmor } = this.record;
      this.update({ extraArmor: clamp(extraArmor + amount, this.#mostExtraArmor, Math.min(0, extraArmor)) });
    });
  }

  /** In place of the faction's armour and any from items used, until the next life. What is worn still adds to it. */
  setArmor(armor: number): Promise<void> {
    return this.world.transact('setArmor', () => {
      this.update({ extraArmor: clamp(armor, MAX_SET_ARMOR) - this.record.body.armor.value });
    });
  }
}

export function inventoryOf(character: Character, which: 'inventory' | 'equipment' | 'overflow'): Inventory {
  return character.world.inventory(character.record[which]) ?? refuse('unavailable');
}

export function changesMembership(before: CharacterRecord, after: CharacterRecord): boolean {
  return before.faction !== after.faction || before.class !== after.class;
}

/** How much more armour items can give. */
export function armorRoom(character: Character): number {
  const { armor, record } = character;
  return Math.max(0, MAX_ARMOR + record.body.armor.value - armor);
}

function clamp(value: number, max: number, min = 0): number {
  if (!Number.isFinite(value)) throw new TypeError(`Expected a finite number, not ${value}`);
  return Math.max(min, Math.min(max, Math.round(value)));
}
