import { beforeEach, expect, it } from 'vitest';
import { IDLE_LIMIT_MS } from '../../../mock-server/game/kernel/loader.ts';
import { find, openTown, snapshotOf } from '../../support/town.ts';

let town;
let maren;
let crate;

beforeEach(async () => {
  town = await openTown();
  maren = await town.join('player');
  crate = await maren.open('Salvage crate');
});

const undo = (action, id = `undo-${crypto.randomUUID()}`) => maren.act({ id, type: 'undo', action });
const move = (item, to, more) => maren.move(item, to, { id: 'done', ...more });

it.each([
  ['a move', () => move(maren.has('radio'), crate, { x: 7, y: 8, rotated: true })],
  ['a split', () => move(maren.has('pistol_rounds'), crate, { quantity: 5 })],
  ['a merge', () => move(maren.has('bandage'), crate)],
  ['a swap', () => move(maren.has('medkit'), crate, find(crate, 'rope').position)],
  ['equipping', () => maren.act({ id: 'done', type: 'item', item: maren.has('crowbar').id, action: 'equip' })],
  ['a drop', () => maren.act({ id: 'done', type: 'item', item: maren.has('rucksack').id, action: 'drop' })],
  ['a sort', () => maren.act({ id: 'done', type: 'pack', inventory: crate.id })],
  [
    'take all',
    () =>
      maren.act({
        id: 'done',
        type: 'moveMany',
        items: crate.contents.map(({ id }) => id),
        to: maren.pockets.id,
        asManyAsFit: true,
      }),
  ],
])('undoes and redoes %s exactly, ids included', async (_, action) => {
  const before = snapshotOf(town.model);
  expect(await action()).toBe('ok');
  const after = snapshotOf(town.model);
  expect(after).not.toEqual(before);
  expect([await undo('done', 'undone'), snapshotOf(town.model)]).toEqual(['ok', before]);
  expect([await undo('undone'), snapshotOf(town.model)]).toEqual(['ok', after]);
});

it.each([
  ['the item has moved on', 'movedOn', (radio) => maren.move(radio, crate, { x: 8, y: 5 })],
  ['it has been undone already', 'movedOn', () => undo('done')],
  ['its cell is taken', 'blocked', () => maren.pockets.add('compass', { x: 4, y: 1 })],
  ['a rule forbids it', 'putOnly', () => crate.setDeclaredRules([{ kind: 'putOnly' }])],
  ['it would be too heavy', 'tooHeavy', () => maren.pockets.setData('maxWeight', 14.5)],
  ['the container is closed', 'outOfReach', () => maren.act({ type: 'close', inventory: crate.id })],
])('is refused when %s', async (_, code, change) => {
  const radio = maren.has('radio');
  await move(radio, crate);
  await change(radio);
  const before = snapshotOf(town.model);
  expect([await undo('done'), snapshotOf(town.model)]).toEqual([code, before]);
});

it('gives nothing back that was used up, loaded or given away', async () => {
  const tobias = await town.join('player2');
  await maren.act({ id: 'used', type: 'item', item: maren.has('bandage').id, action: 'use' });
  await move(maren.has('pistol_rounds'), maren.pockets, { id: 'loaded', onto: maren.has('revolver').id });
  await tobias.act({ type: 'give', item: tobias.has('rum').id, to: maren.player.id });
  await maren.act({ id: 'accepted', type: 'accept', offer: maren.browser.state.offers[0].id });
  const results = [await undo('used'), await undo('loaded'), await undo('accepted'), await undo('never sent')];
  expect(results).toEqual(['notUndoable', 'notUndoable', 'outOfReach', 'notUndoable']);
});

it('knows only the player’s own actions', async () => {
  const tobias = await town.join('player2');
  await tobias.open('Salvage crate');
  await move(find(crate, 'axe'), crate, { x: 8, y: 1 });
  expect(await tobias.act({ type: 'undo', action: 'done' })).toBe('notUndoable');
});

it('never revives a merged stack twice, even when the first has left memory', async () => {
  const bandages = maren.has('bandage');
  await move(bandages, crate);
  await undo('done');
  const sling = await maren.open('Cargo sling');
  await maren.move(bandages, sling);
  await maren.act({ type: 'close', inventory: sling.id });
  await town.clock.advance(2 * IDLE_LIMIT_MS);
  await crate.add('bandage', { quantity: 4 });

  expect([bandages.exists, await undo('done')]).toEqual([false, 'movedOn']);
  expect((await town.store.readItem(bandages.id)).invID).toBe(sling.id);
});

it('is predicted, and can follow a split that is still on its way', async () => {
  const { browser } = maren;
  const before = snapshotOf(town.model);
  browser.pause('down');
  const split = browser.client.submit({ type: 'move', item: maren.has('pistol_rounds').id, to: crate.id, quantity: 5 });
  const undone = browser.client.act({ type: 'undo', action: split.id });
  expect(browser.client.item(maren.has('pistol_rounds').id).quantity).toBe(24);
  browser.resume();
  expect([(await undone).ok, snapshotOf(town.model)]).toEqual([true, before]);
});
