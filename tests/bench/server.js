// Loads the built server over real sockets on loopback, with durable commits.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { Bot, connectAll } from '../support/bot.js';
import { spawnServer } from '../support/cli.js';
import { populate } from '../support/crowd.js';
import { measureBaseline } from './baseline.js';

const CLIENTS = 256;
const PLAYERS = 2048;
const ROUNDS = 5;
const ROUND_SECONDS = 4;
const STORED_ITEMS = [100_000, 1_000_000];

const PARTS = { throughput, crowd, scale };
const { values: flags, positionals } = parseArgs({
  options: { minutes: { type: 'string', default: '10' } },
  allowPositionals: true,
});
const unknown = positionals.find((name) => !Object.hasOwn(PARTS, name));
if (unknown) throw new Error(`There is no part "${unknown}". The parts are ${Object.keys(PARTS).join(', ')}.`);

const quantile = (values, share) => Float64Array.from(values).sort()[Math.floor((values.length - 1) * share)];
const whole = (number) => Math.round(number).toLocaleString('en');
const megabytesOf = (pid) => Number(execFileSync('ps', ['-o', 'rss=', '-p', String(pid)])) / 1024;

for (const name of positionals.length > 0 ? positionals : Object.keys(PARTS)) await PARTS[name]();

async function withWorld(population, measure) {
  const data = mkdtempSync(join(tmpdir(), 'quartermaster-'));
  let server;
  try {
    const bots = (await populate(data, population)).map((member) => new Bot(member));
    const began = performance.now();
    server = await spawnServer(['--port', '0', '--data', data]);
    const startSeconds = (performance.now() - began) / 1000;
    await measure({ data, server, startSeconds, bots: await connectAll(bots, server.url) });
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
  return withWorld({ players: CLIENTS, sharingEvery: 8 }, async ({ data, bots }) => {
    await movesPerSecond(bots);
    const [baseline, ours] = [[], []];
    for (let round = 0; round < ROUNDS; round++) {
      baseline.push(measureBaseline(data, ROUND_SECONDS));
      ours.push(await movesPerSecond(bots));
    }
    const ratio = quantile(ours, 0.5) / quantile(baseline, 0.5);
    const describe = (rates) => `${whole(quantile(rates, 0.5))} (${rates.map(whole).join('; ')})`;
    console.log(`${CLIENTS} clients: ${describe(ours)} moves a second`);
    console.log(`One commit a move: ${describe(baseline)}\nRatio: ${ratio.toFixed(2)}`);
  });
}

/** Timed from when a move was due, so a stall counts against every move that it delays. */
function crowd() {
  return withWorld({ players: PLAYERS }, async ({ server, bots }) => {
    const minutes = Array.from({ length: Number(flags.minutes) }, () => []);
    const began = performance.now();
    const play = async (bot, index) => {
      for (let second = 0; second < minutes.length * 60; second++) {
        const due = began + (second + index / PLAYERS) * 1000;
        await sleep(due - performance.now());
        await move(bot);
        minutes[Math.floor(second / 60)].push(performance.now() - due);
      }
    };
    const describe = (times) => `p50 ${quantile(times, 0.5).toFixed(1)} ms, p99 ${quantile(times, 0.99).toFixed(1)} ms`;
    const watch = async () => {
      for (const [minute, times] of minutes.entries()) {
        await sleep(began + (minute + 1) * 60_000 - performance.now());
        console.log(`Minute ${minute + 1}: ${describe(times)}, ${whole(megabytesOf(server.pid))} MB`);
      }
    };
    await Promise.all([watch(), ...bots.map(play)]);
    console.log(`${whole(PLAYERS)} players, ${whole(minutes.flat().length)} moves: ${describe(minutes.flat())}`);
  });
}

async function scale() {
  for (const storedItems of STORED_ITEMS) {
    await withWorld({ players: CLIENTS, sharingEvery: 8, storedItems }, async ({ startSeconds, bots }) => {
      const rates = [];
      for (let round = 0; round <= ROUNDS; round++) rates.push(await movesPerSecond(bots));
      const rate = whole(quantile(rates.slice(1), 0.5));
      console.log(
        `${whole(storedItems)} stored items: started in ${startSeconds.toFixed(2)} s, ${rate} moves a second`,
      );
    });
  }
}
