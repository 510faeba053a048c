// Loads the built server over real sockets on loopback, with durable commits.
// Its npm script gives this process a roomy heap, so that the clients' own pauses are not put down to the server.
import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs, promisify } from 'node:util';
import { Bot, connectAll } from '../support/bot.js';
import { spawnServer } from '../support/cli.js';
import { populate } from '../support/crowd.js';
import { driveWhilePlaying, TOKEN } from './driven-load.js';
import { stalls } from './stalls.js';

const CLIENTS = 256;
const BUSY = { players: CLIENTS, sharingEvery: 8, compassesEach: 8 };
const PLAYERS = 2048;
const DRIVEN_PLAYERS = 300;
const ROUNDS = 5;
const ROUND_SECONDS = 4;
const STORED_ITEMS = [100_000, 1_000_000];

const PARTS = { throughput, crowd, scale, game, stalls };
const { values: flags, positionals } = parseArgs({
  options: { minutes: { type: 'string', default: '10' } },
  allowPositionals: true,
});
const unknown = positionals.find((name) => !Object.hasOwn(PARTS, name));
if (unknown) throw new Error(`There is no part "${unknown}". The parts are ${Object.keys(PARTS).join(', ')}.`);

const quantile = (values, share) => Float64Array.from(values).sort()[Math.floor((values.length - 1) * share)];
const describe = (times) => `p50 ${quantile(times, 0.5).toFixed(1)} ms, p99 ${quantile(times, 0.99).toFixed(1)} ms`;
const whole = (number) => Math.round(number).toLocaleString('en');
const megabytesOf = async (pid) => Number((await promisify(execFile)('ps', ['-o', 'rss=', '-p', pid])).stdout) / 1024;

for (const name of positionals.length > 0 ? positionals : Object.keys(PARTS)) await PARTS[name]();

async function withWorld(population, measure) {
  const data = mkdtempSync(join(tmpdir(), 'quartermaster-'));
  let server;
  try {
    const bots = (await populate(data, population)).map((member) => new Bot(member));
    const began = performance.now();
    server = await spawnServer(['--port', '0', '--data', data], { QUARTERMASTER_API_TOKEN: TOKEN });
    const startSeconds = (performance.now() - began) / 1000;
    await measure({ server, startSeconds, bots: await connectAll(bots, server.url) });
  } finally {
    await server?.stop();
    rmSync(data, { recursive: true, force: true });
  }
}

async function move(bot) {
  const reply = await bot.shuttle();
  if (!reply?.ok) throw new Error(`A move failed: ${JSON.stringify(reply)}`);
}

/** Each client sends its next move as soon as the last is answered. */
async function movesPerSecond(bots) {
  const began = performance.now();
  let moves = 0;
  const keepMoving = async (bot) => {
    for (; performance.now() - began < ROUND_SECONDS * 1000; moves++) await move(bot);
  };
  await Promise.all(bots.map(keepMoving));
  return moves / ((performance.now() - began) / 1000);
}

function throughput() {
  return withWorld(BUSY, async ({ bots }) => {
    await movesPerSecond(bots);
    const rates = [];
    for (let round = 0; round < ROUNDS; round++) rates.push(await movesPerSecond(bots));
    console.log(`${CLIENTS} clients: ${whole(quantile(rates, 0.5))} moves a second (${rates.map(whole).join('; ')})`);
  });
}

/** Timed from when a move was due, so a stall counts against every move that it delays. */
function crowd() {
  return withWorld({ players: PLAYERS }, async ({ server, bots }) => {
    const perMinute = PLAYERS * 60;
    const times = new Float64Array(Number(flags.minutes) * perMinute);
    const megabytes = [];
    const lastMoves = [];
    const began = performance.now();
    for (let number = 0; number < times.length; number++) {
      const [index, due] = [number % PLAYERS, began + (number / PLAYERS) * 1000];
      while (performance.now() < due) await sleep(1);
      lastMoves[index] = Promise.resolve(lastMoves[index]).then(async () => {
        await move(bots[index]);
        times[number] = performance.now() - due;
      });
      if ((number + 1) % perMinute === 0) megabytes.push(megabytesOf(server.pid));
    }
    await Promise.all(lastMoves);

    for (const [minute, size] of (await Promise.all(megabytes)).entries()) {
      const inMinute = times.subarray(minute * perMinute, (minute + 1) * perMinute);
      console.log(`Minute ${minute + 1}: ${describe(inMinute)}, ${whole(size)} MB`);
    }
    console.log(`${whole(PLAYERS)} players, ${whole(times.length)} moves: ${describe(times)}`);
  });
}

function game() {
  return withWorld({ players: DRIVEN_PLAYERS }, async ({ server, bots }) => {
    const { transactions, uses } = await driveWhilePlaying(server.url, bots);
    console.log(`${DRIVEN_PLAYERS} players, ${whole(transactions.length)} transactions: ${describe(transactions)}`);
    console.log(
      `${whole(uses.length)} uses reached the feed: ${describe(uses)}, longest ${Math.max(...uses).toFixed(1)} ms`,
    );
  });
}

/** Both worlds are up at once and take turns, so that the machine's moods fall on them alike. */
function scale() {
  const [small, large] = STORED_ITEMS.map((storedItems) => ({ ...BUSY, storedItems }));
  return withWorld(small, (first) => withWorld(large, (second) => compareWorlds([first, second])));
}

async function compareWorlds(worlds) {
  const rates = worlds.map(() => []);
  for (let round = 0; round <= ROUNDS; round++) {
    for (const [index, { bots }] of worlds.entries()) rates[index].push(await movesPerSecond(bots));
  }
  for (const [index, { startSeconds }] of worlds.entries()) {
    const rate = whole(quantile(rates[index].slice(1), 0.5));
    console.log(
      `${whole(STORED_ITEMS[index])} stored items: started in ${startSeconds.toFixed(2)} s, ${rate} moves a second`,
    );
  }
}
