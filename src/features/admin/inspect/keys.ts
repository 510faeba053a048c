import type { KeyPress } from '../../../ui/keys.ts';
import { CARRYING_KEYS } from '../../inventory/carrying-keys.ts';
import { runKeyBinding } from '../../inventory/key-bindings.ts';
import type { Inspection } from './inspection.ts';

/** The keys for carrying, while an inventory has the focus. Returns whether the key was one of them. */
export function pressKey(inspection: Inspection, press: KeyPress): boolean {
  return inspection.navigator.inventory !== undefined && runKeyBinding(CARRYING_KEYS, inspection, press);
}
