import { join } from 'node:path';
import Database from 'libsql';
import { describe, expect, it } from 'vitest';
import { SERVER } from '../../../mock-server/game/kernel/actor.ts';
import { REFUSALS_LOGGED } from '../../../mock-server/game/kernel/refusal-log.ts';
import { openConsole } from '../../support/console.ts';
import { demoFolder } from '../../support/demo-copies.ts';
import { outcomeOf } from '../../support/served-town.ts';

async function measuredTown() {
  const data = await demoFolder();
  const opened = await openConsole({ data });

  function ledgerBytes() {
    const db = new Database(join(data, 'world.db'));
    const [bytes] = db
      .prepare(`SELECT (SELECT total(length(changes) + length(coalesce(memo, ''))) FROM ledger)
        + (SELECT total(length(json)) FROM shared_values)`)
      .raw()
      .get();
    db.close();
    return bytes;
  }

  /** How many bytes `work` adds to the ledger. */
  async function growthBy(work) {
    const before = ledgerBytes();
    await work();
    return ledgerBytes() - before;
  }
  return { ...opened, growthBy, maren: await opened.town.as('player') };
}

describe('a character who knows 20,000 people', () => {
  const knows = Array.from({ length: 20_000 }, (_, index) => 1000 + index);

  async function popular() {
    const measured = await measuredTown();
    const update = (fields) =>
      measured.town.game.kernel.write(SERVER, 'test', [], () => measured.maren.character().update(fields));
    await update({ knows, desc: 'Tall. '.repeat(160) });
    return { ...measured, update };
  }

  it('is paid and travels in under 1 KB each, and the ledger still gives whole records', async () => {
    const { town, maren, growthBy } = await popular();
    const before = maren.character().record;
    expect(await growthBy(() => maren.character().giveMoney(20))).toBeLessThan(1000);
    const { entries } = (await town.server.get('/api/ledger?order=newest&limit=1')).body;
    const after = { ...before, money: before.money + 20 };
    expect(entries[0].changes).toEqual([{ entity: 'character', id: before.id, before, after }]);
    expect(await growthBy(() => maren.act({ type: 'travel', place: 'bell' }))).toBeLessThan(1000);
  });

  it('meets one more without the others being stored again', async () => {
    const { update, growthBy } = await popular();
    expect(await growthBy(() => update({ knows: [...knows, 7] }))).toBeLessThan(JSON.stringify(knows).length / 20);
  });

  it('comes in shorter pages, which miss nothing', async () => {
    const { town, maren, lastSeq } = await popular();
    const after = await lastSeq();
    await Promise.all(Array.from({ length: 40 }, () => maren.character().giveMoney(1)));
    const first = (await town.server.get(`/api/ledger?after=${after}`)).body;
    expect([first.entries.length < 40, first.hasMore]).toEqual([true, true]);
    let [page, count] = [first, first.entries.length];
    while (page.hasMore) {
      page = (await town.server.get(`/api/ledger?after=${page.next}`)).body;
      count += page.entries.length;
    }
    expect(count).toBe(40);
  });
});

describe('setInventory', () => {
  const nails = (count) => Array.from({ length: count }, (_, index) => ({ name: 'nail', metadata: { index } }));

  it('keeps the items that are already as it wants them', async () => {
    const { town, growthBy, inventory } = await measuredTown();
    const set = (items) => town.fire('setInventory', 'shed', 10, 0, 0, items);
    const shed = await inventory(await set(nails(50)));
    const ids = () => shed.contents.map(({ id }) => id);
    const first = ids();
    expect(await growthBy(() => set(nails(50)))).toBeLessThan(100);

    await set([...nails(48), { name: 'nail', metadata: { bent: true } }]);
    expect(ids().filter((id) => first.includes(id))).toEqual(first.slice(0, 48));
    expect(shed.contents.at(-1).data).toEqual({ bent: true });
  });

  it('empties a bag that it keeps no contents for', async () => {
    const { town, inventory } = await measuredTown();
    const set = () => town.fire('setInventory', 'shed', 10, 0, 0, [{ name: 'satchel' }]);
    const shed = await inventory(await set());
    await shed.contents[0].getInv().add('apple');
    await set();
    expect(shed.contents[0].getInv().contents).toEqual([]);
  });
});

it('a request cannot expand into many copies of large data, but a plugin can', async () => {
  const { town, admin, growthBy, inventory, idOf } = await measuredTown();
  const entry = { name: 'scroll', quantity: 1000, metadata: { text: 'x'.repeat(100_000) } };
  await admin.make('items', 'scroll', { name: 'Scroll', weight: 0 });
  const sells = [{ uniqueID: 'scroll', price: 0, data: entry.metadata }];
  await admin.edit('shops', idOf('Gunsmith'), { sells, placeID: admin.character().placeID });
  await admin.act({ type: 'open', inventory: idOf('Gunsmith') });
  await admin.character().getInv().setData('h', 100);
  const outcomes = [];
  const growth = await growthBy(async () => {
    outcomes.push(await town.fire('setInventory', 'library', 200, 0, 0, [entry]));
    outcomes.push(await admin.act({ type: 'buy', shop: idOf('Gunsmith'), uniqueID: 'scroll', quantity: 100 }));
  });
  expect([outcomes, growth]).toEqual([['tooMuchAtOnce', 'tooMuchAtOnce'], 0]);

  const lost = await inventory('lost-and-found');
  await lost.add('lantern', { quantity: 50, data: entry.metadata });
  expect(lost.getItemCount('lantern')).toBe(50);
});

it('refusals are logged short, and only so many a minute, with the rest counted', async () => {
  const { town, maren, growthBy } = await measuredTown();
  const args = Array(32).fill('x'.repeat(2000));
  const tryIt = async () => outcomeOf(await maren.post('/api/commands', { command: 'charsetmoney', args }));
  expect(await growthBy(tryIt)).toBeLessThan(300);
  for (let tries = 1; tries < REFUSALS_LOGGED.count + 3; tries++) expect(await tryIt()).toBe('noPermission');
  expect(await town.ledger('commandRefused')).toHaveLength(REFUSALS_LOGGED.count);

  await town.clock.advance(REFUSALS_LOGGED.milliseconds);
  await maren.run('/charsetmoney ^ 1');
  expect((await town.ledger('commandRefused')).at(-1).note).toBe(
    '/charsetmoney ^ 1 (noPermission), after 3 refusals that came too quickly to be logged',
  );
});

it('a command’s long answer is repeated from memory, and not stored', async () => {
  const { town, maren } = await measuredTown();
  const help = (http) => http.post('/api/commands', { text: '/help' }, { 'Idempotency-Key': 'help' });
  const first = await help(maren);
  expect((await help(maren)).body).toEqual(first.body);
  await town.restart();
  expect(outcomeOf(await help(await town.as('player')))).toBe('answerNotKept');
});
