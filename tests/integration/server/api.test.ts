import { once } from 'node:events';
import { request } from 'node:http';
import { afterEach, beforeEach, describe, expect, it } from 'vitest';
import { WebSocket } from 'ws';
import { MESSAGE_RATE } from '../../../mock-server/api/socket.ts';
import { SESSION_LIFETIME_MS } from '../../../mock-server/game/accounts/sessions.ts';
import { startServer } from '../../../mock-server/hosts/node/server.ts';
import { manualClock } from '../../support/clock.ts';
import { tempFolder } from '../../support/folders.ts';
import { httpClient, signedIn } from '../../support/http.ts';
import { snapshotOf } from '../../support/town.ts';

let options;
let server;
let maren;

beforeEach(async () => {
  const publicURL = new URL('https://stash.example');
  options = {
    port: 0,
    host: '127.0.0.1',
    data: tempFolder(),
    demo: true,
    apiToken: 'sesame',
    clock: manualClock(),
    publicURL,
  };
  server = await startServer(options);
  maren = await signedIn(server.url, 'player');
});

afterEach(() => server.close());

const refusalOf = ({ status, body }) => [status, body.error?.code];

async function restart(changes) {
  await server.close();
  server = await startServer({ ...options, ...changes });
}

describe('signing in', () => {
  it('sets an HttpOnly cookie that names the player', async () => {
    const http = httpClient(server.url);
    expect(refusalOf(await http.get('/api/me'))).toEqual([401, 'notSignedIn']);
    const { headers } = await http.post('/api/login', { demo: 'player2' });
    expect(headers.get('set-cookie')).toMatch(/HttpOnly; Secure; SameSite=Lax/);
    expect((await http.get('/api/me')).body).toMatchObject({
      player: { id: expect.any(Number) },
      character: { id: expect.any(Number), name: 'Tobias Quill', money: 860, inventory: expect.any(Number) },
    });
  });

  it.each([
    [{ demo: 'nobody' }, 400, 'badRequest'],
    [{ demo: 7 }, 400, 'badRequest'],
    [{ name: 'player', password: '' }, 401, 'badCredentials'],
    ['null', 400, 'badRequest'],
  ])('refuses %j', async (body, ...refusal) => {
    expect(refusalOf(await httpClient(server.url).post('/api/login', body))).toEqual(refusal);
  });

  it('lasts through a restart, and ends on signing out or expiry', async () => {
    const tobias = await signedIn(server.url, 'player2');
    const statusOf = async (cookie) => (await httpClient(server.url).get('/api/me', { cookie })).status;
    const signedOut = tobias.cookie;
    await tobias.post('/api/logout');
    await restart();
    expect([await statusOf(maren.cookie), await statusOf(signedOut)]).toEqual([200, 401]);
    await restart({ clock: manualClock(options.clock.now() + SESSION_LIFETIME_MS) });
    expect(await statusOf(maren.cookie)).toBe(401);
  });

  it('frees an exclusive container on signing out', async () => {
    const tobias = await signedIn(server.url, 'player2');
    for (const http of [maren, tobias]) await http.post('/api/actions', { id: 'go', type: 'travel', place: 'customs' });
    const { id: inventory } = (await maren.get('/api/place')).body.containers.find(({ exclusive }) => exclusive);
    await maren.post('/api/actions', { id: 'open', type: 'open', inventory });
    await maren.post('/api/logout');
    expect((await tobias.post('/api/actions', { id: 'open', type: 'open', inventory })).status).toBe(200);
  });

  it('admits no persona without --demo, not even by an old cookie', async () => {
    await restart({ demo: false });
    const http = httpClient(server.url);
    expect(refusalOf(await http.post('/api/login', { demo: 'admin' }))).toEqual([403, 'demoOnly']);
    expect(refusalOf(await http.get('/api/me', { cookie: maren.cookie }))).toEqual([401, 'notSignedIn']);
    expect((await http.get('/api/personas')).body).toEqual([]);
  });
});

describe('other sites', () => {
  it.each([
    ['https://evil.example', 403],
    ['http://127.0.0.1:1', 403],
    ['null', 403],
    ['https://stash.example', 200],
  ])('Origin %s gets %i', async (origin, status) => {
    expect((await maren.post('/api/actions', { id: 'a', type: 'travel', place: 'bell' }, { origin })).status).toBe(
      status,
    );
  });

  it.each([
    ['evil.example', 403],
    ['127.0.0.1.evil.example', 403],
    ['localhost:4180', 200],
    ['stash.example', 200],
  ])('Host %s gets %i', async (host, status) => {
    const [response] = await once(request(`${server.url}/api/health`, { headers: { host } }).end(), 'response');
    expect(response.resume().statusCode).toBe(status);
  });
});

