import { afterAll, describe, expect, it } from 'vitest';
import { removeTempFolders } from '../../../support/folders.ts';
import { readGmodServer } from '../../../support/game-servers/gmod-server.ts';
import { ADA, BRUNO, helixServer } from '../../../support/game-servers/helix.ts';

afterAll(removeTempFolders);

describe('a sound Helix server', () => {
  it('comes in whole, with no findings', async () => {
    const { found, schema, snapshot } = await readGmodServer(helixServer());
    expect(found.title).toBe('Helix, with the schema harbour');
    expect(schema.problems).toEqual([]);
    expect(snapshot.findings).toEqual([]);
    expect(snapshot.source).toBe('helix:harbour');
    expect(snapshot.settings).toEqual({ pocketWidth: 7, pocketHeight: 5, pocketMaxWeight: 0 });
    expect(snapshot.accounts).toEqual([
      { identity: ADA, name: 'gull' },
      { identity: BRUNO, name: 'tern', whitelists: ['watch'] },
    ]);
    expect(snapshot.characters[0]).toEqual({
      id: '1',
      identity: ADA,
      name: 'Ada Marlow',
      desc: 'Ada Marlow has the look of someone who works outdoors.',
      model: 'models/humans/group01/female_01.mdl',
      faction: 'citizen',
      flags: 'pet',
      money: 240,
      data: { cid: '40213', attributes: { stm: 4 } },
    });
    expect(snapshot.inventories).toEqual([
      {
        id: '5',
        kind: 'container',
        map: 'rp_harbour',
        name: 'Dock locker',
        model: 'models/props_c17/lockers001a.mdl',
        password: 'herring',
        money: 75,
        width: 3,
        height: 5,
      },
      ...['1', '2', '3'].map((id) =>
        expect.objectContaining({ kind: 'pockets', width: 7, height: 5, id, character: id }),
      ),
      { id: '4', kind: 'bag' },
      { id: 'ground:rp_harbour', kind: 'ground', map: 'rp_harbour' },
    ]);
    expect(snapshot.items).toHaveLength(12);
  });
});
