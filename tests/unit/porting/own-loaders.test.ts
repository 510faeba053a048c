import { describe, expect, it } from 'vitest';
import { schemaAsJson } from '../../../src/porting/reading/as-json.ts';
import { TARGETS } from '../../../src/porting/schema.ts';
import { exportSchema } from '../../../src/porting/writing/export.ts';
import { CODED_ITEMS, LOADERS, schemaWith } from '../../support/own-loaders.ts';
import { importFiles } from '../../support/schemas.ts';

async function read(files, framework = 'helix') {
  const imported = await importFiles(files, { framework });
  const { items, problems } = schemaAsJson(imported.schema);
  const live = items.filter(({ skipped }) => !skipped);
  return { imported, problems, items: Object.fromEntries(live.map((item) => [item.uniqueID, item])) };
}

const port = (imported, to) => exportSchema({ to, imported, folderName: 'mine' });
const luaOf = ({ files }) => new Map([...files].filter(([path]) => path.endsWith('.lua')));

describe.each(Object.entries(LOADERS))('items that a schema loads by %s', (_, loader) => {
  it('are imported from their own files', async () => {
    const { items, problems } = await read(schemaWith(loader));
    expect(Object.keys(items).sort()).toEqual(['nail', 'rope']);
    expect(items.rope).toMatchObject({ name: 'Rope', price: 4, source: { file: 'plugins/shed/stock/sh_rope.lua' } });
    expect(problems).toEqual([]);
  });

  it.each(['parallax', 'nutscript'])('are put where %s loads them, and only once', async (to) => {
    const exported = port((await read(schemaWith(loader))).imported, to);
    expect(exported.homes.get('item:rope')).toMatch(/shed\/items\/sh_rope\.lua$/);
    const { imported } = await read(luaOf(exported), to);
    expect(imported.schema.definitions.map(({ fields }) => fields.name).sort()).toEqual(['Nail', 'Rope']);
  });
});

it('follows a loader into folders that the framework passes over, and names what is still not read', async () => {
  const { items, problems } = await read({
    'schema/sh_schema.lua': 'ix.item.LoadFromDir(Schema.folder .. "/schema/items/more")',
    'schema/items/more/base/sh_tool.lua': 'ITEM.category = "Tools"',
    'schema/items/more/tool/sh_saw.lua': 'ITEM.name = "Saw"',
    'schema/items/old/tool/sh_axe.lua': 'ITEM.name = "Axe"',
  });
  expect(items).toEqual({ saw: expect.objectContaining({ name: 'Saw', category: 'Tools' }) });
  expect(problems).toMatchObject([{ file: 'schema/items/old/tool/sh_axe.lua' }]);
});

it('follows a loader that takes the place of the framework’s', async () => {
  const { items } = await read({
    'schema/sh_schema.lua': '',
    'schema/libs/sh_deep.lua': `function ix.item.LoadFromDir(path)
      local files, folders = file.Find(path .. "/*", "LUA")
      for _, name in ipairs(files) do ix.item.Load(path .. "/" .. name) end
      for _, name in ipairs(folders) do ix.item.LoadFromDir(path .. "/" .. name) end
    end`,
    'schema/items/sh_top.lua': 'ITEM.name = "Top"',
    'schema/items/a/b/c/sh_deep.lua': 'ITEM.name = "Deep"',
  });
  expect(Object.keys(items)).toEqual(['top', 'deep']);
});

it.each([
  ['nutscript', 'schema/sh_schema.lua', 'nut.item.loadFromDir("mine/schema/stock")'],
  ['lilia', 'schema/schema.lua', 'lia.item.load(SCHEMA.folder .. "/schema/stock/sh_rope.lua")'],
  ['parallax', 'gamemode/schema/boot.lua', 'ax.item:Include(engine.ActiveGamemode() .. "/gamemode/schema/stock")'],
])('follows the loader of %s', async (framework, entry, code) => {
  const rope = entry.replace(/[^/]+$/, 'stock/sh_rope.lua');
  const { items } = await read({ [entry]: code, [rope]: 'ITEM.name = "Rope"' }, framework);
  expect(items.rope).toMatchObject({ name: 'Rope', source: { file: rope } });
});

