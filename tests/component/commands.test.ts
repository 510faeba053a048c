import { screen, within } from '@testing-library/react';
import { expect, it } from 'vitest';
import quickPay from '../support/plugins/quick-pay.js';
import { playAs } from './app.ts';
import { byLabel, byRole, bySelector } from './page.ts';

it('the console completes, shows the syntax, and remembers', async () => {
  const admin = await playAs('admin');
  await admin.town.join('player');
  await admin.press('{Control>}k{/Control}');
  const input = await byRole('combobox', 'Command');
  for (const [start, suggestion] of [
    ['chargivei', /^\/chargiveitem/],
    ['mar', /^Maren Voss/],
    ['banda', /^Bandage/],
  ]) {
    await admin.press(start);
    await byRole('option', suggestion);
    await admin.press('{Tab}');
  }
  await expect.poll(() => input).toHaveValue('chargiveitem "Maren Voss" bandage ');
  await expect
    .poll(() => bySelector('[data-syntax]'))
    .toHaveTextContent('[player target] [string item] [string amount optional]');
  await admin.press('2{Enter}');
  await expect.poll(admin.replies).toHaveTextContent('Gave Bandage ×2 to Maren Voss.');

  await admin.load('/play');
  await expect.poll(() => admin.panel('Pockets')).toBeVisible();
  await admin.press('/');
  const completions = within(await admin.dialog());
  await expect
    .poll(() => completions.getAllByRole('option')[0])
    .toHaveTextContent('/chargiveitem "Maren Voss" bandage 2');
});

it('the console offers only what may be run, and asks for what is missing', async () => {
  const maren = await playAs('player', { plugin: quickPay });
  await maren.press('/');
  expect(await byRole('option', /\/givemoney/)).toBeInTheDocument();
  expect(screen.queryByRole('option', { name: /\/chargiveitem/ })).toBeNull();

  await maren.run('fine');
  await maren.select(byLabel('target'), 'Warden 204');
  await maren.select(byLabel('offence'), 'Smuggling');
  await maren.click(byLabel('public'));
  await maren.fill(byLabel(/^remark/), 'he said "rum"');
  await maren.click(maren.button('Run /fine'));
  await expect.poll(maren.replies).toHaveTextContent('Warden 204: Smuggling, true, he said "rum"');
});

it('/checkinventory shows another player’s things, which can be taken', async () => {
  const admin = await playAs('admin');
  const maren = await admin.town.join('player');
  await admin.run('checkinventory Maren');
  await expect.poll(admin.replies).toHaveTextContent('Opened');
  await admin.press('{Escape}');
  await expect.poll(() => admin.tile('Maren Voss: equipment', 'Oilskin')).toBeVisible();
  await admin.ctrlClick(admin.tile('Maren Voss: pockets', 'Revolver'));
  await expect.poll(() => maren.has('revolver')).toBeUndefined();
});

it('what an admin takes after /checkinventory leaves the owner’s screen', async () => {
  const maren = await playAs('player');
  const admin = await maren.town.join('admin');
  const revolver = Number((await maren.tile('Pockets', 'Revolver')).dataset.itemId);
  await maren.postAs('admin', '/commands', { text: '/checkinventory Maren' });
  await admin.move({ id: revolver }, admin.pockets);
  await expect.poll(() => maren.grid('Pockets')).not.toHaveTextContent('Revolver');
});

it('the dead respawn', async () => {
  const maren = await playAs('player', { plugin: quickPay });
  await maren.run('collapse');
  await expect.poll(() => maren.meter('Health')).toHaveAttribute('aria-valuenow', '0');
  await maren.press('{Escape}');
  await maren.click(maren.button('Respawn'));
  await expect.poll(() => maren.meter('Health')).toHaveAttribute('aria-valuenow', '100');
});
