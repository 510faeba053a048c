import { placeItem } from '../../../../src/core/inventory/adding.ts';
import type { Inventory } from '../../../../src/core/inventory/inventory.ts';
import { openCharacter } from '../../../../src/core/inventory/panels.ts';
import { deleteItem } from '../../../../src/core/inventory/removing.ts';
import type { Item } from '../../../../src/core/items/item.ts';
import { commandDesc } from '../../../../src/core/messages/english/command-descs.ts';
import { commandText } from '../../../../src/core/messages/english/commands.ts';
import { common } from '../../../../src/core/messages/english/common.ts';
import { noticeText } from '../../../../src/core/messages/english/notices.ts';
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
  OTHER_TARGET,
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
        desc: commandDesc.chargiveitem(),
        arguments: [TARGET, { name: 'item', type: 'item' }, { ...AMOUNT, optional: true }],
      },
      ({ target, item, amount = 1 }, client) => {
        inventoryOf(characterOf(target), 'inventory').add(item, { quantity: wholeAmount(amount, 1) });
        const goods = { item: model.catalogue.typeOf(item).name, quantity: amount };
        if (target !== client) target.notify(noticeText.givenItem(goods));
        return commandText.gaveItem({ ...goods, name: nameOf(target, client) });
      },
    ),

    clearinv: builtIn({ ...SUPERADMIN, desc: commandDesc.clearinv(), arguments: [TARGET] }, ({ target }, client) => {
      const items = (['inventory', 'equipment'] as const).flatMap(
        (which) => inventoryOf(characterOf(target), which).contents,
      );
      for (const item of items) deleteItem(item);
      return commandText.cleared({ name: nameOf(target, client), stacks: items.length });
    }),

    returnitems: builtIn(
      { ...SUPERADMIN, desc: commandDesc.returnitems(), arguments: [TARGET] },
      ({ target }, client) => {
        const stacks = returnLostItems(characterOf(target)).length;
        return commandText.returned({ name: nameOf(target, client), stacks });
      },
    ),

    returnallitems: slowBuiltIn(kernel, { ...SUPERADMIN, desc: commandDesc.returnallitems() }, () => {
      const losers = model.tables.character
        .all()
        .flatMap(({ id, lostItems }) => (lostItems ? (model.character(id) ?? []) : []));
      const run = () => commandText.returnedAll({ stacks: losers.flatMap(returnLostItems).length });
      return { needs: losers.flatMap(({ inventoryIDs }) => inventoryIDs), run };
    }),

    cleanitems: slowBuiltIn(kernel, { ...SUPERADMIN, desc: commandDesc.cleanitems() }, () => {
      const clean = () => {
        const items = itemsOn(groundIDs());
        for (const item of items) deleteItem(item);
        return commandText.cleaned({ stacks: items.length });
      };
      return { needs: groundIDs(), run: clean };
    }),

    bringlostitems: slowBuiltIn(kernel, { ...SUPERADMIN, desc: commandDesc.bringlostitems() }, (_values, client) => {
      const gather = () => {
        const here = model.inventory(model.tables.place.get(characterOf(sender(client)).placeID)?.ground) as Inventory;
        const items = itemsOn(groundIDs().filter((id) => id !== here.id));
        const left = items.filter((item) => model.draft.attempt(() => placeItem(here, item, {})));
        return commandText.gathered({ brought: items.length - left.length, stacks: items.length });
      };
      return { needs: groundIDs(), run: gather };
    }),

    checkinventory: builtIn(
      { ...ADMIN, desc: commandDesc.checkinventory(), arguments: [OTHER_TARGET] },
      ({ target }, client) => {
        if (target === client) return commandText.ownInventory();
        openCharacter(sender(client), characterOf(target), nameOf(target, client));
        return commandText.openedInventory({ name: nameOf(target, client) });
      },
    ),

    chargetinventory: builtIn(
      { ...ADMIN, desc: commandDesc.chargetinventory(), arguments: [TARGET] },
      ({ target }, client) => {
        const items = inventoryOf(characterOf(target), 'inventory').everything;
        const goods = items.map(({ name, quantity }) => common.goods({ item: name, quantity }));
        return commandText.carries({ name: nameOf(target, client), goods });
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
