import { beforeEach, expect, it } from 'vitest';
import { find, openTown, snapshotOf } from '../../support/town.ts';

let town;
let hook;
let maren;
let crate;

beforeEach(async () => {
  town = await openTown();
  ({ hook } = town.world);
  maren = await town.join('player');
  crate = await maren.open('Salvage crate');
});

it('asks about a transfer in order, and reports it last', async () => {
  const calls = [];
  for (const name of ['ItemTransfered', 'OnPlayerRotateItem', 'StorageCanTransferItem', 'CanItemBeTransfered']) {
    hook.add(name, 'test', () => void calls.push(name));
  }
  for (const inventory of [crate, maren.pockets]) {
    inventory.addAccessRule((asked, action) => void (action !== 'repl' && calls.push(`${action} ${asked.name}`)));
  }
  await maren.move(maren.has('radio'), crate, { x: 7, y: 8, rotated: true });
  expect(calls).toEqual([
    'CanItemBeTransfered',
    'StorageCanTransferItem',
    'transfer Pockets',
    'transfer Salvage crate',
    'add Salvage crate',
    'OnPlayerRotateItem',
    'ItemTransfered',
  ]);
});

it('reports a drop, and nothing of a move that is refused', async () => {
  const reports = [];
  hook.add('ItemTransfered', 'test', ({ item, from, to }) => reports.push([item.uniqueID, from.name, to.name]));
  hook.add('ItemDraggedOutOfInventory', 'test', (client) => reports.push(client.name));
  await maren.move(maren.has('radio'), crate, { x: 99, y: 1 });
  await maren.use(maren.has('radio'), 'drop');
  expect(reports).toEqual(['player', ['radio', 'Pockets', 'Ground']]);
});

it('asks about what is inside a bag, until the hook is removed', async () => {
  hook.add('CanItemBeTransfered', 'test', (item) => (item.uniqueID === 'lantern' ? [false, 'It is lit.'] : undefined));
  const carryOff = () => maren.browser.client.act({ type: 'move', item: maren.has('rucksack').id, to: crate.id });
  expect((await carryOff()).refusal).toEqual({ code: 'denied', params: { reason: 'It is lit.' } });
  hook.remove('CanItemBeTransfered', 'test');
  expect((await carryOff()).ok).toBe(true);
});

it('asks about the bag that an item would be stowed in when the pockets are full', async () => {
  hook.add('CanItemBeTransfered', 'test', (_item, _from, to) => (to.isBag ? false : undefined));
  await maren.pockets.setData('w', 1);
  await maren.pockets.setData('h', 1);
  expect(await maren.move(find(crate, 'spyglass'), maren.pockets)).toBe('noRoom');
});

it.each([
  ['a coded rule', (ban) => crate.addAccessRule((_, action, { item }) => (action === 'add' ? ban(item) : undefined))],
  ['a storage hook', (ban) => hook.add('StorageCanTransferItem', 'test', (_client, _storage, item) => ban(item))],
])('lets no bag carry an item past %s', async (_, install) => {
  town.world.item.register('opium', { illegal: true });
  await maren.has('rucksack').getInv().add('opium');
  install((item) => (item.illegal ? false : undefined));
  expect([await maren.move(maren.has('rucksack'), crate), await maren.move(maren.has('radio'), crate)]).toEqual([
    'denied',
    'ok',
  ]);
});

it('takes no async code where the answer or the action would not wait for it', async () => {
  const { item } = town.world;
  expect(() => hook.add('ItemCombine', 'test', async () => true)).toThrow(/cannot be async/);
  expect(() => item.register('box', { functions: { open: { async onRun() {} } } })).toThrow(
    /onRun of item "box" cannot be async/,
  );

  const give = (_, client) => client.getChar().getInv().add('pearls');
  item.register('box', {
    functions: { open: { onRun: give }, later: { onRun: (...args) => give(...args).then(() => true) } },
  });
  const box = await maren.pockets.add('box');
  expect([await maren.use(box, 'later'), maren.has('pearls')]).toEqual(['codeFailed', undefined]);
  expect([await maren.use(box, 'open'), box.exists, maren.pockets.getItemCount('pearls')]).toEqual(['ok', false, 1]);
});

it('lets a hook combine two items in one action', async () => {
  hook.add('ItemCombine', 'test', (client, item, target) => {
    if (item.uniqueID !== 'sardines' || target.uniqueID !== 'bread') return undefined;
    item.consume(1);
    client.getChar().getInv().add('cheese');
    return true;
  });
  await maren.move(maren.has('sardines'), maren.pockets, { onto: maren.has('bread').id });
  const [entry, ...others] = await town.store.searchLedger({ after: 1, limit: 10 });
  expect([entry.changes.map(({ after }) => [after.uniqueID, after.quantity]), others]).toEqual([
    [
      ['sardines', 5],
      ['cheese', 1],
    ],
    [],
  ]);
});

it.each([
  ['a rule', (fail) => crate.addAccessRule((_, action) => (action === 'add' ? fail() : undefined))],
  ['a deciding hook', (fail) => hook.add('CanItemBeTransfered', 'test', fail)],
  ['a reporting hook', (fail) => hook.add('ItemTransfered', 'test', fail)],
])('%s that throws refuses that action alone, and its own changes go too', async (_, install) => {
  const tobias = await town.join('player2');
  install(() => {
    maren.pockets.add('pearls');
    throw new Error('plugin bug');
  });
  const { items } = snapshotOf(town.model);
  const results = await Promise.all([
    maren.move(maren.has('radio'), crate),
    tobias.act({ type: 'travel', place: 'bell' }),
  ]);
  expect([results, snapshotOf(town.model).items]).toEqual([['codeFailed', 'ok'], items]);
  expect(town.logged.map(({ error }) => error.message)).toEqual(['plugin bug']);
});

it('frees an exclusive container even if InventoryClosed throws', async () => {
  await maren.open('Evidence locker');
  hook.add('InventoryClosed', 'test', () => JSON.parse('{'));
  maren.browser.cut();
  await town.settled();
  expect([town.model.tables.view.all(), town.logged.length]).toEqual([[], 1]);
});

it('takes hooks of a plugin’s own, which stop at the first answer', () => {
  const heard = [];
  hook.add('GetTariff', 'silent', (goods) => void heard.push(goods));
  hook.add('GetTariff', 'answering', () => 5);
  hook.add('GetTariff', 'late', () => heard.push('late'));
  expect([hook.run('GetTariff', 'rum'), heard]).toEqual([5, ['rum']]);
  hook.add('PlayerSay', 'test', () => '');
  expect(hook.run('PlayerSay', maren.player, 'Hello')).toBe('');
  expect(hook.run('constructor')).toBeUndefined();
  expect(town.logged).toEqual([]);
});

it.each([
  ['ItemTransferred', 'ItemTransfered'],
  ['CanItemBeTransferred', 'CanItemBeTransfered'],
  ['inventoryopened', 'InventoryOpened'],
  ['PlayerSays', 'PlayerSay'],
])('warns that %s is nearly the name of a known hook', (name, meant) => {
  hook.add(name, 'test', () => {});
  expect(town.logged.map(({ message }) => message)).toEqual([
    `Nothing here raises the hook "${name}". Did you mean "${meant}"?`,
  ]);
});
