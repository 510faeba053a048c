import { beforeEach, describe, expect, it } from 'vitest';
import { createForGame } from '../../../mock-server/game/driving/characters.ts';
import { makeHabitable } from '../../../mock-server/game/places/first-start.ts';
import { createItem } from '../../../src/core/items/creating.ts';
import { ADA, ADAS_POCKETS, DEFINITIONS, openEmptyWorld, textsOf } from '../../support/imported-world.ts';

const BRUNO = { id: 2, identity: 'steam:2', name: 'Bruno', money: 5 };
const LOCKER = { id: 'c', kind: 'container', model: 'locker.mdl', password: 'herring' };
const stack = (id, uniqueID, inventory, x, more) => ({ id, uniqueID, inventory, x, y: 1, ...more });
const [BREAD, NAILS] = [stack(1, 'bread', 'p1', 1), stack(2, 'nails', 'p1', 2, { quantity: 20 })];
const GAME = {
  characters: [ADA, BRUNO],
  inventories: [ADAS_POCKETS, { id: 'p2', kind: 'pockets', character: 2 }],
  items: [BREAD, NAILS],
};

let world;

beforeEach(async () => {
  world = await openEmptyWorld();
});

const pockets = (id) => world.contents(world.character(id).inventory);
const recordOf = (model, uniqueID) => model.tables.item.all().find((item) => item.uniqueID === uniqueID);
const changeItem = (uniqueID, fields) =>
  world.change((model) => model.put('item', { ...recordOf(model, uniqueID), ...fields }));
const changeAda = (fields) => world.change((model) => model.character(world.character('1').id).update(fields));

it('follows the game by its ids, so that an item keeps its own', async () => {
  await world.import(GAME);
  const [, nails] = await world.stored('item');
  const characters = [{ ...ADA, name: 'Ada Marlow', faction: 'watch', money: 60 }, BRUNO];
  const items = [{ ...NAILS, inventory: 'p2', quantity: 12 }, stack(3, 'rope', 'p1', 1)];
  const { counts } = await world.import({ ...GAME, characters, items });

  expect([await pockets('1'), await pockets('2')]).toEqual([['rope 1,1'], ['nails×12 2,1']]);
  expect((await world.game.store.readItem(nails.id)).invID).toBe(world.character('2').inventory);
  expect(world.character('1')).toMatchObject({ name: 'Ada Marlow', faction: 'watch', money: 60 });
  expect(counts.items).toEqual({ added: 1, updated: 1, same: 0, kept: 0, removed: 1 });
  expect(counts.characters).toMatchObject({ updated: 1, same: 1 });
});

describe('what was changed here', () => {
  beforeEach(async () => {
    await world.import(GAME);
    await changeAda({ desc: 'Limps.', money: 1 });
    await changeItem('bread', { invID: world.character('2').inventory });
    await changeItem('nails', { quantity: 15 });
    await world.change((model) => {
      const half = createItem(model, model.catalogue.typeOf('nails'), 5).record;
      model.put('item', { ...half, invID: world.character('1').inventory, at: { x: 3, y: 1, rotated: false } });
    });
  });

  it('is listed and kept, beside what has changed only in the game', async () => {
    const later = {
      ...GAME,
      characters: [{ ...ADA, flags: 'p' }, BRUNO],
      items: [BREAD, NAILS, stack(3, 'bread', 'p1', 3)],
    };
    const report = await world.import(later);

    expect(world.character('1')).toMatchObject({ desc: 'Limps.', money: 1, flags: 'p' });
    expect(await pockets('1')).toEqual(['nails×15 2,1', 'nails×5 3,1', 'bread 1,1']);
    expect(await pockets('2')).toEqual(['bread 1,1']);
    expect(textsOf(report, 'changedHere')).toEqual([
      'The description and money of the character Ada (1) changed here. That is kept. The money is 1 here, and 100 in the game.',
      'Bread (item 1) in the pockets of Ada was moved or changed here. That is kept.',
      'Nails ×20 (item 2) in the pockets of Ada was moved or changed here. That is kept.',
      'Nails ×5 in the pockets of Ada was added here. It is kept.',
      'Bread (item 3) in the pockets of Ada had to make way for what was changed here. It is now at column 1, row 1.',
    ]);
    expect(report.totals).toEqual({
      read: { stacks: 3, items: 22, money: 105 },
      placed: { stacks: 1, items: 1, money: 5 },
      kept: { stacks: 2, items: 21, money: 100 },
    });
  });

  it('gives way to the game’s version when the admin says so, with the split half too', async () => {
    const report = await world.import(GAME, { overwrite: true });
    expect(world.character('1')).toMatchObject({ desc: '', money: 100 });
    expect([await pockets('1'), await pockets('2')]).toEqual([['bread 1,1', 'nails×20 2,1'], []]);
    expect(report.findingCounts.changedHere).toBe(4);
    expect((await world.import(GAME)).findings).toEqual([]);
  });
});

