import type { Cell } from '../../core/inventory/grid-geometry.ts';
import { bareNameOfKey, type KeyPress } from '../../ui/keys.ts';
import type { DragController } from './drag/drag-controller.ts';
import type { KeyBinding } from './key-bindings.ts';
import type { KeyboardNavigator } from './keyboard-navigator.ts';

/** A screen on which items are carried: the player's, or the admin's inspector. */
export interface CarryingScreen {
  drag: DragController;
  navigator: KeyboardNavigator;
  announce(text: string): void;
}

type PointerDragAction = 'rotate' | 'takeHalf' | 'cancel';

interface CarryingKey extends KeyBinding<CarryingScreen> {
  /** Where the shortcut sheet lists it. */
  heading: 'Getting around' | 'Carrying' | 'With the mouse';
  /** What it does during a drag by mouse or finger. */
  inPointerDrag?: PointerDragAction;
  /** Its wording among the few reminders that stay on the player's screen. */
  reminder?: string;
}

const FAR = 10_000;
const PAGE_ROWS = 8;

const STEPS: Record<string, Cell> = {
  '←': { x: -1, y: 0 },
  '→': { x: 1, y: 0 },
  '↑': { x: 0, y: -1 },
  '↓': { x: 0, y: 1 },
  Home: { x: -FAR, y: 0 },
  End: { x: FAR, y: 0 },
  PageUp: { x: 0, y: -PAGE_ROWS },
  PageDown: { x: 0, y: PAGE_ROWS },
};

const PICK_UP_KEY = 'Space';

/** Read out when an inventory takes the focus. */
export const CARRYING_HINT = `Arrow keys move. ${PICK_UP_KEY} picks up and drops. Question mark lists all keys.`;

/** Every key for carrying an item. Whatever handles or lists those keys reads this. */
export const CARRYING_KEYS: CarryingKey[] = [
  { heading: 'Getting around', keys: ['←', '→', '↑', '↓'], help: 'Move by cell', when: 'any', run: step },
  { heading: 'Getting around', keys: ['Home', 'End', 'PageUp', 'PageDown'], help: 'Jump', when: 'any', run: step },
  { heading: 'Getting around', keys: ['[', ']'], help: 'Previous or next panel', when: 'any', run: stepPanel },
  {
    heading: 'Carrying',
    keys: [PICK_UP_KEY],
    help: 'Pick up, or put down',
    when: 'any',
    run: ({ navigator }) => navigator.pickUpOrDrop(false),
  },
  {
    heading: 'Carrying',
    keys: [`Shift ${PICK_UP_KEY}`],
    help: 'Pick up half',
    when: 'any',
    run: ({ navigator }) => navigator.pickUpOrDrop(true),
  },
  { heading: 'Carrying', keys: ['Enter'], help: 'Put down', when: 'holding', run: ({ drag }) => drag.drop() },
  { heading: 'Carrying', keys: ['Tab', 'Shift Tab'], help: 'Carry to another panel', when: 'holding', run: stepPanel },
  {
    heading: 'Carrying',
    keys: ['R'],
    help: 'Rotate what you hold',
    when: 'holding',
    run({ drag, navigator }) {
      drag.rotate();
      navigator.report('Rotated. ');
    },
    inPointerDrag: 'rotate',
    reminder: 'Rotate while dragging',
  },
  {
    heading: 'Carrying',
    keys: ['S'],
    help: 'Hold half, or all',
    when: 'holding',
    run({ drag, navigator }) {
      drag.toggleHalf();
      navigator.report(`Holding ${drag.held?.quantity ?? 'all'}. `);
    },
  },
  {
    heading: 'Carrying',
    keys: ['Escape'],
    help: 'Cancel, or clear the selection',
    when: 'holding',
    run(screen) {
      screen.drag.cancel();
      screen.announce('Cancelled.');
    },
    inPointerDrag: 'cancel',
  },
  {
    heading: 'With the mouse',
    keys: ['Shift'],
    printed: ['Shift-drag'],
    help: 'Take half',
    when: 'holding',
    inPointerDrag: 'takeHalf',
    reminder: 'Take half',
  },
];

export function carryingKeysUnder(heading: CarryingKey['heading']): CarryingKey[] {
  return CARRYING_KEYS.filter((binding) => binding.heading === heading);
}

/** Pairs of a key and what it does. */
export const CARRYING_REMINDERS = CARRYING_KEYS.flatMap(({ keys, printed = keys, reminder }) =>
  reminder ? [[printed.join(' '), reminder]] : [],
);

/** What a key does during a drag by mouse or finger. Shift is ignored, since it may still be down from taking half. */
export function pointerDragActionOf(press: KeyPress): PointerDragAction | undefined {
  const name = bareNameOfKey(press);
  if (name.length === 1 && (press.ctrlKey || press.metaKey)) return undefined;
  return CARRYING_KEYS.find(({ keys, inPointerDrag }) => inPointerDrag && keys.includes(name))?.inPointerDrag;
}

function step({ navigator }: CarryingScreen, key: string): void {
  navigator.step(STEPS[key] as Cell);
}

function stepPanel({ navigator }: CarryingScreen, key: string): void {
  navigator.stepPanel(key === ']' || key === 'Tab' ? 1 : -1);
}
