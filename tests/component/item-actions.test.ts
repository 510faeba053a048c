import { screen } from '@testing-library/react';
import { expect, it, onTestFinished, vi } from 'vitest';
import { backend } from '../../src/client/backend.ts';
import { find } from '../support/town.ts';
import { openApp, playAs } from './app.ts';
import { byLabel, byRole } from './page.ts';
// The app loads this late. Loaded now, it is not compiled while a test waits for it.
import '../../src/features/admin/AdminPage.tsx';

const pocketsOf = ({ model }) => model.player(model.tables.player.group('player')[0].id).getChar().getInv();

it('a slow use shows its progress, can be cancelled, and says when it waits for the game', async () => {
  const declaredActions = [
    { key: 'use', label: 'Strike', consume: 1, seconds: 2 },
    { key: 'signal', label: 'Signal', confirm: true },
  ];
  const plugin = (world) =>
    world.item.register('fusee', { name: 'Fusee', useName: 'Eat', maxQuantity: 5, declaredActions });
  const maren = await playAs('player', { plugin });
  const { town } = maren;
  await pocketsOf(town).add('fusee', { quantity: 2, data: { name: 'Red fusee' } });
  const underWay = () => town.model.tables.use.all().length;

  await maren.doubleClick(maren.tile('Pockets', 'Red fusee'));
  await expect.poll(() => maren.panel('Use under way')).toHaveTextContent('Strike: Red fusee');
  await byRole('meter', 'Progress');
  await expect.poll(underWay).toBe(1);
  await maren.press('q');
  await expect.poll(underWay).toBe(0);

  await maren.choose(maren.tile('Pockets', 'Red fusee'), 'Strike');
  await expect.poll(underWay).toBe(1);
  await town.clock.advance(2000);
  await maren.expectStored('Pockets', 'fusee', [{ quantity: 1 }]);
  await expect.poll(() => screen.queryByRole('region', { name: 'Use under way' })).toBeNull();

  await maren.choose(maren.tile('Pockets', 'Red fusee'), 'Signal');
  await expect.poll(() => maren.panel('Use under way')).toHaveTextContent('Waiting for the game');
  await expect.poll(underWay).toBe(1);
  await town.clock.advance(10_000);
  await expect.poll(maren.messages).toHaveTextContent('You could not use Red fusee. The game did not answer in time.');
});

it('an item’s buttons keep their places during a use, and a double click uses one item', async () => {
  const declaredActions = [
    { key: 'strike', label: 'Strike', seconds: 2 },
    { key: 'snap', label: 'Snap', consume: 1 },
  ];
  const plugin = (world) => world.item.register('fusee', { name: 'Fusee', maxQuantity: 5, declaredActions });
  const maren = await playAs('player', { plugin });
  await pocketsOf(maren.town).add('fusee', { quantity: 5 });
  await maren.click(maren.tile('Pockets', 'Fusee'));
  const details = await byRole('complementary', 'Details');
  const labels = () => [...details.querySelectorAll('button')].map((button) => button.textContent);

  await maren.doubleClick(maren.button('Snap', details));
  await maren.expectStored('Pockets', 'fusee', [{ quantity: 4 }]);
  const before = labels();
  await maren.click(maren.button('Strike', details));
  await expect.poll(() => maren.button('Snap', details)).toBeDisabled();
  expect(labels()).toEqual(before);
  await maren.expectStored('Pockets', 'fusee', [{ quantity: 4 }]);
});

it('actions are added, checked, reordered and stored from the item form', async () => {
  const admin = await openApp('admin', '/admin/items?id=rope');
  await admin.click(admin.button('Add an action'));
  await admin.fill(byLabel('Changes health by'), '5');
  await admin.click(admin.button('Add an action'));
  await admin.press('Cut it up');
  const second = await byRole('listitem', 'Cut it up');
  await admin.fill(byLabel('Duration', second), '1.5');
  await expect.poll(() => byLabel('Key', second)).toHaveValue('cut_it_up');
  await admin.fill(byLabel('Key', second), 'use');
  await expect.poll(() => byLabel('Key', second)).toHaveAccessibleDescription('"use" is listed twice');
  await admin.fill(byLabel('Key', second), 'cut');
  await admin.click(byLabel('The game must allow it', second));
  await admin.pick('Give an item', 'Bandage', second);
  await admin.fill(byLabel('How many bandage'), '3');
  await admin.click(admin.button('Move up', second));
  await admin.click(admin.button('Save'));

  await expect
    .poll(() => admin.town.model.catalogue.typeOf('rope').declaredActions)
    .toEqual([
      { key: 'cut', label: 'Cut it up', seconds: 1.5, confirm: true, gives: [{ uniqueID: 'bandage', quantity: 3 }] },
      { key: 'use', label: 'Use', consume: 1, health: 5 },
    ]);
});

