import { afterAll, describe, expect, it } from 'vitest';
import { removeTempFolders } from '../../../support/folders.ts';
import { readGmodServer } from '../../../support/game-servers/gmod-server.ts';
import { ADA, BRUNO, helixCharacter, helixItem, helixServer } from '../../../support/game-servers/helix.ts';
import { findingsOf, withID } from '../../../support/game-servers/snapshots.ts';

afterAll(removeTempFolders);

const MAP = 'data/helix/harbour/rp_harbour';

function readChanged(change) {
  const server = helixServer();
  change(server.rows, server.files, server.tables);
  return readGmodServer(server);
}

describe('a sound Helix server', () => {
  it('comes in whole, with no findings', async () => {
    const { found, schema, snapshot } = await readGmodServer(helixServer());
    expect(found.title).toBe('Helix, with the schema harbour');
    expect(schema.problems.filter(({ isFatal }) => isFatal)).toEqual([]);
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
    expect(withID(snapshot.items, 1)).toEqual({
      id: '1',
      uniqueID: 'satchel',
      inventory: '1',
      x: 1,
      y: 1,
      data: { id: 4 },
      inner: '4',
    });
    expect(withID(snapshot.items, 12)).toEqual({ id: '12', uniqueID: 'bread', inventory: 'ground:rp_harbour' });
  });
});

describe('people', () => {
  it('leaves personal columns unselected, and personal keys behind', async () => {
    const { snapshot, selected } = await readChanged((rows, _, tables) => {
      tables.ix_characters += ', last_ip TEXT, discordID TEXT, hunger INT, equipment TEXT, cid TEXT';
      const data = {
        lastIP: 'x',
        usergroup: 'superadmin',
        log: { IPAddress: 'x', note: 'from 203.0.113.7:27005' },
        ship: 1,
        cid: 5,
      };
      const columns = { last_ip: '203.0.113.7', discordID: '4242', hunger: 70, equipment: '{"hat":2}', cid: 'B' };
      rows.ix_characters.push(helixCharacter(4, 'Dov', { ...columns, data: JSON.stringify(data) }));
      rows.ix_characters.push(helixCharacter(5, 'Eve', { data: '{"discord":"eve#4242","hp":5,"ip":"203.0.113' }));
    });
    expect(withID(snapshot.characters, 4).data).toEqual({
      log: { note: 'from ' },
      ship: 1,
      cid: 5,
      hunger: 70,
      equipment: { hat: 2 },
      cidColumn: 'B',
    });
    expect(withID(snapshot.characters, 5).data).toEqual({ hp: 5, unreadableText: '{,"hp":5,' });
    expect(JSON.stringify(snapshot)).not.toMatch(/203\.0|4242|superadmin/);
    expect([...selected].filter((column) => /address|_ip|discord|player_id/.test(column))).toEqual([]);
  });

  it('makes one account of every spelling of an id, and one each of what is no id', async () => {
    const spellings = [
      'STEAM_0:1:1',
      'STEAM_1:1:1',
      '[U:1:3]',
      'steam:110000100000003',
      'BOT',
      '90071996842377216',
      'nil',
    ];
    const { snapshot } = await readChanged((rows) => {
      rows.ix_characters = spellings.map((steamid, index) => helixCharacter(index + 1, 'nil', { steamid }));
    });
    expect(snapshot.characters.map(({ identity }) => identity)).toEqual([
      ADA,
      ADA,
      ADA,
      ADA,
      'BOT',
      '90071996842377216',
      'nobody:7',
    ]);
    expect(snapshot.characters[0].name).toBe('nil');
  });

  it('takes only this schema’s whitelists, and passes on odd factions and money', async () => {
    const { snapshot } = await readChanged((rows) => {
      rows.ix_players[0].data = '{"whitelists":{"old":{"army":true},"harbour":{"watch":false,"gone":true}}}';
      rows.ix_players[1].data = '{"whitelists":{"harbour":{"watch":true,"pil';
      Object.assign(rows.ix_characters[0], { faction: 'gone', money: -2.5 });
      Object.assign(rows.ix_characters[1], { money: '-nan', description: 'NULL', data: 'nil', attributes: null });
    });
    expect(snapshot.accounts.map(({ whitelists }) => whitelists)).toEqual([['gone'], ['watch']]);
    expect(snapshot.characters[0]).toMatchObject({ faction: 'gone', money: -2.5 });
    expect(Object.keys(snapshot.characters[1])).toEqual(['id', 'identity', 'name', 'model', 'faction']);
    expect(findingsOf(snapshot)).toEqual(['unreadableData playerDamaged', 'oddValue moneyNotNumber 2']);
  });
});

