import { describe, expect, it } from 'vitest';
import { JOBS } from '../../../src/porting/jobs.ts';
import { schemaAsJson } from '../../../src/porting/reading/as-json.ts';
import { unpackArchive } from '../../../src/porting/world/archive.ts';
import { ITEMS, JOBS_LUA, read, summaryOf } from '../../support/fivem-definitions.ts';

describe('a file of items', () => {
  const TEA = "['tea'] = { label = 'Tea', weight = 250 },";

  it.each([
    ['with its return indented', 'items.lua', `  \treturn {\n${TEA}\n}`, 2],
    ['with its return after a comment', 'install/items.lua', `--[[ Ours ]] return {\n${TEA}\n}`, 2],
    ['as a table with no return', 'items.lua', `{ ${TEA} }`, 1],
    ['as a global', 'items.lua', `Items = { ${TEA} }`, 1],
    ['as a global that is returned', 'items.lua', `all = { ${TEA} }\n  return all`, 1],
    ['with no-break spaces', 'items.lua', TEA.replaceAll(' ', '\u00a0'), 1],
    ['as a snippet', 'items.lua', `-- Paste this in\n${TEA}`, 2],
    ['as a snippet of any name, with a bare key', 'paste me.lua', "tea = { label = 'Tea', weight = 250 }", 1],
    [
      'in CfxLua',
      'data/items.lua',
      `local w in { w = 250 }\nlocal s = { .tea }\nreturn { tea = { label = s?['tea'] and 'Tea', weight = w } }`,
      3,
    ],
  ])('is read %s', async (_, file, text, line) => {
    const { items, framework } = schemaAsJson((await read({ [file]: text })).schema);
    expect(framework).toBe('ox_inventory');
    expect(items).toMatchObject([{ uniqueID: 'tea', name: 'Tea', weight: 0.25, source: { file, line } }]);
  });

  it.each([
    "require('data.items.' .. name)",
    "lib.load(('data/items/%s'):format(name))",
    "require('@ox_inventory.data.items.' .. name)",
    "({ pcall(require, 'data.items.' .. name) })[2]",
  ])('gathers others by %s, and says what is missing, broken or not loaded', async (load) => {
    const { schema, notes } = await read({
      'ox_inventory/data/items.lua': `local all = {}
        for _, name in ipairs({ 'lost', 'broken', 'drinks' }) do
          for id, item in pairs(${load}) do if not all[id] then all[id] = item end end
        end
        return all`,
      'ox_inventory/data/items/drinks.lua': `return {\n${TEA}\n}`,
      'ox_inventory/data/items/broken.lua': 'return { = }',
      'ox_inventory/data/items/spare.lua': "return { spare = { label = 'Spare' } }",
    });
    expect(schema.definitions).toMatchObject([
      { uniqueID: 'tea', source: { file: 'ox_inventory/data/items/drinks.lua', line: 2 } },
    ]);
    expect(schema.problems[0]).toMatchObject({ file: 'ox_inventory/data/items/broken.lua', isFatal: true });
    expect(notes).toMatch(/lost", which is not among the files/);
    expect(notes).toContain('ox_inventory/data/items.lua does not load it');
  });

  it('has its parts read, if how it gathers them cannot be followed', async () => {
    const { items, notes } = await read({
      'data/items.lua': 'local all = {} for k, v in pairs(exports.loader:all()) do all[k] = v end return all',
      'data/items/drinks.lua': `return { ${TEA} }`,
    });
    expect([Object.keys(items), notes]).toEqual([['tea'], expect.stringContaining('what it adds is missing')]);
  });

  it('notes a key that is written twice', async () => {
    const { items, schema } = await read({ 'items.lua': `return {\ntea = { label = 'Old' },\n${TEA} }` });
    expect([items.tea.name, schema.problems]).toMatchObject([
      'Tea',
      [{ line: 2, message: expect.stringContaining('again on line 3') }],
    ]);
  });

  it('is the one that the game reads, and no copy or other resource’s', async () => {
    const stale = "return { stale = { label = 'Stale', weight = 1 } }";
    const { items, schema } = await read({
      'resources/[ox]/ox_inventory/data/items.lua': `return { ${TEA} }`,
      'resources/[ox]/ox_inventory/data/items copy.lua': stale,
      'resources/[ox]/ox_inventory_old/data/items.lua': stale,
      'resources/fishing/install/items.lua': stale,
    });
    expect([Object.keys(items), schema.problems.length]).toEqual([['tea'], 3]);
  });
});

describe('an item of ox_inventory', () => {
  it.each([
    ['client = { status = { hunger = 2 }, usetime = 2500 }', { label: 'Eat', consume: 1, seconds: 2.5 }],
    ['client = { status = { thirst = 2 } }, consume = 0.25', { label: 'Drink', wear: 25 }],
    ['client = { usetime = 500, prop = `hash` }, consume = 0', { label: 'Use', seconds: 0.5 }],
    ["server = { export = 'a.b' }, consume = 2", { label: 'Use', consume: 2 }],
    ["client = { event = 'a:b' }", { label: 'Use' }],
  ])('with %s has an action', async (fields, action) => {
    const { items } = await read({ 'items.lua': `return { thing = { label = 'Thing', ${fields} } }` });
    expect(items.thing.declaredActions).toEqual([{ key: 'use', ...action }]);
  });

  it('has its buttons, condition, stack and picture', async () => {
    const { items, schema } = await read({
      'items.lua': `return {
        cheese = { degrade = 60, stack = 5, client = { image = 'brie.png' },
          buttons = { { label = 'Sniff', action = function() end } } },
        rock = {},
      }`,
    });
    expect(items.cheese).toMatchObject({ hasCondition: true, maxQuantity: 5 });
    expect(items.cheese.declaredActions).toEqual([{ key: 'button1', label: 'Sniff' }]);
    expect([schema.definitions[0].image, items.rock.declaredActions]).toEqual(['brie.png', undefined]);
  });

  it('that is a weapon has a slot, a magazine and its ammunition', async () => {
    const { items } = await read({
      'data/weapons.lua': `return { Weapons = {
        WEAPON_PISTOL = { ammoname = 'AMMO-9' }, WEAPON_PUMPSHOTGUN = { ammoname = 'shell' }, WEAPON_BAT = {},
      }, Ammo = { ['ammo-9'] = {}, shell = {} } }`,
    });
    expect(items).toMatchObject({
      WEAPON_PISTOL: { slot: 'sidearm', clipSize: 12, ammoType: 'ammo-9', isStackable: false },
      WEAPON_PUMPSHOTGUN: { slot: 'primary', clipSize: 8, ammoType: 'shell' },
      WEAPON_BAT: { slot: 'melee' },
    });
  });

  it.each([
    [
      'modules/items/containers.lua',
      `local containers = {}
       local function setContainerProperties(name, given) containers[name] = unseen(given) end
       setContainerProperties('cup', { slots = 7, maxWeight = 1500, whitelist = { 'weapon_club' } })
       return containers`,
    ],
    [
      'modules/items/server.lua',
      'Items.containers = { cup = { size = { 7, 1500 }, whitelist = { weapon_club = true } } }',
    ],
  ])('is a bag if %s says so', async (file, text) => {
    const { items } = await read({ 'data/items.lua': ITEMS, [file]: text });
    expect(items.cup).toMatchObject({ base: 'bag', invWidth: 5, invHeight: 2, isStackable: false });
    expect(items.cup.invRules).toEqual([
      { kind: 'maxWeight', max: 1.5 },
      { kind: 'maxItems', max: 7 },
      { kind: 'allowItems', uniqueIDs: ['WEAPON_CLUB'] },
    ]);
  });
});

describe('QBCore and Qbox', () => {
  const QB_ITEMS = `{
    ['toast_sandwich'] = { ['name'] = 'toast_sandwich', ['label'] = 'Toast', ['weight'] = 200, ['useable'] = true, ['image'] = 't.png' },
    radio = { label = 'Radio', unique = true, useable = true },
    weapon_pistol = { label = 'Pistol', type = 'weapon', ammotype = 'AMMO_PISTOL', useable = false },
    pistol_ammo = { label = 'Rounds', useable = true },
  }`;
  const CAB =
    "{ label = 'Cabs', stand = vector3(1, 2, 3), car = `taxi`, grades = { ['0'] = { name = 'Driver', payment = 50 } } }";

  it.each([
    ['qbcore', { 'shared.lua': `QBShared = {}\nQBShared.Items = ${QB_ITEMS}\nQBShared.Jobs = { taxi = ${CAB} }` }],
    [
      'qbcore',
      {
        'shared/items.lua': `QBCore.Shared.Items = ${QB_ITEMS}`,
        'shared/jobs.lua': `QBShared = QBShared or {}\nQBShared.Jobs['taxi'] = ${CAB}`,
      },
    ],
    [
      'qbox',
      { 'qbx_core/shared/items.lua': `return ${QB_ITEMS}`, 'qbx_core/shared/jobs.lua': `return { taxi = ${CAB} }` },
    ],
  ])('are read as %s', async (framework, files) => {
    const { schema, items, factions, classes } = await read(files);
    expect([schema.framework, schema.definitions.find(({ image }) => image)?.image]).toEqual([framework, 't.png']);
    expect(items).toMatchObject({
      toast_sandwich: { weight: 0.2, isStackable: true, declaredActions: [{ label: 'Eat', consume: 1 }] },
      weapon_pistol: { base: 'weapon', slot: 'sidearm', ammoType: 'pistol_ammo' },
      pistol_ammo: { base: 'ammo', boxSize: 12 },
    });
    expect([items.radio.isStackable, items.radio.declaredActions]).toEqual([false, [{ key: 'use', label: 'Use' }]]);
    expect(factions.taxi).toMatchObject({ name: 'Cabs', isDefault: false });
    expect(classes.taxi_0).toMatchObject({
      faction: 'taxi',
      name: 'Driver',
      pay: 50,
      payTimer: 600,
      isWhitelisted: true,
    });
  });

  it('keep a gang apart from a job of its name, and translate labels', async () => {
    const { factions, classes, schema } = await read({
      'qb-core/shared/jobs.lua': JOBS_LUA,
      'qb-core/shared/gangs.lua':
        "return { medic = { label = Lang:t('gang.medic'), grades = { [1] = { name = 'Chief' } } } }",
      'qb-core/locale/en.lua':
        "local Translations = { gang = { medic = 'Quacks' } }\nLang = Locale:new({ phrases = Translations })",
    });
    expect(Object.keys(factions).filter((id) => factions[id].isDefault)).toEqual(['unemployed']);
    expect([factions.medic.name, factions.medic_gang.name]).toEqual(['Medics', 'Quacks']);
    expect([classes.medic_1.faction, classes.medic_gang_1.faction]).toEqual(['medic', 'medic_gang']);
    expect(schema.definitions.find(({ uniqueID }) => uniqueID === 'medic_gang')?.phraseKeys).toEqual({
      name: 'gang.medic',
    });
  });

  it('give way to ox_inventory’s items, whatever their case', async () => {
    const { items, notes } = await read({
      'qb-core/shared/items.lua': `QBShared.Items = ${QB_ITEMS}`,
      'ox_inventory/data/weapons.lua': "return { Weapons = { WEAPON_PISTOL = { label = 'Ox pistol' } } }",
    });
    expect(Object.keys(items)).toEqual(['WEAPON_PISTOL', 'toast_sandwich', 'radio', 'pistol_ammo']);
    expect(notes).toMatch(/is taken instead: weapon_pistol/);
  });

  it('bring the shops, benches and food of their configs', async () => {
    const { shops, items } = await read({
      'qb-core/shared/items.lua': `QBShared.Items = ${QB_ITEMS}`,
      'qb-shops/config.lua': `Config = {}
        Config.Products = { guns = { { name = 'radio', price = 5, amount = 2, requiredJob = { 'taxi' } },
          { name = 'pistol_ammo', price = 9, requiredLicense = 'weapon' } } }
        Config.Locations = { one = { label = 'Guns', coords = vector4(1, 2, 3, 4), products = Config.Products.guns } }`,
      'qb-crafting/config.lua': `Config = { bench = { xpType = 'rep', recipes = {
        { item = 'radio', xpRequired = 0, requiredItems = { { item = 'pistol_ammo', amount = 3 } } },
        { item = 'radio', xpRequired = 5, requiredItems = { { item = 'pistol_ammo', amount = 1 } } } } } }`,
      'qb-smallresources/config.lua': 'Config = {} Config.Consumables = { drink = { radio = math.random(9) } }',
    });
    expect(shops.Guns.sells).toEqual([
      { uniqueID: 'radio', price: 5, stock: 2, factions: ['taxi'] },
      { uniqueID: 'pistol_ammo', price: 9, closed: true },
    ]);
    expect(shops.bench.recipes.map(({ ingredients, closed }) => [ingredients[0].quantity, closed])).toEqual([
      [3, undefined],
      [1, true],
    ]);
    expect(items.radio.declaredActions).toEqual([{ key: 'use', label: 'Drink', consume: 1 }]);
  });
});

describe('a SQL file', () => {
  const SQL = `INSERT INTO items (name, label, weight, can_remove) VALUES ('bread', 'Bread', 1, 1), ('cup', 'Old cup', 2, 0);
    INSERT INTO jobs (name, label) VALUES ('police', 'Police');
    INSERT INTO job_grades (job_name, grade, name, label, salary) VALUES
      ('police', 0, 'a', 'Cadet', 20), ('police', 1, 'b', 'Chief', 90), ('gone', 0, 'c', 'Lost', 1);
    INSERT INTO users (identifier, phone) VALUES ('char1:abc', '555-0100');`;

  async function readInConsole(texts) {
    const files = Object.entries(texts).map(([path, text]) => ({ path, file: new Blob([String(text)]) }));
    const result = await JOBS.read({ files, options: {} }, () => {});
    return { ...summaryOf(result, result.candidates), archive: unpackArchive(result.source.archive) };
  }

  it('gives ESX’s items, jobs and grades, and nothing else of it is kept', async () => {
    const { schema, items, classes, notes, archive } = await readInConsole({ 'legacy.sql': SQL });
    expect(schema.framework).toBe('esx');
    expect(items).toMatchObject({ bread: { weight: 1, declaredActions: [{ label: 'Eat' }] }, cup: { noDrop: true } });
    expect(classes.police_1).toMatchObject({ name: 'Chief', pay: 90, payTimer: 420, isWhitelisted: true });
    expect(notes).toMatch(/grade 0 of "gone" is left out/);
    expect(JSON.stringify(archive)).not.toContain('555-0100');
  });

  it('lies under the Lua, whose shops go by its grades', async () => {
    const { items, shops } = await readInConsole({
      'dump.sql': SQL,
      'data/items.lua': ITEMS,
      'data/shops.lua': "return { A = { groups = { police = 1 }, inventory = { { name = 'BREAD' } } } }",
    });
    expect(items.cup.name).toBe('Cup');
    expect(shops.A).toMatchObject({ classes: ['police_1'], sells: [{ uniqueID: 'bread' }] });
  });

  it('that defines nothing is refused by name', async () => {
    await expect(readInConsole({ 'a.sql': 'CREATE TABLE t (a int);' })).rejects.toThrow(/a\.sql.*no rows/);
  });
});

it.each([
  ['.old/rp/gamemode/init.lua', 'DeriveGamemode("nutscript")'],
  ['.old/rp/gamemode/init.lua', 'DeriveGamemode("sandbox")'],
  ['backup 2021/rp/schema/sh_schema.lua', 'Schema.name = "Old"'],
  ['_old/gamemode/schema/items/sh_old.lua', 'ITEM.name = "Old"'],
])('one-file plugins are read beside an archived %s', async (path, text) => {
  const plugin =
    'PLUGIN.name = "Rope"\nlocal ITEM = ix.item.Register("rope", nil, false, nil, true)\nITEM.name = "Rope"';
  const { schema, items, notes } = await read({ [path]: text, 'rope.lua': plugin });
  expect([schema.framework, Object.keys(items)]).toEqual(['helix', ['rope']]);
  expect(notes).toContain('old copy');
});