it('follows a loader of plugins, whose port has them where the target looks', async () => {
  const { items, imported, problems } = await read({
    'schema/sh_schema.lua': 'ix.plugin.LoadFromDir(Schema.folder .. "/plugins/extra")',
    'plugins/extra/shed/sh_plugin.lua': 'PLUGIN.name = "Shed"',
    'plugins/extra/shed/items/base/sh_tool.lua': 'ITEM.category = "Tools"',
    'plugins/extra/shed/items/tool/sh_saw.lua': 'ITEM.name = "Saw"',
    'plugins/extra/bell.lua': 'PLUGIN.name = "Bell"',
  });
  expect(items).toEqual({ saw: expect.objectContaining({ name: 'Saw', category: 'Tools' }) });
  expect(problems).toEqual([]);
  const { files, homes } = port(imported, 'lilia');
  expect(homes.get('item:saw')).toBe('modules/shed/items/tool/saw.lua');
  expect(files.get('modules/bell/module.lua')).toContain('MODULE.name = "Bell"');
});

it('does not bring into a port the items of a file that nothing includes', async () => {
  const registering = (id) => `local ITEM = ix.item.Register("${id}", nil, false, nil, true)\nix.bar.Add()`;
  const { imported } = await read({
    'schema/sh_schema.lua': 'ix.util.Include("sh_used.lua")',
    'schema/sh_used.lua': registering('used'),
    'schema/sh_spare.lua': registering('spare'),
  });
  const fallback = port(imported, 'parallax').files.get('gamemode/modules/zz_items/boot.lua');
  expect(fallback).toContain('ax.item:Register("used"');
  expect(fallback).not.toContain('spare');
});

it('takes no path of the gamemode’s for data, and no other gamemode’s folder for its own', async () => {
  const { items } = await read({
    ...schemaWith('ix.item.LoadFromDir("helix/plugins/shed/stock")'),
    'schema/items/sh_map.lua': 'ITEM.model = Schema.folder .. "/map.mdl"',
  });
  expect(Object.keys(items)).toEqual(['map']);
  expect(items.map.kept).toMatchObject([{ field: 'model', kind: 'unknown' }]);
});

describe('items that a hook registers at the boot', () => {
  it('are imported, without what the hook does to other items', async () => {
    const { items, problems } = await read(CODED_ITEMS);
    expect(Object.keys(items)).toEqual(['plank', 'plan_stool', 'plank_turned']);
    expect(items.plan_stool.name).toBe('Plan: Stool');
    expect(items.plank).toMatchObject({ price: 3, width: 2, height: 1 });
    expect(items.plank_turned).toMatchObject({ category: 'Wood', width: 1, height: 2 });
    expect(problems).toEqual([]);
  });

  it.each(TARGETS.filter((to) => to !== 'helix'))('are registered in %s even if their code is not run', async (to) => {
    const exported = port((await read(CODED_ITEMS)).imported, to);
    const others = [...luaOf(exported)].filter(([path]) => !path.includes('/shed/'));
    const { items } = await read(new Map(others), to);
    expect(items.plan_stool.name).toBe('Plan: Stool');
    expect(items.plank_turned).toMatchObject({ category: 'Wood', height: 2 });
  });

  it('cost nothing else when the hook never ends', async () => {
    const { items } = await read(
      schemaWith(`${LOADERS['ix.item.LoadFromDir']}\nfunction PLUGIN:InitializedPlugins() while true do end end`),
    );
    expect(Object.keys(items)).toEqual(['nail', 'rope']);
  });
});

it('reads the items that Lilia makes of weapons, and gives them files in another framework', async () => {
  const { items, imported } = await read(
    {
      'schema/schema.lua': `lia.item.addWeaponToBlacklist("hands")
        lia.item.addWeaponOverride("flare", { name = "Flare" })`,
      'modules/arms/module.lua': 'MODULE.name = "Arms"',
      'modules/arms/entities/weapons/rifle/shared.lua': 'SWEP.HoldType = "ar2"\nSWEP.WorldModel = "models/rifle.mdl"',
      'modules/arms/entities/weapons/flare.lua': 'SWEP.HoldType = "grenade"',
      'modules/arms/entities/weapons/hands.lua': 'SWEP.HoldType = "fist"',
      'modules/arms/entities/weapons/arms_base.lua': 'SWEP.HoldType = "smg"',
    },
    'lilia',
  );
  expect(Object.keys(items).sort()).toEqual(['flare', 'rifle']);
  expect(items.rifle).toMatchObject({ base: 'weapon', class: 'rifle', model: 'models/rifle.mdl', width: 2, height: 2 });
  expect(items.flare).toMatchObject({ name: 'Flare', category: 'Grenades', width: 1 });
  expect(port(imported, 'helix').homes.get('item:rifle')).toBe('schema/items/weapons/sh_rifle.lua');
  expect(port(imported, 'lilia').homes.has('item:rifle')).toBe(false);
});
