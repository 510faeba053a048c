import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { SECRET_ANSWER_LIFETIME_MS } from '../../../mock-server/game/kernel/request-receipts.ts';
import { DEFAULT_LAYOUT } from '../../../src/core/layout/presets.ts';
import { emptySnapshot } from '../../../src/core/snapshot/snapshot.ts';
import { openConsole } from '../../support/console.ts';
import { demoFolder } from '../../support/demo-copies.ts';
import { httpClient } from '../../support/http.ts';
import { filesRequest, png } from '../../support/pictures.ts';
import { outcomeOf, PASSWORD, serveTown, TOKEN } from '../../support/served-town.ts';

const under = (key) => ({ 'Idempotency-Key': key });
const answerOf = ({ status, body }) => ({ status, body });
const command = (http, text, key) => http.post('/api/commands', { text }, under(key));
const tokenIn = (url) => new URL(url).hash.slice(1);
const SET_STASH = ['/api/events/inventory:setInventory', { args: ['depot', 2, 0, 0, [{ name: 'rope' }]] }];

/** They only ask. */
const READ_ONLY = [
  'POST /api/invites/check',
  'POST /api/admin/item-types',
  'POST /api/admin/missing-images',
  'POST /api/admin/scenes',
  'POST /api/admin/explanations',
  'POST /api/admin/verifications',
];
/** Their receipt follows a write that has one of its own, or that stores nothing in the world. */
const RECEIPT_FOLLOWS = [
  'POST /api/actions',
  'POST /api/quotes',
  'POST /api/game/quotes',
  'POST /api/admin/image-files',
  'PUT /api/admin/world-import/:id',
  'POST /api/admin/world-import/:id/parts',
  'POST /api/admin/world-import/:id/runs',
  'POST /api/admin/world-import/:id/stop',
  'DELETE /api/admin/world-import/:id',
  'DELETE /api/players/:id/sessions',
];
const ANONYMOUS = ['POST /api/login', 'POST /api/join', 'POST /api/logout'];

