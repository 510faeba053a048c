import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { WebSocket } from 'ws';
import { INVITE_LIFETIME_MS } from '../../mock-server/game/accounts/accounts.ts';
import { SESSION_ENDED } from '../../src/core/protocol/socket.ts';
import { withConsole } from '../support/console.ts';
import { tempFolder } from '../support/folders.ts';
import { httpClient } from '../support/http.ts';
import { outcomeOf, PASSWORD, serveTown } from '../support/served-town.ts';

const tokenOf = (link) => new URL(link).hash.slice(1);
const signIn = async (town, name, password = PASSWORD, http = httpClient(town.url)) =>
  outcomeOf(await http.post('/api/login', { name, password }));
const tryLink = async (town, link, name, password = PASSWORD) =>
  outcomeOf(await httpClient(town.url).post('/api/join', { token: tokenOf(link), name, password }));

async function founded(options) {
  const town = await serveTown({ demo: false, ...options });
  const founder = await town.joinBy(town.setupURL, 'Founder');
  const invite = async (role, inviter = founder) => (await inviter.post('/api/invites', { role })).body.url;
  return { town, founder, invite };
}

describe('the first start', () => {
  it('gives a link that makes one superadmin, who can make a character and play', async () => {
    const { town, founder } = await founded();
    expect(founder.me.player.role).toBe('superadmin');
    expect(await tryLink(town, town.setupURL, 'Second')).toBe('badInvite');
    expect(await founder.become('citizen')).toBe('ok');
    expect((await founder.read('/place')).name).toBe('Town square');
    await town.restart();
    expect([town.setupURL, await signIn(town, ' founder')]).toEqual([undefined, 'ok']);
  });

  it('replaces an unused link at the next start', async () => {
    const town = await serveTown({ demo: false });
    const old = town.setupURL;
    await town.restart();
    expect([await tryLink(town, old, 'Late'), await tryLink(town, town.setupURL, 'Founder')]).toEqual([
      'badInvite',
      'ok',
    ]);
  });

  it('makes a world that never accepts a persona, even with --demo', async () => {
    const { town } = await founded();
    await town.restart({ demo: true });
    expect(outcomeOf(await httpClient(town.url).post('/api/login', { demo: 'admin' }))).toBe('demoOnly');
  });
});

describe('a password', () => {
  it('is on disk only as a scrypt hash', async () => {
    const data = tempFolder();
    const { founder, invite } = await founded({ data });
    const link = await invite('user');
    const files = readdirSync(data).filter((name) => name.startsWith('world.db'));
    const disk = files.map((name) => readFileSync(join(data, name), 'latin1')).join('');
    expect(disk).toContain('scrypt$32768$8$1$');
    expect([PASSWORD, tokenOf(link), founder.cookie.split('=')[1]].filter((secret) => disk.includes(secret))).toEqual(
      [],
    );
  });

  it('has to wait after five wrong tries, for a real name and an unknown one alike', async () => {
    const { town } = await founded();
    for (const name of ['Founder', 'Nobody']) {
      const tries = await Promise.all(Array.from({ length: 7 }, () => signIn(town, name, 'wrong')));
      expect(tries.sort()).toEqual([...Array(5).fill('badCredentials'), 'passwordTooQuick', 'passwordTooQuick']);
    }
    expect(await signIn(town, 'Founder')).toBe('passwordTooQuick');
    await town.clock.advance(1000);
    expect(await signIn(town, 'Founder')).toBe('ok');
  });

  it('is changed with the old one, which ends the other sessions', async () => {
    const { town, founder } = await founded();
    const elsewhere = httpClient(town.url);
    await signIn(town, 'Founder', PASSWORD, elsewhere);
    const change = async (password) =>
      outcomeOf(await founder.post('/api/password', { password, newPassword: 'another long one' }));
    expect([await change('wrong'), await change(PASSWORD)]).toEqual(['wrongPassword', 'ok']);
    expect([outcomeOf(await founder.get('/api/me')), outcomeOf(await elsewhere.get('/api/me'))]).toEqual([
      'ok',
      'notSignedIn',
    ]);
    expect([await signIn(town, 'Founder'), await signIn(town, 'Founder', 'another long one')]).toEqual([
      'badCredentials',
      'ok',
    ]);
  });
});

