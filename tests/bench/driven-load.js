// The `game` part of bench:server: a game's transactions and its feed, while a crowd plays.
import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';

export const TOKEN = 'a token for the benchmark';
const SECONDS = 30;
const TRANSACTIONS_A_SECOND = 100;
const USES_A_SECOND = 20;

/** Resolves to the milliseconds that each transaction took, and that each use took to reach the feed. */
export async function driveWhilePlaying(url, bots) {
  async function call(path, body) {
    const headers = { authorization: `Bearer ${TOKEN}`, ...(body && { 'idempotency-key': randomUUID() }) };
    const init = body ? { method: 'POST', headers, body: JSON.stringify(body) } : { headers };
    const reply = await (await fetch(`${url}/api/game${path}`, init)).json();
    if (reply.error) throw new Error(`${path} was refused: ${reply.error.message}`);
    return reply;
  }

  const phone = { uniqueID: 'phone', weight: 0, actions: [{ key: 'use', label: 'Call' }] };
  await call('/catalogue', { items: [phone, { uniqueID: 'token', weight: 0, maxQuantity: 100 }] });
  const { characters } = await call('/characters');
  const players = [];
  for (const bot of bots) {
    const { id: character } = characters.find(({ player }) => player === bot.member.id);
    const adds = ['phone', 'token'].map((uniqueID) => ({ op: 'add', character, uniqueID }));
    const { results } = await call('/transactions', { ops: adds });
    players.push({ bot, character, phone: results[0].items[0].id });
  }

  const usedAt = new Map();
  const uses = [];
  async function follow(expected) {
    let { next } = await call('/feed');
    while (uses.length < expected) {
      const page = await call(`/feed?after=${next}&wait=5`);
      for (const { type, item } of page.events)
        if (type === 'itemUsed') uses.push(performance.now() - usedAt.get(item));
      next = page.next;
    }
  }

  const transactions = [];
  async function pay({ character }, due) {
    const goods = { character, uniqueID: 'token' };
    const ops = [
      { op: 'add', ...goods, quantity: 2 },
      { op: 'remove', ...goods },
      { op: 'money', character, amount: 5 },
    ];
    await call('/transactions', { ops, reason: 'Wages' });
    transactions.push(performance.now() - due);
  }

  const following = follow(SECONDS * USES_A_SECOND);
  await sleep(100);
  await Promise.all([
    following,
    atRate(players.length, players, ({ bot }) => accepted(bot.shuttle())),
    atRate(TRANSACTIONS_A_SECOND, players, pay),
    atRate(USES_A_SECOND, players, ({ bot, phone: item }, due) => {
      usedAt.set(item, due);
      return accepted(bot.act({ type: 'item', item, action: 'use' }));
    }),
  ]);
  return { transactions, uses };
}

/** Each player in turn. `task` is told when it was due, so that a stall counts against all that it delays. */
async function atRate(perSecond, players, task) {
  const began = performance.now();
  const tasks = [];
  for (let number = 0; number < SECONDS * perSecond; number++) {
    const due = began + (number / perSecond) * 1000;
    while (performance.now() < due) await sleep(1);
    tasks.push(task(players[number % players.length], due));
  }
  await Promise.all(tasks);
}

async function accepted(acting) {
  const reply = await acting;
  if (!reply?.ok) throw new Error(`An action failed: ${JSON.stringify(reply)}`);
}
