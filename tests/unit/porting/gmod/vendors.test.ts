import { afterAll, describe, expect, it } from 'vitest';
import { shopSchema } from '../../../../src/core/trade/terms-schema.ts';
import { removeTempFolders } from '../../../support/folders.ts';
import { luaFields, readGmodServer } from '../../../support/game-servers/gmod-server.ts';
import { helixServer } from '../../../support/game-servers/helix.ts';
import { liliaServer } from '../../../support/game-servers/lilia.ts';
import { nutscriptServer } from '../../../support/game-servers/nutscript.ts';
import { encodePon } from '../../../support/game-servers/pon.ts';
import { findingsOf } from '../../../support/game-servers/snapshots.ts';

afterAll(removeTempFolders);

async function readVendors(server, vendors, files = {}) {
  const path = Object.keys(server.files).find((name) => name.endsWith('vendor.txt'));
  const named = vendors.map((vendor, index) => ({ name: `V${index}`, ...vendor }));
  Object.assign(server.files, { [path]: path.includes('helix') ? JSON.stringify([named]) : encodePon([named]) }, files);
  const { snapshot } = await readGmodServer(server);
  for (const { id, map, money, ...definition } of snapshot.shops) shopSchema.parse(definition);
  const access = snapshot.shops.map(({ factions, classes, closed }) => ({ factions, classes, closed }));
  return { shops: snapshot.shops, access, findings: findingsOf(snapshot) };
}

describe('terms', () => {
  it('come from the line, or else the item, with the scale for buying', async () => {
    expect((await readGmodServer(helixServer())).snapshot.shops).toEqual([
      {
        id: 'vendor:rp_harbour:Chandler:1',
        map: 'rp_harbour',
        name: 'Chandler',
        desc: 'Sells what a boat needs.',
        money: 500,
        sells: [
          { uniqueID: 'bread', price: 6 },
          { uniqueID: 'rope', price: 15, stock: 2 },
          { uniqueID: 'water', price: 4 },
        ],
        buys: [
          { uniqueID: 'bread', price: 3 },
          { uniqueID: 'rope', price: 7 },
        ],
      },
    ]);
  });

  it('leave out a line with no mode, and close one whose price is unknown', async () => {
    const items = {
      bread: { 1: 5 },
      rope: { 1: 10, 3: 3 },
      permit: { 3: 2, 4: 5 },
      gone: { 3: 2 },
      dice: { 3: 2 },
      water: { 1: -4, 3: 2 },
    };
    const { shops, findings } = await readVendors(helixServer(), [{ name: 'x'.repeat(200), scale: 0.9, items }], {
      'gamemodes/harbour/schema/items/sh_dice.lua': 'ITEM.name = "Dice"\nITEM.price = math.random(1, 6)',
    });
    expect(shops[0].sells).toEqual([
      { uniqueID: 'dice', price: 0, closed: true },
      { uniqueID: 'gone', price: 0, closed: true },
      { uniqueID: 'permit', price: 0, stock: 0 },
      { uniqueID: 'water', price: 0, closed: true },
    ]);
    expect(shops[0].buys).toEqual([{ uniqueID: 'rope', price: 9 }]);
    expect(findings).toEqual(['closed vendorLinesClosed']);
  });

  it('close a line that Lilia keeps for some players', async () => {
    const server = liliaServer();
    server.files['gamemodes/convoy/schema/items/fuel.lua'] = luaFields(
      'ITEM',
      { name: 'Fuel' },
      'ITEM.UsergroupWhitelist = { "vip" }',
    );
    expect((await readGmodServer(server)).snapshot.shops[0].sells).toEqual([
      { uniqueID: 'fuel', price: 20, closed: true },
    ]);
  });
});

it('gives namesakes the same ids in whatever order they are saved, and reads a double once', async () => {
  const [near, far] = ['[1 0 0]', '[9 0 0]'].map((pos) => ({ name: 'John', pos, description: pos }));
  const [first, second] = [
    await readVendors(helixServer(), [near, far]),
    await readVendors(helixServer(), [far, near, far]),
  ];
  expect(first.shops.map(({ id }) => id)).toEqual(['vendor:rp_harbour:John:1', 'vendor:rp_harbour:John:2']);
  expect(second.shops).toEqual(first.shops);
  expect(second.findings).toEqual(['repeatedRow vendorRepeated']);
});

describe('access', () => {
  it('in Helix is open unless a list or a guard is given', async () => {
    const { access, findings } = await readVendors(helixServer(), [
      {},
      { factions: { watch: true, citizen: false } },
      { factions: { watch: true }, classes: { sergeant: true } },
      { classes: { sergeant: true } },
      { flags: 'V' },
    ]);
    expect(access).toEqual([
      {},
      { factions: ['watch'] },
      { factions: ['watch'], classes: ['sergeant'] },
      { classes: ['sergeant'] },
      { closed: true },
    ]);
    expect(findings).toEqual(['closed vendorGuarded']);
  });

  it('in NutScript 1.2 goes by load order, and is closed unless a list is given', async () => {
    const { access, findings } = await readVendors(nutscriptServer(), [
      { factions: { 2: true, 3: true }, classes: [true] },
      { classes: [true] },
      { factions: [true], classes: [true] },
      { factions: { 1: true, 9: true } },
      { factions: { 9: true } },
      { factions: [] },
    ]);
    expect(access).toEqual([
      { factions: ['settler', 'bandit'] },
      { classes: ['smith'] },
      { factions: ['guard'] },
      { factions: ['guard'] },
      { closed: true },
      { closed: true },
    ]);
    expect(findings).toEqual(
      ['ClassesLeftOut', 'SomeGroupsUnknown', 'GroupsUnknown', 'ForAdmins'].map((name) => `closed vendor${name}`),
    );
  });

  it('in NutScript 1.1-beta is open, which only its vendor’s code shows', async () => {
    const files = {
      'gamemodes/nutscript/plugins/vendor/entities/entities/nut_vendor.lua': 'function ENT:canAccess(client) end',
    };
    expect((await readVendors(nutscriptServer('1.1-beta'), [{}], files)).access).toEqual([{}]);
  });

  it.each([
    ['function Schema:CanPlayerUseVendor(client) if not client:IsVIP() then return false end end', true],
    ['hook.Add("CanPlayerTradeWithVendor", "x", function(client) return client:IsVIP() end)', true],
    ['function Schema:CanPlayerUseVendor(client) client:EmitSound("bell") return true end', undefined],
    ['-- function Schema:CanPlayerUseVendor() return false end', undefined],
  ])('with the hook %s is closed: %s', async (lua, closed) => {
    const { access } = await readVendors(helixServer(), [{}], { 'gamemodes/harbour/schema/sv_hooks.lua': lua });
    expect(access).toEqual([{ closed }]);
  });
});
