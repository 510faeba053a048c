import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { storeGroup } from '../../../mock-server/game/factions/editing.ts';
import { SERVER } from '../../../mock-server/game/kernel/actor.ts';
import { backUpFolder, restoreFile } from '../../../mock-server/hosts/node/backup-commands.ts';
import { startGame } from '../../support/fivem/stepped-game.ts';
import { tempFolder } from '../../support/folders.ts';

const charactersOf = async (game) => (await game.read('/game/characters')).characters;
const played = async (game) => (await charactersOf(game)).filter(({ isPlayed }) => isPlayed);

describe('with no framework', () => {
  it('a licence is one character, whatever id or name its player comes back with', async () => {
    const game = await startGame();
    const first = await game.join(1, { name: '^1Rook #1', licence: 'rook' });
    expect(await played(game)).toMatchObject([
      { identity: 'license:rook', externalID: 'license:rook', name: 'Rook 1' },
    ]);
    await game.call("AddItem(1, 'water', 2)");
    await first.drop();
    expect(await played(game)).toEqual([]);

    await game.join(7, { name: 'Rook Alder', licence: 'rook' });
    expect(await charactersOf(game)).toMatchObject([{ name: 'Rook Alder', isPlayed: true }]);
    expect(await game.call("GetItemCount(7, 'water')")).toEqual([2]);
  });

  it.each([
    ['x', 'x (1)'],
    ['李', '李 (1)'],
    ['', 'Unnamed (1)'],
    ['\u200b\u200b', expect.any(String)],
    ['Ж'.repeat(90), 'Ж'.repeat(60)],
    [`a${'😀'.repeat(40)}`, `a${'😀'.repeat(29)}`],
  ])('as much as can be is kept of the name %j, with one warning', async (name, kept) => {
    const game = await startGame();
    await game.join(1, { name });
    expect((await game.call("AddItem(1, 'water', 1)"))[0]).toBe(true);
    expect(await played(game)).toMatchObject([{ name: kept }]);
    expect(game.printed.slice(1)).toHaveLength(1);
  });

  it('a player without a licence is reported', async () => {
    const game = await startGame();
    await game.join(1, { identifiers: { ip: 'ip:127.0.0.1' } });
    expect(game.printed.at(-1)).toContain('Player 1 has no licence');
    expect((await game.call("AddItem(1, 'water', 1)"))[1]).toBe('invalid_inventory');
  });

  it('what was asked for one player never reaches the next with their id', async () => {
    const game = await startGame();
    await game.join(1, { licence: 'first' });
    game.network = () => 'refuse';
    game.begin("exports.quartermaster:AddItem(1, 'water', 3)");
    game.begin("TriggerEvent('inventory:openSecondaryInventory', 'vault', 1, true)");
    await game.settle();
    game.command('drop', 1);
    const second = await game.join(1, { licence: 'second' });
    game.network = () => undefined;
    await game.advance(20_000);

    expect([await game.stored('license:first'), await game.stored('license:second')]).toEqual([['water 3'], []]);
    expect([await second.opened(), second.hasFocus()]).toEqual([[], false]);
  });

  it('a player who is back before their old connection drops stays in play', async () => {
    const game = await startGame();
    const ghost = await game.join(1, { licence: 'rook' });
    await game.join(2, { licence: 'rook' });
    await ghost.drop();
    expect(await played(game)).toHaveLength(1);
  });

  it('another resource can still take from a player as they drop', async () => {
    const game = await startGame();
    const player = await game.join(1);
    await game.run(`
      exports.quartermaster:AddItem(1, 'water', 2)
      AddEventHandler('playerDropped', function() exports.quartermaster:RemoveItem(source, 'water', 1) end)`);
    await player.drop();
    expect(await game.stored('license:abc1')).toEqual(['water 1']);
  });

  it('players are signed in again after a restart of the connector, with nothing left open', async () => {
    const game = await startGame();
    const player = await game.join(1);
    await game.run("TriggerEvent('inventory:openSecondaryInventory', 'vault', 1, true)");
    expect(player.hasFocus()).toBe(true);
    await game.restartConnector();
    expect([player.hasFocus(), await player.opened()]).toEqual([false, []]);

    await player.post('loaded');
    await player.press('F2');
    expect([player.links.length, player.hasFocus()]).toEqual([2, true]);
  });

  it.each([0, 20_000])('whoever left while it was stopped is logged out, after an outage of %i ms', async (outage) => {
    const game = await startGame();
    const [gone] = [await game.join(1), await game.join(2)];
    await game.run("TriggerEvent('inventory:openSecondaryInventory', 'vault', 1, true)");
    const [, { slot }] = await game.call("AddItem('vault', 'water', 2)");
    const { inventory } = (await gone.me()).character;
    await game.town.server.post('/api/game/characters', { identity: 'other', name: 'Elsewhere', externalID: 'E1' });
    game.command('stop', 'quartermaster');
    await gone.drop();

    game.network = () => (outage ? 'refuse' : undefined);
    game.startConnector();
    await game.advance(outage);
    game.network = () => undefined;
    await game.advance(5000);
    expect((await played(game)).map(({ name }) => name)).toEqual(['Player 2', 'Elsewhere']);
    expect(await gone.opened()).toEqual([]);
    expect(await gone.act({ type: 'move', item: slot, to: inventory })).toBe('noCharacter');
  });

  it('leaves alone a player who has gone on to another game server', async () => {
    const game = await startGame();
    const { server } = game.town;
    const [early, late] = [await game.join(1), await game.join(2)];
    await early.drop();
    game.command('stop', 'quartermaster');
    await late.drop();
    const { body } = await server.post('/api/game/characters', {
      identity: 'license:abc2',
      name: 'Alt',
      externalID: 'A',
    });
    for (const { id } of [(await charactersOf(game))[0], body]) await server.post(`/api/game/characters/${id}/play`);

    game.startConnector();
    await game.advance(5000);
    expect((await played(game)).map(({ name }) => name)).toEqual(['Player 1', 'Alt']);
  });

  it.each([100, 15_000])('players are made again in another world that comes up after %i ms', async (outage) => {
    const game = await startGame();
    await game.join(1);
    game.network = () => 'refuse';
    await game.advance(outage);
    await game.restartQuartermaster({ data: tempFolder() });
    // Who gets the ids that the player had.
    await game.town.server.post('/api/game/characters', { identity: 'other', name: 'Someone Else' });
    game.network = () => undefined;
    await game.advance(5000);

    await game.call('AddMoney(1, 7)');
    const [other, own] = await charactersOf(game);
    expect([own.externalID, own.money - other.money]).toEqual(['license:abc1', 7]);
  });

  it('players are made again after a backup from before their time has been restored', async () => {
    const [data, backup] = [tempFolder(), join(tempFolder(), 'early.qmbackup')];
    const game = await startGame({ serve: { data } });
    await backUpFolder(data, backup, false);
    await game.join(1);
    await game.call("AddItem(1, 'water', 2)");
    await game.town.close();
    await restoreFile(backup, data, true);
    await game.restartQuartermaster();
    await game.advance(5000);

    await game.call("AddItem(1, 'pelt', 1)");
    expect([await game.stored('license:abc1'), (await played(game)).length]).toEqual([['pelt 1'], 1]);
  });
});

