import { once } from 'node:events';
import { Agent, request } from 'node:http';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { WebSocket } from 'ws';
import { MOST_SOCKETS } from '../../../mock-server/game/presence/presence.ts';
import { backend } from '../../../src/client/backend.ts';
import { PING_INTERVAL_MS, SILENCE_LIMIT_MS, TOO_MANY } from '../../../src/core/protocol/socket.ts';
import { browserFor } from '../../support/browser.ts';
import { CONFIRMED, openConsole, warningsOf } from '../../support/console.ts';
import { httpClient } from '../../support/http.ts';
import { outcomeOf, PASSWORD } from '../../support/served-town.ts';

function connect(town, { cookie }) {
  const socket = new WebSocket(`${town.url.replace('http', 'ws')}/api/socket`, { headers: { cookie } });
  onTestFinished(() => socket.terminate());
  return socket;
}

const welcomeOn = async (socket) => JSON.parse((await once(socket, 'message'))[0]);

describe('a large catalogue', () => {
  async function largeTown() {
    const opened = await openConsole();
    for (let number = 0; number < 300; number++) opened.town.world.item.register(`ware${number}`, { name: 'Ware' });
    return opened;
  }

  it('is downloaded compressed and for good, and a welcome has only what has changed since', async () => {
    const { town, admin } = await largeTown();
    const first = await welcomeOn(connect(town, admin));
    const { headers, body } = await admin.get(`/api/catalogues/${first.catalogueID}`);
    expect([first.definitions.itemTypes, body.length]).toEqual([[], town.game.model.catalogue.all().length]);
    expect([headers.get('content-encoding'), headers.get('cache-control')]).toEqual([
      'gzip',
      'private, max-age=31536000, immutable',
    ]);

    await admin.edit('items', 'rope', { price: 1 });
    await admin.remove('items', 'anchor', CONFIRMED);
    expect(await welcomeOn(connect(town, admin))).toMatchObject({
      catalogueID: first.catalogueID,
      definitions: { itemTypes: [{ uniqueID: 'rope' }], removed: ['anchor'] },
    });
  });

  it('reaches the app after a failed download, and before what was sent meanwhile, and so does a large addition', async () => {
    const { town, admin } = await largeTown();
    await welcomeOn(connect(town, admin));
    await admin.remove('items', 'anchor', CONFIRMED);
    const download = vi.spyOn(backend, 'fetch').mockRejectedValueOnce(new Error('offline'));
    download.mockImplementation(async (path) => {
      await admin.edit('items', 'rope', { name: 'Edited meanwhile' });
      return fetch(`${town.url}/api${path}`, { headers: { cookie: admin.cookie } });
    });
    const browser = browserFor(town.game, admin.player());
    onTestFinished(() => {
      browser.cut();
      download.mockRestore();
    });

    await browser.connect();
    const { catalogue } = browser.client.model;
    expect(['ware299', 'anchor'].map((id) => catalogue.has(id))).toEqual([true, false]);
    expect([catalogue.typeOf('rope').name, download.mock.calls.length]).toEqual(['Edited meanwhile', 2]);

    for (let number = 0; number < 300; number++) town.world.item.register(`later${number}`, { name: 'Later' });
    await expect.poll(() => catalogue.has('later299')).toBe(true);
    expect([catalogue.has('ware299'), download.mock.calls.length]).toEqual([true, 3]);
    expect(JSON.stringify(browser.received)).not.toContain('later299');
  });
});

it('a player’s socket is refused when they have too many, and the others stay', async () => {
  const { town, admin } = await openConsole();
  const sockets = Array.from({ length: MOST_SOCKETS }, () => connect(town, admin));
  await Promise.all(sockets.map(welcomeOn));
  expect((await once(connect(town, admin), 'close'))[0]).toBe(TOO_MANY);
  expect(town.game.online.get(admin.me.player.id).connections.size).toBe(MOST_SOCKETS);
});

it('a stall is not counted as a socket’s silence, but silence after it is', async () => {
  const { town, admin } = await openConsole();
  await welcomeOn(connect(town, admin));
  const { connections } = town.game.online.get(admin.me.player.id);
  town.clock.stall(2 * SILENCE_LIMIT_MS);
  await town.clock.advance(PING_INTERVAL_MS);
  expect(connections.size).toBe(1);
  await town.clock.advance(SILENCE_LIMIT_MS);
  expect(connections.size).toBe(0);
});

