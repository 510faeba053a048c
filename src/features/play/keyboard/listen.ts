import type { PlaySession } from '../play-session.ts';
import { SHORTCUTS } from './shortcuts.ts';

const KEY_NAMES: Record<string, string> = {
  ' ': 'Space',
  ArrowLeft: '←',
  ArrowRight: '→',
  ArrowUp: '↑',
  ArrowDown: '↓',
};

/** A focused button or link needs these for itself. */
const CONTROL_KEYS = ['Space', 'Shift Space', 'Enter'];

const REPEATING = /^([←→↑↓]|Page|Ctrl [ZY])/;

/** Connects the keyboard to the screen. Returns the function that disconnects it. */
export function listenToKeyboard(session: PlaySession): () => void {
  const listening = new AbortController();
  const options = { signal: listening.signal };

  window.addEventListener('keydown', (event) => onKey(session, event), options);
  session.navigator.followFocus(listening.signal);
  return () => listening.abort();
}

function onKey(session: PlaySession, event: KeyboardEvent): void {
  const target = document.activeElement ?? document.body;
  const { held } = session.drag;
  const isElsewhere = session.screen.getState().overlay || target.closest('input, select, textarea, dialog');
  if (isElsewhere || event.defaultPrevented || (held && held.by !== 'keyboard')) return;

  const key = nameOfKey(event);
  if (CONTROL_KEYS.includes(key) && target.closest('button, a')) return;
  const shortcut = Object.values(SHORTCUTS)
    .flat()
    .find(({ keys, when }) => keys.includes(key) && when !== (held ? 'free' : 'holding'));
  if (!shortcut) return;
  event.preventDefault();
  if (!event.repeat || REPEATING.test(key)) shortcut.run(session, key);
}

function nameOfKey(event: KeyboardEvent): string {
  const { key, code, shiftKey, altKey } = event;
  // A symbol is whatever it took to type it, which on many layouts is Shift or AltGr.
  if (/^[?/[\]]$/.test(key) && !event.metaKey && (altKey || !event.ctrlKey)) return key;

  // Digits go by position, since Shift changes them; so do letters on a layout that has no Latin ones.
  const physical = code.match(/^Digit(\d)$/)?.[1] ?? (/^[^ -~]$/.test(key) ? code.match(/^Key(\w)$/)?.[1] : undefined);
  const name = physical ?? KEY_NAMES[key] ?? (key.length === 1 ? key.toUpperCase() : key);
  return [(event.ctrlKey || event.metaKey) && 'Ctrl', altKey && 'Alt', shiftKey && 'Shift', name]
    .filter(Boolean)
    .join(' ');
}
