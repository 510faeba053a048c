import { membershipOf, settingOf } from '../../../src/core/factions/settings.ts';
import type { Size } from '../../../src/core/inventory/grid-geometry.ts';
import { GridInv } from '../../../src/core/inventory/grid-inv.ts';
import type { Inventory } from '../../../src/core/inventory/inventory.ts';
import { createItem } from '../../../src/core/items/creating.ts';
import type { ItemType } from '../../../src/core/items/definition.ts';
import { refuse } from '../../../src/core/messages/refusal.ts';
import { type Character, inventoryOf } from '../../../src/core/people/character.ts';
import { giveKit } from '../../../src/core/people/starting-kit.ts';
import type { Scenario } from '../../../src/core/protocol/designer.ts';

/** Enough variety for any screen, and a bound on the work with a catalogue of thousands. */
const MOST_TYPES = 120;
const MOST_STACKS = 600;
const LIST_LENGTH = 24;
const TYPICAL_SHARE = 0.45;

const LONG_NAMES = [
  (name: string) => `${name} of the Most Honourable Guild of Harbour Pilots, second pattern, slightly foxed`,
  (name: string) => `Donaudampfschifffahrtsgesellschaftskapitäns${name.toLowerCase().replaceAll(' ', '')}`,
];

/** Inside an action. Everything goes in through the rules, so a container holds only what it could. */
export function furnish(contents: Scenario['contents'], character: Character, container: Inventory): void {
  const model = character.world;
  const [pockets, equipment] = [inventoryOf(character, 'inventory'), inventoryOf(character, 'equipment')];
  if (contents === 'empty') return;
  if (contents === 'kit') {
    giveKit(settingOf(membershipOf(character), 'items') ?? [], pockets, inventoryOf(character, 'overflow'));
    return;
  }

  const types = sampleOf(model.catalogue.all());
  const share = contents === 'full' ? 1 : TYPICAL_SHARE;
  const wearable = types.filter(({ slot }) => slot !== undefined);
  const bag = wearable.find(({ isBag }) => isBag);
  for (const type of contents === 'full' ? wearable : [bag ?? [], wearable.slice(0, 2)].flat())
    tryAdding(equipment, type, 1);
  // The pockets before the bags, which share their weight limit.
  for (const [index, inventory] of [container, pockets, ...equipment.descendants].entries()) {
    const offset = (index * 7) % Math.max(1, types.length);
    fillUp(inventory, [...types.slice(offset), ...types.slice(0, offset)], share);
  }
  character.update({ hotbar: pockets.contents.slice(0, 3).map(({ uniqueID }) => uniqueID) });

  if (contents !== 'longNames') return;
  for (const [index, item] of [...container.everything, ...pockets.everything].entries()) {
    item.setData('name', LONG_NAMES[index % LONG_NAMES.length]?.(item.name));
  }
}

/** Spread over the catalogue and mixed, the same way each time. */
function sampleOf(types: ItemType[]): ItemType[] {
  const scatter = (index: number) => (index * 0.618_034) % 1;
  const order = types.map((_, index) => index).sort((a, b) => scatter(a) - scatter(b));
  return order.slice(0, MOST_TYPES).map((index) => types[index] as ItemType);
}

function fillUp(inventory: Inventory, types: ItemType[], share: number): void {
  const cellsOf = ({ width, height }: Size) => (inventory instanceof GridInv ? width * height : 1);
  const cells = inventory instanceof GridInv ? cellsOf(inventory.getSize()) : LIST_LENGTH;
  const weightLeft = () => (inventory.root.getMaxWeight() ?? Infinity) - inventory.root.getWeight();
  let free = Math.ceil(cells * share);
  let stacks = 0;

  for (let candidates = types; candidates.length > 0; ) {
    candidates = candidates.filter((type) => {
      if (cellsOf(type) > free || stacks >= MOST_STACKS) return false;
      // Heavy things early on would use up the limit with the grid half empty.
      const allowance = (weightLeft() / free) * cellsOf(type) * share;
      const quantity = Math.min(Math.ceil(type.maxQuantity * share), Math.floor(allowance / (type.weight || 0.001)));
      if (quantity < 1 || !tryAdding(inventory, type, quantity)) return false;
      free -= cellsOf(type);
      stacks++;
      return true;
    });
  }
}

/** False if it is refused, or would end up in a bag instead. */
export function tryAdding(inventory: Inventory, type: ItemType, quantity: number): boolean {
  const model = inventory.world;
  const denial = model.draft.attempt(() => {
    const item = createItem(
      model,
      type,
      quantity,
      type.hasCondition ? { condition: 25 + ((type.name.length * 7) % 70) } : {},
    );
    inventory.add(item);
    if (item.inventory !== inventory) refuse('noRoom', { item: type.name });
  });
  return denial === undefined;
}
