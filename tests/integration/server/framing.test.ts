import { once } from 'node:events';
import { describe, expect, it } from 'vitest';
import WebSocket from 'ws';
import { FRAME_SESSION_LIFETIME_MS } from '../../../mock-server/game/accounts/sessions.ts';
import { httpClient } from '../../support/http.ts';
import { outcomeOf, serveTown } from '../../support/served-town.ts';

const HEADER = 'quartermaster-frame-session';

async function framed(town, credentials) {
  const { headers } = await httpClient(town.url, { [HEADER]: 'none' }).post('/api/login', credentials);
  expect(headers.get('set-cookie')).toBeNull();
  const token = headers.get(HEADER);
  return Object.assign(httpClient(town.url, { [HEADER]: token }), { token });
}

describe('the pages', () => {
  async function framingOf(town, path) {
    const { headers } = await fetch(town.url + path);
    return [headers.get('content-security-policy').match(/frame-ancestors ([^;]*)/)[1], headers.get('x-frame-options')];
  }
  const REFUSED = ["'self'", 'SAMEORIGIN'];

  it('may be framed by no other origin without the flag', async () => {
    const town = await serveTown({ pages: 'dist/client' });
    for (const path of ['/enter', '/play', '/admin']) expect(await framingOf(town, path), path).toEqual(REFUSED);
  });

  it('may be framed by the named origins only where the player screen is', async () => {
    const town = await serveTown({ pages: 'dist/client', embedOrigins: ['https://cfx-nui-qm', 'nui://game'] });
    for (const path of ['/enter', '/play', '/play/', '/characters']) {
      expect(await framingOf(town, path), path).toEqual(["'self' https://cfx-nui-qm nui://game", null]);
    }
    for (const path of ['/', '/index.html', '/admin', '/admin/play', '/designer', '/join', '/play/admin', '/players']) {
      expect(await framingOf(town, path), path).toEqual(REFUSED);
    }
  });
});

describe('a framed session', () => {
  it('ignores a cookie, and takes no cookie’s token', async () => {
    const town = await serveTown();
    const admin = await town.as('admin');
    for (const token of ['none', admin.cookie.split('=')[1]]) {
      expect(outcomeOf(await admin.get('/api/me', { [HEADER]: token }))).toBe('notSignedIn');
    }
  });

  it('lasts a day, or until it signs out', async () => {
    const town = await serveTown();
    const [first, second] = [await framed(town, { demo: 'player' }), await framed(town, { demo: 'player' })];
    expect((await first.post('/api/logout')).headers.get(HEADER)).toBe('none');
    expect([outcomeOf(await first.get('/api/me')), outcomeOf(await second.get('/api/me'))]).toEqual([
      'notSignedIn',
      'ok',
    ]);
    town.clock.shiftTimeOfDay(FRAME_SESSION_LIFETIME_MS);
    expect(outcomeOf(await second.get('/api/me'))).toBe('notSignedIn');
  });

  it('is refused every route of the console, even for an admin', async () => {
    const town = await serveTown();
    const admin = await framed(town, { demo: 'admin' });
    const staffRoutes = town.routes.filter((route) =>
      / \/api\/(admin|designer|ledger|tokens|password|players|invites$)|^PUT \/api\/(factions|classes)/.test(route),
    );
    expect(staffRoutes.length).toBeGreaterThan(40);
    for (const route of staffRoutes) {
      const [method, path] = route.split(' ');
      const outcome = outcomeOf(await admin.request(method, path.replace(/:\w+/g, '1')));
      expect(outcome, route).toMatch(/^(notInFrame|noPermission)$/);
    }
    expect(outcomeOf(await admin.get('/api/catalogues/none'))).toBe('notFound');

    const { cookie } = await town.as('admin');
    const asCookie = httpClient(town.url, { cookie: `${cookie.split('=')[0]}=${admin.token}` });
    expect(outcomeOf(await asCookie.get('/api/admin/options'))).toBe('notInFrame');
    const unmarked = httpClient(town.url, { cookie: `${cookie.split('=')[0]}=${admin.token.replace('.frame', '')}` });
    expect(outcomeOf(await unmarked.get('/api/admin/options'))).toBe('notSignedIn');
  });

  it('can neither read nor change another’s inventory as an admin', async () => {
    const town = await serveTown();
    const admin = await framed(town, { demo: 'admin' });
    const maren = await town.as('player');
    const pockets = maren.me.character.inventory;
    const before = await maren.items();
    const action = { id: 'a', type: 'adminMove', item: before[0].id, from: pockets, to: pockets, x: 8, y: 2 };
    expect(outcomeOf(await admin.get(`/api/inventories/${pockets}`))).toBe('noAccess');
    expect(outcomeOf(await admin.post('/api/actions', action))).toBe('notInFrame');

    const socket = new WebSocket(`${town.url.replace('http', 'ws')}/api/socket`, ['quartermaster-frame', admin.token]);
    const replies = [];
    socket.on('message', (bytes) => replies.push(...(JSON.parse(bytes).replies ?? [])));
    await once(socket, 'open');
    expect(socket.protocol).toBe('quartermaster-frame');
    socket.send(JSON.stringify(action));
    await expect.poll(() => replies).toMatchObject([{ id: 'a', refusal: { code: 'notInFrame' } }]);
    expect(await maren.items()).toEqual(before);
  });
});
