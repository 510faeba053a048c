import { oldestFirst } from '../../inventory/inventory-state.ts';
import { refusal, refuse } from '../../messages/refusal.ts';
import { inventoryOf } from '../../people/character.ts';
import { characterOf, type Player } from '../../people/player.ts';
import type { ItemDefinition } from '../definition.ts';
import { requireItemAccess } from '../functions.ts';
import type { Item } from '../item.ts';

const WEAR_PER_SHOT = 1;

export function roundsIn(weapon: Item): number {
  return typeof weapon.data.ammo === 'number' ? weapon.data.ammo : 0;
}

function spaceIn(weapon: Item): number {
  return Math.max(0, (weapon.type.clipSize ?? 1) - roundsIn(weapon));
}

function load(weapon: Item, ammo: Item): void {
  const rounds = Math.min(spaceIn(weapon), ammo.quantity);
  weapon.setData('ammo', roundsIn(weapon) + rounds);
  ammo.consume(rounds);
}

/** Smallest stacks first, which frees cells soonest. */
function carriedAmmo(weapon: Item, client: Player): Item[] {
  return inventoryOf(characterOf(client), 'inventory')
    .everything.filter((item) => item.uniqueID === weapon.type.ammoType)
    .sort((a, b) => a.quantity - b.quantity || oldestFirst(a, b));
}

export const weapon: ItemDefinition = {
  category: 'weapon',
  icon: 'pistol-gun',
  width: 2,
  height: 2,
  slot: 'primary',
  hasCondition: true,

  onCombine(item, dropped) {
    if (dropped.uniqueID !== item.type.ammoType) return false;
    if (spaceIn(item) === 0) refuse('fullyLoaded', { item: item.name });
    load(item, dropped);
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
          load(item, ammo);
        }
        return false;
      },
    },
    unload: {
      name: 'Unload',
      onCanRun: (item) => item.type.ammoType !== undefined && roundsIn(item) > 0,
      onRun(item, client) {
        const pockets = inventoryOf(characterOf(client), 'inventory');
        const quantity = roundsIn(item);
        item.setData('ammo', undefined);
        pockets.add(item.type.ammoType as string, { quantity });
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
