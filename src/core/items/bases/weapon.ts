import { oldestFirst } from '../../inventory/inventory-state.ts';
import { refusal, refuse } from '../../messages/refusal.ts';
import { inventoryOf } from '../../people/character.ts';
import { characterOf, type Player } from '../../people/player.ts';
import { changeOne } from '../change-one.ts';
import type { ItemDefinition } from '../definition.ts';
import { requireItemAccess } from '../functions.ts';
import type { Item } from '../item.ts';
import { packedAs, roundsIn, roundsPerUnit } from '../rounds.ts';

const WEAR_PER_SHOT = 1;

function spaceIn(weapon: Item): number {
  return Math.max(0, (weapon.type.clipSize ?? 1) - roundsIn(weapon));
}

function fits({ type: { ammoType }, world }: Item, { uniqueID, type }: Item): boolean {
  if (ammoType === undefined) return false;
  const { calibre } = world.catalogue.typeOf(ammoType);
  return uniqueID === ammoType || (calibre !== undefined && calibre === type.calibre);
}

function load(client: Player, weapon: Item, ammo: Item): void {
  const each = roundsPerUnit(ammo.type, ammo.data);
  const rounds = Math.min(spaceIn(weapon), each * ammo.quantity);
  if (rounds === 0) return;
  const rest = rounds % each;
  weapon.setData('ammo', roundsIn(weapon) + rounds);
  if (rounds >= each) ammo.consume((rounds - rest) / each);
  if (rest > 0) changeOne(client, ammo, { rounds: each - rest });
}

/** The fewest rounds first, which frees cells soonest. */
function carriedAmmo(weapon: Item, client: Player): Item[] {
  const roundsOf = ({ type, data, quantity }: Item) => roundsPerUnit(type, data) * quantity;
  return inventoryOf(characterOf(client), 'inventory')
    .everything.filter((item) => fits(weapon, item) && roundsOf(item) > 0)
    .sort((a, b) => roundsOf(a) - roundsOf(b) || oldestFirst(a, b));
}

export const weapon: ItemDefinition = {
  category: 'weapon',
  icon: 'pistol-gun',
  width: 2,
  height: 2,
  slot: 'primary',
  hasCondition: true,

  onCombine(item, dropped, client) {
    if (!fits(item, dropped)) return false;
    if (spaceIn(item) === 0) refuse('fullyLoaded', { item: item.name });
    load(client, item, dropped);
    return true;
  },

  functions: {
    reload: {
      name: 'Reload',
      onCanRun(item, client) {
        const { ammoType } = item.type;
        if (ammoType === undefined) return false;
        if (spaceIn(item) === 0) return [false, refusal('fullyLoaded', { item: item.name })];
        const ammoName = item.world.catalogue.typeOf(ammoType).name;
        return carriedAmmo(item, client).length > 0 || [false, refusal('noAmmo', { item: ammoName })];
      },
      onRun(item, client) {
        for (const ammo of carriedAmmo(item, client)) {
          if (spaceIn(item) === 0) break;
          requireItemAccess(client, ammo, 'combine');
          load(client, item, ammo);
        }
        return false;
      },
    },
    unload: {
      name: 'Unload',
      onCanRun: (item) => item.type.ammoType !== undefined && roundsIn(item) > 0,
      onRun(item, client) {
        const pockets = inventoryOf(characterOf(client), 'inventory');
        const ammo = item.world.catalogue.typeOf(item.type.ammoType as string);
        const stacks = packedAs(ammo, roundsIn(item));
        item.setData('ammo', undefined);
        for (const stack of stacks) pockets.add(ammo.uniqueID, stack);
        return false;
      },
    },
    fire: {
      name: 'Fire a round',
      onCanRun(item) {
        if (item.type.ammoType === undefined) return false;
        if (!item.isEquipped) return [false, refusal('notEquipped')];
        if (item.condition === 0) return [false, refusal('broken', { item: item.name })];
        return roundsIn(item) > 0 || [false, refusal('notLoaded', { item: item.name })];
      },
      onRun(item) {
        item.setData('ammo', roundsIn(item) - 1);
        if (item.condition) item.setData('condition', Math.max(0, item.condition - WEAR_PER_SHOT));
        return false;
      },
    },
  },
};
