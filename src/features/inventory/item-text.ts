import type { Item } from '../../core/items/item.ts';
import { roundsIn, roundsPerUnit } from '../../core/items/rounds.ts';

export function roundsText(item: Item): string | undefined {
  const { ammoType, clipSize = 1, boxSize } = item.type;
  if (boxSize && item.quantity === 1) return `${roundsPerUnit(item.type, item.data)}/${boxSize}`;
  return ammoType === undefined ? undefined : `${roundsIn(item)}/${clipSize}`;
}

export function nameWithQuantity(item: Item, quantity = item.quantity): string {
  return quantity > 1 ? `${item.name} ×${quantity}` : item.name;
}

export function countOf(items: number): string {
  return `${items} ${items === 1 ? 'item' : 'items'}`;
}
