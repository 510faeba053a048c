import { afterAll, describe, expect, it } from 'vitest';
import { removeTempFolders } from '../../../support/folders.ts';
import { readGmodServer } from '../../../support/game-servers/gmod-server.ts';
import { FARAH, liliaServer } from '../../../support/game-servers/lilia.ts';
import { CRATE, DARIA, invData, NUTSCRIPT_VERSIONS, nutscriptServer } from '../../../support/game-servers/nutscript.ts';
import { HANA, parallaxServer } from '../../../support/game-servers/parallax.ts';
import { findingsOf, withID } from '../../../support/game-servers/snapshots.ts';

afterAll(removeTempFolders);

const placesOf = ({ items }) =>
  items.map(({ id, inventory, inner }) => [id, inventory, inner].filter(Boolean).join(' '));

describe('NutScript', () => {
  it.each(NUTSCRIPT_VERSIONS)('%s comes in whole', async (version) => {
    const { snapshot } = await readGmodServer(nutscriptServer(version));
    expect(snapshot.findings).toEqual([]);
    expect(snapshot.accounts).toEqual([{ identity: DARIA, name: 'moth', whitelists: ['guard'] }]);
    expect(snapshot.characters[1]).toMatchObject({
      identity: DARIA,
      faction: 'guard',
      flags: 'v',
      money: 120,
      data: { attributes: { end: 2 } },
    });
    expect(placesOf(snapshot)).toEqual(['1 1 3', '2 3', '3 2', '4 4', '5 ground:rp_ridge']);
    expect(withID(snapshot.items, 2).quantity).toBe(version === '1.1' ? undefined : 12);
    expect(withID(snapshot.inventories, 1)).toEqual({ id: '1', kind: 'pockets', character: '1', width: 8, height: 4 });
    expect(withID(snapshot.inventories, 4)).toEqual({
      id: '4',
      kind: 'container',
      map: 'rp_ridge',
      name: 'Crate',
      model: CRATE,
      password: 'tinned',
      width: 4,
      height: 4,
    });
    expect(snapshot.shops).toMatchObject([
      {
        name: 'Stores',
        desc: 'Rations.',
        factions: ['guard'],
        sells: [{ uniqueID: 'tin', price: 9, stock: 3 }],
        buys: [{ uniqueID: 'tin', price: 4 }],
      },
    ]);
  });

  it('takes sizes from invdata, and the cell from its columns before the data', async () => {
    const server = nutscriptServer();
    server.rows.nut_invdata.push(...invData(2, { w: 10, h: 2, label: 'Belt' }), { _invID: 1, _key: 'w', _value: '[1' });
    Object.assign(server.rows.nut_items[2], { _data: '{"x":5,"y":5,"equip":true}', _x: 2 });
    Object.assign(server.rows.nut_items[3], { _data: '{"x":4,"y":2}', _x: null, _y: null, _quantity: 'many' });
    const { snapshot } = await readGmodServer(server);
    expect(withID(snapshot.inventories, 2)).toMatchObject({ width: 10, height: 2, data: { label: 'Belt' } });
    expect(withID(snapshot.inventories, 1)).toMatchObject({ width: 8, data: { w: '[1' } });
    expect(snapshot.items.slice(2, 4)).toEqual([
      { id: '3', uniqueID: 'tin', inventory: '2', x: 2, y: 1, data: { equip: true } },
      { id: '4', uniqueID: 'tin', inventory: '4', x: 4, y: 2 },
    ]);
    expect(findingsOf(snapshot)).toEqual(['oddValue quantityNotNumber 4', 'unreadableData inventoryDamaged 1']);
  });

  it('finds a bag by its inventory when its own data is lost, and prefers it to a copy', async () => {
    const server = nutscriptServer();
    server.rows.nut_invdata = invData(3, { item: 7 });
    server.rows.nut_items.push({ _itemID: 7, _uniqueID: 'pack', _invID: null, _data: '{"note":"a very lo' });
    const { snapshot } = await readGmodServer(server);
    expect([placesOf(snapshot)[0], placesOf(snapshot)[5]]).toEqual(['1 1', '7 3']);
    expect(findingsOf(snapshot)).toEqual(['unreadableData itemDamaged 7', 'oddValue bagShared 1']);
  });

  it('reads pockets that go by weight, or have a class of the schema’s own', async () => {
    const server = nutscriptServer();
    server.rows.nut_inventories[0]._invType = 'simple';
    server.rows.nut_inventories[1]._invType = 'TetrisInv';
    const { snapshot } = await readGmodServer(server);
    expect(withID(snapshot.inventories, 1)).toEqual({
      id: '1',
      kind: 'pockets',
      character: '1',
      isList: true,
      maxWeight: 10,
    });
    expect(withID(snapshot.inventories, 2)).toMatchObject({ kind: 'pockets', character: '2' });
  });

  it('reads the containers of a schema’s own copy of the 1.1 storage plugin', async () => {
    const server = nutscriptServer('1.1');
    server.files['gamemodes/outpost/plugins/storage/sh_plugin.lua'] = `PLUGIN.definitions = PLUGIN.definitions or {}
PLUGIN.definitions["${CRATE}"] = { name = "Big crate", width = 9, height = 9 }`;
    const { snapshot } = await readGmodServer(server);
    expect(withID(snapshot.inventories, 4)).toMatchObject({ name: 'Big crate', width: 9 });
  });
});