it('50 right passwords at once from one address all pass, and of 20 wrong ones only five are tried', async () => {
  const { town, admin } = await openConsole();
  await town.joinBy((await admin.post('/api/invites', {})).body.url, 'Ada');
  const signIn = async (password) =>
    outcomeOf(await httpClient(town.url).post('/api/login', { name: 'Ada', password }));
  expect(await Promise.all(Array(50).fill(PASSWORD).map(signIn))).toEqual(Array(50).fill('ok'));
  const guesses = await Promise.all(Array(20).fill('a guess').map(signIn));
  expect(guesses.sort()).toEqual([...Array(5).fill('badCredentials'), ...Array(15).fill('passwordTooQuick')]);
});

it.each([
  ['too large, with a length', true, {}, 413],
  ['too large, in chunks', true, { 'transfer-encoding': 'chunked' }, 413],
  ['from a stranger', false, {}, 401],
])('a connection goes on after a body that was %s', async (_, isSignedIn, more, status) => {
  const { town, admin } = await openConsole();
  const agent = new Agent({ keepAlive: true, maxSockets: 1 });
  onTestFinished(() => agent.destroy());
  async function send(path, body) {
    const headers = { cookie: isSignedIn ? admin.cookie : '', ...(body && more) };
    const sent = request(town.url + path, { agent, headers, method: body ? 'POST' : 'GET' }).end(body);
    const [response] = await once(sent, 'response');
    await once(response.resume(), 'end');
    return response.statusCode;
  }
  expect([await send('/api/actions', 'x'.repeat(2_000_000)), await send('/api/health')]).toEqual([status, 200]);
});

it('a long list stays in order as people come and go, and pages and searches all of them', async () => {
  const { town, admin } = await openConsole();
  const names = async (query) => (await admin.read(`/admin/characters?${query}`)).rows.map(({ name }) => name);
  await admin.edit('settings', 'world', { maxCharacters: 10 });
  await admin.create({ faction: 'townsfolk', name: 'Ward 10' });
  const { id } = (await admin.create({ faction: 'townsfolk', name: 'Ward 3' })).body;
  expect(await names('q=odile')).toEqual(['Odile Harrow']);

  await admin.create({ faction: 'townsfolk', name: 'Ward 9' });
  await admin.request('DELETE', `/api/characters/${id}`);
  expect(await names('q=admin')).toEqual(['Odile Harrow', 'Ward 9', 'Ward 10']);
  expect(await names('')).toHaveLength(town.game.model.tables.character.all().length);
});

describe('item ids that differ only by case', () => {
  it('mean the one type that there is, in events and commands', async () => {
    const { town, admin, inventory } = await openConsole();
    const shed = await inventory(await town.fire('setInventory', 'shed', 4, 0, 0, [{ name: 'ROPE' }]));
    expect([shed.contents[0].uniqueID, town.game.model.catalogue.has('ROPE')]).toEqual(['rope', false]);
    const recipe = { items: [{ name: 'Apple', recipe: { ROPE: 1 } }] };
    const bench = await town.fire('openCraftInventory', admin.me.player.id, recipe);
    expect(town.game.model.tables.shop.get(bench).recipes).toMatchObject([
      { uniqueID: 'apple', ingredients: [{ uniqueID: 'rope' }] },
    ]);
  });

  it('are warned of, and then each has to be spelt exactly', async () => {
    const { town, admin } = await openConsole();
    const twin = { id: 'Rope', base: null, fields: { name: 'Twin' } };
    expect(warningsOf(await admin.make('items', twin.id, twin.fields))).toEqual([
      expect.stringContaining('only by case'),
    ]);
    await admin.request('PUT', '/api/admin/definitions/items', { ...twin, ...CONFIRMED });
    const replies = [];
    for (const id of ['Rope', 'rope', 'ROPE']) replies.push(await admin.run(`/chargiveitem ^ ${id}`));
    expect(replies).toEqual([expect.stringContaining('Twin'), expect.stringContaining('Coil of rope'), 'ambiguous']);
    expect(await town.fire('setInventory', 'shed', 4, 0, 0, [{ name: 'ROPE' }])).toBe('ambiguous');
  });
});
