import { expectationOf } from '../../core/actions/move.ts';
import type { Intent, MoveIntent } from '../../core/actions/registry.ts';
import type { Inventory } from '../../core/inventory/inventory.ts';
import { isViewing } from '../../core/inventory/panels.ts';
import type { Item } from '../../core/items/item.ts';
import { describeRefusal, type RefusalCode } from '../../core/refusal.ts';
import type { MenuEntry } from '../../ui/Menu.tsx';
import { toast } from '../../ui/Toasts.tsx';
import { otherPanels } from './open-panels.ts';
import type { PlaySession } from './play-session.ts';

/** These mean that a command has nothing to do with the item, so it is left out rather than disabled. */
const IRRELEVANT: RefusalCode[] = ['notApplicable', 'notCarried'];

/** Functions that move an item come after those that use it, and are never its default. */
const MOVING_FUNCTIONS = ['take', 'drop'];

export interface ItemCommand extends MenuEntry {
  /** What a double click does. */
  canBeDefault?: boolean;
}

/** What can be done with an item now. The menu, the details pane and the shortcuts all draw on this. */
export function commandsFor(session: PlaySession, item: Item): ItemCommand[] {
  const keys = Object.keys(item.type.functions);
  const using = keys.filter((key) => !MOVING_FUNCTIONS.includes(key));
  const equipFirst = (key: string) => Number(!key.endsWith('equip'));
  return [
    bagCommand(session, item),
    ...using.sort((a, b) => equipFirst(a) - equipFirst(b)).map((key) => functionCommand(session, item, key)),
    functionCommand(session, item, 'take'),
    acrossCommand(session, item),
    rotateCommand(session, item),
    splitCommand(session, item),
    giveCommand(session, item),
    functionCommand(session, item, 'drop'),
  ].filter((command) => command !== undefined);
}

export function runDefaultCommand(session: PlaySession, item: Item): void {
  const command = commandsFor(session, item).find(({ canBeDefault }) => canBeDefault);
  if (command?.disabledReason) toast(command.disabledReason, 'error');
  else command?.run();
}

/** Ctrl-click: from the character to the topmost open container that takes it, or the other way. */
export function moveAcross(session: PlaySession, item: Item): void {
  const intent = acrossIntent(session, item);
  if (intent) session.act(intent);
  else toast('Open a container to move things into.');
}

function acrossIntent({ client }: PlaySession, item: Item): MoveIntent | undefined {
  const state = client.store.getState();
  const moveTo = (to: Inventory['id']): MoveIntent => ({
    type: 'move',
    item: item.id,
    to,
    expect: expectationOf(item),
  });
  if (!state.character) return undefined;
  if (!client.player?.getChar()?.carries(item)) return moveTo(state.character.inventory);

  const open = otherPanels(state).flatMap(({ invID }) => client.model.inventory(invID) ?? []);
  // Nothing comes back out of a put-only container, so it is never a fallback for another.
  const candidates = open.filter(
    (inventory, index) => index === 0 || !inventory.declaredRules.some(({ kind }) => kind === 'putOnly'),
  );
  const intents = candidates.map(({ id }) => moveTo(id));
  return intents.find((intent) => client.preview(intent).ok) ?? intents[0];
}

function commandOf(session: PlaySession, label: string, intent: Intent, more: Partial<ItemCommand> = {}) {
  const plan = session.client.preview(intent);
  if (!plan.ok && IRRELEVANT.includes(plan.refusal.code)) return undefined;
  const disabledReason = plan.ok ? undefined : describeRefusal(plan.refusal);
  return { label, disabledReason, run: () => session.act(intent), ...more } satisfies ItemCommand;
}

function functionCommand(session: PlaySession, item: Item, key: string): ItemCommand | undefined {
  const label = (key === 'use' && item.type.useName) || item.type.functions[key]?.name || key;
  const intent: Intent = { type: 'item', item: item.id, action: key };
  return commandOf(session, label, intent, {
    canBeDefault: key !== 'drop',
    shortcut: key === 'take' ? 'Ctrl-click' : undefined,
  });
}

function bagCommand(session: PlaySession, item: Item): ItemCommand | undefined {
  const { player } = session.client;
  const inventory = item.record.inner;
  if (inventory === undefined || !player || item.inventory?.container?.kind === 'ground') return undefined;
  const [label, type] = isViewing(player, inventory) ? (['Close', 'close'] as const) : (['Open', 'open'] as const);
  return commandOf(session, label, { type, inventory }, { canBeDefault: true });
}

function acrossCommand(session: PlaySession, item: Item): ItemCommand | undefined {
  const intent = session.client.player?.getChar()?.carries(item) && acrossIntent(session, item);
  if (!intent) return undefined;
  return commandOf(session, `Move to ${item.world.inventory(intent.to)?.name}`, intent, { shortcut: 'Ctrl-click' });
}

function rotateCommand(session: PlaySession, item: Item): ItemCommand | undefined {
  const { x, y, rotated } = item.position;
  if (x === undefined || item.width === item.height) return undefined;
  const expect = { ...expectationOf(item), other: null };
  const anywhere: MoveIntent = { type: 'move', item: item.id, to: item.invID, rotated: !rotated, expect };
  const inPlace = { ...anywhere, x, y };
  const turns = (intent: MoveIntent) => {
    const plan = session.client.preview(intent);
    return plan.ok && plan.changes.some((change) => change.entity === 'item' && change.after?.at.rotated === !rotated);
  };
  const intent = [inPlace, anywhere].find(turns);
  return {
    label: 'Rotate',
    disabledReason: intent ? undefined : 'There is no room to turn it.',
    run: () => intent && session.act(intent),
  };
}

function splitCommand(session: PlaySession, item: Item): ItemCommand | undefined {
  if (item.quantity < 2 || item.isEquipped) return undefined;
  const one: MoveIntent = { type: 'move', item: item.id, to: item.invID, quantity: 1 };
  return commandOf(session, 'Split…', one, {
    shortcut: 'Shift-drag',
    run: () => session.show({ kind: 'split', itemID: item.id }),
  });
}

function giveCommand(session: PlaySession, item: Item): ItemCommand | undefined {
  // A browser does not judge the receiver, so any will do for asking about the item.
  const toAnyone: Intent = { type: 'give', item: item.id, to: 0 };
  return commandOf(session, 'Give…', toAnyone, { run: () => session.show({ kind: 'give', itemID: item.id }) });
}