it('carries out each route that changes something once, with its receipt in the same commit', async () => {
  const { town, admin, model, idOf, lastSeq } = await openConsole();
  const [maren, ines, stranger] = [await town.as('player'), await town.as('designer'), httpClient(town.url)];
  const commit = vi.spyOn(town.game.store, 'commit');
  const covered = new Set();
  let sent = 0;

  async function twice(http, route, body, id = '') {
    const [method, pattern] = route.split(' ');
    const send = () =>
      http.request(method, pattern.replace(/:\w+/, id) + (body?.query ?? ''), body, under(`key ${sent}`));
    sent++;
    commit.mockClear();
    const first = await send();
    expect(first.body.error, route).toBeUndefined();
    const withReceipt = commit.mock.calls.map(([batch]) => batch).filter(({ requests }) => requests.length > 0);
    if (ANONYMOUS.includes(route)) expect(withReceipt, route).toEqual([]);
    else if (RECEIPT_FOLLOWS.includes(route)) expect(withReceipt, route).toHaveLength(1);
    else
      expect(
        withReceipt.map(({ entries }) => entries.length),
        route,
      ).toEqual([1]);

    const seq = await lastSeq();
    const repeat = await send();
    expect(answerOf(repeat), route).toEqual(answerOf(first));
    expect(
      [first, repeat].map(({ headers }) => headers.get('idempotent-replayed')),
      route,
    ).toEqual([null, 'true']);
    expect(await lastSeq(), route).toBe(seq);
    covered.add(route);
    return first.body;
  }

  await twice(town.server, 'POST /api/events/:name', SET_STASH[1], 'inventory:setInventory');
  await twice(town.server, 'POST /api/sign-in-links', { identity: 'steam:1' });
  await twice(town.server, 'PUT /api/game/settings', { pockets: { maxWeight: 40 } });
  const rook = await twice(town.server, 'POST /api/game/characters', { identity: 'steam:1', name: 'Rook' });
  await twice(town.server, 'PUT /api/game/characters/:id', { flags: 'a' }, rook.id);
  await twice(town.server, 'DELETE /api/game/characters/:id/play', undefined, rook.id);
  await twice(town.server, 'POST /api/game/characters/:id/play', undefined, rook.id);
  await twice(town.server, 'POST /api/game/catalogue', { items: [{ uniqueID: 'phone' }] });
  await twice(town.server, 'POST /api/game/transactions', {
    ops: [{ op: 'add', character: rook.id, uniqueID: 'phone' }],
  });
  const token = await twice(admin, 'POST /api/tokens', { name: 'Game' });
  await twice(admin, 'DELETE /api/tokens/:id', undefined, token.id);

  const { url } = await twice(admin, 'POST /api/invites', {});
  const ada = await twice(stranger, 'POST /api/join', { token: tokenIn(url), name: 'Ada', password: PASSWORD });
  await twice(stranger, 'POST /api/password', { password: PASSWORD, newPassword: `${PASSWORD}!` });
  await twice(stranger, 'POST /api/logout');
  await twice(stranger, 'POST /api/login', { name: 'Ada', password: `${PASSWORD}!` });
  await twice(admin, 'POST /api/players/:id/password-reset', undefined, ada.player.id);
  await twice(admin, 'DELETE /api/admin/invites/:id', undefined, (await admin.read('/admin/invites'))[0].id);
  await twice(admin, 'DELETE /api/players/:id/sessions', undefined, ada.player.id);

  const shop = idOf('General store');
  await admin.edit('items', 'radio', { declaredActions: [{ key: 'call', label: 'Call', wear: 1, confirm: true }] });
  await maren.act({ type: 'item', item: maren.character().getInv().getItemsByType('radio')[0].id, action: 'call' });
  await twice(town.server, 'POST /api/game/uses/:request', { allow: true }, model.tables.use.all()[0].request);
  await twice(maren, 'POST /api/commands', { text: '/dropmoney 5' });
  await twice(maren, 'POST /api/actions', { id: 'open', type: 'open', inventory: shop });
  const [{ id: item }] = maren.character().getInv().getItemsByType('bread');
  await twice(maren, 'POST /api/quotes', { shop, item });
  const fence = await town.fire('openSellInventory', 1, { items: [{ name: 'bread', priceMethod: 'game' }] });
  await twice(town.server, 'POST /api/game/quotes', { shop: fence, quotes: [{ uniqueID: 'bread', totals: [2] }] });
  await maren.act({
    type: 'buy',
    shop,
    uniqueID: model.tables.shop.get(shop).sells.find(({ stock }) => stock).uniqueID,
    quantity: 1,
  });
  await twice(admin, 'DELETE /api/admin/stock/:id', undefined, shop);
  await maren.act({ type: 'travel', place: admin.character().placeID });
  await twice(admin, 'POST /api/introductions', { to: maren.me.player.id });
  const second = await twice(maren, 'POST /api/characters', { faction: 'townsfolk', name: 'Second' });
  await twice(maren, 'POST /api/characters/:id/play', undefined, second.id);
  await twice(maren, 'DELETE /api/characters/:id', undefined, second.id);

  await twice(admin, 'PUT /api/factions/:uniqueID', { name: 'Pilots' }, 'pilots');
  await twice(admin, 'PUT /api/classes/:uniqueID', { faction: 'pilots' }, 'cadet');
  const whitelisting = { character: 2, kind: 'faction', uniqueID: 'pilots' };
  await twice(admin, 'POST /api/admin/whitelists', { ...whitelisting, isListed: true });
  await twice(admin, 'POST /api/admin/transfers', whitelisting);
  await twice(admin, 'POST /api/admin/ledger/:id/revert', undefined, await lastSeq());
  const fields = { model: model.tables.container.get(idOf('Salvage crate')).model, placeID: 'quay' };
  const spawned = await twice(admin, 'PUT /api/admin/definitions/:kind', { id: '', base: null, fields }, 'containers');
  await twice(admin, 'DELETE /api/admin/definitions/:kind', { id: spawned.id, base: spawned.fields }, 'containers');
  const source = { id: 'schema', name: 'Schema', framework: 'helix', archive: '', applied: {} };
  await twice(admin, 'POST /api/admin/imports', { source, definitions: [] });
  await twice(admin, 'DELETE /api/admin/sources', { query: '?id=schema' });
  const { ids } = await twice(admin, 'POST /api/admin/image-files', filesRequest({ 'tea.png': png() }));
  await twice(admin, 'POST /api/admin/images', { images: [{ id: ids[0], name: 'tea.png' }] });
  await twice(admin, 'DELETE /api/admin/images', { ids });
  const json = JSON.stringify(emptySnapshot('game'));
  await twice(admin, 'PUT /api/admin/world-import/:id', { title: 'Game', parts: 1 }, 'a');
  await twice(admin, 'POST /api/admin/world-import/:id/parts', { index: 0, json }, 'a');
  await twice(admin, 'POST /api/admin/world-import/:id/runs', { isDryRun: true, overwrite: false, images: [] }, 'a');
  await twice(admin, 'POST /api/admin/world-import/:id/stop', undefined, 'a');
  await twice(admin, 'DELETE /api/admin/world-import/:id', undefined, 'a');

  const draft = await twice(ines, 'POST /api/designer/drafts', { layout: DEFAULT_LAYOUT });
  await twice(ines, 'DELETE /api/designer/drafts/:id', undefined, draft.id);
  await twice(ines, 'POST /api/designer/versions', { layout: DEFAULT_LAYOUT, faction: null });

  const changing = town.routes.filter((route) => !route.startsWith('GET') && !READ_ONLY.includes(route));
  expect([...covered].sort()).toEqual(changing.sort());
});

