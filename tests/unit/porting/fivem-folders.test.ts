import { describe, expect, it } from 'vitest';
import { wantsPath } from '../../../src/porting/servers/fivem/resources.ts';
import { dumpOf, ESX_TABLES, QB_TABLES } from '../../support/game-servers/fivem/dump.ts';
import { findServer, isListed, readServer } from '../../support/game-servers/fivem/reading.ts';
import { inFolder, OLD_QB_INVENTORY, OX_INVENTORY, QB_CORE } from '../../support/game-servers/fivem/resources.ts';
import { ADA, esxUser, FIVEM_SERVERS, ox, qb, qbPlayer } from '../../support/game-servers/fivem/servers.ts';

const pathsOf = (files) => files.map(({ path }) => path);
const { dump } = FIVEM_SERVERS.esx();

it.each([
  ['esx', 'ox_inventory on ESX', 3],
  ['plainEsx', 'ESX', 0],
  ['qbox', 'ox_inventory on Qbox', 3],
  ['oxCore', 'ox_inventory on ox_core', 3],
  ['qbcore', 'qb-inventory on QBCore', 2],
  ['oldQbcore', 'qb-inventory on QBCore', 2],
])('recognises %s, also from its database alone', async (name, title, images) => {
  const server = FIVEM_SERVERS[name]();
  const found = await findServer(server);
  expect([found.title, found.imageFiles.length]).toEqual([title, images]);
  expect(await findServer({ dump: server.dump })).toMatchObject({ title, definitionFiles: [], imageFiles: [] });
  expect((await readServer({ dump: server.dump })).characters.length).toBeGreaterThan(0);
});

it("passes over another game's database", async () => {
  expect(await findServer({ dump: dumpOf({}, { users: [{ email: 'x' }], players: [{ id: 1 }] }) })).toBeUndefined();
});

describe('the resource that the server runs', () => {
  it.each([
    'resources/ox_inventory',
    'resources/[a]/[b]/ox_inventory-main',
    'FXServer/txData/Town_1.base/resources/[ox]/Ox_Inventory',
    'qb-core-town/resources/inventory',
    'resources/[ox_inventory]/ox_inventory',
    'resources/[ox]/ox_inventory-2.4/ox_inventory',
    '[ox]/ox_inventory',
    'ox_inventory',
  ])('is found at %s', async (folder) => {
    const found = await findServer({ dump, files: inFolder(folder, OX_INVENTORY) });
    const lua = ['data/items.lua', 'data/weapons.lua', 'data/stashes.lua', 'modules/items/containers.lua'];
    expect(pathsOf(found.definitionFiles)).toEqual(lua.map((path) => `${folder}/${path}`));
    expect(pathsOf(found.imageFiles)).toContain(`${folder}/web/images/water.png`);
  });

  it('can be the chosen folder itself', async () => {
    expect((await findServer({ dump, files: OX_INVENTORY })).imageFiles).toHaveLength(3);
  });

  it.each([
    ['resources/[ox]/ox_inventory', 'resources/[old]/ox_inventory', ''],
    ['resources/[ox]/ox_inventory-main', 'resources/ox_inventory.bak', ''],
    ['resources/[ox]/ox_inventory', 'resources/ox_inventory (1)', ''],
    ['resources/[second]/ox_inventory', 'resources/[first]/ox_inventory', 'ensure [second]'],
    ['server/resources/[ox]/ox_inventory', 'backup/resources/ox_inventory', ''],
  ])('is %s rather than %s', async (used, other, config) => {
    const files = { 'server.cfg': config, ...inFolder(other, OX_INVENTORY), ...inFolder(used, OX_INVENTORY) };
    expect((await findServer({ dump, files })).definitionFiles[0].path).toBe(`${used}/data/items.lua`);
  });

  it('brings the bags of an older ox_inventory, and the configs of QBCore’s shops and food', async () => {
    const older = { 'resources/ox_inventory/modules/items/server.lua': 'Items.containers = { cup = {} }' };
    expect(pathsOf((await findServer({ dump, files: older })).definitionFiles)).toEqual(Object.keys(older));

    const qbcore = FIVEM_SERVERS.qbcore();
    const configs = {
      'resources/[qb]/qb-shops/config.lua': 'Config = {}\nConfig.Products = {}',
      'resources/[qb]/qb-smallresources/config.lua': 'Config = {}\nConfig.Consumables = {}',
    };
    const unused = { 'resources/[old]/qb-crafting/config.lua': 'Config = {}\nConfig.CraftingItems = {}' };
    const found = await findServer({ ...qbcore, files: { ...qbcore.files, ...configs, ...unused } });
    expect(pathsOf(found.definitionFiles).filter((path) => path.endsWith('/config.lua'))).toEqual(Object.keys(configs));
  });

  it('brings the files that its definitions load', async () => {
    const files = inFolder('resources/ox_inventory', {
      'data/items.lua': "local all = require('data.items.drinks')\nall.x = lib.load('data.kinds.' .. kind)\nreturn all",
      'data/items/drinks.lua': "return require 'shared.tea'",
      'data/kinds/inventory/tools.lua': 'return {}',
      'shared/tea.lua': 'return {}',
      'data/items_old.lua': 'return {}',
    });
    const paths = pathsOf((await findServer({ dump, files })).definitionFiles);
    expect(paths).toEqual(Object.keys(files).slice(0, -1));
  });
});

