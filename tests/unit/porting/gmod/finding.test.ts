import { afterAll, describe, expect, it } from 'vitest';
import { wants } from '../../../../src/porting/servers/gmod/wanted-paths.ts';
import { removeTempFolders } from '../../../support/folders.ts';
import { luaFields, readGmodServer } from '../../../support/game-servers/gmod-server.ts';
import { helixCharacter, helixItem, helixServer } from '../../../support/game-servers/helix.ts';
import { nutscriptServer } from '../../../support/game-servers/nutscript.ts';
import { findingsOf, withID } from '../../../support/game-servers/snapshots.ts';

afterAll(removeTempFolders);

const renamed = (files, rename) =>
  Object.fromEntries(Object.entries(files).map(([path, text]) => [rename(path), text]));
const idsOf = ({ definitions }, kind) =>
  definitions.filter((entry) => entry.kind === kind && !entry.skipped).map(({ uniqueID }) => uniqueID);

function withOldSchema() {
  const server = helixServer();
  server.rows.ix_characters.push(helixCharacter(4, 'Old Tom', { schema: 'mines', data: '{"cut' }));
  server.rows.ix_inventories.push(
    { inventory_id: 6, character_id: 4, inventory_type: null },
    { inventory_id: 7, character_id: 1, inventory_type: 'sack' },
    { inventory_id: 8, character_id: 4, inventory_type: 'satchel' },
  );
  server.rows.ix_items.push(
    helixItem(20, 'sack', 6, [1, 1], '{"id":7}'),
    helixItem(21, 'coal', 7, [1, 1], '{"cut'),
    helixItem(22, 'satchel', 3, [2, 1], '{"id":8}'),
    helixItem(23, 'rope', 8, [1, 1]),
  );
  server.files['gamemodes/mines/gamemode/init.lua'] = 'DeriveGamemode("helix")';
  server.files['gamemodes/mines/schema/items/sh_coal.lua'] = luaFields('ITEM', { name: 'Coal' });
  return server;
}

describe('choosing the schema', () => {
  it('leaves out another schema’s characters with what they carry now, and counts them', async () => {
    const { snapshot, schema } = await readGmodServer(withOldSchema());
    expect(idsOf(schema, 'item')).not.toContain('coal');
    expect(snapshot.characters).toHaveLength(3);
    expect(snapshot.items.slice(12).map(({ id }) => id)).toEqual(['22', '23']);
    expect([6, 7, 8].map((id) => withID(snapshot.inventories, id)?.kind)).toEqual([undefined, undefined, 'bag']);
    expect(snapshot.findings.map(({ text }) => text)).toEqual([
      'The schema "mines" was left out, with its 1 character and the 2 items that they hold. To import it instead, choose it in the console or use --schema mines.',
    ]);
  });

  it('takes the one that is asked for, and lists the choices for one that is not there', async () => {
    const { snapshot, schema } = await readGmodServer(withOldSchema(), { schema: 'Mines' });
    expect(idsOf(schema, 'item')).toEqual(['coal']);
    expect(snapshot.characters.map(({ name }) => name)).toEqual(['Old Tom']);
    expect(snapshot.shops).toEqual([]);
    await expect(readGmodServer(withOldSchema(), { schema: 'farm' })).rejects.toThrow(
      'This server has no schema "farm". It has "harbour", "mines".',
    );
  });

  it('passes over a commoner schema whose folder is gone', async () => {
    const server = withOldSchema();
    server.files = renamed(server.files, (path) => path.replace('gamemodes/harbour/', 'gamemodes/sandbox/'));
    expect((await readGmodServer(server)).snapshot.source).toBe('helix:mines');
  });

  it('chooses between frameworks that share a database', async () => {
    const [helix, nutscript] = [helixServer(), nutscriptServer()];
    const both = Object.fromEntries(
      ['tables', 'rows', 'files'].map((part) => [part, { ...helix[part], ...nutscript[part] }]),
    );
    const { snapshot } = await readGmodServer(both);
    expect(snapshot.source).toBe('helix:harbour');
    expect(snapshot.findings[0].text).toMatch(
      /^NutScript's schema "outpost" .* 2 characters .* --schema nutscript:outpost\.$/,
    );
    expect((await readGmodServer(both, { schema: 'nutscript:outpost' })).snapshot.items).toHaveLength(5);
  });

  it('finds the schema of a server that has no characters yet', async () => {
    const { found, snapshot } = await readGmodServer({ ...helixServer(), rows: {} });
    expect(found.title).toBe('Helix, with the schema harbour');
    expect(snapshot.shops).toHaveLength(1);
  });

  it('does not claim a database of some other gamemode', async () => {
    await expect(readGmodServer({ ...helixServer(), tables: { darkrp_player: 'uid' } })).rejects.toThrow(
      'not recognised',
    );
  });
});

