import { DEFAULT_LAYOUT } from '../../src/core/layout/presets.ts';
import { withConsole } from './console.ts';
import { gameApi } from './game-examples.ts';
import { httpClient } from './http.ts';
import { filesRequest, png } from './pictures.ts';
import { PASSWORD, TOKEN } from './served-town.ts';

/**
 * Sends requests to every documented route of a fresh demo, so chosen that each optional field turns up in some reply.
 * It uses nothing but HTTP. Resolves to the exchanges, and rejects if a request is refused.
 */
export async function sendExamples(url) {
  const exchanges = [];
  const connect = (headers) => recordingClient(httpClient(url, headers), exchanges);
  const signIn = async (persona) => {
    const client = connect();
    return Object.assign(client, { me: await client.post('/login', { demo: persona }) });
  };
  const callers = {
    connect,
    server: connect({ authorization: `Bearer ${TOKEN}` }),
    admin: await signIn('admin'),
    player: await signIn('player'),
    other: await signIn('player2'),
  };
  for (const examples of [accounts, factions, characters, play, shops, events, gameApi, uses, settings, ledger])
    await examples(callers);
  return exchanges;
}

function recordingClient(http, exchanges) {
  async function request(method, path, body) {
    const reply = await http.request(method, path, body);
    if (reply.status !== 200) throw new Error(`${method} ${path} got ${reply.status}: ${JSON.stringify(reply.body)}`);
    const mediaType = reply.headers.get('content-type').split(';')[0];
    exchanges.push({ method, path: path.split('?')[0], mediaType, body: reply.body });
    return reply;
  }
  const send = (method) => async (path, body) => (await request(method, `/api${path}`, body)).body;
  const [get, post] = [send('GET'), send('POST')];
  return {
    get,
    post,
    put: send('PUT'),
    delete: send('DELETE'),
    act: (intent) => post('/actions', { id: `example-${exchanges.length}`, ...intent }),
    run: (text) => post('/commands', { text }),
    console: withConsole({ request, read: get }),
  };
}

const tokenIn = ({ url }) => new URL(url).hash.slice(1);
const named = (list, name) => list.find((each) => each.name === name);
const ofType = ({ items }, uniqueID) => items.find((item) => item.uniqueID === uniqueID);
const pocketsOf = (client) => client.get(`/inventories/${client.me.character.inventory}`);

async function settings({ server, admin }) {
  const { slots } = await server.get('/game/settings');
  await server.put('/game/settings', {
    pockets: { w: 9, maxWeight: 25 },
    slots: [...slots, { id: 'ring', accepts: 'jewel' }],
  });
  await admin.get('/ledger?type=gameSettings');
}

async function accounts({ connect, server, admin }) {
  const guest = connect();
  for (const path of ['/health', '/openapi.json', '/server', '/personas']) await guest.get(path);

  const token = tokenIn(await admin.post('/invites', { role: 'designer' }));
  await guest.post('/invites/check', { token });
  const { player } = await guest.post('/join', { token, name: 'Wren', password: PASSWORD });
  await guest.get('/server');
  await guest.get('/me');
  await guest.post('/password', { password: PASSWORD, newPassword: `${PASSWORD}, and more` });
  await guest.post('/logout');
  await guest.post('/invites/check', { token: tokenIn(await admin.post(`/players/${player.id}/password-reset`)) });
  await admin.delete(`/players/${player.id}/sessions`);

  const link = await server.post('/sign-in-links', { identity: 'steam:1', name: 'Rook' });
  await guest.post('/login', { link: tokenIn(link) });

  const { id } = await admin.post('/tokens', { name: 'FiveM' });
  await admin.delete(`/tokens/${id}`);

  const { player: deputy } = await guest.post('/join', {
    token: tokenIn(await admin.post('/invites', { role: 'superadmin' })),
    name: 'Jay',
    password: PASSWORD,
  });
  await guest.post('/tokens', { name: 'Suspended with its maker' });
  await admin.console.edit('accounts', deputy.id, { role: 'user' }, { confirmed: true });
  await admin.get('/tokens');
}

