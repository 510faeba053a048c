import { describe, expect, it } from 'vitest';
import { openDatabase } from '../../../src/porting/databases/open.ts';
import { readServer } from '../../../src/porting/servers/read-server.ts';
import { ITEMS, JOBS_LUA, read } from '../../support/fivem-definitions.ts';
import { FIVEM_SERVERS } from '../../support/game-servers/fivem/servers.ts';

const shopWith = (lines, more = '', files = {}) =>
  read({
    'data/items.lua': ITEMS,
    'data/shops.lua': `return { Stall = { name = 'Stall', ${more} inventory = { ${lines} } } }`,
    ...files,
  });

const benchWith = (recipes, more = '') =>
  read({ 'data/items.lua': ITEMS, 'data/crafting.lua': `return { { name = 'b', ${more} items = { ${recipes} } } }` });

describe('a shop of ox_inventory', () => {
  it('keeps each line, with its own name and weight', async () => {
    const { shops, notes } = await shopWith(`
      { name = 'cup', price = 3, metadata = { label = 'Tea', weight = 250 } },
      { name = 'cup', price = 5, metadata = { label = 'Cocoa' } },
      { name = 'weapon_club' }`);
    expect(shops.Stall.sells).toMatchObject([
      { uniqueID: 'cup', price: 3, data: { name: 'Tea', weight: 0.35 } },
      { uniqueID: 'cup', price: 5, data: { name: 'Cocoa' } },
      { uniqueID: 'WEAPON_CLUB', price: 0 },
    ]);
    expect(notes).toBe('');
  });

  it.each([
    ["{ name = 'ghost', price = 1 }", [{ uniqueID: 'ghost', price: 1 }], /No item has this name.*ghost/],
    ['{ price = 1 }', [], /Left out, since it names no item/],
    ["{ name = 'cup', price = 2.5 }", [{ uniqueID: 'cup', price: 3 }], /rounded up/],
    ["{ name = 'cup', price = math.random(9) }", [{ uniqueID: 'cup', price: 0, closed: true }], /Closed.*price/],
    ["{ name = 'cup', price = 1, license = 'tea' }", [{ uniqueID: 'cup', price: 1, closed: true }], /license "tea"/],
    [
      "{ name = 'cup', price = 1, metadata = { at = os.time(), a = 1 } }",
      [{ uniqueID: 'cup', price: 1, data: { a: 1 } }],
      /metadata/,
    ],
  ])('notes %s', async (line, sells, note) => {
    const { shops, notes } = await shopWith(line);
    expect([shops.Stall.sells, notes]).toEqual([sells, expect.stringMatching(note)]);
  });

  it.each([
    ['groups = { police = 0 },', { factions: ['police'] }],
    ["jobs = 'police',", { factions: ['police'] }],
    ["groups = { 'police', 'medic' },", { factions: ['police', 'medic'] }],
    [
      'groups = { police = 2, medic = 0 },',
      { factions: ['police', 'medic'], classes: ['police_2', 'medic_0', 'medic_1'] },
    ],
    ['groups = { police = { 0, 2 } },', { factions: ['police'], classes: ['police_0', 'police_2'] }],
    ['groups = shared.police,', { factions: ['police', 'sheriff'] }],
    ['groups = { police = 9 },', { closed: true }],
    ['groups = {},', { closed: true }],
    ['groups = Config.Jobs,', { closed: true }],
  ])('with %s admits only those', async (limit, expected) => {
    const { factions, classes, closed } = (await shopWith('', limit, { 'jobs.lua': JOBS_LUA })).shops.Stall;
    expect({ factions, classes, closed }).toEqual(expected);
  });

  it('is numbered among those of its name, whatever else is defined', async () => {
    const twins = "return { A = { name = 'Stall', inventory = {} }, B = { name = 'Stall', inventory = {} } }";
    const { shops } = await read({ 'data/items.lua': ITEMS, 'data/shops.lua': twins });
    expect(Object.keys(shops)).toEqual(['Stall', 'Stall 2']);
  });

  it('for the police is for the jobs that a whole server’s config names', async () => {
    const texts = {
      'server.cfg': 'ensure ox_inventory\nsetr inventory:police ["bcso", "sasp"]',
      'resources/ox_inventory/data/items.lua': ITEMS,
      'resources/ox_inventory/data/shops.lua': 'return { Guns = { groups = shared.police, inventory = {} } }',
    };
    const files = Object.entries(texts).map(([path, text]) => ({
      path,
      size: text.length,
      read: () => Buffer.from(text),
    }));
    const database = await openDatabase('esx.sql', new Blob([FIVEM_SERVERS.esx().dump]));
    const { candidates } = await readServer({ files, database }, {}, () => {});
    expect(candidates.find(({ id }) => id === 'Guns')?.fields.factions).toEqual(['bcso', 'sasp']);
  });

  it('keeps a line for its grades, also of a job that the files lack', async () => {
    const { shops, notes } = await shopWith("{ name = 'cup', grade = 14 }", 'groups = { guard = 0 },');
    expect(shops.Stall).toMatchObject({ factions: ['guard'], sells: [{ classes: ['guard_14', 'guard_15'] }] });
    expect(notes).toMatch(/nobody gets into.*: guard/);
  });
});

describe('a bench or a stash', () => {
  it('keeps a recipe’s metadata, its tools and the least of a random count', async () => {
    const { shops } = await benchWith(`{ name = 'cup', count = { 2, 4 }, metadata = { label = 'Mug', weight = 50 },
      ingredients = { weapon_club = 2, saw = 0.05 } }`);
    expect(shops.b.recipes).toMatchObject([
      {
        quantity: 2,
        data: { name: 'Mug', weight: 0.15 },
        ingredients: [
          { uniqueID: 'WEAPON_CLUB', quantity: 2 },
          { uniqueID: 'saw', quantity: 1, isTool: true },
        ],
      },
    ]);
  });

  it.each([
    ['zones = { { groups = { a = 0 } }, { groups = { b = 0 } } },', ['a', 'b']],
    ['groups = { a = 0 }, zones = { { groups = { b = 0 } } },', ['b']],
    ['groups = { a = 0 }, zones = { {}, { groups = { b = 0 } } },', ['a', 'b']],
  ])('with %s is for those groups', async (limit, factions) => {
    expect((await benchWith('', limit)).shops.b.factions).toEqual(factions);
  });

  it('gives a stash rules', async () => {
    const { storage } = await read({
      'jobs.lua': JOBS_LUA,
      'stashes.lua': `return { { name = 'locker', slots = 5, owner = true, groups = { police = 2 } },
        { name = 'vault', slots = 5, groups = unseen() } }`,
    });
    expect([storage.locker.rules, storage.vault.rules]).toEqual([
      [{ kind: 'faction', factions: ['police'] }, { kind: 'class', classes: ['police_2'] }, { kind: 'owner' }],
      [{ kind: 'closed' }],
    ]);
  });
});
