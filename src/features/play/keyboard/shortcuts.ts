import { HOTBAR_KEYS } from '../../../core/actions/organising.ts';
import type { Cell } from '../../../core/inventory/grid-geometry.ts';
import type { Item } from '../../../core/items/item.ts';
import { appCommands } from '../commands/app-commands.ts';
import { attempt } from '../commands/command.ts';
import { pressHotbarKey } from '../commands/hotbar.ts';
import { commandsFor, moveAcross, runDefaultCommand } from '../commands/item-commands.ts';
import { PANEL_KEYS, panelCommands } from '../commands/panel-commands.ts';
import type { PlaySession } from '../play-session.ts';

const FAR = 10_000;
const PAGE_ROWS = 8;

export interface Shortcut {
  /** As `nameOfKey` spells them. */
  keys: string[];
  /** What the sheet prints, if not the keys. */
  printed?: string[];
  help: string;
  /** `holding` works only with an item in hand, `free` only without, and `any` either way. */
  when: 'holding' | 'free' | 'any';
  run(session: PlaySession, key: string): void;
}

const STEPS: Record<string, Cell> = {
  '←': { x: -1, y: 0 },
  '→': { x: 1, y: 0 },
  '↑': { x: 0, y: -1 },
  '↓': { x: 0, y: 1 },
  Home: { x: -FAR, y: 0 },
  End: { x: FAR, y: 0 },
  PageUp: { x: 0, y: -PAGE_ROWS },
  PageDown: { x: 0, y: PAGE_ROWS },
};

const DIGITS = Array.from({ length: HOTBAR_KEYS }, (_, index) => `${index + 1}`);

const step: Shortcut['run'] = ({ navigator }, key) => navigator.step(STEPS[key] as Cell);
const stepPanel: Shortcut['run'] = ({ navigator }, key) => navigator.stepPanel(key === ']' || key === 'Tab' ? 1 : -1);

function onItem(keys: string[], help: string, run: (session: PlaySession, item: Item, key: string) => void): Shortcut {
  return {
    keys,
    help,
    when: 'free',
    run: (session, key) => session.navigator.item && run(session, session.navigator.item, key),
  };
}

function itemCommand(key: string, help: string): Shortcut {
  return onItem([key], help, (session, item) =>
    attempt(commandsFor(session, item).find(({ shortcut }) => shortcut === key)),
  );
}

function panelCommand(key: string, help: string): Shortcut {
  function run(session: PlaySession) {
    const { inventory } = session.navigator;
    attempt(inventory && panelCommands(session, inventory).find(({ shortcut }) => shortcut === key));
  }
  return { keys: [key], help, when: 'free', run };
}

function appCommand(name: keyof ReturnType<typeof appCommands>, keys: string[], help: string): Shortcut {
  return { keys, help, when: 'free', run: (session) => appCommands(session)[name].run() };
}

function whileHolding(key: string, help: string, change: 'rotate' | 'toggleHalf'): Shortcut {
  function run({ drag, navigator }: PlaySession) {
    drag[change]();
    navigator.report(change === 'rotate' ? 'Rotated. ' : `Holding ${drag.held?.quantity ?? 'all'}. `);
  }
  return { keys: [key], help, when: 'holding', run };
}

/** Every key of the player screen, by heading. The shortcut sheet prints this. */
export const SHORTCUTS: Record<string, Shortcut[]> = {
  'Getting around': [
    { keys: ['←', '→', '↑', '↓'], help: 'Move by cell', when: 'any', run: step },
    { keys: ['Home', 'End', 'PageUp', 'PageDown'], help: 'Jump', when: 'any', run: step },
    { keys: ['[', ']'], help: 'Previous or next panel', when: 'any', run: stepPanel },
    appCommand('search', ['F', 'Ctrl F'], 'Search'),
  ],
  Carrying: [
    {
      keys: ['Space'],
      help: 'Pick up, or put down',
      when: 'any',
      run: ({ navigator }) => navigator.pickUpOrDrop(false),
    },
    { keys: ['Shift Space'], help: 'Pick up half', when: 'any', run: ({ navigator }) => navigator.pickUpOrDrop(true) },
    { keys: ['Enter'], help: 'Put down', when: 'holding', run: ({ drag }) => drag.drop() },
    { keys: ['Tab', 'Shift Tab'], help: 'Carry to another panel', when: 'holding', run: stepPanel },
    whileHolding('R', 'Rotate what you hold', 'rotate'),
    whileHolding('S', 'Hold half, or all', 'toggleHalf'),
    { keys: ['Escape'], help: 'Cancel, or clear the selection', when: 'any', run: cancel },
  ],
  'An item': [
    onItem(['Enter'], 'Use, equip, open or take', runDefaultCommand),
    onItem(['M', 'ContextMenu', 'Shift F10'], 'All actions', openMenu),
    onItem(['T'], 'Move across, buy or make', moveAcross),
    onItem(['X'], 'Select or deselect', toggleSelected),
    itemCommand('R', 'Rotate'),
    itemCommand('S', 'Split, or choose an amount'),
    itemCommand('V', 'Sell'),
    itemCommand('P', 'Pin or unpin'),
    itemCommand('G', 'Give'),
    itemCommand('D', 'Drop on the ground'),
    {
      ...onItem(
        DIGITS.map((digit) => `Shift ${digit}`),
        'Put on the hotbar',
        (session, { uniqueID }, key) => {
          session.act({ type: 'hotbar', key: Number(key.at(-1)), uniqueID });
        },
      ),
      printed: [`Shift 1–${HOTBAR_KEYS}`],
    },
  ],
  'A panel': [
    panelCommand(PANEL_KEYS.takeAll, 'Take all'),
    panelCommand(PANEL_KEYS.storeMatching, 'Store all that match'),
    panelCommand(PANEL_KEYS.pack, 'Sort and pack'),
    panelCommand('Ctrl A', 'Select all'),
    panelCommand(PANEL_KEYS.close, 'Close'),
  ],
  Anywhere: [
    {
      keys: DIGITS,
      printed: [`1–${HOTBAR_KEYS}`],
      help: 'Use from the hotbar',
      when: 'free',
      run: (session, key) => pressHotbarKey(session, Number(key)),
    },
    appCommand('undo', ['Ctrl Z'], 'Undo'),
    appCommand('redo', ['Ctrl Y', 'Ctrl Shift Z'], 'Redo'),
    appCommand('history', ['H'], 'Recent moves'),
    appCommand('loadouts', ['L'], 'Loadouts'),
    appCommand('character', ['I'], 'Character sheet'),
    appCommand('scoreboard', ['B'], 'Scoreboard'),
    appCommand('console', ['/', 'Ctrl K'], 'Commands'),
    appCommand('shortcuts', ['?'], 'This sheet'),
  ],
};

function cancel(session: PlaySession): void {
  if (session.drag.held) session.drag.cancel();
  else if (session.selectedItems().length > 0) session.select([]);
  else return;
  session.announce('Cancelled.');
}

function toggleSelected(session: PlaySession, item: Item): void {
  session.toggleSelected(item);
  session.navigator.report(`${session.selectedItems().length} selected. `);
}

function openMenu(session: PlaySession, item: Item): void {
  const box = document.querySelector(`[data-item-id="${item.id}"]`)?.getBoundingClientRect();
  session.show({ kind: 'itemMenu', itemID: item.id, at: { x: box?.left ?? 0, y: box?.bottom ?? 0 } });
}
