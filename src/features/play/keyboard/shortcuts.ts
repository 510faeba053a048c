import { HOTBAR_KEYS } from '../../../core/actions/organising.ts';
import type { Item } from '../../../core/items/item.ts';
import { carryingKeysUnder } from '../../inventory/carrying-keys.ts';
import type { KeyBinding } from '../../inventory/key-bindings.ts';
import { appCommands } from '../commands/app-commands.ts';
import { attempt } from '../commands/command.ts';
import { pressHotbarKey } from '../commands/hotbar.ts';
import { cancelUse, commandsFor, moveAcross, runDefaultCommand } from '../commands/item-commands.ts';
import { PANEL_KEYS, panelCommands } from '../commands/panel-commands.ts';
import type { PlaySession } from '../play-session.ts';

type Shortcut = KeyBinding<PlaySession>;

const DIGITS = Array.from({ length: HOTBAR_KEYS }, (_, index) => `${index + 1}`);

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

/** Every key of the player screen, by heading. The shortcut sheet prints this. */
export const SHORTCUTS: Record<string, Shortcut[]> = {
  'Getting around': [...carryingKeysUnder('Getting around'), appCommand('search', ['F', 'Ctrl F'], 'Search')],
  Carrying: carryingKeysUnder('Carrying'),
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
    { keys: ['Q'], help: 'Cancel a use under way', when: 'free', run: cancelUse },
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

/** The sheet has one line for both uses of Escape, so this one is not among the `SHORTCUTS`. */
const CLEAR_SELECTION: Shortcut = {
  keys: ['Escape'],
  help: 'Clear the selection',
  when: 'free',
  applies: (session) => session.selectedItems().length > 0,
  run: clearSelection,
};

export const KEY_BINDINGS = [...Object.values(SHORTCUTS).flat(), CLEAR_SELECTION];

function clearSelection(session: PlaySession): void {
  session.select([]);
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