describe('a repeat', () => {
  it('of setInventory does not hand out its goods again, even after a restart or with its keys in another order', async () => {
    const town = await serveTown();
    const [path] = SET_STASH;
    const set = (entry) => town.server.post(path, { args: ['depot', 2, 0, 0, [entry]] }, under('restock'));
    const first = await set({ name: 'rope', quantity: 1 });
    const maren = await town.as('player');
    await town.fire('openSecondaryInventory', 'depot', maren.me.player.id);
    const [rope] = await maren.items(first.body.inventory);
    expect(await maren.act({ type: 'move', item: rope.id, to: maren.me.character.inventory })).toBe('ok');

    await town.restart();
    expect(answerOf(await set({ quantity: 1, name: 'rope' }))).toEqual(answerOf(first));
    expect((await town.server.get('/api/inventories/depot')).body.items).toEqual([]);
  });

  it('of /givemoney pays once, when many arrive together', async () => {
    const town = await serveTown();
    const [maren, tomas] = [await town.as('player'), await town.as('player2')];
    const { money } = tomas.character();
    const replies = await Promise.all(Array.from({ length: 8 }, () => command(maren, '/givemoney 100 #2', 'pay')));
    expect(new Set(replies.map(({ body }) => body.message)).size).toBe(1);
    expect(tomas.character().money).toBe(money + 100);
  });

  it('of a refused request is refused alike, although it would now pass', async () => {
    const town = await serveTown();
    const [maren] = [await town.as('player'), await town.as('player2')];
    const first = await command(maren, '/givemoney 90000 #2', 'rich');
    await maren.character().giveMoney(90_000);
    expect(answerOf(await command(maren, '/givemoney 90000 #2', 'rich'))).toEqual(answerOf(first));
    expect([first.status, outcomeOf(await command(maren, '/givemoney 90000 #2', 'anew'))]).toEqual([409, 'ok']);
  });

  it('of a request whose commit failed is carried out', async () => {
    const town = await serveTown();
    vi.spyOn(town.game.store, 'commit').mockRejectedValueOnce(new Error('The disk is full'));
    const send = async () => outcomeOf(await town.server.post(...SET_STASH, under('again')));
    expect([await send(), await send(), await send()]).toEqual(['storeFailed', 'ok', 'ok']);
    expect(await town.ledger('event')).toHaveLength(1);
  });

  it('of a plugin’s async command that a stop broke off is not begun again', async () => {
    const town = await serveTown();
    let starts = 0;
    const addCommand = (onStart) =>
      town.world.command.add('slow', {
        async onRun() {
          starts++;
          onStart?.();
          await new Promise(() => {});
        },
      });
    const started = new Promise(addCommand);
    command(await town.as('player'), '/slow', 'once').catch(() => {});
    await started;
    await town.restart();
    addCommand();
    expect([outcomeOf(await command(await town.as('player'), '/slow', 'once')), starts]).toEqual(['interrupted', 1]);
  });

  it('of a sign-in by a one-time link gets the same session', async () => {
    const town = await serveTown();
    const { url } = (await town.server.post('/api/sign-in-links', { identity: 'steam:1' })).body;
    const [lost, retried] = [httpClient(town.url), httpClient(town.url)];
    for (const http of [lost, retried]) await http.post('/api/login', { link: tokenIn(url) }, under('enter'));
    expect([retried.cookie, outcomeOf(await retried.get('/api/me'))]).toEqual([lost.cookie, 'ok']);
  });
});

