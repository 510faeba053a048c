import { screen } from '@testing-library/react';
import { describe, expect, it } from 'vitest';
import { byLabel, byRole, textsOf } from './page.ts';
import { playWithPlugin, silenceFailures } from './with-plugins.ts';

describe('command.send', () => {
  it('respawns the player, as in the spec', async () => {
    const maren = await playWithPlugin({});
    const character = maren.town.model.player(1).getChar();
    await character.setHealth(0);

    expect(await maren.world.command.send('respawn', `#${maren.world.localPlayer().id}`)).toBe(true);
    expect(character.isAlive).toBe(true);
    await expect.poll(maren.messages).toHaveTextContent(/respawned/i);
  });

  it('shows a refusal, and keeps it in the console', async () => {
    const maren = await playWithPlugin({});
    expect(await maren.world.command.send('nonsense')).toBe(false);
    await expect.poll(maren.messages).toHaveTextContent('nonsense');
    await maren.press('/');
    expect(await maren.replies()).toHaveTextContent('nonsense');
  });

  it('sends each call, in order, with its arguments whole', async () => {
    const heard = [];
    const server = (world) => world.command.add('echo', { onRun: (_client, args) => void heard.push(args) });
    const { command } = (await playWithPlugin({ server })).world;
    await Promise.all([command.send('echo', 'a "b" c', 2), command.send('echo', true), command.send('echo', true)]);
    expect(heard).toEqual([['a "b" c', '2'], ['true'], ['true']]);
  });

  it('asks for what is missing', async () => {
    const maren = await playWithPlugin({});
    await maren.town.join('player2');
    expect(await maren.world.command.send('pm', 'Tobias')).toBe(false);
    await maren.fill(byLabel('message'), 'Tide is turning');
    await maren.click(maren.button('Run /pm'));
    await expect.poll(maren.replies).toHaveTextContent('Tide is turning');
  });

  it.each(['lia_saved_images', 'test_webimage_menu'])('%s opens the saved images', async (name) => {
    const maren = await playWithPlugin({});
    await maren.world.command.send(name);
    expect(await byRole('dialog', 'Saved images')).toBeVisible();
  });

  it('sends nothing from a rule, which a drag runs again and again', async () => {
    const ran = [];
    const shared = (world) =>
      world.hook.add('CanItemBeTransfered', 'noisy', () => {
        if (world.realm === 'client') world.command.send('help');
      });
    const server = (world) => world.hook.add('CommandRan', 'count', (_client, name) => ran.push(name));
    const maren = await playWithPlugin({ shared, server });
    await maren.ctrlClick(maren.tile('Pockets', 'Radio'));
    await maren.expectStored('Salvage crate', 'radio', [{}]);
    await maren.world.command.send('lia_saved_images');
    expect(ran).toEqual(['lia_saved_images']);
  });
});

it('openArgumentPrompt shows the form with its prefix filled in, as in the spec', async () => {
  const maren = await playWithPlugin({});
  const { player } = await maren.town.join('player2');
  maren.world.command.openArgumentPrompt('pm', ['target', 'message'], [`#${player.id}`]);
  expect(await byLabel('target')).toHaveDisplayValue(/Tobias Quill/);
  await maren.fill(byLabel('message'), 'Meet me at the Bell');
  await maren.click(maren.button('Run /pm'));
  await expect.poll(maren.replies).toHaveTextContent(/Tobias Quill.*Meet me at the Bell/);
});

describe('GetItemDetails', () => {
  const client = (world) => {
    world.hook.add('GetItemDetails', 'one', (item) => (item.uniqueID === 'radio' ? '<i>Crackles</i>' : undefined));
    world.hook.add('GetItemDetails', 'two', (item) => [`Number ${item.id}`, 'Salty']);
  };

  it('adds every listener’s lines, as text, to the tooltip, the pane and the phone’s sheet', async () => {
    const maren = await playWithPlugin({ client });
    const radio = await maren.tile('Pockets', 'Radio');
    const lines = ['<i>Crackles</i>', `Number ${radio.dataset.itemId}`, 'Salty'];

    await maren.user.hover(radio);
    expect(textsOf('li', await byRole('tooltip'))).toEqual(lines);
    await maren.click(radio);
    expect(textsOf('li', await byRole('complementary', 'Details'))).toEqual(lines);
    await maren.user.pointer({ keys: '[TouchA]', target: radio });
    expect(textsOf('li', await byRole('dialog', 'Hand radio'))).toEqual(lines);
  });

  it('leaves out a listener that returns something else, and names its plugin', async () => {
    silenceFailures();
    const maren = await playWithPlugin({ client });
    maren.world.hook.add('GetItemDetails', 'two', () => ({ lines: 3 }));
    await maren.click(maren.tile('Pockets', 'Radio'));
    expect(textsOf('li', await byRole('complementary', 'Details'))).toEqual(['<i>Crackles</i>']);
    expect(await byRole('complementary', 'Plugin failures')).toHaveTextContent(
      /tester failed.*GetItemDetails must return text/,
    );
  });
});

it('a plugin that has failed stays named until the player dismisses it', async () => {
  silenceFailures();
  const maren = await playWithPlugin({ client: () => Promise.reject(new Error('No luck')) });
  const notice = await byRole('complementary', 'Plugin failures');
  expect(notice).toHaveTextContent(/The plugin tester failed in this browser.*now comes from the server/);
  await maren.click(maren.button('Dismiss', notice));
  expect(screen.queryByLabelText('Plugin failures')).toBeNull();
});
