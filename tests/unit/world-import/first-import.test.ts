import { beforeEach, expect, it } from 'vitest';
import { verifyPassword } from '../../../mock-server/game/kernel/secrets.ts';
import { ADA, ADAS_POCKETS, openEmptyWorld, textsOf } from '../../support/imported-world.ts';

let world;

beforeEach(async () => {
  world = await openEmptyWorld();
});

const stack = (id, uniqueID, x, y, more) => ({ id, uniqueID, inventory: 'p1', x, y, ...more });
const withAda = (items, inventories = []) => ({
  characters: [ADA],
  inventories: [ADAS_POCKETS, ...inventories],
  items,
});
const pockets = () => world.contents(world.character('1').inventory);

it('makes plain accounts with whitelists, and characters with all that the game has of them', async () => {
  const bruno = { id: 2, identity: ADA.identity, name: 'Bruno', faction: 'watch', class: 'sergeant', flags: 'pep' };
  const report = await world.import({
    accounts: [{ identity: ADA.identity, name: 'gull', whitelists: ['watch'] }],
    characters: [ADA, { ...bruno, desc: 'Tall.', model: 'tall.mdl', money: 7, data: { bank: 900 } }],
    inventories: [ADAS_POCKETS, { id: 'p2', kind: 'pockets', character: 2, width: 7, height: 5 }],
  });

  const [player] = await world.stored('player');
  expect(player).toMatchObject({ name: 'gull', role: 'user', identity: ADA.identity, whitelists: ['watch'] });
  expect(player.characterID).toBe(world.character('1').id);
  expect(await world.stored('account')).toEqual([]);
  expect(world.character('2')).toMatchObject({
    playerID: player.id,
    faction: 'watch',
    class: 'sergeant',
    flags: 'pe',
    desc: 'Tall.',
    model: { path: 'tall.mdl' },
    money: 7,
    data: { bank: 900 },
  });
  const sizeOf = async (id) => (await world.game.kernel.loader.load(world.character(id).inventory)).getSize();
  expect([await sizeOf('1'), await sizeOf('2')]).toEqual([
    { width: 3, height: 2 },
    { width: 7, height: 5 },
  ]);
  expect([report.findings, report.totals.placed.money]).toEqual([[], 107]);
  expect(await world.game.store.readLastEventSeq()).toBe(0);
});

it('keeps each item’s cell, turn, quantity and data, in bags too', async () => {
  const items = [
    stack(1, 'rope', 3, 1, { rotated: true }),
    stack(2, 'nails', 1, 2, { quantity: 80, data: { rusty: true } }),
    stack(3, 'satchel', 2, 1, { inner: 'b' }),
    stack(4, 'bread', 2, 2, { inventory: 'b' }),
  ];
  const report = await world.import(withAda(items, [{ id: 'b', kind: 'bag' }]));

  const [, nails, satchel] = await world.stored('item');
  expect(await pockets()).toEqual(['rope 3,1 turned', 'nails×80 1,2', 'satchel 2,1']);
  expect([nails.data, await world.contents(satchel.inner)]).toEqual([{ rusty: true }, ['bread 2,2']]);
  expect([report.totals.placed, report.findings]).toEqual([{ stacks: 4, items: 83, money: 100 }, []]);
});

it('moves what overlaps or sticks out to a free cell, and then to the overflow', async () => {
  const items = [stack(1, 'rope', 1, 1), stack(2, 'rope', 2, 1), stack(3, 'rope', 3, 2), stack(4, 'rope', 1, 1)];
  const report = await world.import(withAda(items));

  expect(await pockets()).toEqual(['rope 1,1', 'rope 1,2', 'rope 3,1 turned']);
  expect(await world.contents(world.character('1').overflow)).toEqual(['rope']);
  expect(textsOf(report, 'overlap')).toEqual([
    'Rope (item 2) in the pockets of Ada lay on another item, at column 2, row 1. It is now at column 1, row 2.',
    'Rope (item 4) in the pockets of Ada lay on another item, at column 1, row 1. It is in the overflow of Ada.',
  ]);
  expect(report.findings.find(({ kind }) => kind === 'outsideGrid')).toMatchObject({
    item: '3',
    inventory: 'p1',
    invID: world.character('1').inventory,
    text: expect.stringMatching(/outside its grid of 3×2, from column 3, row 2\. It is now at column 3, row 1\.$/),
  });
});

it('puts orphans in stashes, where an inventory’s items keep their cells', async () => {
  const items = [
    stack(1, 'bread', 2, 2, { inventory: undefined }),
    stack(2, 'bread', 1, 1, { inventory: 'nowhere' }),
    stack(3, 'rope', 2, 3, { inventory: 'p9' }),
    stack(4, 'satchel', 1, 1, { inventory: 'loop', inner: 'loop' }),
  ];
  const orphans = [
    { id: 'p9', kind: 'pockets', character: 9 },
    { id: 'loop', kind: 'bag' },
    { id: 'empty', kind: 'bag' },
  ];
  const report = await world.import(withAda(items, orphans));

  const contents = ['unplaced-1', 'orphan-p9', 'orphan-loop'].map((name) =>
    world.contents(world.stash(`test:${name}`)),
  );
  expect(await Promise.all(contents)).toEqual([['bread', 'bread'], ['rope 2,3'], ['satchel 1,1']]);
  expect(textsOf(report, 'orphan')).toEqual([
    'Bread (item 1) was in no inventory. It is in the stash “test:unplaced-1”.',
    'Bread (item 2) was in inventory nowhere, which does not exist. It is in the stash “test:unplaced-1”.',
    'Inventory p9, with 1 stack, belongs to character 9, who does not exist. It is in the stash “test:orphan-p9”.',
    expect.stringMatching(/^Inventory loop, with 1 stack, is the inside of a bag/),
    '1 empty inventory belongs to nobody, and was left out.',
  ]);
});

