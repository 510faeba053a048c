import { EquipmentInv } from '../../inventory/equipment-inv.ts';
import { transfer } from '../../inventory/transfer.ts';
import { refuse } from '../../messages/refusal.ts';
import { inventoryOf } from '../../people/character.ts';
import { characterOf } from '../../people/player.ts';
import { dropOf } from '../../people/reach.ts';
import { cashIn } from '../../trade/cash.ts';
import type { ItemDefinition } from '../definition.ts';

/** What every item can do, whatever its base. */
export const COMMON_BEHAVIOUR: ItemDefinition = {
  onCombineTo(item, target) {
    const { repairs } = item.type;
    if (repairs === undefined || target.condition === undefined) return false;
    if (target.condition >= 100) refuse('notDamaged', { item: target.name });
    target.setData('condition', Math.min(100, target.condition + repairs));
    item.consume(1);
    return true;
  },

  functions: {
    cashIn: {
      name: 'Add to your money',
      onCanRun: (item) => item.type.cashesInFor !== undefined,
      onRun(item, client) {
        cashIn(client, item, item.quantity);
        return false;
      },
    },
    equip: {
      name: 'Equip',
      onCanRun: (item) => item.type.slot !== undefined && !item.isEquipped,
      onRun(item, client) {
        const to = inventoryOf(characterOf(client), 'equipment');
        const slot = to instanceof EquipmentInv ? to.bestSlotFor(item) : undefined;
        transfer({ client, item, to, at: { slot: slot?.id } });
        return false;
      },
    },
    unequip: {
      name: 'Unequip',
      onCanRun: (item) => item.isEquipped,
      onRun(item, client) {
        transfer({ client, item, to: inventoryOf(characterOf(client), 'inventory') });
        return false;
      },
    },
    take: {
      name: 'Take',
      anywhere: true,
      onCanRun: (item, client) => !characterOf(client).carries(item),
      onRun(item, client) {
        transfer({ client, item, to: inventoryOf(characterOf(client), 'inventory') });
        return false;
      },
    },
    drop: {
      name: 'Drop',
      onCanRun: (item, client) => characterOf(client).carries(item),
      onRun(item, client) {
        const model = item.world;
        const ground = model.inventory(dropOf(client) ?? refuse('nowhereToDrop'));
        if (ground) transfer({ client, item, to: ground });
        else if (item.type.noDrop) refuse('noDrop', { item: item.name });
        else if (model.isServer) refuse('unavailable');
        // A browser has no copy of a ground pile that its player has not opened.
        else model.draft.undecided = true;
        return false;
      },
    },
  },
};