async function factions({ server, admin, player }) {
  await admin.put('/factions/pilots', {
    name: 'Pilots',
    logo: 'compass',
    color: { r: 20, g: 40, b: 60, a: 200 },
    models: { Crew: [['models/pilot.mdl', 'Oilskins', '01']] },
    mainMenuPosition: { rp_saltmarrow: { position: [0, 0, 0], angles: [0, 90, 0] } },
    NameTemplate: 'Pilot {100-999}',
    pocketHeight: 6,
  });
  await admin.put('/classes/navigator', { name: 'Navigator', faction: 'pilots', isDefault: true });
  for (const caller of [server, player]) {
    await caller.get('/factions');
    await caller.get('/classes');
  }
}

async function characters({ admin, player, other }) {
  const { id } = await player.post('/characters', { faction: 'pilots', name: 'Ansa Reed' });
  await player.post(`/characters/${id}/play`);
  await player.get('/characters');
  await player.post(`/characters/${player.me.character.id}/play`);
  await player.delete(`/characters/${id}`);

  await player.post('/introductions', { to: other.me.player.id });
  for (const path of ['/sheet', '/scoreboard', '/nearby', '/commands']) await player.get(path);
  await admin.get('/commands');
  await admin.run(`/plywhitelist #${player.me.player.id} wardens`);
  await player.post('/commands', { command: 'givemoney', args: ['5', `#${other.me.player.id}`] });
}

async function play({ player, other }) {
  const pockets = await pocketsOf(player);
  await player.act({ type: 'pin', item: ofType(pockets, 'radio').id, pinned: true });
  await player.act({ type: 'hotbar', key: 2, uniqueID: 'water' });
  await player.act({ type: 'saveLoadout', name: 'Diving' });
  await player.act({ type: 'move', item: ofType(pockets, 'bandage').id, to: pockets.id, quantity: 1 });
  await player.act({ type: 'give', item: ofType(pockets, 'bread').id, to: other.me.player.id });
  await pocketsOf(player);
  await player.get(`/inventories/${pockets.equipment}`);
  await other.get('/place');
}

async function shops({ admin, player }) {
  const terms = { desc: 'Fresh today.', factions: ['townsfolk'], classes: [], closed: false };
  const goods = { ...terms, weapon: true, quantity: 1, data: { condition: 50 } };
  const ingredients = [{ uniqueID: 'steel', quantity: 1, label: 'Steel', isTool: false }];
  await admin.console.make('shops', '', {
    name: 'Chandler',
    placeID: 'quay',
    log: 'chandler',
    sells: [
      { uniqueID: 'knife', price: 5, stock: 3, ...goods },
      { uniqueID: 'nails', price: 1, currency: 'sardines' },
    ],
    buys: [
      { uniqueID: 'water', price: 2, data: { isFresh: true }, ...terms },
      { uniqueID: 'sardines', priceMethod: '3 * quantity', priceLabel: 'By the tin', currency: 'nails' },
    ],
    recipes: [{ uniqueID: 'axe', ingredients, duration: 1000, ...goods }],
  });
  const shop = named((await player.get('/place')).containers, 'Chandler').id;
  await player.act({ type: 'open', inventory: shop });
  await player.get(`/inventories/${shop}`);
  await player.post('/quotes', { shop, item: ofType(await pocketsOf(player), 'sardines').id });
  await player.act({ type: 'buy', shop, uniqueID: 'knife', quantity: 1 });
  await player.act({ type: 'buy', shop, uniqueID: 'nails', quantity: 1 });
}

