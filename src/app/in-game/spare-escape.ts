import { bareNameOfKey } from '../../ui/keys.ts';

/**
 * Reports an Escape that nothing on the page had a use for. It waits for the key to come up, or the game would get
 * that half of the press. Returns the function that stops listening.
 */
export function onSpareEscape(respond: () => void): () => void {
  const listening = new AbortController();
  const options = { capture: true, signal: listening.signal };
  let press: KeyboardEvent | undefined;

  function onKeyDown(event: KeyboardEvent) {
    if (bareNameOfKey(event) !== 'Escape' || event.repeat) return;
    // The browser closes a dialog by itself, and leaves no mark on the event.
    press = document.querySelector('dialog[open]') ? undefined : event;
  }

  function onKeyUp(event: KeyboardEvent) {
    if (bareNameOfKey(event) !== 'Escape') return;
    if (press && !press.defaultPrevented) respond();
    press = undefined;
  }

  window.addEventListener('keydown', onKeyDown, options);
  window.addEventListener('keyup', onKeyUp, options);
  return () => listening.abort();
}