it('keeps the cell of an item that was only rearranged here, and still follows its quantity', async () => {
  await world.import(GAME);
  await changeItem('nails', { at: { x: 3, y: 2, rotated: false } });
  await world.import({ ...GAME, items: [BREAD, { ...NAILS, quantity: 4 }] });
  expect(await pockets('1')).toEqual(['bread 1,1', 'nails×4 3,2']);
  await world.import({ ...GAME, items: [BREAD] });
  expect(await pockets('1')).toEqual(['bread 1,1']);
});

it('does not bring back what was used up here', async () => {
  await world.import(GAME);
  await world.change((model) => model.delete('item', recordOf(model, 'bread').id));
  const report = await world.import(GAME);
  expect(await pockets('1')).toEqual(['nails×20 2,1']);
  expect(textsOf(report, 'changedHere')).toEqual([
    'Bread (item 1) in the pockets of Ada is no longer here. It stays gone.',
  ]);
});

it('knows an item without an id again in another slot, and by its serial with another holder', async () => {
  const gun = (inventory, x) => stack(`${inventory}/${x}`, 'bread', inventory, x, { data: { serial: 'A1' } });
  const nails = (x) => stack(`p1/${x}`, 'nails', 'p1', x, { quantity: 20 });
  await world.import({ ...GAME, hasSlotIDs: true, items: [gun('p1', 1), nails(2)] });
  const ids = (await world.stored('item')).map(({ id }) => id);
  await changeItem('nails', { invID: world.character('2').inventory });

  await world.import({ ...GAME, hasSlotIDs: true, items: [nails(1), gun('p2', 3)] });
  expect([await pockets('1'), await pockets('2')]).toEqual([[], ['bread 3,1', 'nails×20 2,1']]);
  expect((await world.stored('item')).map(({ id }) => id)).toEqual(ids);
});

it('removes a character and a container that the game has lost, unless they were changed here', async () => {
  await world.import({ ...GAME, inventories: [...GAME.inventories, LOCKER] });
  await changeAda({ money: 3 });
  const report = await world.import({});

  expect((await world.stored('character')).map(({ name }) => name)).toEqual(['Ada']);
  expect([await world.stored('item'), await world.stored('lock'), await world.faults()]).toEqual([[], [], []]);
  expect(report.findingCounts).toEqual({ goneFromGame: 2, changedHere: 1 });
});

it('a partial snapshot takes out only what is absent from the inventories that it lists in full', async () => {
  await world.import({ ...GAME, items: [BREAD, { ...NAILS, inventory: 'p2' }] });
  const onlyAda = { isPartial: true, characters: [ADA] };
  await world.import(onlyAda);
  await world.import({ ...onlyAda, inventories: [{ ...ADAS_POCKETS, isPartial: true }] });
  expect(await pockets('1')).toEqual(['bread 1,1']);
  await world.import({ ...onlyAda, inventories: [ADAS_POCKETS] });
  expect([await pockets('1'), await pockets('2')]).toEqual([[], ['nails×20 2,1']]);
});