describe('inventories', () => {
  it('reach their owner, an admin and the token, and nobody else', async () => {
    const path = `/api/inventories/${maren.me.character.inventory}`;
    const readers = [
      maren,
      await signedIn(server.url, 'admin'),
      httpClient(server.url, { authorization: 'Bearer sesame' }),
      await signedIn(server.url, 'player2'),
      httpClient(server.url, { authorization: 'Bearer guess' }),
    ];
    const replies = await Promise.all(readers.map((reader) => reader.get(path)));
    expect(replies.map(({ status }) => status)).toEqual([200, 200, 200, 403, 401]);
    expect(replies[0].body).toMatchObject({ type: 'GridInv', w: 8, h: 5 });
    expect(replies[0].body.items[0]).toEqual({
      id: expect.any(Number),
      uniqueID: 'crowbar',
      quantity: 1,
      x: 1,
      y: 1,
      rotated: false,
      data: {},
    });
    expect(refusalOf(await readers[1].get('/api/inventories/nowhere'))).toEqual([404, 'unknownInventory']);
  });

  it('stay open over HTTP alone for a minute after each request', async () => {
    const { id } = (await maren.get('/api/place')).body.containers.find(({ name }) => name === 'Salvage crate');
    await maren.post('/api/actions', { id: 'open', type: 'open', inventory: id });
    const statuses = [];
    for (const seconds of [55, 55, 65]) {
      await options.clock.advance(seconds * 1000);
      statuses.push((await maren.get(`/api/inventories/${id}`)).status);
    }
    expect(statuses).toEqual([200, 200, 403]);
  });
});

describe('actions', () => {
  it('move an item, and give a repeat the first answer', async () => {
    const { id: item } = (await maren.items()).find(({ uniqueID }) => uniqueID === 'pistol_rounds');
    const action = { id: 'split', type: 'move', item, to: maren.me.character.inventory, x: 8, y: 5, quantity: 4 };
    const [first, repeat] = [await maren.post('/api/actions', action), await maren.post('/api/actions', action)];
    expect([first.status, repeat.body]).toEqual([200, first.body]);
    expect((await maren.items()).filter(({ x }) => x === 8)).toMatchObject([
      { id: first.body.created[0], quantity: 4 },
    ]);
  });

  it.each([
    [{ id: undefined }, /id:/],
    [{ id: 5 }, /id:/],
    [{ type: 'constructor' }, /type: expected one of move/],
    [{ item: { id: 1 } }, /item:/],
    [{ x: 1.5, y: 1 }, /x:/],
    [{ x: 1 }, /both x and y/],
    [{ quantity: 0 }, /quantity:/],
    [{ quantity: -3 }, /quantity:/],
    [{ quantity: '9+17' }, /quantity:/],
    [{ quantity: 1e21 }, /quantity:/],
    [{ quantity: null }, /quantity:/],
    [{ rotated: 'yes' }, /rotated:/],
    [{ weight: 0 }, /weight/],
  ])('refuse %j by name, and change nothing', async (fault, message) => {
    const [{ id: item }] = await maren.items();
    const before = snapshotOf(server.game.model);
    const reply = await maren.post('/api/actions', {
      id: 'bad',
      type: 'move',
      item,
      to: maren.me.character.inventory,
      ...fault,
    });
    expect([reply.status, reply.body.error]).toMatchObject([
      400,
      { code: 'badRequest', message: expect.stringMatching(message) },
    ]);
    expect(snapshotOf(server.game.model)).toEqual(before);
  });

  it.each([
    ['nothing', '', 400, 'badRequest'],
    ['broken JSON', '{"id":', 400, 'badRequest'],
    ['deep nesting', '['.repeat(30_000) + ']'.repeat(30_000), 400, 'badRequest'],
    ['too much', JSON.stringify({ id: 'x'.repeat(70_000) }), 413, 'tooLarge'],
  ])('refuse a body of %s', async (_, body, ...refusal) => {
    expect(refusalOf(await maren.post('/api/actions', body))).toEqual(refusal);
  });
});

describe('the socket', () => {
  const dial = (headers) => new WebSocket(`${server.url.replace('http', 'ws')}/api/socket`, { headers });
  const next = async (socket) => JSON.parse((await once(socket, 'message'))[0]);

  async function welcomed() {
    const socket = dial({ cookie: maren.cookie });
    expect((await next(socket)).type).toBe('welcome');
    return socket;
  }

  it('needs a session and our own origin', async () => {
    await expect(once(dial({}), 'open')).rejects.toThrow('401');
    await expect(once(dial({ cookie: maren.cookie, origin: 'https://evil.example' }), 'open')).rejects.toThrow('403');
  });

  it('answers malformed messages with a code, and carries on', async () => {
    const socket = await welcomed();
    const replies = [];
    for (const message of [
      '{',
      Buffer.from([255]),
      '{"id":"m","type":"move"}',
      '{"id":"t","type":"travel","place":"bell"}',
    ]) {
      socket.send(message);
      replies.push(...(await next(socket)).replies);
    }
    expect(replies.map(({ id, refusal }) => [id, refusal?.code])).toEqual([
      [null, 'badRequest'],
      [null, 'badRequest'],
      ['m', 'badRequest'],
      ['t', undefined],
    ]);
  });

  it.each([
    ['an oversized message', (socket) => socket.send('x'.repeat(70_000)), 1009],
    ['a flood', (socket) => Array.from({ length: MESSAGE_RATE.count + 1 }, () => socket.send('{"type":"pong"}')), 4429],
    ['signing out', () => maren.post('/api/logout'), 4401],
  ])('closes on %s', async (_, cause, code) => {
    const socket = await welcomed();
    const closed = once(socket, 'close');
    await cause(socket);
    expect([(await closed)[0], (await maren.get('/api/health')).body]).toEqual([code, { ok: true }]);
  });
});
