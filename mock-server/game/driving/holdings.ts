import { type JsonObject, jsonEqual, readKey } from '../../../src/core/data/json.ts';
import type { Inventory } from '../../../src/core/inventory/inventory.ts';
import type { Item } from '../../../src/core/items/item.ts';
import { refuse } from '../../../src/core/messages/refusal.ts';
import { type Character, inventoryOf } from '../../../src/core/people/character.ts';
import type { Holder } from '../../../src/core/protocol/feed.ts';
import type { InventoryID } from '../../../src/core/state/records.ts';
import type { Model } from '../../../src/core/world/model.ts';

export type Part = 'pockets' | 'equipment' | 'bag' | 'overflow' | 'stash';

/** All that a character or a stash has. */
export interface Holding {
  /** Where new things go. */
  main: Inventory;
  overflow?: Inventory;
  /** In the order in which things are taken from them. What is worn goes last. */
  inventories: Inventory[];
}

export function requireCharacter(model: Model, id: number): Character {
  return model.character(id) ?? refuse('unknownCharacter', { id });
}

/** What has to be in memory for `holdingOf`. */
export function inventoryIDsOf(model: Model, holder: Partial<{ character: number; stash: string }>): InventoryID[] {
  const ofCharacter = model.character(holder.character ?? 0)?.inventoryIDs ?? [];
  return [ofCharacter, model.tables.stash.get(holder.stash ?? '')?.invID ?? []].flat();
}

export function holdingOf(model: Model, holder: Holder): Holding {
  if ('stash' in holder) {
    const stash = model.tables.stash.get(holder.stash) ?? refuse('unknownInventory', { name: holder.stash });
    const main = model.inventory(stash.invID) ?? refuse('unavailable');
    return { main, inventories: [main, ...main.descendants] };
  }
  const character = requireCharacter(model, holder.character);
  const [main, equipment, overflow] = [
    inventoryOf(character, 'inventory'),
    inventoryOf(character, 'equipment'),
    inventoryOf(character, 'overflow'),
  ];
  const bags = main.descendants.filter(({ isBag }) => isBag);
  return { main, overflow, inventories: [main, ...bags, overflow, ...overflow.descendants, equipment] };
}

export function itemsOf({ inventories }: Holding): Item[] {
  return inventories.flatMap(({ contents }) => contents);
}

export function partOf({ main, overflow }: Holding, { inventory }: Item): Part {
  if (inventory?.isBag) return 'bag';
  if (!overflow) return 'stash';
  if (inventory === main) return 'pockets';
  return inventory === overflow ? 'overflow' : 'equipment';
}

export function hasData(item: Item, wanted: JsonObject): boolean {
  return Object.entries(wanted).every(([key, value]) => jsonEqual(readKey(item.data, key) ?? null, value));
}