describe('an invitation', () => {
  it('outlives a refused try, and is used once however many race for it', async () => {
    const { town, invite } = await founded();
    const link = await invite('designer');
    expect([await tryLink(town, link, 'FOUNDER'), await tryLink(town, link, 'Ann', 'short')]).toEqual([
      'nameTaken',
      'badRequest',
    ]);
    const race = await Promise.all(['Ann', 'Bea'].map((name) => tryLink(town, link, name)));
    expect(race.sort()).toEqual(['badInvite', 'ok']);
  });

  it('expires', async () => {
    const { town, invite } = await founded();
    const link = await invite('user');
    const start = town.clock.now();
    town.clock.now = () => start + INVITE_LIFETIME_MS;
    expect(await tryLink(town, link, 'Ann')).toBe('badInvite');
  });

  it('cannot hand out the inviter’s own role, unless that is superadmin', async () => {
    const { town, invite } = await founded();
    const admin = await town.joinBy(await invite('admin'), 'Ann');
    expect(outcomeOf(await admin.post('/api/invites', { role: 'admin' }))).toBe('outranked');
    expect((await town.joinBy(await invite('designer', admin), 'Bea')).me.player.role).toBe('designer');
  });
});

it('revoking a player’s sessions closes their sockets, and takes a higher role', async () => {
  const { town, founder, invite } = await founded();
  const admin = await town.joinBy(await invite('admin'), 'Ann');
  const revoke = async (asker, { me }) =>
    outcomeOf(await asker.request('DELETE', `/api/players/${me.player.id}/sessions`));
  const socket = new WebSocket(`${town.url.replace('http', 'ws')}/api/socket`, { headers: { cookie: admin.cookie } });
  await once(socket, 'message');
  const closed = once(socket, 'close');

  expect([await revoke(admin, founder), await revoke(founder, admin)]).toEqual(['outranked', 'ok']);
  expect((await closed)[0]).toBe(SESSION_ENDED);
  expect(outcomeOf(await admin.get('/api/me'))).toBe('notSignedIn');
});

it.each([
  [true, 'badCredentials'],
  [false, 'passwordTooQuick'],
])('with trustProxy %s, one client’s wrong sign-ins leave another with %s', async (trustProxy, outcome) => {
  const http = httpClient((await serveTown({ trustProxy })).url);
  const guess = (name, from) => http.post('/api/login', { name, password: 'wrong' }, { 'x-forwarded-for': from });
  await Promise.all(Array.from({ length: 30 }, (_, number) => guess(`n${number}`, `10.0.0.${number}, 192.0.2.1`)));
  expect(outcomeOf(await guess('again', '192.0.2.1'))).toBe('passwordTooQuick');
  expect(outcomeOf(await guess('other', '192.0.2.2'))).toBe(outcome);
});

describe('a reset link', () => {
  async function forgetfulPlayer() {
    const town = await serveTown();
    const superadmin = withConsole(await town.as('admin'));
    const invite = async (role, name) => town.joinBy((await superadmin.post('/api/invites', { role })).body.url, name);
    const [admin, ben] = [await invite('admin', 'Ann'), await invite('user', 'Ben')];
    const linkFor = (player) => admin.post(`/api/players/${player.me.player.id}/password-reset`);
    const token = new URL((await linkFor(ben)).body.url).hash.slice(1);
    const follow = async () =>
      outcomeOf(await httpClient(town.url).post('/api/join', { token, name: 'Any', password: 'the new password' }));
    return { town, superadmin, admin, ben, linkFor, follow };
  }

  it('works once, and ends the old password and its sessions', async () => {
    const { town, ben, follow } = await forgetfulPlayer();
    expect([await follow(), await follow(), outcomeOf(await ben.get('/api/me'))]).toEqual([
      'ok',
      'badInvite',
      'notSignedIn',
    ]);
    const signIn = async (password) =>
      outcomeOf(await httpClient(town.url).post('/api/login', { name: 'Ben', password }));
    expect([await signIn(PASSWORD), await signIn('the new password')]).toEqual(['badCredentials', 'ok']);
  });

  it('never reaches a role as high as its maker’s', async () => {
    const { superadmin, ben, linkFor, follow } = await forgetfulPlayer();
    await superadmin.edit('accounts', ben.me.player.id, { role: 'admin' }, { confirmed: true });
    expect([await follow(), outcomeOf(await linkFor(ben))]).toEqual(['badInvite', 'outranked']);
  });

  it('is listed, and can be revoked', async () => {
    const { superadmin, admin, follow } = await forgetfulPlayer();
    await superadmin.post('/api/invites', { role: 'superadmin' });
    const links = await admin.read('/admin/invites');
    expect(links).toMatchObject([{ name: 'Ben' }]);
    await admin.request('DELETE', `/api/admin/invites/${links[0].id}`);
    expect(await follow()).toBe('badInvite');
  });
});

it('whoever holds the data can make another superadmin', async () => {
  const town = await serveTown({ demo: false });
  await town.joinBy(town.setupURL, 'Ada');
  await town.restart({ inviteSuperadmin: true });
  expect((await town.joinBy(town.setupURL, 'Rescuer')).me.player.role).toBe('superadmin');
});
