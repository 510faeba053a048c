import fc from 'fast-check';
import { expect, it } from 'vitest';
import { placeItem } from '../../../src/core/inventory/adding.ts';
import { deleteItem, detachItem } from '../../../src/core/inventory/removing.ts';
import { openEmptyWorld } from '../../support/imported-world.ts';
import { brokenInvariants } from '../../support/invariants.ts';

// Ids are drawn from few, so that most of them overlap, repeat, refer to nothing or lead in a circle.

const RUNS = 15 + 10 * Number(process.env.FAULTS_SCALE ?? 1);
const upTo = (max) => fc.integer({ min: 1, max });
const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 4 });
const TYPES = ['bread', 'nails', 'rope', 'satchel', 'satchel', 'relic'];

const character = fc.record({
  id: upTo(4),
  identity: fc.constantFrom('steam:1', 'steam:2'),
  name: fc.constantFrom('Ada', 'Bruno', ''),
  faction: maybe(fc.constantFrom('citizen', 'watch', 'ghosts')),
  class: maybe(fc.constantFrom('sergeant', 'nobody')),
  money: upTo(900),
});
const inventory = fc.record({
  id: upTo(9),
  kind: fc.constantFrom('pockets', 'pockets', 'bag', 'bag', 'container', 'stash', 'ground', 'overflow'),
  character: upTo(5),
  stash: maybe(fc.constantFrom('evidence', 'depot')),
  map: maybe(fc.constantFrom('rp_quay', 'rp_hill')),
  model: maybe(fc.constant('locker.mdl')),
  money: fc.constantFrom(undefined, undefined, 40),
  width: maybe(upTo(4)),
  height: maybe(upTo(3)),
  isList: fc.constantFrom(undefined, undefined, undefined, true),
});
const item = fc.record({
  id: upTo(24),
  inventory: maybe(upTo(10)),
  quantity: upTo(70),
  x: maybe(fc.integer({ min: 0, max: 4 })),
  y: upTo(3),
  rotated: fc.boolean(),
  inner: maybe(upTo(10)),
});
const listOf = (entry, maxLength) => fc.array(entry, { maxLength, size: 'max' });

/** Each item is tagged with its id, and a repeated id with its turn too. */
const snapshot = fc
  .record({ characters: listOf(character, 4), inventories: listOf(inventory, 9), items: listOf(item, 24) })
  .map(({ items, ...others }) => ({
    ...others,
    items: items.map(({ inner, ...given }, index) => {
      const uniqueID = TYPES[given.id % TYPES.length];
      const turn = items.slice(0, index).filter(({ id }) => id === given.id).length;
      return { ...given, uniqueID, data: { tag: `${given.id}.${turn}` }, ...(uniqueID === 'satchel' && { inner }) };
    }),
  }));
const options = fc.record({ writeSize: fc.constantFrom(1, 12, 1000) });

const goodsOf = (items) => items.map(({ data, uniqueID, quantity }) => `${data.tag} ${uniqueID} ${quantity}`).sort();
const moneyOf = ({ characters, inventories }) =>
  [...characters, ...inventories].reduce((sum, { money = 0 }) => sum + money, 0);

async function expectSound(world) {
  const [items, inventories] = [await world.stored('item'), await world.stored('inventory')];
  await world.change(() => {});
  // Every item is in memory only if each can be reached from a character, a container or a stash.
  expect(world.game.model.tables.item.all()).toHaveLength(items.length);
  expect(world.game.model.tables.inventory.all()).toHaveLength(inventories.length);
  const isAsInGame = (fault) => /bad quantity|bag in a bag/.test(fault);
  expect(brokenInvariants(world.game.model).filter((fault) => !isAsInGame(fault))).toEqual([]);
  expect(await world.game.store.searchLedger({ keys: [['type', 'reflow']], limit: 1 })).toEqual([]);
  expect([await world.faults(), world.logged]).toEqual([[], []]);
}

async function expectSettled(world, given, how) {
  const entries = await world.entries();
  const { totals } = await world.import(given, how);
  expect(await world.entries()).toBe(entries);
  for (const total of ['stacks', 'items', 'money']) {
    expect(totals.placed[total] + totals.kept[total]).toBe(totals.read[total]);
  }
}

