import type { HeldItem } from './drag/drag-controller.ts';

export type KeyPress = Pick<KeyboardEvent, 'key' | 'code' | 'shiftKey' | 'altKey' | 'ctrlKey' | 'metaKey' | 'repeat'>;

export interface KeyBinding<Screen> {
  /** As `nameOfKey` spells them. */
  keys: string[];
  /** What the shortcut sheet prints, if not the keys. */
  printed?: string[];
  help: string;
  /** `holding` works only while an item is held, `free` only while none is, and `any` either way. */
  when: 'holding' | 'free' | 'any';
  /** Left out for a key that acts only during a drag by mouse or finger. */
  run?(screen: Screen, key: string): void;
}

const KEY_NAMES: Record<string, string> = {
  ' ': 'Space',
  ArrowLeft: '←',
  ArrowRight: '→',
  ArrowUp: '↑',
  ArrowDown: '↓',
};

const REPEATING = /^([←→↑↓]|Page|Ctrl [ZY])/;

/** Runs the binding for a key, and returns whether there is one. None applies during a drag by mouse or finger. */
export function runKeyBinding<Screen extends { drag: { held: HeldItem | undefined } }>(
  bindings: KeyBinding<Screen>[],
  screen: Screen,
  press: KeyPress,
): boolean {
  const { held } = screen.drag;
  if (held && held.by !== 'keyboard') return false;

  const key = nameOfKey(press);
  const binding = bindings.find(({ keys, when }) => keys.includes(key) && when !== (held ? 'free' : 'holding'));
  if (!binding?.run) return false;
  if (!press.repeat || REPEATING.test(key)) binding.run(screen, key);
  return true;
}

export function nameOfKey({ key, code, shiftKey, altKey, ctrlKey, metaKey }: KeyPress): string {
  // A symbol is whatever it took to type it, which on many layouts is Shift or AltGr.
  if (/^[?/[\]]$/.test(key) && !metaKey && (altKey || !ctrlKey)) return key;

  // Digits go by position, since Shift changes them; so do letters on a layout that has no Latin ones.
  const physical = code.match(/^Digit(\d)$/)?.[1] ?? (/^[^ -~]$/.test(key) ? code.match(/^Key(\w)$/)?.[1] : undefined);
  const name = physical ?? KEY_NAMES[key] ?? (key.length === 1 ? key.toUpperCase() : key);
  return [(ctrlKey || metaKey) && 'Ctrl', altKey && 'Alt', shiftKey && 'Shift', name].filter(Boolean).join(' ');
}
