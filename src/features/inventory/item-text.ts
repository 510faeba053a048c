import { roundsIn } from '../../core/items/bases/weapon.ts';
import type { Item } from '../../core/items/item.ts';

export function roundsText(item: Item): string | undefined {
  const { ammoType, clipSize = 1 } = item.type;
  return ammoType === undefined ? undefined : `${roundsIn(item)}/${clipSize}`;
}

export function nameWithQuantity(item: Item, quantity = item.quantity): string {
  return quantity > 1 ? `${item.name} ×${quantity}` : item.name;
}

export function countOf(items: number): string {
  return `${items} ${items === 1 ? 'item' : 'items'}`;
}