describe('the folder', () => {
  it('gives the same snapshot from further up, and in any letter case', async () => {
    const server = helixServer();
    const { snapshot } = await readGmodServer(server);
    server.files = renamed(server.files, (path) =>
      path.replace(/[^/]+\//g, (folder) => (/bags|weapons/.test(folder) ? folder : folder.toUpperCase())),
    );
    expect((await readGmodServer(server, { above: 'Downloads/data/server/garrysmod/' })).snapshot).toEqual(snapshot);
  });

  it.each([
    ['gamemodes/harbour-main/', 'Helix, with the schema harbour, from the folder harbour-main'],
    ['addons/ours/gamemodes/harbour/', 'Helix, with the schema harbour'],
    ['', 'Helix, with the schema harbour'],
  ])('finds a schema that lies in "%s"', async (folder, title) => {
    const server = helixServer();
    server.files = renamed(server.files, (path) => path.replace('gamemodes/harbour/', folder));
    const { found, schema } = await readGmodServer(server);
    expect([found.title, idsOf(schema, 'item').length]).toEqual([title, 6]);
  });

  it('brings everything in from a database alone', async () => {
    const { found, snapshot } = await readGmodServer({ ...helixServer(), files: {} });
    expect(found.title).toBe('Helix, with the schema harbour, whose folder was not found');
    expect(snapshot.items).toHaveLength(12);
    expect(snapshot.items.filter(({ inner }) => inner)).toMatchObject([{ id: '1', inner: '4' }]);
    expect(findingsOf(snapshot)).toEqual(['orphan containerOnNoMap 5', 'notImported mapsMissing']);
    expect(snapshot.isPartial).toBe(true);
  });

  it('takes what is installed in the framework’s folder, unless the schema has its own', async () => {
    const server = helixServer();
    Object.assign(server.files, {
      'gamemodes/helix/gamemode/items/base/sh_bags.lua': luaFields('ITEM', { name: 'Bag', isBag: true }),
      'gamemodes/helix/gamemode/items/base/sh_tools.lua': luaFields('ITEM', { width: 3 }),
      'gamemodes/helix/plugins/fishing/items/sh_rod.lua': luaFields('ITEM', { name: 'Rod' }),
      'gamemodes/helix/plugins/radio/items/sh_stock_radio.lua': luaFields('ITEM', { name: 'Radio' }),
      'gamemodes/harbour/plugins/radio/sh_plugin.lua': 'PLUGIN.name = "Radio"',
      'gamemodes/harbour/schema/items/tools/sh_oar.lua': luaFields('ITEM', { name: 'Oar' }),
      'gamemodes/harbour/schema/sh_schema.lua':
        'ix.container.Register("models/props_c17/lockers001a.mdl", { name = "Wide", width = 6, height = 5 })',
    });
    const { schema, snapshot } = await readGmodServer(server);
    expect(idsOf(schema, 'item').filter((id) => /rod|radio/.test(id))).toEqual(['rod']);
    expect(schema.definitions.find(({ uniqueID }) => uniqueID === 'oar').fields.width).toBe(3);
    expect(withID(snapshot.inventories, 5).width).toBe(6);
  });

  it('offers the pictures under materials, the schema’s first', async () => {
    const server = helixServer();
    const pictures = [
      'gamemodes/harbour/content/materials/rope.png',
      'materials/icons/bread.JPG',
      'addons/hud/materials/bar.png',
    ];
    for (const path of [...pictures, 'gamemodes/harbour/logo.png', 'materials/wall.vtf']) server.files[path] = 'x';
    expect((await readGmodServer(server)).found.imageFiles.map(({ path }) => path)).toEqual(pictures);
  });

  it('lists only the folders and files that can matter', () => {
    const wanted = `srv/ srv/garrysmod/ garrysmod/sv.db Data/Helix/hl2rp/rp_c17/ data/helix/hl2rp/rp_c17/vendor.txt data/station/maps/rp_x/
      gamemodes/x/plugins/maps/ gamemodes/x/schema/items/data/sh_disk.lua addons/x/materials/vgui/ addons/x/gamemodes/`;
    const unwanted = `garrysmod/maps/ garrysmod/cache/ garrysmod/download/ steam_cache/ sourceengine/ addons/x/models/ addons/x/lua/
      addons/x/sound/ addons/x/materials/models/ gamemodes/x/content/sound/ gamemodes/sandbox/ data/helix/logs/ data/pac3_cache/downloads/
      data/helix/hl2rp/rp_c17/doors.txt addons/x.gma cfg/server.cfg gamemodes/helix/helix.yml`;
    expect(wanted.split(/\s+/).filter((path) => !wants(path))).toEqual([]);
    expect(unwanted.split(/\s+/).filter((path) => wants(path))).toEqual([]);
  });
});