describe('Lilia', () => {
  it.each([false, true])('comes in whole, with underscores: %s', async (hasUnderscores) => {
    const { schema, snapshot, selected } = await readGmodServer(liliaServer({ hasUnderscores }));
    expect(snapshot.findings).toEqual([]);
    expect([...selected].filter((column) => /lastip|usergroup/.test(column))).toEqual([]);
    expect(schema.definitions.find(({ uniqueID }) => uniqueID === 'lia_backpack').fields).toMatchObject({
      name: 'Backpack',
      isBag: true,
    });
    expect(snapshot.accounts).toEqual([{ identity: FARAH, name: 'kestrel', whitelists: ['escort'] }]);
    expect(snapshot.characters).toEqual([
      {
        id: '1',
        identity: FARAH,
        name: 'Farah Noor',
        desc: 'Oil on her sleeves.',
        faction: 'driver',
        class: 'mechanic',
        classWhitelists: ['mechanic'],
        flags: 'pez',
        money: 80,
        data: { hunger: 40 },
      },
      { id: '2', identity: FARAH, name: 'Gus Hale', desc: 'Tall.', faction: 'escort', flags: 'z', money: 5 },
    ]);
    expect(placesOf(snapshot)).toEqual([
      '1 1',
      '2 1 3',
      '3 3',
      '4 2',
      '5 4',
      '6 ground:rp_dunes',
      'overflow:1:1 overflow:1',
    ]);
    expect(snapshot.items[0].rotated).toBe(true);
    expect(snapshot.items[3].x).toBeUndefined();
    expect(snapshot.items[6]).toMatchObject({ uniqueID: 'fuel', quantity: 3, data: { octane: 95 } });
    expect(snapshot.inventories.slice(0, 3)).toMatchObject([
      { id: '4', map: 'rp_dunes', name: 'Crate', password: 'diesel', width: 6, height: 4 },
      { id: '1', width: 6, height: 6 },
      { id: '2', isList: true, maxWeight: 25 },
    ]);
    expect(snapshot.shops).toEqual([
      {
        id: 'vendor:rp_dunes:Depot:1',
        name: 'Depot',
        map: 'rp_dunes',
        factions: ['driver'],
        sells: [{ uniqueID: 'fuel', price: 20 }],
        buys: [{ uniqueID: 'fuel', price: 10 }],
      },
    ]);
  });

  it('numbers the schema’s factions from 1 where the staff come from a module', async () => {
    const server = liliaServer();
    server.files['gamemodes/lilia/gamemode/modules/teams/factions/staff.lua'] = 'FACTION.name = "Staff"';
    expect((await readGmodServer(server)).snapshot.shops[0].factions).toEqual(['escort']);
  });

  it('keeps the text of a damaged row of data, and passes over another schema’s entities', async () => {
    const server = liliaServer();
    server.rows.lia_chardata.push({ charID: 2, key: 'skills', value: "{['aim;X3;'ru" });
    server.rows.lia_persistence[1].gamemode = 'old';
    const { snapshot } = await readGmodServer(server);
    expect(snapshot.characters[1].data).toEqual({
      skills: { aim: 3 },
      skillsStored: { unreadableText: "{['aim;X3;'ru" },
    });
    expect(snapshot.shops).toEqual([]);
    expect(findingsOf(snapshot)).toEqual(['unreadableData characterDamaged 2']);
  });
});

describe('Parallax', () => {
  it.each([true, false])('comes in whole, with owners: %s', async (hasOwners) => {
    const { schema, snapshot } = await readGmodServer(parallaxServer({ hasOwners }));
    expect(snapshot.findings).toEqual([]);
    expect(schema.definitions.find(({ kind }) => kind === 'storage').fields).toMatchObject({
      invType: 'WeightInv',
      invData: { maxWeight: 15 },
    });
    expect(snapshot.settings).toEqual({ pocketMaxWeight: 35 });
    expect(snapshot.accounts).toEqual([{ identity: HANA, name: 'wren', whitelists: ['warden', 'porter'] }]);
    expect(snapshot.characters).toEqual([
      {
        id: '1',
        identity: HANA,
        name: 'Hana Reyes',
        faction: 'warden',
        class: 'inspector',
        flags: 'pt',
        money: 60,
        data: { rank: 3, currency_tokens: 4 },
      },
    ]);
    expect(placesOf(snapshot)).toEqual(['1 1', '2 2', '3 ground:rp_platform']);
    expect(snapshot.inventories.slice(0, 2)).toMatchObject([
      {
        id: '2',
        kind: 'container',
        map: 'rp_platform',
        name: 'Locker',
        password: 'whistle',
        money: 12,
        isList: true,
        maxWeight: 30,
      },
      { id: '1', kind: 'pockets', character: '1', isList: true, maxWeight: 30 },
    ]);
  });

  it('reads grids, slots and inventories that an item owns', async () => {
    const server = parallaxServer();
    server.rows.ax_inventories.push(
      { id: 3, type_id: 'pouch', owner_kind: 'item', owner_id: 4, data: '[]' },
      { id: 4, type_id: 'equipment', owner_kind: 'character', owner_id: 1, data: '[]' },
    );
    server.rows.ax_items.push(
      { id: 4, class: 'pouch', inventory_id: 4, placement: '{"slotID":"belt"}' },
      { id: 5, class: 'ticket', inventory_id: 3, placement: '{"gridX":2.0,"gridY":3.0}' },
    );
    const { snapshot } = await readGmodServer(server);
    expect(snapshot.items.slice(3)).toEqual([
      { id: '4', uniqueID: 'pouch', inventory: '4', inner: '3', data: { slotID: 'belt' } },
      { id: '5', uniqueID: 'ticket', inventory: '3', x: 2, y: 3 },
    ]);
    expect([3, 4].map((id) => withID(snapshot.inventories, id).kind)).toEqual(['bag', 'stash']);
  });
});
