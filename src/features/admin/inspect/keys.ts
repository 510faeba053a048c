import type { Cell } from '../../../core/inventory/grid-geometry.ts';
import type { Inspection } from './inspection.ts';

const STEPS: Record<string, Cell> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

/** The player screen's keys for carrying. Returns whether the key was one of them. */
export function pressKey({ hand, navigator }: Inspection, { key, shiftKey }: React.KeyboardEvent): boolean {
  const step = STEPS[key];
  if (!navigator.inventory) return false;
  if (step) navigator.step(step);
  else if (key === ' ') navigator.pickUpOrDrop(shiftKey);
  else if (key === '[' || key === ']') navigator.stepPanel(key === ']' ? 1 : -1);
  else if (!hand.held) return false;
  else if (key === 'Tab') navigator.stepPanel(shiftKey ? -1 : 1);
  else if (key === 'Enter') hand.drop();
  else if (key === 'Escape') hand.cancel();
  else if (key.toLowerCase() !== 'r') return false;
  else {
    hand.rotate();
    navigator.report('Rotated. ');
  }
  return true;
}