describe.each(['qbx_core', 'qb-core', 'es_extended'])('with %s', (framework) => {
  async function startWithFramework() {
    const game = await startGame({
      before({ town: { game: server } }) {
        return server.kernel.write(SERVER, 'edit', [], () => {
          storeGroup(server.model, 'faction', 'police', { name: 'Police', isDefault: false });
          storeGroup(server.model, 'faction', 'ballas', { name: 'Ballas', isDefault: false });
          storeGroup(server.model, 'class', 'police_sergeant', { name: 'Sergeant', faction: 'police' });
          storeGroup(server.model, 'class', 'police_3', { name: 'Sergeant', faction: 'police' });
          storeGroup(server.model, 'class', 'taxi', { name: 'Taxi driver', faction: 'citizen' });
        });
      },
    });
    game.startResource(framework);
    const tell = (call) => game.run(`exports['${framework}']:${call}`).then(() => game.advance(500));
    return { game, tell, player: await game.join(1) };
  }

  it('follows a player from the character menu through two characters and out', async () => {
    const { game, tell, player } = await startWithFramework();
    await player.press('F2');
    expect([await charactersOf(game), player.links, player.hasFocus()]).toEqual([[], [], false]);

    await tell("Login(1, 'AAA111', 'Ada', 'Quill', 'unemployed', 'Freelancer')");
    expect(await played(game)).toMatchObject([{ identity: 'license:abc1', externalID: 'AAA111', name: 'Ada Quill' }]);
    await game.call("AddItem(1, 'water', 2)");
    await game.run("TriggerEvent('inventory:openSecondaryInventory', 'vault', 1, true)");
    expect(player.hasFocus()).toBe(true);

    await tell('Logout(1)');
    expect([await played(game), player.hasFocus()]).toEqual([[], false]);
    expect((await game.call("AddItem(1, 'water', 1)"))[1]).toBe('invalid_inventory');

    await tell("Login(1, 'BBB222', 'Bo', 'Marsh', 'unemployed', 'Freelancer')");
    await game.call("AddItem(1, 'pelt', 1)");
    expect([await game.stored('AAA111'), await game.stored('BBB222')]).toEqual([['water 2'], ['pelt 1']]);
    expect([(await player.me()).character.name, await player.opened()]).toEqual(['Bo Marsh', []]);

    await player.http.post(`/api/characters/${(await charactersOf(game))[0].id}/play`);
    await game.advance(500);
    expect(await played(game)).toMatchObject([{ name: 'Bo Marsh' }]);

    await player.drop();
    expect(await played(game)).toEqual([]);
  });

  it('follows a job to a faction or a class, and leaves a faction that an admin gave', async () => {
    const { game, tell } = await startWithFramework();
    const membership = async () => (await played(game)).map((character) => [character.faction, character.class])[0];
    await tell("Login(1, 'AAA111', 'Ada', 'Quill', 'police', 'Sergeant')");
    expect(await membership()).toEqual(['police', 'police_sergeant']);
    await tell("SetJob(1, 'police', 'Sergeant', 3)");
    expect(await membership()).toEqual(['police', 'police_3']);
    await tell("SetJob(1, 'police', 'Recruit')");
    expect(await membership()).toEqual(['police', null]);
    await tell("SetJob(1, 'unemployed', 'Freelancer')");
    expect(await membership()).toEqual(['citizen', null]);

    await game.town.server.request('PUT', `/api/game/characters/${(await played(game))[0].id}`, { faction: 'ballas' });
    await tell("SetJob(1, 'miner', 'Worker')");
    expect(await membership()).toEqual(['ballas', null]);
    await tell("SetJob(1, 'taxi', 'Driver')");
    expect(await membership()).toEqual(['citizen', 'taxi']);
  });

  it('serves a resource that hears of the character before the connector does', async () => {
    const { game, tell, player } = await startWithFramework();
    await game.run(`
      for _, name in ipairs({ 'QBCore:Server:PlayerLoaded', 'esx:playerLoaded' }) do
        AddEventHandler(name, function()
          TriggerEvent('inventory:openSecondaryInventory', 'welcome', 1, true)
          exports.quartermaster:AddItem(1, 'water', 1)
        end)
      end`);
    await game.restartConnector();
    await player.post('loaded');
    await tell("Login(1, 'AAA111', 'Ada', 'Quill', 'unemployed', 'Freelancer')");
    await game.advance(1000);
    expect([await game.stored('AAA111'), await player.opened()]).toMatchObject([['water 1'], [{ name: 'welcome' }]]);
  });

  it('catches up with an outage, a restart of its own, and the framework stopping', async () => {
    const { game, tell } = await startWithFramework();
    await tell("Login(1, 'AAA111', 'Ada', 'Quill', 'unemployed', 'Freelancer')");
    game.network = () => 'refuse';
    await tell('Logout(1)');
    await tell("Login(1, 'BBB222', 'Bo', 'Marsh', 'police', 'Recruit')");
    await game.advance(20_000);
    game.network = () => undefined;
    await game.advance(10_000);
    expect(await played(game)).toMatchObject([{ externalID: 'BBB222', faction: 'police' }]);

    await game.restartConnector();
    expect(await game.call('GetCharacter(1)')).toMatchObject([{ externalID: 'BBB222', isPlayed: true }]);

    game.command('stop', framework);
    await game.advance(500);
    expect([await played(game), (await charactersOf(game)).length]).toEqual([[], 2]);
  });
});

