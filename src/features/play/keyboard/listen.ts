import { nameOfKey } from '../../../ui/keys.ts';
import { runKeyBinding } from '../../inventory/key-bindings.ts';
import type { PlaySession } from '../play-session.ts';
import { KEY_BINDINGS } from './shortcuts.ts';

/** A focused button or link needs these for itself. */
const CONTROL_KEYS = ['Space', 'Shift Space', 'Enter'];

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
  const { overlay } = session.screen.getState();
  if (overlay?.kind === 'console' && !document.querySelector('dialog form, dialog input')) typeAhead(session, event);
  const isElsewhere = overlay || target.closest('input, select, textarea, dialog');
  if (isElsewhere || event.defaultPrevented) return;
  if (CONTROL_KEYS.includes(nameOfKey(event)) && target.closest('button, a')) return;
  if (runKeyBinding(KEY_BINDINGS, session, event)) event.preventDefault();
}

function typeAhead({ typedAhead }: PlaySession, event: KeyboardEvent): void {
  const isText = [...event.key].length === 1 && !event.ctrlKey && !event.metaKey;
  if (!isText && event.key !== 'Backspace') return;
  typedAhead.text = isText ? typedAhead.text + event.key : typedAhead.text.slice(0, -1);
  event.preventDefault();
}
