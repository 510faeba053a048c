import { describe, expect, it } from 'vitest';
import { schemaAsJson } from '../../../src/porting/reading/as-json.ts';
import { fittingIcon } from '../../../src/porting/world/icons.ts';
import { toWorld } from '../../../src/porting/world/to-world.ts';
import { importFiles, importFixture, SOURCES } from '../../support/schemas.ts';

const jsonOf = async (importing) => schemaAsJson((await importing).schema);
const byID = (list) => Object.fromEntries(list.map((definition) => [definition.uniqueID, definition]));

it.each(SOURCES)('detects %s', async (name) => {
  expect((await jsonOf(importFixture(name))).framework).toBe(name);
});

it('reads Helix: bases, defaults, phrases, loops, storage and commands', async () => {
  const { factions, classes, items, storage, commands, problems } = await jsonOf(importFixture('helix'));
  expect(factions).toMatchObject([
    { uniqueID: 'miners', color: { r: 200, g: 140, b: 40 }, isDefault: true, pay: 12, payTimer: 600 },
    { uniqueID: 'rangers', isDefault: false, source: { file: 'schema/factions/sh_rangers.lua', line: 1 } },
  ]);
  expect(factions[0].models[2]).toBe('models/frost/miner_03.mdl');
  expect(classes).toMatchObject([{ faction: 'miners', limit: 2, kept: [{ field: 'CanSwitchTo', line: 5 }] }]);
  expect(byID(items)).toMatchObject({
    tea: { name: 'Hot tea', phraseKeys: { name: 'teaName' }, category: 'Drinks', warmth: 20, icon: 'coffee-cup' },
    flaregun: { base: 'weapon', width: 2, height: 1 },
    orebag: { isBag: true, invWidth: 3, invHeight: 2 },
    pickaxe: { category: 'misc', kept: [{ field: 'price', kind: 'unknown', code: 'math.random(20, 30)' }] },
  });
  expect(storage).toMatchObject([{ uniqueID: 'models/frost/footlocker.mdl', invData: { w: 5, h: 3 } }]);
  expect(commands[0]).toMatchObject({ name: 'SetWarmth', desc: 'Sets how warm someone is.', adminOnly: true });
  expect(commands[0].arguments).toEqual([
    { name: 'target', type: 'character', optional: false },
    { name: 'amount', type: 'number', optional: true },
  ]);
  expect(problems).toMatchObject([
    { file: 'schema/classes/sh_foreman.lua', line: 5, isClosed: true },
    { file: 'schema/items/weapons/sh_flaregun.lua' },
    { file: 'schema/items/sh_pickaxe.lua', line: 6 },
  ]);
  expect(byID((await jsonOf(importFixture('helix', { language: 'de' }))).items).tea.name).toBe('Heißer Tee');
});

it.each([
  ['nutscript', { factions: [{ isDefault: true, payTimer: 300 }], storage: [{ name: 'Barrel' }] }],
  [
    'lilia',
    {
      classes: [{ faction: 'drivers', isWhitelisted: true }],
      items: [{ weight: 1.5 }, { uniqueID: 'tyre_small', width: 2 }, { name: 'Tyre, large', width: 3 }],
      storage: [{ uniqueID: 'dust_truck', isTrunk: true }],
    },
  ],
  [
    'parallax',
    {
      items: [
        { uniqueID: 'weapons_cutter', weight: 2 },
        { isStackable: true, maxQuantity: 6 },
      ],
      problems: [{ message: expect.stringMatching(/no magazine.*weapon_cutter/) }],
    },
  ],
  [
    'clockwork',
    {
      factions: [{ name: 'Night Watch', isDefault: false }],
      classes: [{ faction: 'Night Watch', pay: 7 }],
      items: [{ uniqueID: 'lamp_oil', price: 9, category: 'Other' }],
    },
  ],
  [
    'ox_inventory',
    {
      items: [{ name: 'Taco', weight: 0.22, isStackable: true }, {}, { desc: 'It beeps.', isStackable: false }],
      storage: [{ name: 'Back room', invData: { w: 5, h: 4, maxWeight: 50 } }],
      shops: [
        { recipes: [{ uniqueID: 'taco', quantity: 3, ingredients: [{ uniqueID: 'tortilla', quantity: 2 }] }] },
        { sells: [{ price: 8 }, { uniqueID: 'pager', stock: 2 }] },
      ],
    },
  ],
])('reads %s with its own names and defaults', async (name, expected) => {
  expect(await jsonOf(importFixture(name))).toMatchObject({ problems: [], ...expected });
});

