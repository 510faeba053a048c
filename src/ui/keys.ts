export type KeyPress = Pick<
  KeyboardEvent,
  'key' | 'code' | 'keyCode' | 'isComposing' | 'shiftKey' | 'altKey' | 'ctrlKey' | 'metaKey' | 'repeat'
>;

const KEY_NAMES: Record<string, string> = {
  ' ': 'Space',
  ArrowLeft: '←',
  ArrowRight: '→',
  ArrowUp: '↑',
  ArrowDown: '↓',
};

const SYMBOLS_BY_POSITION: Record<string, string> = { BracketLeft: '[', BracketRight: ']', Slash: '/' };

/** Safari ends a composition before the Enter that confirms it, and marks that key only by this code. */
const INPUT_METHOD_KEY_CODE = 229;

/**
 * A press as shortcuts are written, such as `Ctrl Shift Z`, on any layout. ⌘ counts as Ctrl.
 * A key that an input method is using has the empty name.
 */
export function nameOfKey(press: KeyPress): string {
  const { shiftKey, altKey, ctrlKey, metaKey } = press;
  const name = bareNameOfKey(press);
  if (name === '') return name;
  // A symbol is whatever it took to type it, which on many layouts is Shift or AltGr.
  if (/^[?/[\]]$/.test(name) && !metaKey && (altKey || !ctrlKey)) return name;
  return [(ctrlKey || metaKey) && 'Ctrl', altKey && 'Alt', shiftKey && 'Shift', name].filter(Boolean).join(' ');
}

/** `nameOfKey`, whichever modifiers are down. */
export function bareNameOfKey(press: KeyPress): string {
  // A browser's autofill sends key events that have neither.
  const { key = '', code = '' } = press;
  if (press.isComposing || press.keyCode === INPUT_METHOD_KEY_CODE) return '';
  if (/^[?/[\]]$/.test(key)) return key;

  // Digits go by position, since Shift changes them, and AZERTY needs it to type them.
  const digit = code.match(/^Digit(\d)$/)?.[1];
  return digit ?? latinKeyAt(press) ?? KEY_NAMES[key] ?? (key.length === 1 ? key.toUpperCase() : key);
}

/** What a US keyboard has there, for a layout of another script. AZERTY and Dvorak go by their own letters. */
function latinKeyAt({ key, code = '', keyCode, shiftKey }: KeyPress): string | undefined {
  const letter = code.match(/^Key([A-Z])$/)?.[1];
  const symbol = shiftKey && code === 'Slash' ? '?' : SYMBOLS_BY_POSITION[code];
  if (/^[^ -~\p{Script=Latin}]+$/u.test(key)) return letter ?? symbol;

  // Russian and Hebrew have their full stop where the slash would be.
  if (key === '.' && code === 'Slash') return '/';
  // Arabic has punctuation on shifted letters. Only the key code tells that from Dvorak's, which is no letter.
  const isPunctuation = /^[^\p{L}]$/u.test(key);
  return isPunctuation && letter?.charCodeAt(0) === keyCode ? letter : undefined;
}
