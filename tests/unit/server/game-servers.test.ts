import { Validator } from '@seriousme/openapi-schema-validator';
import { expect, it } from 'vitest';
import { LINK_LIFETIME_MS } from '../../../mock-server/game/accounts/sign-in-links.ts';
import { httpClient } from '../../support/http.ts';
import { outcomeOf, PASSWORD, serveTown } from '../../support/served-town.ts';

it('a token works from its creation, over a restart, until it is revoked', async () => {
  const town = await serveTown({ apiToken: undefined });
  const { id, token } = (await (await town.as('admin')).post('/api/tokens', { name: 'FiveM' })).body;
  const tryIt = async () =>
    outcomeOf(await httpClient(town.url, { authorization: `Bearer ${token}` }).get('/api/ledger'));
  await town.restart();
  expect(await tryIt()).toBe('ok');

  const admin = await town.as('admin');
  expect(await admin.read('/tokens')).toEqual([{ id, name: 'FiveM', createdAt: town.clock.now(), createdBy: 3 }]);
  await admin.request('DELETE', `/api/tokens/${id}`);
  expect(await tryIt()).toBe('badToken');
});

it('a sign-in link works once and briefly, and an identity keeps its account', async () => {
  const town = await serveTown();
  const mint = async (identity) => (await town.server.post('/api/sign-in-links', { identity, name: 'admin' })).body;
  const follow = ({ url }) => httpClient(town.url).post('/api/login', { link: new URL(url).hash.slice(1) });
  const [first, again, other] = await Promise.all([mint('steam:1'), mint('steam:1'), mint('steam:2')]);
  expect(again.player).toEqual(first.player);
  expect([first, other].map(({ player }) => [player.name, player.role]).sort()).toEqual([
    ['admin 2', 'user'],
    ['admin 3', 'user'],
  ]);

  expect((await follow(first)).body.player.id).toBe(first.player.id);
  expect(outcomeOf(await follow(first))).toBe('badInvite');
  expect(town.world.command.findPlayer('steam:1').id).toBe(first.player.id);
  await town.clock.advance(LINK_LIFETIME_MS);
  expect(outcomeOf(await follow(again))).toBe('badInvite');
  expect((await mint(7656119796)).error.message).toMatch(/identity: .*string/);
});

it('the feed gives every entry once, in order, and no hash', async () => {
  const town = await serveTown();
  const admin = await town.as('admin');
  await town.joinBy((await admin.post('/api/invites', {})).body.url, 'Ann');
  await admin.post('/api/tokens', { name: 'x' });
  await admin.run(`/storagepasswordchange "${PASSWORD}" Fish cooler`);

  const entries = [];
  let page = { next: 0, hasMore: true };
  while (page.hasMore) {
    page = (await town.server.get(`/api/ledger?limit=2&after=${page.next}`)).body;
    entries.push(...page.entries);
  }
  const stored = await town.game.store.searchLedger({ limit: 100 });
  expect(entries.map(({ seq }) => seq)).toEqual(stored.map(({ seq }) => seq));
  expect((await town.server.get(`/api/ledger?after=${page.next}`)).body).toEqual({
    entries: [],
    next: page.next,
    hasMore: false,
  });
  expect(JSON.stringify(stored)).toMatch(/[\da-f]{64}/);
  expect(JSON.stringify(entries)).not.toMatch(/[\da-f]{32}|long enough/);
});

it('the OpenAPI document is valid, and has every route and event', async () => {
  const town = await serveTown();
  const { body: document } = await httpClient(town.url).get('/api/openapi.json');
  expect(await new Validator().validate(structuredClone(document))).toEqual({ valid: true });

  const operations = Object.entries(document.paths).flatMap(([path, methods]) =>
    Object.keys(methods).map((method) => `${method.toUpperCase()} ${path.replace(/\{(\w+)\}/g, ':$1')}`),
  );
  const events = operations.filter((operation) => operation.includes('/events/'));
  expect(events).toHaveLength(12);
  expect(
    town.routes.filter((route) => !operations.includes(route) && !/\/api\/(admin|designer)\//.test(route)),
  ).toEqual(['POST /api/events/:name', 'GET /api/catalogues/:id', 'GET /api/socket']);

  const { schema } =
    document.paths['/api/events/inventory:createInventory'].post.requestBody.content['application/json'];
  expect(schema.properties.args.prefixItems).toMatchObject([
    { title: 'invName', type: 'string' },
    { title: 'maxRows', maximum: 2048 },
    { title: 'maxWeight' },
    { title: 'clearInventory', type: 'boolean' },
  ]);
});