it('gives an inside that two bags name to the first', async () => {
  const bags = [1, 2].map((id) => stack(id, 'satchel', id, 1, { inner: 'b' }));
  const report = await world.import(withAda([...bags, stack(3, 'bread', 1, 1, { inventory: 'b' })]));

  const insides = (await world.stored('item')).flatMap(({ inner }) => inner ?? []);
  expect(await Promise.all(insides.map(world.contents))).toEqual([['bread 1,1'], []]);
  expect(report.findings).toMatchObject([{ kind: 'repeatedRow', item: '2' }]);
});

it('reports unknown types and groups, missing pockets, and repeated names and serials, and loses none of them', async () => {
  const twin = { ...ADA, id: 2, name: 'ADA', faction: 'ghosts', class: 'wraith' };
  const items = [
    stack(1, 'relic', 1, 1, { data: { serial: 'x9' } }),
    stack(2, 'relic', 2, 1, { data: { serial: 'X9' } }),
  ];
  const accounts = [{ identity: ADA.identity, whitelists: ['ghosts', 'disbanded'] }];
  const report = await world.import({ ...withAda(items), accounts, characters: [ADA, twin] });

  expect(report.findingCounts).toEqual({
    unknownType: 1,
    missingPockets: 1,
    repeatedName: 1,
    repeatedSerial: 1,
    unknownGroup: 3,
  });
  expect(await pockets()).toEqual(['relic 1,1', 'relic 2,1']);
  expect(world.character('2')).toMatchObject({ name: 'ADA', faction: 'ghosts', data: { gameClass: 'wraith' } });
  expect(world.game.model.groups.faction.get('ghosts').isDefault).toBe(false);
  expect(await world.faults()).toEqual([]);
});

it('stores the nearest to an odd quantity, amount or nesting, and keeps the original', async () => {
  const deep = Array.from({ length: 40 }).reduce((inner) => ({ inner }), {});
  const items = [stack(1, 'nails', 1, 1, { quantity: 2.5 }), stack(2, 'bread', 2, 1, { data: deep })];
  const report = await world.import({ ...withAda(items), characters: [{ ...ADA, money: -30 }] });

  expect(world.character('1')).toMatchObject({ money: 0, data: { gameMoney: '-30' } });
  expect(await world.stored('item')).toMatchObject([
    { quantity: 2, data: { gameQuantity: '2.5' } },
    { data: { gameData: JSON.stringify(deep) } },
  ]);
  expect(report.findingCounts).toEqual({ oddValue: 2, unreadableData: 1 });
});

it('stands containers, the ground and vendors on their maps, and stores only a password’s hash', async () => {
  const locker = { id: 'c', kind: 'container', map: 'rp_quay', model: 'Locker.mdl', password: 'herring', money: 75 };
  const inventories = [
    { ...locker, data: { char: 1 } },
    { id: 'g', kind: 'ground', map: 'rp_hill' },
  ];
  const items = [stack(1, 'rope', 2, 2, { inventory: 'c' }), { id: 2, uniqueID: 'bread', inventory: 'g' }];
  const sells = [
    { uniqueID: 'bread', price: 4 },
    { uniqueID: 'rope', price: -1 },
  ];
  const shops = [{ id: 'v', map: 'rp_quay', name: 'Chandler', money: 500, sells, factions: 'watch' }];
  const report = await world.import({ ...withAda(items, inventories), shops });

  const { tables } = world.game.model;
  const named = (name) => tables.container.all().find((container) => container.name === name);
  const inventory = await world.game.kernel.loader.load(named('Locker').id);
  expect(named('Locker')).toMatchObject({ placeID: 'rp_quay', locked: true });
  expect([inventory.getSize(), inventory.ownerID]).toEqual([{ width: 3, height: 2 }, undefined]);
  expect(await verifyPassword('herring', tables.lock.get(inventory.id).hash)).toBe(true);
  expect(JSON.stringify(await world.game.store.searchLedger({ limit: 100 }))).not.toContain('herring');
  expect(await world.contents(tables.place.get('rp_hill').ground)).toEqual(['bread 1,1']);
  expect(world.character('1').placeID).toBe('rp_quay');

  expect(tables.shop.get(named('Chandler').id).sells).toEqual([sells[0]]);
  expect((await world.game.store.readInventory(named('Chandler').id)).rules).toEqual([{ kind: 'closed' }]);
  expect([report.findingCounts, report.totals.placed.money]).toEqual([{ notImported: 2 }, 675]);
});

it('leaves nothing that it made in memory', async () => {
  await world.import(withAda([stack(1, 'satchel', 1, 1)], [{ id: 's', kind: 'stash' }]));
  const { tables } = world.game.model;
  const isOwnOrStash = ({ id, data }) => data.char !== undefined || id === world.stash('s');
  expect([tables.item.all(), tables.inventory.all().filter(isOwnOrStash)]).toEqual([[], []]);
});

it('a definition that the world refuses costs only itself', async () => {
  const definitions = { items: [{ uniqueID: 'bread', width: 'wide' }, { uniqueID: 'rope' }] };
  const report = await world.import({ definitions });
  expect((await world.stored('itemType')).map(({ id }) => id)).toEqual(['rope']);
  expect(textsOf(report, 'notImported')).toEqual([expect.stringMatching(/bread.*width/)]);
});
