import { screen } from '@testing-library/react';
import { expect, it } from 'vitest';
import { playAs } from './app.ts';
import { byRole, bySelector, textOf } from './page.ts';

it('an item is found, picked up, rotated and carried across by keys, with each verdict announced', async () => {
  const maren = await playAs('player');
  await maren.press('{ArrowRight}');
  await expect.poll(maren.announcement).toBe('Pockets: Crowbar, 100% condition, column 1, row 1');
  await maren.press('{ArrowRight}{ArrowRight}');
  await expect.poll(maren.announcement).toBe('Hand radio, column 4, row 1');

  await maren.press(' ');
  await expect.poll(maren.announcement).toBe('Picked up Hand radio.');
  await maren.press(']]]{End}');
  await expect.poll(maren.announcement).toContain('Not allowed. Only food or drink items go in here');
  await expect.poll(() => bySelector('[data-drop]')).toHaveAttribute('data-drop', 'denied');

  await maren.press('{Shift>}{Tab}{/Shift}{End}{PageDown}{ArrowLeft}r');
  await expect.poll(maren.announcement).toBe('Rotated. Move to Salvage crate, column 7, row 8');
  await maren.press(' ');
  await maren.expectStored('Salvage crate', 'radio', [{ x: 7, y: 8, rotated: true }]);
});

it('Tab reaches the slots, and Escape puts a held item back', async () => {
  const maren = await playAs('player');
  (await maren.button('Character sheet')).focus();
  await maren.press('{Tab}{ArrowRight}');
  await expect.poll(maren.announcement).toBe('Oilskin coat, 74% condition, Body slot');
  await maren.press(' {ArrowRight}');
  await expect.poll(maren.announcement).toContain('does not go in the feet slot');
  await maren.press('{Escape}');
  await expect.poll(() => document.querySelector('[data-drop]')).toBeNull();
  await expect.poll(() => maren.slot('body')).toHaveTextContent('Oilskin');
});

it('? opens the shortcut sheet', async () => {
  const maren = await playAs('player');
  await maren.press('?');
  await expect.poll(maren.dialog).toHaveTextContent('Pick up, or put down');
  await maren.press('{Escape}');
  await expect.poll(() => screen.queryByRole('dialog')).toBeNull();
});

it('the keyboard buys, and sells at a price by formula', async () => {
  const maren = await playAs('player');
  await maren.travel('Customs House');
  await maren.open('Gunsmith');
  await expect.poll(() => maren.grid('Gunsmith')).toBeVisible();
  await maren.press('{ArrowDown}]]');
  await expect
    .poll(maren.announcement)
    .toContain('Gunsmith: Harbour revolver, 0 of 6 loaded, 100% condition, price 440');
  await maren.press('{ArrowDown}{ArrowDown}{Enter}');
  await expect.poll(maren.messages).toHaveTextContent('Only Harbour Wardens may use this.');
  await maren.press('{ArrowDown}s');
  const amount = await byRole('textbox', 'Amount', maren.dialog());
  await maren.fill(amount, '9+17');
  await expect.poll(() => maren.button(/^Buy/, maren.dialog())).toBeDisabled();
  await maren.fill(amount, '500');
  await expect.poll(() => textOf(byRole('alert', undefined, maren.dialog()))).toBe('Not enough money: 250 short.');
  await maren.fill(amount, '10');
  await maren.press('{Enter}');
  await maren.expectStored('Pockets', 'pistol_rounds', [{ quantity: 34 }]);

  await maren.click(maren.tile('Pockets', 'Revolver'));
  await maren.press('v');
  await expect.poll(() => maren.button('Sell 1 for 92', maren.dialog())).toBeEnabled();
  await maren.press('{Enter}');
  await maren.expectStored('Pockets', 'pistol_rounds', [{ quantity: 36 }]);
  await expect.poll(() => maren.panel('Character')).toHaveTextContent('1,312');
});
