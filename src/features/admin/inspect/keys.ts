import type { Cell } from '../../../core/inventory/grid-geometry.ts';
import type { Inspection } from './inspection.ts';

const STEPS: Record<string, Cell> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

/** The player screen's keys for carrying. Returns whether the key was one of them. */
export function pressKey({ drag, navigator }: Inspection, { key, shiftKey }: React.KeyboardEvent): boolean {
  const step = STEPS[key];
  if (!navigator.inventory) return false;
  if (step) navigator.step(step);
  else if (key === ' ') navigator.pickUpOrDrop(shiftKey);
  else if (key === '[' || key === ']') navigator.stepPanel(key === ']' ? 1 : -1);
  else if (!drag.held) return false;
  else if (key === 'Tab') navigator.stepPanel(shiftKey ? -1 : 1);
  else if (key === 'Enter') drag.drop();
  else if (key === 'Escape') drag.cancel();
  else if (key.toLowerCase() !== 'r') return false;
  else {
    drag.rotate();
    navigator.report('Rotated. ');
  }
  return true;
}
