// Faults that players of other inventories have reported. Each test is the right result.
import { beforeEach, expect, it, vi } from 'vitest';
import { IDLE_LIMIT_MS } from '../../../mock-server/game/kernel/loader.ts';
import { openSqliteStore } from '../../../mock-server/store/sqlite/sqlite-store.ts';
import { SILENCE_LIMIT_MS } from '../../../src/core/protocol/socket.ts';
import { tempFolder } from '../../support/folders.ts';
import { empty, find, openTown, snapshotOf } from '../../support/town.ts';

let town;
let maren;
let tobias;

beforeEach(async () => {
  town = await openTown({ store: openSqliteStore(tempFolder()) });
  maren = await town.join('player');
  tobias = await town.join('player2');
});

it('a stash that left memory does not return to older contents', async () => {
  const scale = await maren.open('Parcel scale');
  const radio = find(scale, 'radio');
  await maren.move(radio, maren.pockets);
  await maren.act({ type: 'close', inventory: scale.id });
  await town.clock.advance(2 * IDLE_LIMIT_MS);
  expect(town.world.inventory.instances[scale.id]).toBeUndefined();

  expect((await maren.open('Parcel scale')).hasItem('radio')).toBe(false);
  expect((await town.store.readItem(radio.id)).invID).toBe(maren.pockets.id);
});

it('a bag’s window closes when the bag changes hands', async () => {
  const bag = maren.has('rucksack');
  const watch = await bag.getInv().add('pocket_watch');
  await maren.open('Ground');
  await maren.act({ type: 'open', inventory: bag.getInv().id });
  await maren.use(bag, 'drop');
  expect([maren.sees(bag.getInv()), maren.player.gui[`inv${bag.getInv().id}`]]).toEqual([false, undefined]);
  expect(await maren.move(watch, maren.pockets)).toBe('itemGone');

  await tobias.open('Ground');
  await tobias.use(bag, 'take');
  const takes = await Promise.all([maren.move(watch, maren.pockets), tobias.move(watch, tobias.pockets)]);
  expect([takes, watch.invID]).toEqual([['itemGone', 'ok'], tobias.pockets.id]);
});

it('a swap does not let a second player duplicate', async () => {
  const crate = await maren.open('Salvage crate');
  const gold = await crate.add('gold_bar');
  await maren.move(gold, crate, find(crate, 'spyglass').position);
  await tobias.open('Salvage crate');
  expect(tobias.browser.client.item(gold.id).position).toEqual(gold.position);

  const takes = await Promise.all([maren.move(gold, maren.pockets), tobias.move(gold, tobias.pockets)]);
  expect(takes.sort()).toEqual(['itemGone', 'ok']);
  expect([maren.pockets, tobias.pockets, crate].filter((inventory) => inventory.hasItem('gold_bar'))).toHaveLength(1);
});

it('a stash that failed to load accepts nothing', async () => {
  const id = town.idOf('Salvage crate');
  await town.clock.advance(2 * IDLE_LIMIT_MS);
  vi.spyOn(town.store, 'readItemsIn').mockRejectedValueOnce(new Error('disk I/O error'));
  const radio = maren.has('radio');
  const results = await Promise.all([maren.act({ type: 'open', inventory: id }), maren.move(radio, { id })]);
  expect([results, radio.invID]).toEqual([['unavailable', 'noAccess'], maren.pockets.id]);
  expect(town.logged[0].error.message).toBe('disk I/O error');
});

it('a move sent while its stash is still loading waits for it', async () => {
  const id = town.idOf('Salvage crate');
  await town.clock.advance(2 * IDLE_LIMIT_MS);
  const results = await Promise.all([
    maren.act({ type: 'open', inventory: id }),
    maren.move(maren.has('radio'), { id }),
  ]);
  expect([results, town.model.inventory(id).misfits()]).toEqual([['ok', 'ok'], []]);
});

it.each([
  ['a hook that throws', 'codeFailed', () => town.world.hook.add('ItemTransfered', 'test', () => JSON.parse('{'))],
  ['a commit that fails', 'storeFailed', () => vi.spyOn(town.store, 'commit').mockRejectedValueOnce(new Error('full'))],
])('%s part-way through a drop leaves the item in its cell', async (_, code, sabotage) => {
  const before = snapshotOf(town.model);
  sabotage();
  expect(await maren.use(maren.has('revolver'), 'drop')).toBe(code);
  expect(snapshotOf(town.model)).toEqual(before);
  expect(town.logged).toHaveLength(1);
});