describe('with the tables of both inventories', () => {
  const serverWith = (inventory, files) => {
    const players = [qbPlayer('A', `license:${ADA}`, 'Ada Quill', { inventory })];
    return { files, dump: dumpOf(QB_TABLES, { players, ox_inventory: [], stashitems: [] }) };
  };
  const both = {
    ...inFolder('resources/[qb]/qb-core', QB_CORE),
    ...inFolder('resources/[qb]/ps-inventory', OLD_QB_INVENTORY),
    ...inFolder('resources/ox_inventory', OX_INVENTORY),
  };

  it.each([
    ['ensure [qb]', 'ps-inventory on QBCore'],
    ['ensure [qb]; stop ps-inventory\nensure ox_inventory', 'ox_inventory on QBCore'],
    ['# ensure ps-inventory\nstart ox_inventory', 'ox_inventory on QBCore'],
  ])('server.cfg decides: %j', async (config, title) => {
    expect((await findServer(serverWith(null, { ...both, 'server.cfg': config }))).title).toBe(title);
  });

  it('the pockets decide otherwise', async () => {
    expect((await findServer(serverWith([ox(1, 'water')], both))).title).toBe('ox_inventory on QBCore');
    expect((await findServer(serverWith([qb(1, 'water')], both))).title).toBe('ps-inventory on QBCore');
  });
});

it("of two frameworks' tables, takes those that have characters, or those that are chosen", async () => {
  const tables = { users: [esxUser(ADA, 'Ada Quill')], players: [] };
  const server = { dump: dumpOf({ ...QB_TABLES, ...ESX_TABLES }, tables) };
  expect((await findServer(server)).title).toBe('ESX');
  expect((await findServer(server, { schema: 'qb' })).title).toBe('qb-inventory on QBCore');
});

it.each([
  [{ 'server.cfg': 'setr inventory:slots 20\nset inventory:slots 25 // The last counts' }],
  [{ 'server.cfg': 'exec server.cfg\nexec "cfg\\ox.cfg"', 'cfg/ox.cfg': 'setr inventory:slots 25' }],
  [{ 'server.cfg': 'exec @setup/ox.cfg', 'resources/[a]/setup/ox.cfg': 'setr inventory:slots 25' }],
  [{ 'cfg/server.cfg': 'ensure chat\nsetr inventory:slots 25\nsetr inventory:slots 6*10' }],
  [{ 'server-live.cfg': 'ensure chat\nsetr inventory:slots 25', 'a.cfg': 'setr inventory:slots 99' }],
  [{ 'server.cfg': 'set inventory:police [\n"police"\n]\nsets tags "#1; x"\nsetr inventory:slots 25' }],
])('finds the slots in %j', async (configs) => {
  const files = { ...configs, ...inFolder('resources/ox_inventory', OX_INVENTORY) };
  expect((await readServer({ dump, files })).settings.pocketHeight).toBe(5);
});

it('says when a config cannot be read', async () => {
  const server = FIVEM_SERVERS.qbcore();
  server.files['resources/[qb]/qb-inventory/config/config.lua'] = 'Config = {';
  const world = await readServer(server);
  expect([world.settings.pocketHeight, world.codes.at(-1)]).toEqual([8, 'unreadSizes']);
});

it.each([
  'cache/',
  'resources/[maps]/harbour/stream/',
  'resources/[jobs]/taxi/client/',
  'resources/[ox]/ox_inventory/web/node_modules/',
  'resources/[ox]/ox_inventory/web/src/',
  'resources/[ox]/ox_inventory/locales/',
  'garrysmod/addons/',
])('does not list %s', (folder) => {
  expect(wantsPath(folder)).toBe(false);
});

it('does not list the scripts of other resources', () => {
  expect(isListed('resources/[jobs]/taxi/server.lua')).toBe(false);
});
