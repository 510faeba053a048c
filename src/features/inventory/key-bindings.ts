import { type KeyPress, nameOfKey } from '../../ui/keys.ts';
import type { HeldItem } from './drag/drag-controller.ts';

export interface KeyBinding<Screen> {
  /** As `nameOfKey` spells them. */
  keys: string[];
  /** What the shortcut sheet prints, if not the keys. */
  printed?: string[];
  help: string;
  /** `holding` works only while an item is held, `free` only while none is, and `any` either way. */
  when: 'holding' | 'free' | 'any';
  /** Where this says no, the key is left for others to use. */
  applies?(screen: Screen): boolean;
  /** Left out for a key that acts only during a drag by mouse or finger. */
  run?(screen: Screen, key: string): void;
}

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
  if (!binding?.run || binding.applies?.(screen) === false) return false;
  if (!press.repeat || REPEATING.test(key)) binding.run(screen, key);
  return true;
}
