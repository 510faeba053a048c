import { beforeEach, expect, it } from 'vitest';
import { LINGER_MS } from '../../../mock-server/game/presence/presence.ts';
import { find, openTown } from '../../support/town.ts';

let town;
let maren;
let tobias;

beforeEach(async () => {
  town = await openTown();
  maren = await town.join('player');
  tobias = await town.join('player2');
});

const patchesTo = ({ browser }) => browser.received.flatMap((message) => message.patches ?? []);
const denyTo =
  ({ player }) =>
  (_, action, { client }) =>
    action === 'repl' && client === player ? false : undefined;

it('sends a player nothing of another’s pockets, even about an item that went there', async () => {
  const crate = await maren.open('Salvage crate');
  await tobias.open('Salvage crate');
  const axe = find(crate, 'axe');
  await maren.move(axe, maren.pockets);

  expect(tobias.browser.client.item(axe.id)).toBeUndefined();
  const leaked = patchesTo(tobias).filter(
    ({ entity, id, after }) => after?.invID === maren.pockets.id || (entity === 'inventory' && id === maren.pockets.id),
  );
  expect(leaked).toEqual([]);
  expect(patchesTo(tobias).some((patch) => 'before' in patch)).toBe(false);
});

it('takes the panel from a viewer whom a new rule shuts out, and keeps them out', async () => {
  const crate = await maren.open('Salvage crate');
  await tobias.open('Salvage crate');
  crate.addAccessRule(denyTo(tobias));
  await town.settled();

  expect([maren.sees(crate), tobias.sees(crate), tobias.browser.state.panels]).toEqual([true, false, []]);
  expect(crate.getRecipients()).toEqual([maren.player]);
  await expect(tobias.open('Salvage crate')).rejects.toThrow('noAccess');
});

it('notices a rule that changes its answer by itself', async () => {
  const crate = await maren.open('Salvage crate');
  const closingTime = town.clock.now() + 1000;
  crate.addAccessRule(() => (town.clock.now() > closingTime ? false : undefined));
  await town.clock.advance(5000);
  expect(maren.sees(crate)).toBe(false);
});

it('does not send the change that takes access away', async () => {
  const crate = await maren.open('Salvage crate');
  crate.addAccessRule((inventory, action) => (action === 'repl' && inventory.hasItem('pearls') ? false : undefined));
  await crate.add('pearls');
  await town.settled();
  expect([maren.sees(crate), patchesTo(maren).some(({ after }) => after?.uniqueID === 'pearls')]).toEqual([
    false,
    false,
  ]);
});

it('shows an inventory to whoever a repl rule admits, without letting them take from it', async () => {
  const watch = (_, action) => (action === 'repl' ? true : undefined);
  maren.pockets.addAccessRule(watch);
  await town.settled();
  const latecomer = await town.join('admin');
  expect([tobias.sees(maren.pockets), latecomer.sees(maren.pockets)]).toEqual([true, true]);
  expect(await tobias.act({ type: 'open', inventory: maren.pockets.id })).toBe('outOfReach');
  expect(await tobias.move(maren.has('radio'), tobias.pockets)).toBe('noAccess');

  maren.pockets.removeAccessRule(watch);
  await town.settled();
  expect(tobias.sees(maren.pockets)).toBe(false);
});

it('hides an inventory whose repl rule throws, and goes on serving the rest', async () => {
  const crate = await maren.open('Salvage crate');
  crate.addAccessRule(() => JSON.parse('{'));
  await town.settled();
  expect([maren.sees(crate), await maren.use(maren.has('bandage'), 'use')]).toEqual([false, 'ok']);
  expect(town.logged[0].message).toMatch(/"repl" rule of GridInv\[\d+\] failed/);
});

it('closes what was open on leaving, and keeps the rest of the town out of reach', async () => {
  const crate = await maren.open('Salvage crate');
  await maren.act({ type: 'travel', place: 'bell' });
  expect([maren.sees(crate), maren.browser.state.containers.map(({ placeID }) => placeID)]).toEqual([
    false,
    Array(5).fill('bell'),
  ]);
  expect(await maren.act({ type: 'open', inventory: crate.id })).toBe('outOfReach');
  expect(await maren.act({ type: 'travel', place: 'atlantis' })).toBe('unknownPlace');
});

it('shows the inside of a bag to the viewers of the container that holds it', async () => {
  const crate = await maren.open('Salvage crate');
  await tobias.open('Salvage crate');
  const bag = maren.has('rucksack');
  await maren.move(bag, crate);
  expect(await tobias.move(find(bag.getInv(), 'apple'), tobias.pockets)).toBe('ok');
  await maren.move(bag, maren.equipment);
  expect([maren.sees(bag.getInv()), tobias.sees(bag.getInv())]).toEqual([true, false]);
});

it('keeps a panel open through a short absence and closes it after a long one', async () => {
  const crate = await maren.open('Salvage crate');
  maren.browser.cut();
  await town.clock.advance(LINGER_MS - 10_000);
  expect(Object.keys(maren.player.gui)).toEqual([`inv${crate.id}`]);
  await town.clock.advance(20_000);
  expect([town.model.tables.view.all(), town.world.player.getAll()]).toEqual([[], [tobias.player]]);
});

it('keeps a second tab of the same player up to date', async () => {
  const otherTab = await town.join('player');
  const crate = await maren.open('Salvage crate');
  await maren.move(maren.has('radio'), crate);
  expect(otherTab.browser.client.model.inventory(crate.id).hasItem('radio')).toBe(true);
});

it('asks a type’s own getRecipients who sees it, and tells its sync methods of changes', async () => {
  const told = [];
  class Noticeboard extends town.world.GridInv {
    getRecipients() {
      return [...super.getRecipients().filter((player) => player !== maren.player), tobias.player];
    }
  }
  Noticeboard.syncData = (key) => told.push(key);
  Noticeboard.syncItemAdded = (item) => told.push(item.uniqueID);
  Noticeboard.register('noticeboard');
  const board = await Noticeboard.instance({ char: maren.character.id });
  await board.add('chart');
  await board.setData('title', 'Wanted');
  await town.settled();
  expect([maren.sees(board), tobias.sees(board), told]).toEqual([false, true, ['chart', 'title']]);
});
