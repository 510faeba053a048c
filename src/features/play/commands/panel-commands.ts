import { isLockable } from '../../../core/actions/containers.ts';
import { MAX_MOVED_AT_ONCE } from '../../../core/actions/move-many.ts';
import { GridInv } from '../../../core/inventory/grid-inv.ts';
import type { Inventory } from '../../../core/inventory/inventory.ts';
import { isViewing } from '../../../core/inventory/panels.ts';
import type { Item } from '../../../core/items/item.ts';
import { counted } from '../../../core/text/counted.ts';
import { ShopInv } from '../../../core/trade/shop-inv.ts';
import { toast } from '../../../ui/Toasts.tsx';
import type { PlaySession } from '../play-session.ts';
import type { Command } from './command.ts';
import { bulkMove } from './move-across.ts';

export const PANEL_KEYS = { takeAll: 'A', storeMatching: 'Shift A', pack: 'O', close: 'C' };

/** What can be done with a whole panel. Nothing is planned until one is chosen, since a grid can be huge. */
export function panelCommands(session: PlaySession, inventory: Inventory): Command[] {
  const { player } = session.client;
  const pockets = player?.getChar()?.getInv();
  if (!player || !pockets) return [];
  const { id } = inventory;
  const isCarried = inventory.root === pockets;

  const close = {
    label: 'Close',
    shortcut: PANEL_KEYS.close,
    run: () => session.act({ type: 'close', inventory: id }),
  };
  if (inventory instanceof ShopInv) return [close];

  const moveAll = (candidates: Item[], to: Inventory, ifNone: string) => {
    const isHeldBack = (item: Item) => isPinnedFor(item, pockets.ownerID);
    const pinned = candidates.filter(isHeldBack);
    const items = candidates.filter((item) => !isHeldBack(item));
    if (items.length > 0) session.act(bulkMove(items, to.id));
    if (pinned.length > 0) toast(`${counted(pinned.length, 'pinned item')} stayed behind.`);
    if (items.length > MAX_MOVED_AT_ONCE) toast(`One move takes ${MAX_MOVED_AT_ONCE} items. Repeat it for the rest.`);
    if (candidates.length === 0) toast(ifNone);
  };
  const commands: (Command | false)[] = [
    !isCarried && {
      label: 'Take all',
      shortcut: PANEL_KEYS.takeAll,
      run: () => moveAll(inventory.contents, pockets, 'There is nothing to take.'),
    },
    !isCarried && {
      label: 'Store all that match',
      shortcut: PANEL_KEYS.storeMatching,
      run: () => moveAll(matching(pockets, inventory), inventory, 'You carry nothing of what is in there.'),
    },
    inventory instanceof GridInv && {
      label: 'Sort and pack',
      shortcut: PANEL_KEYS.pack,
      run: () => pack(session, inventory),
    },
    { label: 'Select all', shortcut: 'Ctrl A', run: () => session.select(inventory.contents) },
    isLockable(inventory.container) && {
      label: 'Password…',
      run: () => session.show({ kind: 'lock', invID: id }),
    },
    isViewing(player, id) && close,
  ];
  return commands.filter((command) => command !== false);
}

/** Someone else's pin keeps an item's place in a sort, but cannot keep it from being taken. */
function isPinnedFor(item: Item, characterID: number | undefined): boolean {
  return item.isPinned && (item.record.pinnedBy ?? characterID) === characterID;
}

/** Loose items of the types that the container already has. What is worn stays, and so do bags. */
function matching(pockets: Inventory, container: Inventory): Item[] {
  const stored = new Set(container.everything.map((item) => item.uniqueID));
  return pockets.everything.filter((item) => stored.has(item.uniqueID) && !item.isEquipped && !item.isBag);
}

function pack(session: PlaySession, { id, name, contents }: Inventory): void {
  const plan = session.client.preview({ type: 'pack', inventory: id });
  const pins = contents.some((item) => item.isPinned) ? ' around what is pinned' : '';
  if (plan.ok && plan.changes.length === 0) toast(`${name} cannot be packed any tighter${pins}.`);
  else session.act({ type: 'pack', inventory: id });
}
