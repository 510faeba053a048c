import type { Item } from '../items/item.ts';
import { refuse } from '../messages/refusal.ts';
import type { Player } from '../people/player.ts';
import { DETACHED } from '../state/records.ts';
import type { TransferContext } from './access-rules.ts';
import { authoriseTransfer, isDropping } from './transfer-checks.ts';

export type Move = TransferContext & { giver?: Player };

/** Detaches the stack, or splits `amount` off it as a new one. */
export function lift({ item, from }: Move, amount: number): Item {
  if (amount === item.quantity) {
    item.world.draft.ignore(from.removeItem(item.id, true));
    if (item.invID !== DETACHED || !item.exists) refuse('denied', {});
    return item;
  }
  return splitOff(item, amount);
}

/** Takes `amount` out of a stack as a new, detached one. The old stack goes if nothing is left of it. */
export function splitOff(item: Item, amount: number, id = item.world.draft.environment.nextID('item')): Item {
  const { world: model, uniqueID, data, record } = item;
  model.put('item', { id, uniqueID, invID: DETACHED, quantity: amount, at: {}, data });
  if (amount === record.quantity) model.delete('item', item.id);
  else model.put('item', { ...record, quantity: record.quantity - amount });
  return model.item(id) as Item;
}

/** Authorises a move, and arranges for it to be reported if the whole action goes through. */
export function begin({ client, item, from, to, quantity, giver }: Move): void {
  const context = { client, item, from, to, quantity };
  authoriseTransfer(context, giver);
  const { hooks, draft } = item.world;
  const wasRotated = Boolean(item.position.rotated);
  draft.afterwards(() => {
    const rotated = Boolean(item.position.rotated);
    if (rotated !== wasRotated) hooks.run('OnPlayerRotateItem', client, item, rotated);
    if (isDropping(client, from, to)) hooks.run('ItemDraggedOutOfInventory', client, item);
    hooks.run('ItemTransfered', context);
  });
}
