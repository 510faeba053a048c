import { beforeEach, expect, it, vi } from 'vitest';
import { MAX_WAITING_ACTIONS } from '../../../mock-server/game/actions/player-actions.ts';
import { openSqliteStore } from '../../../mock-server/store/sqlite/sqlite-store.ts';
import { tempFolder } from '../../support/folders.ts';
import { openTown, snapshotOf } from '../../support/town.ts';

let folder;
let town;
let maren;

beforeEach(async () => {
  folder = tempFolder();
  town = await openTown({ store: openSqliteStore(folder) });
  maren = await town.join('player');
});

const splitRounds = (id) => ({
  id,
  type: 'move',
  item: maren.has('pistol_rounds').id,
  to: maren.pockets.id,
  quantity: 1,
});
const stacks = () => maren.pockets.getItemsByType('pistol_rounds').length;

async function restart() {
  await town.close();
  town = await openTown({ store: openSqliteStore(folder) });
  maren = await town.join('player');
}

it('answers and broadcasts only after the commit', async () => {
  const commit = town.store.commit.bind(town.store);
  let finish;
  const started = new Promise((resolve) => {
    vi.spyOn(town.store, 'commit').mockImplementationOnce((batch) => {
      resolve();
      return new Promise((done) => {
        finish = () => done(commit(batch));
      });
    });
  });
  const heard = maren.browser.received.length;
  const answer = vi.fn();
  const acted = maren.act(splitRounds('slow')).then(answer);
  await started;
  await new Promise(setImmediate);
  expect([answer.mock.calls, maren.browser.received.length]).toEqual([[], heard]);

  finish();
  await acted;
  expect([answer.mock.calls, maren.browser.received.length]).toEqual([[['ok']], heard + 1]);
});

it('commits actions that arrive together as one group, with a ledger row each', async () => {
  const commit = vi.spyOn(town.store, 'commit');
  await Promise.all(['a', 'b', 'c'].map((id) => maren.act(splitRounds(id))));
  expect(commit).toHaveBeenCalledTimes(1);
  const entries = await town.store.searchLedger({ after: 1, limit: 10 });
  expect(entries).toMatchObject(
    ['a', 'b', 'c'].map((actionID) => ({ actionID, type: 'move', playerID: maren.player.id })),
  );
  expect(entries[0].changes).toMatchObject([
    { before: null, after: { quantity: 1 } },
    { before: { quantity: 24 }, after: { quantity: 23 } },
  ]);
});

it('undoes a whole group whose commit fails, and lets the same id be tried again', async () => {
  const before = snapshotOf(town.model);
  vi.spyOn(town.store, 'commit').mockRejectedValueOnce(new Error('disk full'));
  expect(await Promise.all(['a', 'b'].map((id) => maren.act(splitRounds(id))))).toEqual(['storeFailed', 'storeFailed']);
  expect(snapshotOf(town.model)).toEqual(before);
  expect([await maren.act(splitRounds('a')), stacks()]).toEqual(['ok', 2]);
});

it('runs an id once: in flight, afterwards and after a restart', async () => {
  const action = splitRounds('once');
  expect(await Promise.all([maren.act(action), maren.act(action)])).toEqual(['ok', 'ok']);
  expect(await maren.act(action)).toBe('ok');
  await restart();
  expect([await maren.act(action), stacks()]).toEqual(['ok', 2]);
});

it('repeats a refusal even when the action would now pass', async () => {
  const action = { id: 'early', type: 'move', item: maren.has('radio').id, to: town.idOf('Salvage crate') };
  expect(await maren.act(action)).toBe('noAccess');
  await restart();
  await maren.open('Salvage crate');
  expect(await maren.act(action)).toBe('noAccess');
});

it('keeps different players’ ids apart', async () => {
  const tobias = await town.join('player2');
  await maren.act(splitRounds('1'));
  await tobias.act({ id: '1', type: 'travel', place: 'bell' });
  expect(tobias.character.placeID).toBe('bell');
});

it('never reuses the id of a deleted item after a restart', async () => {
  const last = await maren.pockets.add('compass');
  await last.consume();
  await restart();
  expect((await maren.pockets.add('compass')).id).toBeGreaterThan(last.id);
});

it('refuses a flood beyond the waiting limit', async () => {
  const flood = Array.from({ length: MAX_WAITING_ACTIONS + 5 }, () => maren.act({ type: 'travel', place: 'bell' }));
  expect((await Promise.all(flood)).filter((result) => result === 'tooBusy')).toHaveLength(5);
});

it('keeps an item whose type has gone, shown as unknown and still movable', async () => {
  town.world.item.register('relic', { name: 'Relic', width: 2 });
  const { id } = await maren.pockets.add('relic', { data: { age: 300 } });
  await restart();
  const relic = maren.browser.client.item(id);
  expect([relic.name, relic.data]).toEqual(['Unknown item (relic)', { age: 300 }]);
  expect(await maren.move(relic, await maren.open('Salvage crate'))).toBe('ok');
});

it('keeps a detached item through a restart', async () => {
  const bag = maren.has('rucksack');
  await maren.equipment.removeItem(bag.id, true);
  await restart();
  await maren.equipment.add(town.world.item.getByID(bag.id));
  expect(maren.has('lantern').inventory.name).toBe('Canvas rucksack');
});
