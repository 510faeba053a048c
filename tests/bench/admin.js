// Times what the admin console asks for, in a world of 5,000 item types and 1,000,000 ledger entries.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { openSqliteStore } from '../../dist/node/mock-server/store/sqlite/sqlite-store.js';
import { spawnServer } from '../support/cli.js';

const TYPES = 5000;
const ENTRIES = 1_000_000;
const PER_COMMIT = 10_000;
const RUNS = 15;
const SECONDS_APART = 2;

const data = mkdtempSync(join(tmpdir(), 'quartermaster-'));
const serve = () => spawnServer(['--demo', '--port', '0', '--data', data]);
try {
  await (await serve()).stop();
  const halfway = await fill();
  const server = await serve();
  await measure(server.url, halfway).finally(() => server.stop());
} finally {
  rmSync(data, { recursive: true, force: true });
}

/** One item of each type, moved to and fro between two ground piles. Returns the time of the middle entry. */
async function fill() {
  const store = openSqliteStore(data);
  const { counters, records } = await store.readWorld();
  const piles = records.filter(({ entity }) => entity === 'place').map(({ after }) => after.ground);
  const start = Date.now();
  const items = [];

  function entryNumber(number) {
    const index = number % TYPES;
    const [id, uniqueID, before = null] = [counters.item + 1 + index, `part${index}`, items[index]];
    items[index] = { id, uniqueID, invID: piles[Math.floor(number / TYPES) % 2], quantity: 1, at: {}, data: {} };
    const changes = [{ entity: 'item', id, before, after: items[index] }];
    const type = { id: uniqueID, fields: { name: `Part ${index}` } };
    if (!before) changes.push({ entity: 'itemType', id: uniqueID, before, after: type });
    return {
      at: start + number * SECONDS_APART * 1000,
      playerID: 1 + (number % 9),
      actionID: null,
      type: 'move',
      changes,
    };
  }

  for (let first = 0; first < ENTRIES; first += PER_COMMIT) {
    const entries = Array.from({ length: PER_COMMIT }, (_, index) => entryNumber(first + index));
    await store.commit({ entries, receipts: [], counters: { ...counters, item: counters.item + TYPES } });
  }
  await store.close();
  return start + (ENTRIES / 2) * SECONDS_APART * 1000;
}

async function measure(url, halfway) {
  const login = await fetch(`${url}/api/login`, { method: 'POST', body: '{"demo": "admin"}' });
  const headers = { cookie: login.headers.get('set-cookie').split(';')[0] };

  async function time(label, path, init = () => ({}), runs = RUNS) {
    const times = [];
    for (let run = 0; run < runs; run++) {
      const began = performance.now();
      const reply = await fetch(`${url}/api/admin/${path}`, { headers, ...init(run) });
      const body = await reply.json();
      if (!reply.ok || body.rows?.length === 0 || body.faultCount) throw new Error(`${label}: ${JSON.stringify(body)}`);
      times.push(performance.now() - began);
    }
    console.log(`${label}: ${Math.round(times.sort((a, b) => a - b)[Math.floor(runs / 2)])} ms`);
  }

  await time('A page of item types', 'lists/items?from=2500');
  await time('Searching them', 'lists/items?q=part+499');
  await time('The newest ledger page', 'ledger');
  await time('A page halfway back, by time', `ledger?to=${halfway}`);
  await time('By player and item type', 'ledger?player=3&uniqueID=part77');
  await time('One item’s history', 'ledger?item=1');
  await time('The overview', 'overview');
  const creation = (run) => ({
    method: 'PUT',
    body: JSON.stringify({ id: `new${run}`, base: null, fields: { name: 'New' } }),
  });
  await time('Saving an item type', 'definitions/items', creation);
  await time('The consistency check', 'verifications', () => ({ method: 'POST' }), 1);
}