describe('with ox_core', () => {
  async function logIn(convars) {
    const game = await startGame({
      convars,
      before({ town: { game: server } }) {
        return server.kernel.write(SERVER, 'edit', [], () => {
          storeGroup(server.model, 'faction', 'police', { name: 'Police', isDefault: false });
          storeGroup(server.model, 'class', 'police_2', { name: 'Sergeant', faction: 'police' });
        });
      },
    });
    game.startResource('ox_core');
    const tell = (call) => game.run(`exports.ox_core:${call}`).then(() => game.advance(500));
    await game.join(1);
    await tell("Login(1, 12, 'Ada', 'Quill', 'police', 2)");
    return { game, tell };
  }

  it('follows its characters and their active group, when it is asked to', async () => {
    const { game, tell } = await logIn({ quartermaster_framework: 'ox_core' });
    expect(await played(game)).toMatchObject([
      { identity: 'license2:abc1', externalID: '12', name: 'Ada Quill', class: 'police_2' },
    ]);
    await tell('SetActiveGroup(1)');
    expect(await played(game)).toMatchObject([{ faction: 'citizen' }]);
    await tell('Logout(1)');
    expect(await played(game)).toEqual([]);
  });

  it('otherwise keeps one character for each licence', async () => {
    const { game, tell } = await logIn({});
    await tell('Logout(1)');
    expect(await played(game)).toMatchObject([{ externalID: 'license:abc1' }]);
  });
});
