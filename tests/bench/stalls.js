// How long single requests hold the server's event loop, in a large world and in one a tenth of its size.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Bot, connectAll } from '../support/bot.js';
import { spawnServer } from '../support/cli.js';
import { populate } from '../support/crowd.js';
import { enlarge } from './large-world.js';

const LARGE = { types: 5000, characters: 50_000, stacks: 5000 };
const PLAYERS = 200;
const TOKEN = 'stalls';

export async function stalls() {
  const tenth = Object.fromEntries(Object.entries(LARGE).map(([name, count]) => [name, count / 10]));
  const [small, large] = [await measureWorld(tenth), await measureWorld(LARGE)];
  console.log('Longest hold of the event loop in ms: a tenth of the size, then full size');
  for (const [name, milliseconds] of large) {
    console.log(`${small.get(name).toFixed(0).padStart(6)}${milliseconds.toFixed(0).padStart(6)}  ${name}`);
  }
}

async function measureWorld(size) {
  const data = mkdtempSync(join(tmpdir(), 'quartermaster-'));
  let server;
  try {
    const bots = (await populate(data, { players: PLAYERS })).map((member) => new Bot(member));
    const grids = await enlarge(data, size);
    const flags = ['--port', '0', '--data', data, '--demo', '--plugin', 'tests/bench/stall-meter.js'];
    server = await spawnServer(flags, { QUARTERMASTER_API_TOKEN: TOKEN });
    await connectAll(bots, server.url);

    const login = await fetch(`${server.url}/api/login`, { method: 'POST', body: '{"demo": "admin"}' });
    const callers = {
      admin: caller(server.url, { cookie: login.headers.get('set-cookie').split(';')[0] }),
      player: caller(server.url, { cookie: bots[1].member.cookie }),
      token: caller(server.url, { authorization: `Bearer ${TOKEN}` }),
    };
    const takeLongest = async () => Number((await callers.admin('/commands', { text: '/stall' })).message);
    const results = new Map();
    for (const [name, request] of Object.entries(
      requests({ ...callers, ...grids, size, url: server.url, bot: bots[1] }),
    )) {
      await takeLongest();
      await request();
      // What follows from a request, such as telling the players, counts against it.
      await sleep(200);
      results.set(name, await takeLongest());
    }
    return results;
  } finally {
    await server?.stop();
    rmSync(data, { recursive: true, force: true });
  }
}

function caller(url, headers) {
  return async (path, body, method = body ? 'POST' : 'GET') => {
    const response = await fetch(`${url}/api${path}`, { method, headers, body: body && JSON.stringify(body) });
    if (!response.ok) throw new Error(`${path} got ${response.status}: ${await response.text()}`);
    return response.headers.get('content-type').includes('json') ? response.json() : response.arrayBuffer();
  };
}

function requests({ admin, player, token, bot, url, hold, cart, size }) {
  async function act(intent) {
    const reply = await bot.act(intent);
    if (!reply?.ok) throw new Error(`${intent.type} failed: ${JSON.stringify(reply)}`);
    return reply;
  }
  async function edit(kind, id, changes) {
    const { fields: base } = await admin(`/admin/definitions/${kind}?id=${id}`);
    return admin(`/admin/definitions/${kind}`, { id, base, fields: { ...base, ...changes }, confirmed: true }, 'PUT');
  }
  const idsIn = (invID) => [...bot.items.values()].filter((item) => item.invID === invID).map(({ id }) => id);
  const nails = Array.from({ length: size.stacks }, () => ({ name: 'nail' }));
  const revertNewest = async () => {
    const { entries } = await token('/ledger?order=newest&limit=1&type=editFactions');
    return admin(`/admin/ledger/${entries[0].seq}/revert`, {});
  };
  let packing;

  return {
    'player: connect': () => new Bot(bot.member).connect(url),
    'player: scoreboard, sheet, characters and commands': async () => {
      for (const path of ['/scoreboard', '/sheet', '/characters', '/commands']) await player(path);
    },
    'player: create a character': () => player('/characters', { faction: 'townsfolk', name: 'A newcomer' }),
    'player: open the long grid': () => act({ type: 'open', inventory: hold }),
    'player: read it': () => player(`/inventories/${hold}`),
    'player: move a tenth as many into it': async () => {
      await act({ type: 'open', inventory: cart });
      await act({ type: 'moveMany', items: idsIn(cart), to: hold });
    },
    'player: sort and pack it': async () => {
      packing = await act({ type: 'pack', inventory: hold });
    },
    'player: undo that': () => act({ type: 'undo', action: packing.id }),
    'player: save and restore a loadout beside it': async () => {
      await act({ type: 'saveLoadout', name: 'Kit' });
      await act({ type: 'moveMany', items: idsIn(bot.member.pockets), to: hold });
      await act({ type: 'restoreLoadout', name: 'Kit', from: [hold] });
    },
    'admin: options and overview': () => Promise.all([admin('/admin/options'), admin('/admin/overview')]),
    'admin: list and search characters': async () => {
      for (const query of ['', '?q=zz', '?kind=faction&uniqueID=townsfolk']) await admin(`/admin/characters${query}`);
    },
    'admin: list and search accounts, inventories and item types': async () => {
      for (const kind of ['accounts', 'rules', 'items']) {
        for (const query of ['', '?q=zz']) await admin(`/admin/lists/${kind}${query}`);
      }
    },
    'admin: the commands, and one that names an item': async () => {
      await admin('/commands');
      await admin('/commands', { text: '/chargiveitem ^ "ware 36" 1' });
    },
    'admin: save an item type': () => edit('items', 'ware_1', { price: 2 }),
    'admin: widen a type that is in the long grid': () => edit('items', 'ware_0', { width: 7 }),
    'admin: import as many types again': () => {
      const definitions = Array.from({ length: size.types }, (_, index) => ({
        kind: 'items',
        id: `new_${index}`,
        base: null,
        fields: { name: `New ${index}` },
      }));
      const source = { id: 'helix', name: 'Helix', framework: 'helix', archive: '', applied: {} };
      return admin('/admin/imports', { source, definitions });
    },
    'admin: save everyone’s faction': () => edit('factions', 'townsfolk', { pay: 2 }),
    'admin: revert that': revertNewest,
    'admin: inspect the long grid': () => admin('/admin/scenes', { inventories: [String(hold)], types: [] }),
    'admin: read the world for an export': () => admin('/admin/porting'),
    'admin: a page of the ledger': () => admin('/admin/ledger'),
    'admin: the ledger as CSV': () => admin('/ledger.csv'),
    'admin: the consistency check': () => admin('/admin/verifications', {}),
    'token: 1,000 ledger entries': () => token('/ledger?limit=1000&after=300'),
    'token: setInventory with as many stacks as the long grid': () =>
      token('/events/inventory:setInventory', { args: ['shed', 1000, 0, 0, nails] }),
    'admin: delete everyone’s faction': async () => {
      const { fields: base } = await admin('/admin/definitions/factions?id=townsfolk');
      return admin(
        '/admin/definitions/factions',
        { id: 'townsfolk', base, heir: 'salvors', confirmed: true },
        'DELETE',
      );
    },
  };
}
