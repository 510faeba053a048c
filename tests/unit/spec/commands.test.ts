import { beforeEach, expect, it } from 'vitest';
import { moveToPlace } from '../../../src/core/actions/travel.ts';
import { openTown } from '../../support/town.ts';

let town;
let command;
let maren;
let admin;

beforeEach(async () => {
  town = await openTown();
  ({ command } = town.world);
  [maren, admin] = [await town.join('player'), await town.join('admin')];
  await admin.open('Fishmonger’s van');
  await maren.act({
    type: 'travel',
    place: town.world.place.getAll().find(({ id }) => id !== admin.character.placeID).id,
  });

  // A place stands in for a position.
  command.add('bring', {
    desc: 'Bring a player to you.',
    adminOnly: true,
    arguments: [{ name: 'target', type: 'player' }],
    onRun(client, args) {
      const target = command.findPlayer(args[0]);
      if (target) moveToPlace(target, client.getChar().placeID);
    },
  });
});

const isBrought = () => maren.character.placeID === admin.character.placeID;

it('buildSyntaxFromArguments prints a number as a string', () => {
  const syntax = command.buildSyntaxFromArguments([
    { name: 'target', type: 'player' },
    { name: 'amount', type: 'number', optional: true },
  ]);
  expect(syntax).toBe('[player target] [string amount optional]');
});

it('extractArgs keeps quoted words together', () => {
  expect(command.extractArgs("'John Doe' 250")).toEqual(['John Doe', '250']);
});

it('run carries out an added command on the player with that SteamID', async () => {
  const targetSteamID = '76561198000000001';
  const { model } = town;
  await model.transact('edit', () => model.put('player', { ...maren.player.record, identity: targetSteamID }));
  expect([command.list.bring.syntax, isBrought()]).toEqual(['[player target]', false]);
  await command.run(admin.player, 'bring', [targetSteamID]);
  expect(isBrought()).toBe(true);
});

it('hasAccess gives the answer and the privilege’s name', async () => {
  const [canUse, priv] = command.hasAccess(maren.player, 'bring');
  if (!canUse) await maren.player.notify('noPerm');
  await town.settled();
  expect([priv, maren.browser.notices.at(-1).text]).toEqual([expect.stringContaining('bring'), 'noPerm']);
  expect(command.hasAccess(admin.player, 'bring')).toEqual([true, priv]);
});

it.each([
  [{}, [true, true]],
  [{ adminOnly: true }, [false, true]],
  [{ adminOnly: true, privilege: 'Fetching' }, [false, true]],
  [{ superAdminOnly: true }, [false, false]],
  [{ adminOnly: true, onCheckAccess: (client) => !client.isAdmin() }, [true, false]],
])('hasAccess judges the plain definition %o as if it had been added', async (definition, expected) => {
  const { model } = town;
  await model.transact('edit', () => model.put('player', { ...admin.player.record, role: 'admin' }));
  const ask = (name, data) => [maren, admin].map(({ player }) => command.hasAccess(player, name, data));
  const privilegeCount = model.privileges.size;
  const answers = ask('fetch', definition);
  for (const each of [answers, ask('bring', definition)]) expect(each.map(([allowed]) => allowed)).toEqual(expected);
  expect([model.privileges.size, command.list.fetch]).toEqual([privilegeCount, undefined]);

  const added = command.add('fetch', { ...definition, onRun() {} });
  expect([ask('fetch'), ask('fetch', added)]).toEqual([answers, answers]);
});

it('hasAccess counts a faction’s grant for a plain definition', () => {
  maren.character.getFaction().commands = ['fetch'];
  expect(command.hasAccess(maren.player, 'fetch', { superAdminOnly: true })[0]).toBe(true);
});

it('parse, from a PlayerSay listener, takes commands and leaves other chat', async () => {
  const { hook } = town.world;
  hook.add('PlayerSay', 'liaChatCommands', async (ply, text) => {
    if (await command.parse(ply, text)) return '';
  });
  expect(await hook.run('PlayerSay', admin.player, 'bring Maren')).toBeUndefined();
  expect([await hook.run('PlayerSay', maren.player, '/bring Maren'), isBrought()]).toEqual(['', false]);
  expect([await hook.run('PlayerSay', admin.player, '/bring Maren'), isBrought()]).toEqual(['', true]);
  expect(town.logged).toEqual([]);
});

it('the client’s functions name their realm on the server', () => {
  const { webimage } = town.world;
  const calls = [
    () => command.send('respawn', '76561198000000001'),
    () => command.send('respawn'),
    () => command.openArgumentPrompt('pm', ['target', 'message'], ['steamid']),
    () => webimage.register('logo.png', 'https://example.com/logo.png'),
    () => webimage.get('logo.png'),
  ];
  for (const call of calls) expect(call).toThrow(/belongs to the client realm/);
});
