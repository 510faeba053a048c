import { beforeEach, expect, it } from 'vitest';
import { viewOf } from '../../../src/client/snapshot.ts';
import { sharedInventoryIDs } from '../../../src/features/play/open-panels.ts';
import { find, openTown } from '../../support/town.ts';

let town;
let maren;
let browser;
let client;
let crate;

beforeEach(async () => {
  town = await openTown();
  maren = await town.join('player');
  ({ browser } = maren);
  ({ client } = browser);
  crate = await maren.open('Salvage crate');
});

const moveOf = (item, to, more) => ({ type: 'move', item: item.id, to: to.id, ...more });

it('shows a move at once, and rolls it back when the server refuses', async () => {
  const tobias = await town.join('player2');
  await tobias.open('Salvage crate');
  const axe = find(crate, 'axe');
  browser.pause('up');
  browser.pause('down');
  const answer = client.act(moveOf(axe, maren.pockets));
  expect(client.item(axe.id).invID).toBe(maren.pockets.id);

  await tobias.move(axe, crate, { x: 8, y: 1 });
  await crate.setDeclaredRules([{ kind: 'putOnly' }]);
  browser.resume();
  expect(await answer).toEqual({ ok: false, refusal: { code: 'putOnly' } });
  expect(client.item(axe.id).record).toMatchObject({ invID: crate.id, at: { x: 8, y: 1 } });
});

it('sends nothing for a preview, or for a move that it knows to be refused', async () => {
  const anchor = moveOf(find(crate, 'anchor'), maren.pockets);
  expect(client.preview(anchor).refusal.code).toBe('tooHeavy');
  expect((await client.act(anchor)).refusal.code).toBe('tooHeavy');
  expect(browser.sent).toEqual([]);
});

it('lets the half of a split be moved on before the server has named it', async () => {
  browser.pause('down');
  const split = client.act(moveOf(maren.has('pistol_rounds'), crate, { quantity: 10, x: 8, y: 8 }));
  const half = client.model.inventory(crate.id).getItemAt(8, 8);
  const again = client.act(moveOf(half, crate, { quantity: 4, x: 7, y: 8 }));
  expect(browser.sent).toHaveLength(1);

  browser.resume();
  expect([(await split).ok, (await again).ok]).toEqual([true, true]);
  expect([crate.getItemAt(8, 8).quantity, crate.getItemAt(7, 8).quantity]).toEqual([6, 4]);
  expect(client.item(half.id).id).toBe(crate.getItemAt(8, 8).id);
});

it.each(['up', 'down'])('applies an action once when the connection breaks with it held %s', async (direction) => {
  browser.pause(direction);
  const answer = client.act(moveOf(maren.has('pistol_rounds'), crate, { quantity: 5 }));
  await town.settled();
  browser.cut();
  expect([browser.state.status, browser.state.pendingCount]).toEqual(['reconnecting', 1]);

  await browser.connect();
  expect([(await answer).ok, crate.getItemCount('pistol_rounds')]).toEqual([true, 5]);
  expect(browser.sent.map(({ id }) => id)).toEqual([browser.sent[0].id, browser.sent[0].id]);
});

it('keeps the view of an untouched item, so that its tile need not render', async () => {
  const tileOf = (uniqueID) => viewOf(client.item(maren.has(uniqueID).id));
  const before = tileOf('crowbar');
  await client.act(moveOf(maren.has('radio'), crate));
  expect(tileOf('crowbar')).toBe(before);
});

it('has nothing to redraw when the server confirms a prediction', async () => {
  const answer = client.act(moveOf(maren.has('radio'), crate));
  const predicted = browser.state.inventories.get(crate.id);
  await answer;
  expect(browser.state.inventories.get(crate.id)).toBe(predicted);
});

it('is undecided only where server code has a say', async () => {
  const isUndecided = (intent) => client.preview(intent).undecided;
  const radio = maren.has('radio');
  crate.addAccessRule(() => undefined);
  await town.settled();
  expect([isUndecided(moveOf(radio, crate)), isUndecided(moveOf(radio, maren.pockets))]).toEqual([true, false]);
  expect(client.preview(moveOf(radio, crate, { x: 9, y: 1 })).refusal.code).toBe('outOfBounds');

  town.world.hook.add('CanItemBeTransfered', 'test', () => undefined);
  await town.settled();
  expect(isUndecided(moveOf(radio, maren.pockets))).toBe(true);
});

it('does not trust a declared rule that a coded one precedes', async () => {
  await crate.setDeclaredRules([{ kind: 'takeOnly' }]);
  crate.addAccessRule((_, action) => (action === 'transfer' ? true : undefined), 1);
  await town.settled();
  expect((await client.act(moveOf(maren.has('radio'), crate))).ok).toBe(true);
});

it('does not take a container for a shared inventory while its closing is under way', async () => {
  const town = await openTown();
  const { browser, open } = await town.join('player');
  const crate = await open('Salvage crate');
  browser.pause('up');
  browser.client.act({ type: 'close', inventory: crate.id });
  expect([browser.state.inventories.has(crate.id), sharedInventoryIDs(browser.state)]).toEqual([true, []]);
});