describe('items', () => {
  it('passes on what is misplaced as it is stored', async () => {
    const { snapshot } = await readChanged((rows) => {
      rows.ix_items = [
        helixItem(20, 'gone', 1, [40, 0], 'nil'),
        helixItem(21, 'bread', 0, [2, 3], 'NULL'),
        helixItem(22, 'bread', 99, [1, 1]),
        helixItem(12, 'bread', 1, [1, 1]),
      ];
    });
    expect(snapshot.items).toEqual([
      { id: '12', uniqueID: 'bread', inventory: '1', x: 1, y: 1 },
      { id: '20', uniqueID: 'gone', inventory: '1', x: 40, y: 0 },
      { id: '21', uniqueID: 'bread', x: 2, y: 3 },
      { id: '22', uniqueID: 'bread', inventory: '99', x: 1, y: 1 },
    ]);
    expect(snapshot.findings).toEqual([]);
  });

  it('takes the flipping plugin’s copy of a type for that type, turned', async () => {
    const { snapshot } = await readChanged((rows) => {
      rows.ix_items = [helixItem(1, 'rope_flipped', 1, [1, 1]), helixItem(2, 'gone_flipped', 1, [2, 1])];
    });
    expect(snapshot.items.map(({ uniqueID, rotated }) => [uniqueID, rotated])).toEqual([
      ['rope', true],
      ['gone_flipped', undefined],
    ]);
  });

  it('gives an inventory to the bag outside it, and not to a copy inside', async () => {
    const { snapshot } = await readChanged((rows) => {
      rows.ix_items = [helixItem(1, 'satchel', 4, [1, 1], '{"id":4}'), helixItem(2, 'satchel', 1, [1, 1], '{"id":4}')];
    });
    expect(snapshot.items.map(({ inner }) => inner)).toEqual([undefined, '4']);
  });

  it('keeps a bag whose data is cut off, with the text', async () => {
    const { snapshot } = await readChanged((rows) => Object.assign(rows.ix_items[0], { data: '{"id":4.0,"note":"De' }));
    expect(snapshot.items[0]).toMatchObject({ inner: '4', data: { id: 4, unreadableText: '{"id":4.0,"note":"De' } });
    expect(findingsOf(snapshot)).toEqual(['unreadableData itemDamaged 1']);
  });

  it('follows data.id on bags only, and gives an inventory to one bag', async () => {
    const { snapshot } = await readChanged((rows) => {
      rows.ix_items[3].data = '{"id":"6"}';
      rows.ix_inventories.push({ inventory_id: 6, character_id: 2, inventory_type: 'satchel' });
      rows.ix_items.push(
        helixItem(20, 'satchel', 2, [4, 1], '{"id":4}'),
        helixItem(21, 'satchel', 2, [4, 3], '{"id":1}'),
      );
      rows.ix_items.push(helixItem(22, 'satchel', 3, [4, 1], '{"id":70}'));
    });
    expect(snapshot.items.flatMap(({ id, inner }) => (inner ? [[id, inner]] : []))).toEqual([
      ['1', '4'],
      ['22', '70'],
    ]);
    expect([6, 70].map((id) => withID(snapshot.inventories, id))).toEqual([
      { id: '6', kind: 'bag' },
      { id: '70', kind: 'bag' },
    ]);
    expect(findingsOf(snapshot)).toEqual(['oddValue bagShared 20', 'oddValue bagShared 21']);
  });

  it('reads a repeated row once, and gives another id to a different one', async () => {
    const { snapshot } = await readChanged((rows, _, tables) => {
      for (const table of Object.keys(tables)) tables[table] = tables[table].replace(' PRIMARY KEY', '');
      for (const list of Object.values(rows)) list.push(list[1]);
      rows.ix_items.push(helixItem(2, 'rope', 3, [2, 2]));
    });
    expect([snapshot.accounts.length, snapshot.characters.length, snapshot.items.length]).toEqual([2, 3, 13]);
    expect(snapshot.items[12]).toMatchObject({ id: '2#13', uniqueID: 'rope' });
    expect(findingsOf(snapshot)).toEqual(
      ['playersRepeated', 'characterRepeated 2', 'itemRepeated 2', 'itemIDRepeated 2#13', 'inventoriesRepeated'].map(
        (name) => `repeatedRow ${name}`,
      ),
    );
  });

  it('does not call inventories empty when the table of items is missing', async () => {
    const { snapshot } = await readChanged((_rows, _files, tables) => delete tables.ix_items);
    expect(snapshot.inventories.map(({ isPartial }) => isPartial)).toEqual(Array(5).fill(true));
    expect(snapshot.isPartial).toBe(true);
    expect(findingsOf(snapshot)).toEqual(['notImported tableMissing']);
  });
});

