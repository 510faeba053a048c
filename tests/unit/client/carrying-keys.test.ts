import { expect, test } from 'vitest';
import { CARRYING_KEYS, pointerDragActionOf } from '../../../src/features/inventory/carrying-keys.ts';
import { KEY_BINDINGS } from '../../../src/features/play/keyboard/shortcuts.ts';

test.each([
  [{ key: 'r', code: 'KeyR' }, 'rotate'],
  [{ key: 'R', code: 'KeyR', shiftKey: true }, 'rotate'],
  [{ key: 'к', code: 'KeyR' }, 'rotate'],
  [{ key: 'r', code: 'KeyO' }, 'rotate'],
  [{ key: 'p', code: 'KeyR' }, undefined],
  [{ key: 'r', code: 'KeyR', ctrlKey: true }, undefined],
  [{ key: 'R', code: 'KeyR', metaKey: true, shiftKey: true }, undefined],
  [{ key: 'Shift', code: 'ShiftLeft', shiftKey: true }, 'takeHalf'],
  [{ key: 'Escape', code: 'Escape', shiftKey: true, ctrlKey: true }, 'cancel'],
  [{ key: ' ', code: 'Space' }, undefined],
  [{ key: 's', code: 'KeyS' }, undefined],
])("during a pointer's drag, %o means %s", (press, action) => {
  expect(pointerDragActionOf(press)).toBe(action);
});

test('the player screen has every carrying key that a keyboard can use alone', () => {
  expect(KEY_BINDINGS).toEqual(expect.arrayContaining(CARRYING_KEYS.filter(({ run }) => run)));
});

test.each(['holding', 'free'])('no key of the player screen has two meanings while %s', (state) => {
  const keys = KEY_BINDINGS.filter(({ when }) => when === state || when === 'any').flatMap(({ keys }) => keys);
  expect(keys).toEqual([...new Set(keys)]);
});