it('a new action leaves the base’s own alone, unless its key is typed', async () => {
  const admin = await openApp('admin', '/admin/items?id=apple');
  await admin.click(admin.button('Add an action'));
  await admin.fill(byLabel('Label'), 'Use');
  expect(await byLabel('Key')).toHaveValue('use_2');
  await admin.fill(byLabel('Key'), 'use');
  expect(await byLabel('Key')).toHaveAccessibleDescription(/replaces the base’s own action/);
  await admin.fill(byLabel('Label'), 'Bite');
  expect(await byLabel('Key')).toHaveValue('use');
});

it('an action’s key follows its label until it is saved', async () => {
  const admin = await openApp('admin', '/admin/items?id=rope');
  await admin.click(admin.button('Add an action'));
  await admin.fill(byLabel('Label'), 'Drop');
  expect(await byLabel('Key')).toHaveValue('drop_2');
  await admin.press(' it');
  expect(await byLabel('Key')).toHaveValue('drop_it');
  await admin.fill(byLabel('Label'), 'Bash');
  await admin.click(admin.button('Save'));
  await screen.findByText('No unsaved changes');
  await admin.fill(byLabel('Label'), 'Whip');
  expect(await byLabel('Key')).toHaveValue('bash');
});

it('a save of an item’s data is busy, says when its answer is lost, and ends once the server is back', async () => {
  const admin = await openApp('admin', '/admin');
  const radio = find(pocketsOf(admin.town), 'radio');
  await admin.load(`/admin/inventories?id=${radio.invID}&item=${radio.id}`);
  await admin.click(admin.button('Edit data'));
  await admin.fill(byLabel('Name'), 'Mine');

  const { fetch } = backend;
  let loseAnswer;
  const lost = new Promise((resolve) => {
    loseAnswer = resolve;
  });
  const spy = vi.spyOn(backend, 'fetch').mockImplementation(async (path, request) => {
    const response = await fetch(path, request);
    if (radio.name !== 'Mine') return response;
    await lost;
    return Response.json({}, { status: 500 });
  });
  onTestFinished(() => spy.mockRestore());

  await admin.click(admin.button('Save'));
  expect(await admin.button('Saving…')).toHaveAttribute('aria-busy', 'true');
  expect(await byLabel('Name')).toBeDisabled();
  loseAnswer();
  await expect.poll(admin.dialog).toHaveTextContent('may or may not be saved');
  spy.mockRestore();
  await admin.dialogClosed();
  expect(radio.data).toEqual({ name: 'Mine' });
});

it('an item’s data is edited in the inspector, and a change meanwhile is not overwritten unasked', async () => {
  const admin = await openApp('admin', '/admin');
  const radio = find(pocketsOf(admin.town), 'radio');
  await admin.load(`/admin/inventories?id=${radio.invID}&item=${radio.id}`);
  await admin.click(admin.button('Edit data'));
  await admin.fill(byLabel('Name'), 'Mine');
  await admin.fill(byLabel('Weight of one'), '-1');
  await expect.poll(() => byLabel('Weight of one')).toBeInvalid();
  await admin.fill(byLabel('Weight of one'), '2');
  await admin.click(admin.button('Add a key'));
  await admin.fill(byLabel('Key'), 'channel');
  await admin.fill(byLabel('Value'), '16');

  await radio.setData('name', 'Theirs');
  await radio.setData('band', 'FM');
  await admin.click(admin.button('Save'));
  await expect.poll(admin.dialog).toHaveTextContent('Not saved. That item’s data has changed meanwhile: name.');
  expect(radio.name).toBe('Theirs');
  await admin.click(admin.button('Keep mine'));
  await admin.click(admin.button('Save'));
  await admin.dialogClosed();
  expect(radio.data).toEqual({ name: 'Mine', weight: 2, channel: 16, band: 'FM' });
});