async function expectEqualTo(world, given, report) {
  expect(goodsOf(await world.stored('item'))).toEqual(goodsOf(given.items));
  expect(await world.money()).toBe(moneyOf(given));
  expect(report.totals.placed).toEqual(report.totals.read);
  expect(await world.contents('lost-and-found')).toEqual([]);
}

it('places all items and money as its dry run said, and a second import changes nothing', async () => {
  const check = async (given, how) => {
    const world = await openEmptyWorld();
    const preview = await world.import(given, { ...how, isDryRun: true });
    expect(await world.entries()).toBe(0);
    const report = await world.import(given, how);
    expect([preview.counts, preview.totals]).toEqual([report.counts, report.totals]);
    await expectEqualTo(world, given, report);
    await expectSettled(world, given, how);
    await expectSound(world);
  };
  await fc.assert(fc.asyncProperty(snapshot, options, check), { seed: 20, numRuns: RUNS });
});

it('follows the game to any other state, also if it is stopped on the way', async () => {
  const check = async (first, second, how, hasSlotIDs, stopAt) => {
    const world = await openEmptyWorld();
    await world.import({ ...first, hasSlotIDs }, how);
    const preview = await world.import({ ...second, hasSlotIDs }, { ...how, isDryRun: true });
    expect([preview.totals.placed, preview.findingCounts.changedHere]).toEqual([preview.totals.read, undefined]);
    let writes = 0;
    const onProgress = () => {
      if (++writes === stopAt) throw new Error('Stopped');
    };
    await world.import({ ...second, hasSlotIDs }, { ...how, onProgress }).catch((error) => {
      if (error.message !== 'Stopped') throw error;
    });
    await expectSound(world);

    const report = await world.import({ ...second, hasSlotIDs }, how);
    await expectEqualTo(world, second, report);
    await expectSettled(world, { ...second, hasSlotIDs }, how);
    await expectSound(world);
  };
  const property = fc.asyncProperty(snapshot, snapshot, options, fc.boolean(), upTo(12), check);
  await fc.assert(property, { seed: 21, numRuns: RUNS });
});

const edit = fc.record({ kind: fc.constantFrom('move', 'move', 'use', 'delete'), item: fc.nat(), to: fc.nat() });

/** Returns the tag of the item, if it was changed. */
function carryOut(model, { kind, item: which, to }) {
  const pick = (table, index) => table.all()[index % table.all().length]?.id;
  const chosen = model.item(pick(model.tables.item, which));
  const target = model.inventory(pick(model.tables.inventory, to));
  if (!chosen || (kind === 'move' && (target === chosen.inventory || target.isBag || target.record.carrier))) return [];
  if (kind === 'delete' && chosen.getInv()) return [];
  const { tag } = chosen.record.data;
  const refusal = model.draft.attempt(() => {
    if (kind === 'delete') return deleteItem(chosen);
    if (kind === 'use') return model.put('item', { ...chosen.record, data: { tag, isUsed: true } });
    detachItem(chosen);
    placeItem(target, chosen, {});
  });
  return refusal ? [] : [{ tag, kind }];
}

it('doubles nothing that was changed here, keeps that, and takes the game’s version when told to', async () => {
  const check = async (first, second, edits, how) => {
    const world = await openEmptyWorld();
    await world.import(first, how);
    const edited = await world.change((model) => edits.flatMap((one) => carryOut(model, one)));
    const used = (await world.stored('item')).filter(({ data }) => data.isUsed);

    await world.import(second, how);
    const items = await world.stored('item');
    const tags = items.map(({ data }) => data.tag);
    const deleted = edited.filter(({ kind }) => kind === 'delete').map(({ tag }) => tag);
    expect(tags).toEqual([...new Set(tags)]);
    expect(tags.filter((tag) => deleted.includes(tag))).toEqual([]);
    expect(tags).toEqual(
      expect.arrayContaining(second.items.map(({ data }) => data.tag).filter((tag) => !deleted.includes(tag))),
    );
    expect(goodsOf(items.filter(({ data }) => data.isUsed))).toEqual(goodsOf(used));
    await expectSound(world);
    await expectSettled(world, second, how);

    const report = await world.import(second, { ...how, overwrite: true });
    await expectEqualTo(world, second, report);
    await expectSettled(world, second, how);
    await expectSound(world);
  };
  const property = fc.asyncProperty(snapshot, snapshot, listOf(edit, 6), options, check);
  await fc.assert(property, { seed: 22, numRuns: RUNS });
});
