import { ShopListing } from '../../../client/shop-listings.ts';
import { expectationOf } from '../../../core/actions/move.ts';
import { HOTBAR_KEYS } from '../../../core/actions/organising.ts';
import type { Intent, MoveIntent } from '../../../core/actions/registry.ts';
import { isViewing } from '../../../core/inventory/panels.ts';
import type { Item } from '../../../core/items/item.ts';
import type { PlaySession } from '../play-session.ts';
import { attempt, type Command, commandOf } from './command.ts';
import { acrossCommand } from './move-across.ts';
import { listingCommands, sellCommands } from './trade-commands.ts';

/** These have commands of their own, further down the list. */
const LISTED_APART = ['take', 'drop'];

/** What can be done with an item now. The menu, the details pane and the keyboard all draw on this. */
export function commandsFor(session: PlaySession, item: Item): Command[] {
  if (item instanceof ShopListing) return listingCommands(session, item);
  const using = Object.keys(item.type.functions).filter((key) => !LISTED_APART.includes(key));
  return [
    bagCommand(session, item),
    ...using.map((key) => functionCommand(session, item, key, { canBeDefault: true, runsOnce: true })),
    isCarried(session, item)
      ? acrossCommand(session, [item])
      : functionCommand(session, item, 'take', { canBeDefault: true, shortcut: 'T' }),
    ...sellCommands(session, item),
    rotateCommand(session, item),
    splitCommand(session, item),
    pinCommand(session, item),
    hotbarCommand(session, item),
    giveCommand(session, item),
    functionCommand(session, item, 'drop', { shortcut: 'D' }),
  ].filter((command) => command !== undefined);
}

export function runDefaultCommand(session: PlaySession, item: Item): void {
  attempt(commandsFor(session, item).find(({ canBeDefault }) => canBeDefault));
}

export function cancelUse(session: PlaySession): void {
  const { use } = session.client.store.getState();
  if (!use) return;
  session.act({ type: 'cancelUse', item: use.itemID });
  session.announce('Cancelled.');
}

/** Ctrl-click. On a selected item it takes the whole selection along. */
export function moveAcross(session: PlaySession, item: Item): void {
  const selected = session.selectedItems();
  if (item instanceof ShopListing) runDefaultCommand(session, item);
  else attempt(acrossCommand(session, selected.includes(item) ? selected : [item]));
}

function isCarried({ client }: PlaySession, item: Item): boolean {
  return client.player?.getChar()?.carries(item) ?? false;
}

function functionCommand(session: PlaySession, item: Item, key: string, more: Partial<Command>) {
  const { declaredActions = [], useName, functions } = item.type;
  const takesUseName = key === 'use' && !declaredActions.some((action) => action.key === key);
  const label = (takesUseName && useName) || functions[key]?.name || key;
  return commandOf(session, label, { type: 'item', item: item.id, action: key }, { id: `function ${key}`, ...more });
}

function bagCommand(session: PlaySession, item: Item): Command | undefined {
  const { player } = session.client;
  const inventory = item.record.inner;
  if (inventory === undefined || !player || item.inventory?.container?.kind === 'ground') return undefined;
  const [label, type] = isViewing(player, inventory) ? (['Close', 'close'] as const) : (['Open', 'open'] as const);
  return commandOf(session, label, { type, inventory }, { canBeDefault: true });
}

function rotateCommand(session: PlaySession, item: Item): Command | undefined {
  const { x, y, rotated } = item.position;
  if (x === undefined || item.width === item.height) return undefined;
  const expect = { ...expectationOf(item), other: null };
  const anywhere: MoveIntent = { type: 'move', item: item.id, to: item.invID, rotated: !rotated, expect };
  const turns = (intent: MoveIntent) => {
    const plan = session.client.preview(intent);
    return plan.ok && plan.changes.some((change) => change.entity === 'item' && change.after?.at.rotated === !rotated);
  };
  const intent = [{ ...anywhere, x, y }, anywhere].find(turns);
  const disabledReason = intent ? undefined : 'There is no room to turn it.';
  return { label: 'Rotate', shortcut: 'R', disabledReason, run: () => intent && session.act(intent) };
}

function splitCommand(session: PlaySession, item: Item): Command | undefined {
  if (item.quantity < 2 || item.isEquipped) return undefined;
  const one: MoveIntent = { type: 'move', item: item.id, to: item.invID, quantity: 1 };
  return commandOf(session, 'Split…', one, {
    shortcut: 'S',
    run: () => session.show({ kind: 'split', itemID: item.id }),
  });
}

function pinCommand(session: PlaySession, item: Item): Command | undefined {
  const pinned = !item.isPinned;
  return commandOf(session, pinned ? 'Pin' : 'Unpin', { type: 'pin', item: item.id, pinned }, { shortcut: 'P' });
}

function hotbarCommand(session: PlaySession, item: Item): Command | undefined {
  const bound = session.client.store.getState().character?.hotbar ?? [];
  const keys = Array.from({ length: HOTBAR_KEYS }, (_, index) => bound[index] ?? null);
  if (keys.includes(item.uniqueID)) {
    const key = keys.indexOf(item.uniqueID) + 1;
    return commandOf(session, `Clear key ${key}`, { type: 'hotbar', key, uniqueID: null });
  }
  const key = keys.indexOf(null) + 1;
  if (key === 0 || !isCarried(session, item)) return undefined;
  return commandOf(session, `Put on key ${key}`, { type: 'hotbar', key, uniqueID: item.uniqueID });
}

function giveCommand(session: PlaySession, item: Item): Command | undefined {
  // A browser does not judge the receiver, so any will do for asking about the item.
  const toAnyone: Intent = { type: 'give', item: item.id, to: 0 };
  return commandOf(session, 'Give…', toAnyone, {
    shortcut: 'G',
    run: () => session.show({ kind: 'give', itemID: item.id }),
  });
}
