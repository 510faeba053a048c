import type { Item } from '../items/item.ts';
import { refuse } from '../messages/refusal.ts';
import type { Player } from '../people/player.ts';
import { dropOf } from '../people/reach.ts';
import { refuseIfDenied } from '../plugins/answer.ts';
import type { TransferContext } from './access-rules.ts';
import type { Inventory } from './inventory.ts';
import { requireAccess } from './permission.ts';
import { traceCode } from './rule-trace.ts';

/** Asks everything that has a say in a move: the item, the hooks, the source, then the destination. */
export function authoriseTransfer(context: TransferContext, giver: Player = context.client): void {
  const { from, to } = context;
  requireMovableWithContents(context);
  requireAccess(from, 'transfer', { ...context, client: giver });
  if (to !== from) requireAccess(to, 'transfer', context);
}

/** For a second destination, once the source has let the item go. */
export function authoriseArrival(context: TransferContext): void {
  requireMovableWithContents(context);
  requireAccess(context.to, 'transfer', context);
}

function requireMovableWithContents(context: TransferContext): void {
  const { item, to } = context;
  if (item.isBag && to.isBag) refuse('bagInBag');
  // A browser is not sent the inside of a bag that lies on the ground.
  if (item.isBag && !item.getInv()) item.world.draft.undecided = true;
  for (const carried of withContents(item)) requireMovable(carried, context);
}

export function withContents(item: Item): Item[] {
  return [item, ...(item.getInv()?.everything ?? [])];
}

function requireMovable(item: Item, { client, from, to }: TransferContext): void {
  if (item.type.noDrop && isDropping(client, from, to)) refuse('noDrop', { item: item.name });
  // Leaving it where someone else can pick it up would be giving it away too.
  const leavesOwner = from.ownerID !== undefined && to.ownerID !== from.ownerID;
  if (item.type.noGive && leavesOwner) refuse('noGive', { item: item.name });
  refuseIfDenied(item.world.hooks.run('CanItemBeTransfered', item, from, to, client));
  const answer = item.type.onCanBeTransfered?.(item, from, to);
  traceCode(item.world, 'onCanBeTransfered', item.type.onCanBeTransfered, answer);
  refuseIfDenied(answer);
  for (const storage of from.root === to.root ? [to.root] : [from.root, to.root]) {
    if (storage.container && !isGround(storage)) {
      refuseIfDenied(item.world.hooks.run('StorageCanTransferItem', client, storage, item));
    }
  }
}

export function isDropping(client: Player, from: Inventory, to: Inventory): boolean {
  const isPile = (inventory: Inventory) => isGround(inventory) || inventory.root.id === dropOf(client);
  return isPile(to) && !isPile(from);
}

export function isGround(inventory: Inventory): boolean {
  return inventory.root.container?.kind === 'ground';
}
