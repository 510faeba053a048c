import { expect, test } from 'vitest';
import { nameOfKey } from '../../../src/ui/keys.ts';

const ctrlKey = true;
const shiftKey = true;
const altKey = true;

test.each([
  ['US', { key: 's', code: 'KeyS', ctrlKey }, 'Ctrl S'],
  ['US, on a Mac', { key: 'z', code: 'KeyZ', metaKey: true, shiftKey }, 'Ctrl Shift Z'],
  ['US, with Caps Lock', { key: 'Z', code: 'KeyZ', ctrlKey }, 'Ctrl Z'],
  ['US', { key: '!', code: 'Digit1', shiftKey }, 'Shift 1'],
  ['US', { key: '?', code: 'Slash', shiftKey }, '?'],
  ['Russian', { key: 'ы', code: 'KeyS', ctrlKey }, 'Ctrl S'],
  ['Russian', { key: 'Я', code: 'KeyZ', ctrlKey, shiftKey }, 'Ctrl Shift Z'],
  ['Russian', { key: 'х', code: 'BracketLeft' }, '['],
  ['Russian', { key: 'ъ', code: 'BracketRight' }, ']'],
  ['Russian', { key: '.', code: 'Slash' }, '/'],
  ['Russian', { key: '?', code: 'Digit7', shiftKey }, '?'],
  ['Greek', { key: 'σ', code: 'KeyS', ctrlKey }, 'Ctrl S'],
  ['Hebrew', { key: 'ז', code: 'KeyZ', ctrlKey }, 'Ctrl Z'],
  ['Arabic', { key: 'لا', code: 'KeyB' }, 'B'],
  ['Arabic', { key: '؟', code: 'Slash', shiftKey }, '?'],
  ['Arabic', { key: '~', code: 'KeyZ', keyCode: 90, ctrlKey, shiftKey }, 'Ctrl Shift Z'],
  ['Hindi', { key: 'े', code: 'KeyS', ctrlKey }, 'Ctrl S'],
  ['Korean', { key: 'ㅋ', code: 'KeyZ', ctrlKey }, 'Ctrl Z'],
  ['AZERTY', { key: 'z', code: 'KeyW', ctrlKey }, 'Ctrl Z'],
  ['AZERTY', { key: 'w', code: 'KeyZ', ctrlKey }, 'Ctrl W'],
  ['AZERTY', { key: ',', code: 'KeyM', keyCode: 188 }, ','],
  ['AZERTY', { key: 'é', code: 'Digit2' }, '2'],
  ['AZERTY, with AltGr', { key: '[', code: 'Digit5', ctrlKey, altKey }, '['],
  ['Dvorak', { key: 's', code: 'Semicolon', ctrlKey }, 'Ctrl S'],
  ['Dvorak', { key: 'o', code: 'KeyS', ctrlKey }, 'Ctrl O'],
  ['Dvorak', { key: ';', code: 'KeyZ', keyCode: 186, ctrlKey }, 'Ctrl ;'],
  ['Bépo', { key: 'è', code: 'KeyT' }, 'È'],
  ['German', { key: 'ü', code: 'BracketLeft' }, 'Ü'],
  ['Polish, with AltGr', { key: 'ś', code: 'KeyS', ctrlKey, altKey }, 'Ctrl Alt Ś'],
  ['an input method', { key: 'Enter', code: 'Enter', isComposing: true }, ''],
  ['an input method in Safari', { key: 'Enter', code: 'Enter', keyCode: 229 }, ''],
  ['an input method', { key: 'Process', code: 'Digit1', keyCode: 229, shiftKey }, ''],
  ['autofill', {}, ''],
])('%s: %o is “%s”', (_layout, press, name) => {
  expect(nameOfKey(press)).toBe(name);
});