async function events({ server, player, other }) {
  const src = player.me.player.id;
  const items = [{ name: 'copper', label: 'Copper', quantity: 6, stackable: true }];
  const argumentsByEvent = {
    createInventory: ['house', 4, 50],
    setInventory: ['house', 4, 50, null, items],
    openSecondaryInventory: ['house', src],
    createSecondaryInventoryTemp: ['bin', 2, 10],
    setInventoryTemp: ['bin', 2, 10, null, items],
    openSecondaryInventoryTemp: ['bin', src],
    openPlayerInventory: [src, other.me.player.id],
    openBuyInventory: [src, { items: [{ name: 'apple', price: 1, stock: 2 }] }],
    openSellInventory: [src, { items: [{ name: 'apple', price: 1 }] }],
    openCraftInventory: [src, { items: [{ name: 'bread', recipe: { apple: 1 } }] }],
    fetchOpenInventory: ['house', src],
    exitedInventory: [src],
  };
  for (const [name, args] of Object.entries(argumentsByEvent)) {
    // An argument too many gets a warning.
    await server.post(`/events/inventory:${name}`, { args: [...args, ...Array(8).fill(null), 'surplus'] });
  }
  await server.get('/inventories/house');

  const sellData = { items: [{ name: 'apple', priceMethod: 'game' }] };
  const { inventory: shop } = await server.post('/events/inventory:openSellInventory', { args: [src, sellData] });
  await server.post('/game/quotes', { shop, quotes: [{ uniqueID: 'apple', data: {}, totals: [2, 3] }] });
}

async function uses({ server, admin, player }) {
  const declaredActions = [{ key: 'call', label: 'Call', health: 1, confirm: true }];
  await admin.console.edit('items', 'radio', { declaredActions });
  const { next } = await server.get('/game/feed');
  await player.act({ type: 'item', item: ofType(await pocketsOf(player), 'radio').id, action: 'call' });
  const { events } = await server.get(`/game/feed?after=${next}`);
  await server.post(`/game/uses/${events.find(({ type }) => type === 'useRequested').request}`, { allow: true });
  await server.get(`/game/feed?after=${next}`);
}

/** First has the console change each kind of record that nothing above has. */
async function ledger({ server, admin, player, other }) {
  await admin.console.edit('settings', 'world', { taxRate: 0.2 });
  await admin.console.edit('storage', 'models/saltmarrow/salvage_crate.mdl', { lockable: false });
  await admin.console.edit('roles', 'world', { readLedger: 'designer' });
  await admin.post('/designer/drafts', { layout: DEFAULT_LAYOUT });
  await admin.post('/designer/versions', { layout: DEFAULT_LAYOUT, faction: null });
  const source = { id: 'helix', name: 'Helix', framework: 'helix', archive: '', applied: {} };
  await admin.post('/admin/imports', { source, definitions: [] });
  const [id] = (await admin.post('/admin/image-files', filesRequest({ 'tea.png': png() }))).ids;
  await admin.post('/admin/images', { images: [{ id, name: 'tea.png' }] });
  await player.get(`/images/${id}`);

  const bag = ofType(await admin.get(`/inventories/${(await pocketsOf(player)).equipment}`), 'rucksack');
  await admin.act({ type: 'adminGive', uniqueID: 'apple', quantity: 1, to: bag.inventory });

  // What a character drops on dying is listed on their record.
  await admin.console.make('items', 'hemlock', {
    name: 'Hemlock',
    base: 'aid',
    health: -1000,
    isStackable: true,
    DropOnDeath: true,
  });
  await admin.run(`/chargiveitem #${other.me.player.id} hemlock 2`);
  await other.act({ type: 'item', item: ofType(await pocketsOf(other), 'hemlock').id, action: 'use' });

  await admin.run('/charaddmoney ^ 10');
  const { entries } = await server.get('/ledger?order=newest&limit=1');
  await admin.post(`/admin/ledger/${entries[0].seq}/revert`);

  await server.get('/ledger?limit=1000');
  await server.get('/ledger.csv');
}
