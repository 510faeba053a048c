import { beforeEach, expect, it } from 'vitest';
import { makeHabitable } from '../../../mock-server/game/places/first-start.ts';
import { LOST_AND_FOUND } from '../../../src/core/inventory/reflow.ts';
import { empty, openTown } from '../../support/town.ts';

let town;
let maren;
let crate;

beforeEach(async () => {
  town = await openTown();
  await makeHabitable(town.game.kernel);
  maren = await town.join('player');
  crate = await empty(await maren.open('Salvage crate'));
});

async function homeAfterShrinking(uniqueID) {
  await crate.setData('w', 3);
  const item = await crate.add(uniqueID, { x: 1, y: 2 });
  for (const x of [1, 2, 3]) await crate.add('compass', { x, y: 1 });
  await crate.setData('h', 1);
  return item.invID;
}

it('what an open crate cannot hold goes on the ground', async () => {
  expect(await homeAfterShrinking('apple')).toBe(town.model.tables.place.get('quay').ground);
});

const rule = (declared) => () => crate.setDeclaredRules([declared]);

it.each([
  ['a faction', rule({ kind: 'faction', factions: ['wardens'] })],
  ['a class', rule({ kind: 'class', classes: ['sergeant'] })],
  ['a flag', rule({ kind: 'flag', flags: 'z' })],
  ['an owner', rule({ kind: 'owner', characters: [2] })],
  ['being put-only', rule({ kind: 'putOnly' })],
  ['a password', () => town.world.command.run(maren.player, 'storagelock', ['secret', 'Salvage crate'])],
  ['a coded rule', () => crate.addAccessRule(() => undefined)],
  ['a hook', () => town.world.hook.add('StorageCanTransferItem', 'test', () => undefined)],
])('what is guarded by %s goes to the lost and found', async (_, guard) => {
  town.world.hook.add('CanPlayerUseCommand', 'test', () => true);
  await guard();
  expect(await homeAfterShrinking('apple')).toBe(LOST_AND_FOUND);
});

it('an item that cannot be dropped stays off the ground', async () => {
  town.world.item.register('seal', { name: 'Seal', noDrop: true });
  expect(await homeAfterShrinking('seal')).toBe(LOST_AND_FOUND);
});

it('a bag is guarded by the container that it lies in', async () => {
  const inside = (await crate.add('rucksack')).getInv();
  await crate.setDeclaredRules([{ kind: 'putOnly' }]);
  const item = await inside.add('lantern');
  await inside.setData('w', 1);
  await inside.setData('h', 1);
  expect(item.invID).toBe(LOST_AND_FOUND);
});