describe('a key', () => {
  it('is refused on another body or route, and is each caller’s own', async () => {
    const town = await serveTown();
    const [maren, tomas] = [await town.as('player'), await town.as('player2')];
    await command(maren, '/givemoney 1 #2', 'shared');
    const reused = await command(maren, '/givemoney 2 #2', 'shared');
    expect([reused.status, outcomeOf(reused)]).toEqual([422, 'keyReused']);
    expect(outcomeOf(await maren.post('/api/introductions', { to: 2 }, under('shared')))).toBe('keyReused');
    expect(outcomeOf(await command(tomas, '/givemoney 2 #1', 'shared'))).toBe('ok');
    expect(await town.ledger('command')).toHaveLength(2);
  });

  it.each(['', 'é', 'k'.repeat(256)])('such as "%s" is refused by name', async (key) => {
    const town = await serveTown();
    const { status, body } = await town.server.post(...SET_STASH, under(key));
    expect([status, body.error.message]).toEqual([400, expect.stringContaining('Idempotency-Key')]);
    expect(await town.ledger('event')).toEqual([]);
  });

  it('is no fault on a body that is nested too deeply', async () => {
    const town = await serveTown();
    const body = `{"args": [${'['.repeat(50_000)}${']'.repeat(50_000)}]}`;
    expect(outcomeOf(await town.server.post(SET_STASH[0], body, under('deep')))).toBe('badRequest');
  });
});

describe('secrets', () => {
  it('in an answer are repeated for a while, and then withheld without a second being made', async () => {
    const { town, admin, model } = await openConsole();
    const create = (name = 'Game') => admin.post('/api/tokens', { name }, under('token'));
    const first = await create();
    expect([(await create()).body, outcomeOf(await create('Other'))]).toEqual([first.body, 'keyReused']);
    await town.clock.advance(SECRET_ANSWER_LIFETIME_MS);
    expect([outcomeOf(await create()), model.tables.token.all().length]).toEqual(['answerNotKept', 1]);
  });

  it('reach no file, and a request that held one is fingerprinted as slowly as a password', async () => {
    const data = await demoFolder();
    const { town, admin, idOf, model } = await openConsole({ data });
    const commit = vi.spyOn(town.game.store, 'commit');
    const { token } = (await admin.post('/api/tokens', { name: 'Game' }, under('a'))).body;
    const { url: invitation } = (await admin.post('/api/invites', {}, under('b'))).body;
    const { url: link } = (await town.server.post('/api/sign-in-links', { identity: 'x' }, under('c'))).body;
    const ada = httpClient(town.url);
    await ada.post('/api/join', { token: tokenIn(invitation), name: 'Ada', password: PASSWORD }, under('d'));

    commit.mockClear();
    const cooler = idOf('Fish cooler');
    await admin.act({ type: 'travel', place: model.tables.container.get(cooler).placeID });
    const change = { password: PASSWORD, newPassword: 'swordfish-one and more' };
    const replies = [
      await ada.post('/api/password', change, under('e')),
      await command(admin, '/storagelock swordfish-two Fish cooler', 'f'),
      await command(admin, '/storagelok swordfish-three', 'g'),
      await admin.post(
        '/api/actions',
        { id: 'h', type: 'open', inventory: cooler, password: 'swordfish-two' },
        under('h'),
      ),
    ];
    expect(replies.map(outcomeOf)).toEqual(['ok', 'ok', 'unknownCommand', 'ok']);
    const fingerprints = commit.mock.calls.flatMap(([{ requests }]) => requests.map(({ fingerprint }) => fingerprint));
    expect(fingerprints).toEqual(Array(4).fill(expect.stringMatching(/^pbkdf2/)));
    expect(outcomeOf(await ada.post('/api/password', { ...change, newPassword: PASSWORD }, under('e')))).toBe(
      'keyReused',
    );

    const stored = readdirSync(data)
      .map((name) => readFileSync(join(data, name), 'latin1'))
      .join('');
    expect(stored).toContain('storagepasswordchange');
    const secrets = [token, tokenIn(invitation), tokenIn(link), ada.cookie.split('=')[1], PASSWORD, TOKEN, 'swordfish'];
    expect(secrets.filter((secret) => stored.includes(secret))).toEqual([]);
  });
});
