import { readFileSync, statSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { Bot, connectAll } from '../../support/bot.js';
import { populate } from '../../support/crowd.js';
import { serveFolder, verifyFolder } from '../../support/faults.ts';
import { tempFolder } from '../../support/folders.ts';
import { httpClient } from '../../support/http.ts';

const PAGE = 4096;

async function smallWorld() {
  const data = tempFolder();
  const bots = (await populate(data, { players: 12, sharingEvery: 12 })).map((member) => new Bot(member));
  return { data, bots, file: join(data, 'world.db') };
}

/** Spares the ledger, which holds the same text. */
function wipePagesHolding(file, text) {
  const bytes = readFileSync(file);
  for (let start = 0; start < bytes.length; start += PAGE) {
    const page = bytes.subarray(start, start + PAGE);
    if (page.includes(text) && !page.includes('"before":')) page.fill(0xff);
  }
  writeFileSync(file, bytes);
}

it.skipIf(process.platform === 'win32')('with no room on the disk, moves are refused and reading goes on', async () => {
  const { data, bots } = await smallWorld();
  const full = await serveFolder(data, { fileBlocks: 1000 });
  const [bot] = await connectAll(bots.slice(1, 2), full.url);
  const { compasses, pockets, cookie } = bot.member;
  const [compass] = compasses;
  let reply;
  do reply = await bot.shuttle();
  while (reply.ok);

  const lastSaved = bot.items.get(compass);
  const { body } = await httpClient(full.url, { cookie }).get(`/api/inventories/${pockets}`);
  expect(reply.refusal.code).toBe('storeFailed');
  expect(body.items.find(({ id }) => id === compass)).toMatchObject(lastSaved.at);
  expect(await full.stop()).toBe(0);
  expect(full.output()).toMatch(/A commit failed, so its actions were undone.*disk/s);

  await expect(serveFolder(data, { fileBlocks: 1 })).rejects.toThrow(
    /^Exit 1: .*(cannot be opened|nothing can be saved)/s,
  );
  await bot.connect((await serveFolder(data)).url);
  expect([bot.items.get(compass), (await bot.shuttle()).ok, verifyFolder(data)]).toEqual([lastSaved, true, 'sound']);
});

it.each([
  ['cut short', (file) => truncateSync(file, statSync(file).size / 2)],
  ['overwritten in part', (file) => wipePagesHolding(file, '"name":"Player 3"')],
  [
    'garbled',
    (file) =>
      writeFileSync(file, readFileSync(file, 'latin1').replaceAll('"name":"Player 3"', '"name"?"Player 3"'), 'latin1'),
  ],
])('a database that is %s is named, and left as it is', async (_, damage) => {
  const { data, file } = await smallWorld();
  damage(file);
  const damaged = readFileSync(file);
  await expect(serveFolder(data)).rejects.toThrow(/^Exit 1: \S+world\.db is damaged .*quartermaster restore[^\n]*\n$/);
  expect([verifyFolder(data), readFileSync(file).equals(damaged)]).toEqual([expect.stringContaining('damaged'), true]);
});

it('damage to one player’s items shuts only that inventory', async () => {
  const { data, file, bots } = await smallWorld();
  const [other, unlucky] = [bots[1], bots.at(-1)];
  wipePagesHolding(file, `{"id":${unlucky.member.compasses[0]},"uniqueID"`);
  const server = await serveFolder(data);
  await connectAll([other, unlucky], server.url);

  const purchase = { type: 'buy', shop: other.member.shop, uniqueID: 'bread', quantity: 1 };
  await unlucky.act({ type: 'open', inventory: purchase.shop });
  expect([(await other.shuttle()).ok, (await unlucky.act(purchase)).refusal.code]).toEqual([true, 'unavailable']);
  await server.stop();
  expect(server.output()).toMatch(/Inventory \d+ could not be loaded.*world\.db is damaged/);
});