it('no automatic placement puts a bag in a bag', async () => {
  await empty(maren.has('rucksack').getInv());
  await empty(maren.pockets);
  await maren.pockets.setData('w', 1);
  await maren.pockets.setData('h', 1);
  const ground = await maren.open('Ground');
  const satchel = find(ground, 'satchel');
  expect([await maren.use(satchel, 'take'), satchel.invID]).toEqual(['noRoom', ground.id]);
  await expect(maren.pockets.add('satchel')).rejects.toMatchObject({ code: 'noRoom' });

  await tobias.act({ type: 'give', item: tobias.has('doctor_bag').id, to: maren.player.id });
  expect(await maren.act({ type: 'accept', offer: maren.browser.state.offers[0].id })).toBe('noRoom');

  expect(await maren.use(find(ground, 'planks'), 'take')).toBe('ok');
  expect(maren.has('planks').inventory).toBe(maren.has('rucksack').getInv());
});

it('a bag cannot enter itself or another bag, whatever the rules say', async () => {
  const [rucksack, satchel] = [maren.has('rucksack'), await maren.pockets.add('satchel')];
  for (const inventory of [maren.pockets, rucksack.getInv()]) inventory.addAccessRule(() => true, 1);
  const before = snapshotOf(town.model);
  expect(await maren.move(rucksack, rucksack.getInv())).toBe('bagInBag');
  expect(await maren.move(satchel, rucksack.getInv())).toBe('bagInBag');
  expect(await maren.move(rucksack, maren.pockets, satchel.position)).toBe('bagInBag');
  await expect(rucksack.getInv().addItem(satchel)).rejects.toMatchObject({ code: 'bagInBag' });
  expect(snapshotOf(town.model)).toEqual(before);
});

it('a swap updates a bag’s weight and leaves the carried total alone', async () => {
  const bag = await empty(maren.has('rucksack').getInv());
  const chain = await bag.add('chain');
  const total = maren.pockets.getWeight();
  expect(await maren.move(maren.has('radio'), bag, { x: 1, y: 1 })).toBe('ok');
  expect([bag.getWeight(), maren.pockets.getWeight(), chain.invID]).toEqual([1, total, maren.pockets.id]);
});

it('the total follows an item whose own weight changes', async () => {
  await empty(maren.equipment);
  const fuel = await (await empty(maren.pockets)).add('fuel');
  await maren.open('Ground');
  const totals = [maren.pockets.getWeight()];
  await fuel.setData('weight', 9.5);
  totals.push(maren.pockets.getWeight());
  for (const action of ['drop', 'take', 'drop']) {
    await maren.use(fuel, action);
    totals.push(maren.pockets.getWeight());
  }
  expect(totals).toEqual([19, 9.5, 0, 9.5, 0]);
});

it.each([
  ['closes it', (locker) => maren.act({ type: 'close', inventory: locker.id })],
  ['walks away', () => maren.act({ type: 'travel', place: 'quay' })],
  ['disconnects', () => maren.browser.cut()],
  [
    'falls silent',
    () => {
      maren.browser.pause('up');
      return town.clock.advance(SILENCE_LIMIT_MS);
    },
  ],
])('an exclusive stash is freed when its viewer %s', async (_, leave) => {
  const locker = await maren.open('Evidence locker');
  await town.clock.advance(4 * SILENCE_LIMIT_MS);
  await expect(tobias.open('Evidence locker')).rejects.toThrow('inUse');
  await leave(locker);
  await town.settled();
  expect(tobias.sees(await tobias.open('Evidence locker'))).toBe(true);
});

it('nobody is left busy after reconnecting', async () => {
  await maren.open('Evidence locker');
  maren.browser.pause('down');
  const interrupted = maren.browser.client.act({ type: 'item', item: maren.has('bandage').id, action: 'use' });
  await town.settled();
  maren.browser.cut();
  await maren.browser.connect();

  expect((await interrupted).ok).toBe(true);
  const next = await maren.browser.client.act({ type: 'item', item: maren.has('bandage').id, action: 'use' });
  expect([next.ok, maren.has('bandage').quantity]).toEqual([true, 2]);
});
