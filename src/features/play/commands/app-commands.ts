import type { PlaySession } from '../play-session.ts';
import type { Command } from './command.ts';

export const SEARCH_ID = 'item-search';

/** Commands that belong to no item or panel. */
export function appCommands(session: PlaySession) {
  const { history } = session;
  const opening =
    (kind: 'history' | 'loadouts' | 'shortcuts' | 'images' | 'character' | 'scoreboard' | 'console' | 'account') =>
    () =>
      session.show({ kind });
  return {
    search: { label: 'Search', shortcut: 'F', run: () => document.getElementById(SEARCH_ID)?.focus() },
    undo: { label: 'Undo', shortcut: 'Ctrl Z', run: () => session.reverse(history.nextUndo, 'undo') },
    redo: { label: 'Redo', shortcut: 'Ctrl Y', run: () => session.reverse(history.nextRedo, 'redo') },
    history: { label: 'Recent moves', shortcut: 'H', run: opening('history') },
    loadouts: { label: 'Loadouts', shortcut: 'L', run: opening('loadouts') },
    shortcuts: { label: 'Keyboard shortcuts', shortcut: '?', run: opening('shortcuts') },
    character: { label: 'Character sheet', shortcut: 'I', run: opening('character') },
    scoreboard: { label: 'Scoreboard', shortcut: 'B', run: opening('scoreboard') },
    console: { label: 'Commands', shortcut: '/', run: opening('console') },
    account: { label: 'Account', run: opening('account') },
    images: { label: 'Saved images', run: opening('images') },
  } satisfies Record<string, Command>;
}
