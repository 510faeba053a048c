import { placeItem } from '../../../../src/core/inventory/adding.ts';
import type { Inventory } from '../../../../src/core/inventory/inventory.ts';
import { openCharacter } from '../../../../src/core/inventory/panels.ts';
import { deleteItem } from '../../../../src/core/inventory/removing.ts';
import type { Item } from '../../../../src/core/items/item.ts';
import { type Character, inventoryOf } from '../../../../src/core/people/character.ts';
import { characterOf, type Player } from '../../../../src/core/people/player.ts';
import { giveOrOverflow } from '../../characters/characters.ts';
import type { CommandDefinition } from '../definition.ts';
import {
  ADMIN,
  AMOUNT,
  builtIn,
  type CommandParts,
  nameOf,
  SUPERADMIN,
  sender,
  slowBuiltIn,
  TARGET,
  wholeAmount,
} from './define.ts';

export function itemCommands({ kernel, model }: CommandParts): Record<string, CommandDefinition> {
  const groundIDs = () => model.tables.place.all().map(({ ground }) => ground);
  const itemsOn = (ids: Inventory['id'][]) => ids.flatMap((id) => model.inventory(id)?.contents ?? []);

  return {
    chargiveitem: builtIn<{ target: Player; item: string; amount?: number }>(
      {
        ...SUPERADMIN,
        desc: 'Give a player an item.',
        arguments: [TARGET, { name: 'item', type: 'item' }, { ...AMOUNT, optional: true }],
      },
      ({ target, item, amount = 1 }, client) => {
        inventoryOf(characterOf(target), 'inventory').add(item, { quantity: wholeAmount(amount, 1) });
        const goods = `${model.catalogue.typeOf(item).name} ×${amount}`;
        if (target !== client) target.notify(`You have been given ${goods}.`);
        return `Gave ${goods} to ${nameOf(target, client)}.`;
      },
    ),

    clearinv: builtIn(
      { ...SUPERADMIN, desc: 'Delete everything that a player wears and carries.', arguments: [TARGET] },
      ({ target }, client) => {
        const items = (['inventory', 'equipment'] as const).flatMap(
          (which) => inventoryOf(characterOf(target), which).contents,
        );
        for (const item of items) deleteItem(item);
        return `Deleted ${count(items)} of ${nameOf(target, client)}.`;
      },
    ),

    returnitems: builtIn(
      { ...SUPERADMIN, desc: 'Give a player back what they lost on death.', arguments: [TARGET] },
      ({ target }, client) => {
        return `Returned ${count(returnLostItems(characterOf(target)))} to ${nameOf(target, client)}.`;
      },
    ),

    returnallitems: slowBuiltIn(kernel, { ...SUPERADMIN, desc: 'Give everyone back what they lost on death.' }, () => {
      const losers = model.tables.character
        .all()
        .flatMap(({ id, lostItems }) => (lostItems ? (model.character(id) ?? []) : []));
      const run = () => `Returned ${count(losers.flatMap(returnLostItems))}.`;
      return { needs: losers.flatMap(({ inventoryIDs }) => inventoryIDs), run };
    }),

    cleanitems: slowBuiltIn(kernel, { ...SUPERADMIN, desc: 'Delete everything on the ground, in every place.' }, () => {
      const clean = () => {
        const items = itemsOn(groundIDs());
        for (const item of items) deleteItem(item);
        return `Deleted ${count(items)} from the ground.`;
      };
      return { needs: groundIDs(), run: clean };
    }),

    bringlostitems: slowBuiltIn(
      kernel,
      { ...SUPERADMIN, desc: 'Gather what is on the ground elsewhere to the ground here.' },
      (_values, client) => {
        const gather = () => {
          const here = model.inventory(
            model.tables.place.get(characterOf(sender(client)).placeID)?.ground,
          ) as Inventory;
          const items = itemsOn(groundIDs().filter((id) => id !== here.id));
          const left = items.filter((item) => model.draft.attempt(() => placeItem(here, item, {})));
          return `Brought ${items.length - left.length} of ${count(items)}.${left.length > 0 ? ' The ground here is full.' : ''}`;
        };
        return { needs: groundIDs(), run: gather };
      },
    ),

    checkinventory: builtIn(
      { ...ADMIN, desc: 'Open a player’s pockets and equipment.', arguments: [TARGET] },
      ({ target }, client) => {
        if (target === client) return 'Your own are already on your screen.';
        openCharacter(sender(client), characterOf(target), nameOf(target, client));
        return `Opened the inventory of ${nameOf(target, client)}.`;
      },
    ),

    chargetinventory: builtIn(
      { ...ADMIN, desc: 'List what a player wears and carries.', arguments: [TARGET] },
      ({ target }, client) => {
        const items = inventoryOf(characterOf(target), 'inventory').everything;
        return `${nameOf(target, client)} has: ${items.map(({ name, quantity }) => `${name} ×${quantity}`).join(', ') || 'nothing'}.`;
      },
    ),
  };
}

function returnLostItems(character: Character): Item[] {
  const lost = (character.record.lostItems ?? [])
    .flatMap((id) => character.world.item(id) ?? [])
    .filter((item) => !item.inventory);
  for (const item of lost) giveOrOverflow(character, item);
  character.update({ lostItems: undefined });
  return lost;
}

function count(items: Item[]): string {
  return `${items.length} ${items.length === 1 ? 'stack' : 'stacks'}`;
}