describe('inventories', () => {
  it('takes the fullest of a character’s pockets, and moves the rest to their overflow', async () => {
    const { snapshot } = await readChanged((rows) => {
      rows.ix_inventories.push(
        { inventory_id: 6, character_id: 3, inventory_type: 'NULL' },
        { inventory_id: 7, character_id: 3, inventory_type: 'nil' },
      );
      rows.ix_items.push(helixItem(20, 'rope', 7, [1, 1]), helixItem(21, 'rope', 7, [1, 2]));
    });
    const owned = snapshot.inventories.filter(({ character }) => character === '3');
    expect(owned.map(({ id, kind }) => [id, kind])).toEqual([
      ['7', 'pockets'],
      ['overflow:3', 'overflow'],
    ]);
    expect(withID(snapshot.items, 9)).toEqual({ id: '9', uniqueID: 'bread', inventory: 'overflow:3' });
    expect(findingsOf(snapshot)).toEqual(['repeatedRow pocketsRepeated 3']);
  });

  it('makes a stash of a plugin’s inventory, and of a container that none of the schema’s maps has', async () => {
    const { snapshot } = await readChanged((rows, files) => {
      rows.ix_inventories.push({ inventory_id: 6, character_id: 3, inventory_type: 'bank' });
      rows.ix_inventories.push({ inventory_id: 7, character_id: 0, inventory_type: 'container:models/a.mdl' });
      files['data/helix/old/rp_harbour/containers.txt'] = files[`${MAP}/containers.txt`];
      delete files[`${MAP}/containers.txt`];
    });
    expect(withID(snapshot.inventories, 6)).toEqual({ id: '6', kind: 'stash', stash: 'bank:6', name: 'bank' });
    expect(withID(snapshot.inventories, 5)).toEqual({
      id: '5',
      kind: 'stash',
      stash: 'container:5',
      model: 'models/props_c17/lockers001a.mdl',
      name: 'Locker',
      width: 3,
      height: 5,
    });
    expect(findingsOf(snapshot)).toEqual(['orphan containerOnNoMap 5', 'orphan emptyContainersOnNoMap']);
    expect(snapshot.isPartial).toBeUndefined();
  });

  it('reads containers that have no password, are in pON, are cut off or share an inventory', async () => {
    const { snapshot } = await readChanged((_, files) => {
      files[`${MAP}/containers.txt`] =
        '[[{"3":5.0,"4":"models/a.mdl","6":"Open","7":10.0},{"3":0,"7":3},{"3":8,"4":"mod';
      files['data/helix/harbour/rp_quay/containers.txt'] = "{{{v0,0,0;a0,0,0;X5;'models/a.mdl;'nil;'Twin;X7;~}~}~}";
    });
    expect(withID(snapshot.inventories, 5)).toMatchObject({
      map: 'rp_harbour',
      name: 'Open',
      password: 'nil',
      money: 17,
    });
    expect(withID(snapshot.inventories, 8)).toEqual({ id: '8', kind: 'container', map: 'rp_harbour' });
    expect(findingsOf(snapshot)).toEqual([
      'unreadableData fileDamaged',
      'notImported containerWithoutInventory',
      'repeatedRow containerRepeated 5',
    ]);
  });

  it.each([
    [
      'the framework’s own default',
      'ix.config.Add("inventoryWidth", 9, "Wide.")',
      '-- ix.config.Set("inventoryWidth", 3)',
      '[]',
      9,
    ],
    [
      'the schema’s default',
      'ix.config.Add("inventoryWidth", 9)',
      'ix.config.SetDefault("inventoryWidth", 8)',
      '[]',
      8,
    ],
    ['what is saved', '', 'ix.config.SetDefault("inventoryWidth", 8)', '[{"inventoryWidth":10.0}]', 10],
    [
      'what is forced',
      '',
      'function Schema:X() ix.config.ForceSet("inventoryWidth", 5) end',
      '[{"inventoryWidth":10}]',
      5,
    ],
    ['6 in place of nonsense', '', '', '[{"inventoryWidth":0}]', 6],
  ])('sizes pockets by %s', async (_, framework, schema, saved, width) => {
    const { snapshot } = await readChanged((_rows, files) => {
      files['gamemodes/helix/gamemode/config/sh_config.lua'] = framework;
      files['gamemodes/harbour/schema/sh_schema.lua'] = schema;
      files['data/helix/harbour/config.txt'] = saved;
    });
    expect([snapshot.settings.pocketWidth, withID(snapshot.inventories, 1).width]).toEqual([width, width]);
  });
});
