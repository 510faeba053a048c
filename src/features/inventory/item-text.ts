import { roundsIn } from '../../core/items/bases/weapon.ts';
import type { Item } from '../../core/items/item.ts';
import { formatWeight } from '../../core/messages.ts';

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

/** The rows of a tooltip or of the details pane. */
export function factsAbout(item: Item): [label: string, value: string][] {
  const { type, condition, quantity, world } = item;
  const each = quantity > 1 ? ` (${formatWeight(item.weight)} each)` : '';
  const inside = item.getInv()?.contents.length;
  const facts: [string, string | false | undefined][] = [
    ['Weight', formatWeight(item.totalWeight) + each],
    ['Size', `${type.width} × ${type.height}`],
    ['Stack', type.isStackable && `${quantity} of ${type.maxQuantity}`],
    ['Condition', condition !== undefined && `${condition}%`],
    ['Loaded', roundsText(item)],
    ['Fires', type.ammoType && world.catalogue.typeOf(type.ammoType).name],
    ['Health', type.health !== 0 && signed(type.health)],
    ['Armour', type.armor > 0 && signed(type.armor)],
    ['Repairs', type.repairs !== undefined && `${type.repairs}%`],
    ['Holds', inside !== undefined && countOf(inside)],
    ['Value', type.price > 0 && (type.price * quantity).toLocaleString('en')],
    ['Bound', [type.noDrop && 'No dropping', type.noGive && 'No giving'].filter(Boolean).join(', ')],
  ];
  return facts.flatMap(([label, value]) => (value ? [[label, value]] : []));
}

function signed(amount: number): string {
  return amount > 0 ? `+${amount}` : `−${-amount}`;
}