it('removes nobody when most are absent, as from the wrong database', async () => {
  const characters = Array.from({ length: 30 }, (_, id) => ({ ...ADA, id, name: `Ada ${id}` }));
  await world.import({ characters });
  const report = await world.import({ characters: characters.slice(0, 2) });
  expect(await world.stored('character')).toHaveLength(30);
  expect(textsOf(report, 'goneFromGame')).toEqual([
    expect.stringMatching(/^Of the 30 characters imported before, 28 are absent/),
  ]);
});

it('removes nothing when a table is absent, and refuses a database without the folder that it had', async () => {
  const whole = { ...GAME, readFrom: { hasFolder: true, tables: { users: 2, stashes: 1, unused: 0 } } };
  await world.import({ ...whole, inventories: [...GAME.inventories, LOCKER] });
  const oneTable = { ...GAME, items: [], readFrom: { hasFolder: true, tables: { users: 2 } } };
  await world.import(oneTable);
  const report = await world.import(oneTable);
  expect(textsOf(report, 'goneFromGame')).toEqual([expect.stringMatching(/^The last import had stashes, which/)]);
  expect([await pockets('1'), (await world.stored('lock')).length]).toEqual([['bread 1,1', 'nails×20 2,1'], 1]);

  const bare = { ...whole, readFrom: { ...whole.readFrom, hasFolder: false } };
  await expect(world.import(bare)).rejects.toThrow('has only its database');
  await world.import(oneTable, { overwrite: true });
  expect([await pockets('1'), (await world.import(oneTable)).findings]).toEqual([[], []]);
});

it('replaces the faction that a new world starts with', async () => {
  await makeHabitable(world.game.kernel);
  const report = await world.import({ definitions: { factions: [{ uniqueID: 'citizen', name: 'Townsfolk' }] } });
  expect([world.game.model.groups.faction.get('citizen').name, report.findings]).toEqual(['Townsfolk', []]);
});

it('keeps a password’s hash until the game changes it', async () => {
  const hash = async (password) => {
    await world.import({ inventories: [{ ...LOCKER, password }] });
    return (await world.stored('lock'))[0]?.hash;
  };
  const first = await hash('herring');
  expect(await hash('herring')).toBe(first);
  expect(await hash('sprat')).not.toBe(first);
  expect([await hash(undefined), await world.faults()]).toEqual([undefined, []]);
});

it('updates definitions and vendors, apart from those that were edited here', async () => {
  const shop = (id, price) => ({ id, name: `Stall ${id}`, sells: [{ uniqueID: 'bread', price }] });
  await world.import({ shops: [shop(1, 4), shop(2, 4), shop(3, 4)] });
  await world.change((model) => {
    model.put('itemType', { id: 'rope', fields: { name: 'Hawser' } });
    model.put('shop', { ...model.tables.shop.all()[0], sells: [] });
  });
  const items = DEFINITIONS.items.map((type) => ({ ...type, price: 9 }));
  const { counts } = await world.import({ definitions: { ...DEFINITIONS, items }, shops: [shop(1, 5), shop(2, 5)] });

  const { catalogue, tables } = world.game.model;
  expect([catalogue.typeOf('bread').price, catalogue.typeOf('rope').name]).toEqual([9, 'Hawser']);
  expect(tables.shop.all().map(({ sells }) => sells[0]?.price)).toEqual([undefined, 5]);
  expect(counts).toMatchObject({ definitions: { updated: 3, kept: 1 }, shops: { updated: 1, kept: 1, removed: 1 } });
});

it('takes over a character that the game has made through the API, and never another server’s', async () => {
  await world.import({});
  await world.change((model) => createForGame(model, { identity: ADA.identity, name: 'Ada', externalID: '1' }));
  await world.import(GAME);
  const report = await world.import({ ...GAME, source: 'other', characters: [ADA], inventories: [ADAS_POCKETS] });

  expect((await world.stored('character')).map(({ externalID, money }) => `${externalID} ${money}`)).toEqual([
    '1 100',
    '2 5',
    'other:1 100',
  ]);
  expect([await pockets('1'), await pockets('other:1')]).toEqual(Array(2).fill(['bread 1,1', 'nails×20 2,1']));
  expect(report.findingCounts.repeatedRow).toBe(1);
});
