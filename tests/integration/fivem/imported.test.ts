import { expect, it, vi } from 'vitest';
import { importWorldAt } from '../../../mock-server/hosts/node/world-import/command.ts';
import { startGame } from '../../support/fivem/stepped-game.ts';
import { tempFolder } from '../../support/folders.ts';
import { ADA, ADA_2, FIVEM_SERVERS, writeFivemServer } from '../../support/game-servers/fivem/servers.ts';

const LICENCE = { license: `license:${ADA}` };
const BOTH_LICENCES = { ...LICENCE, license2: `license2:${ADA_2}` };

it.each([
  ['esx', 'es_extended', BOTH_LICENCES, `char1:${ADA}`, 'trunkHRN 204', 6],
  ['qbox', 'qbx_core', BOTH_LICENCES, 'ADA10001', 'trunk12ABC345', 6],
  ['qbcore', 'qb-core', BOTH_LICENCES, 'ADA10001', 'glovebox-12ABC345', 1],
  ['oxCore', 'ox_core', LICENCE, 1, 'trunkVAN00001', 6],
])(
  'a player of the imported %s plays the character that they had',
  async (name, core, identifiers, id, stash, water) => {
    const { folder, database } = writeFivemServer(FIVEM_SERVERS[name]());
    const data = tempFolder();
    const printing = vi.spyOn(console, 'log').mockImplementation(() => {});
    await importWorldAt(folder, { database, data }).finally(() => printing.mockRestore());

    const game = await startGame({ serve: { data }, convars: { quartermaster_framework: core } });
    const count = () => ['player', 'character'].map((entity) => game.town.game.model.tables[entity].all().length);
    const before = count();
    game.startResource(core);
    await game.join(1, { identifiers });
    await game.run(`exports['${core}']:Login(1, ${JSON.stringify(id)}, 'Ada', 'Quill', 'police', 1)`);
    await game.advance(500);

    const [character] = await game.call('GetCharacter(1)');
    expect(character).toMatchObject({ externalID: String(id), faction: 'police', money: 250, isPlayed: true });
    expect(count()).toEqual(before);
    expect(await game.call("GetItemCount(1, 'weapon_pistol')")).toEqual([1]);
    expect(await game.call(`GetItemCount('${stash}', 'water')`)).toEqual([water]);
  },
);