it('carries over the currencies of an ox_inventory shop, and each line of one type', async () => {
  const { schema } = await importFiles({
    'ox_inventory/data/shops.lua': `return { Fence = { name = 'Fence', inventory = {
      { name = 'pager', price = 5, currency = 'money' },
      { name = 'pager', price = 9, currency = 'black_money' },
      { name = 'pager', price = 7, metadata = { cloned = true } },
      { name = 'pager', price = 1 },
    } } }`,
  });
  expect(toWorld(schema)[0].fields.sells).toEqual([
    { uniqueID: 'pager', price: 5 },
    { uniqueID: 'pager', price: 9, currency: 'black_money' },
    { uniqueID: 'pager', price: 7, data: { cloned: true } },
  ]);
  expect(schema.problems).toMatchObject([{ line: 5, message: expect.stringContaining('same goods: pager at 1.') }]);
});

describe('an untidy drop', () => {
  const ROPE = 'ITEM.name = "Rope"\nITEM.description = "Long."';

  it('is found some folders down, beside a copy of its framework', async () => {
    const { items, problems } = await jsonOf(
      importFiles({
        'server/gamemodes/helix/gamemode/core/libs/sh_item.lua': 'ix.item = {}',
        'server/gamemodes/helix/plugins/x/items/sh_theirs.lua': ROPE,
        'server\\gamemodes\\camp\\schema\\items\\sh_rope.lua': ROPE,
        '__MACOSX/server/._sh_rope.lua': '\0\x05',
      }),
    );
    expect(items.map(({ source }) => source.file)).toEqual(['server/gamemodes/camp/schema/items/sh_rope.lua']);
    expect(problems).toMatchObject([{ message: expect.stringContaining('copy of the framework') }]);
  });

  it('may be one file', async () => {
    expect((await jsonOf(importFiles({ 'sh_rope.lua': ROPE }))).items).toMatchObject([{ uniqueID: 'rope' }]);
  });

  it('loses only its broken file, which is named with its line', async () => {
    const { items, problems } = await jsonOf(
      importFiles({
        'schema/items/sh_bad.lua': 'ITEM.name = "Bad"\r\n\r\nITEM.x = = 1',
        'schema/items/sh_rope.lua': ROPE,
      }),
    );
    expect(items).toMatchObject([{ name: 'Rope' }]);
    expect(problems).toMatchObject([{ file: 'schema/items/sh_bad.lua', line: 3, isFatal: true }]);
  });

  it.each([
    [{ 'notes.txt': 'hello' }, /not a Helix.*no Lua files/],
    [{ 'jobs.lua': 'TEAM_COOK = DarkRP.createJob("Cook", {})' }, /it is for DarkRP/],
    [{ 'gamemode/init.lua': 'DeriveGamemode("sandbox")' }, /derives from "sandbox"/],
    [{ 'gamemode/core/libs/sh_item.lua': 'ix.item = {}' }, /a framework itself/],
  ])('is refused plainly if it is no schema: %j', async (files, message) => {
    await expect(importFiles(files)).rejects.toThrow(message);
  });
});

it('chooses icons that fit', () => {
  expect([
    fittingIcon('x', { name: 'Apple pie' }),
    fittingIcon('x', { name: 'Bottle of milk' }),
    fittingIcon('x', { name: 'Pistol magazine', base: 'ammo' }),
    fittingIcon('x', { name: 'Ore bag', base: 'bag' }),
    fittingIcon('x', { name: 'Zyx', category: 'Medical' }),
  ]).toEqual(['cake-slice', 'milk-carton', 'bullets', 'backpack', 'first-aid-kit']);
});
