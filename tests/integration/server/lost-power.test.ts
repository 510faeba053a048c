import { request } from 'node:http';
import { describe, expect, it } from 'vitest';
import { CONFIRMED, warningsOf } from '../../support/console.ts';
import { httpClient } from '../../support/http.ts';
import { outcomeOf, PASSWORD } from '../../support/served-town.ts';
import { townWithStaff } from '../../support/staff.ts';

const tokenIn = ({ body }) => new URL(body.url).hash.slice(1);

async function follow(town, link) {
  const body = { token: tokenIn(link), name: 'Someone new', password: `another ${PASSWORD}` };
  return outcomeOf(await httpClient(town.url).post('/api/join', body));
}

describe('a link', () => {
  it('to a role that its maker may no longer give does not work, and is not listed', async () => {
    const { town, owner, hire, setRole } = await townWithStaff();
    const deputy = await hire('superadmin');
    const [high, low] = [
      await deputy.post('/api/invites', { role: 'superadmin' }),
      await deputy.post('/api/invites', {}),
    ];
    await setRole(deputy, 'admin');
    expect((await owner.read('/admin/invites')).map(({ role }) => role)).toEqual(['user']);
    expect([await follow(town, high), await follow(town, low)]).toEqual(['badInvite', 'ok']);
  });

  it.each([
    ['is demoted', ({ setRole }, admin) => setRole(admin, 'designer')],
    ['loses the privilege', ({ owner }) => owner.edit('roles', 'world', { manageAccounts: 'superadmin' })],
  ])('of either kind stops when its maker %s', async (_, takeAway) => {
    const staff = await townWithStaff();
    const [admin, user] = [await staff.hire('admin'), await staff.hire('user')];
    const invitation = await admin.post('/api/invites', {});
    const reset = await admin.post(`/api/players/${user.me.player.id}/password-reset`);
    await takeAway(staff, admin);
    expect([await follow(staff.town, invitation), await follow(staff.town, reset)]).toEqual(['badInvite', 'badInvite']);
  });

  it('that resets a password stops when the player changes it', async () => {
    const { town, owner, hire } = await townWithStaff();
    const user = await hire('user');
    const reset = await owner.post(`/api/players/${user.me.player.id}/password-reset`);
    await user.post('/api/password', { password: PASSWORD, newPassword: `new ${PASSWORD}` });
    expect(await follow(town, reset)).toBe('badInvite');
  });

  it('cannot reset an account whose faction grants more than its maker has, then or later', async () => {
    const { town, owner, hire } = await townWithStaff();
    const [admin, user] = [await hire('admin'), await hire('user')];
    const offerReset = () => admin.post(`/api/players/${user.me.player.id}/password-reset`);
    const earlier = await offerReset();
    await owner.edit('factions', 'keepers', { commands: ['charsetmoney'] });
    await owner.edit('accounts', user.me.player.id, { whitelists: ['keepers'] });
    expect([outcomeOf(await offerReset()), await follow(town, earlier)]).toEqual(['cannotGrant', 'badInvite']);
  });
});

describe('a token', () => {
  async function tokenOf(town, maker) {
    const { token, id } = (await maker.post('/api/tokens', { name: 'FiveM' })).body;
    return Object.assign(httpClient(town.url, { authorization: `Bearer ${token}` }), { id });
  }
  const mint = (server) => server.post('/api/sign-in-links', { identity: 'steam:1' });
  const enter = async (town, link) => outcomeOf(await httpClient(town.url).post('/api/login', { link: tokenIn(link) }));

  it('is suspended while its maker could not make another, after a warning', async () => {
    const { town, owner, hire, setRole } = await townWithStaff();
    const deputy = await hire('superadmin');
    const server = await tokenOf(town, deputy);
    const link = await mint(server);
    expect(warningsOf(await owner.edit('accounts', deputy.me.player.id, { role: 'admin' }))).toEqual([
      'These tokens will be suspended, since their maker could no longer make them: FiveM.',
    ]);

    await setRole(deputy, 'admin');
    expect([outcomeOf(await server.get('/api/ledger')), await enter(town, link)]).toEqual([
      'tokenSuspended',
      'badInvite',
    ]);
    expect(await owner.read('/tokens')).toMatchObject([{ isSuspended: true }]);
    await setRole(deputy, 'superadmin');
    expect(outcomeOf(await server.get('/api/ledger'))).toBe('ok');
  });

  it('takes its sign-in links with it when it is revoked', async () => {
    const { town, owner } = await townWithStaff();
    const server = await tokenOf(town, owner);
    const link = await mint(server);
    await owner.request('DELETE', `/api/tokens/${server.id}`);
    expect(await enter(town, link)).toBe('badInvite');
  });

  it('takes the sessions of its links with it, which cannot shed its mark', async () => {
    const { town, owner } = await townWithStaff();
    const server = await tokenOf(town, owner);
    const rook = httpClient(town.url);
    await rook.post('/api/login', { link: tokenIn(await mint(server)) });
    expect(outcomeOf(await rook.get('/api/me'))).toBe('ok');
    await owner.request('DELETE', `/api/tokens/${server.id}`);
    const unmarked = { cookie: rook.cookie.replace(`=${server.id}.`, '=') };
    expect([await rook.get('/api/me'), await rook.get('/api/me', unmarked)].map(outcomeOf)).toEqual([
      'notSignedIn',
      'notSignedIn',
    ]);
  });

  it('cannot sign in as someone whose faction grants more than its maker has', async () => {
    const { town, owner, hire } = await townWithStaff();
    await owner.edit('roles', 'world', { manageTokens: 'admin' }, CONFIRMED);
    const server = await tokenOf(town, await hire('admin'));
    await owner.edit('factions', 'keepers', { commands: ['charsetmoney'] });
    await owner.edit('accounts', (await mint(server)).body.player.id, { whitelists: ['keepers'] });
    expect(outcomeOf(await mint(server))).toBe('outranked');
  });

  it('cannot sign in as someone whom its maker does not outrank', async () => {
    const { town, owner, hire } = await townWithStaff();
    await owner.edit('roles', 'world', { manageTokens: 'admin' }, CONFIRMED);
    const server = await tokenOf(town, await hire('admin'));
    const link = await mint(server);
    await owner.edit('accounts', link.body.player.id, { role: 'superadmin' });
    expect([outcomeOf(await mint(server)), await enter(town, link)]).toEqual(['outranked', 'badInvite']);
  });
});

describe('pockets that a command has opened', () => {
  async function lookingIn(looker, town) {
    const maren = await town.as('player');
    expect(await looker.run('/checkinventory #1')).not.toBe('noPermission');
    const pockets = maren.me.character.inventory;
    const [first, second] = await maren.items();
    const take = (item) => looker.act({ type: 'move', item: item.id, to: looker.character().record.inventory });
    expect(await take(first)).toBe('ok');
    return async () => [await take(second), Object.keys(looker.player().gui).includes(`inv${pockets}`)];
  }

  it.each([
    ['a demotion', ({ setRole }, admin) => setRole(admin, 'user')],
    ['moving the privilege', ({ owner }) => owner.edit('roles', 'world', { command_checkinventory: 'superadmin' })],
  ])('close on %s', async (_, takeAway) => {
    const staff = await townWithStaff();
    const admin = await staff.hire('admin');
    const takeAnother = await lookingIn(admin, staff.town);
    await takeAway(staff, admin);
    expect(await takeAnother()).toEqual(['itemGone', false]);
  });

  it('close when the faction stops granting it', async () => {
    const { town, owner, hire } = await townWithStaff();
    await owner.edit('factions', 'townsfolk', { commands: ['checkinventory'] });
    const takeAnother = await lookingIn(await hire('user'), town);
    await owner.edit('factions', 'townsfolk', { commands: undefined });
    expect(await takeAnother()).toEqual(['itemGone', false]);
  });

  it('stay open through a plugin’s cooldown, and close when the role that it vouched for is lost', async () => {
    const { town, hire, setRole } = await townWithStaff();
    let runs = 0;
    town.world.hook.add('CanPlayerUseCommand', 'once', (_, name) =>
      name === 'checkinventory' ? runs++ === 0 : undefined,
    );
    const designer = await hire('designer');
    const takeAnother = await lookingIn(designer, town);
    await setRole(designer, 'user');
    expect(await takeAnother()).toEqual(['itemGone', false]);
  });
});

it('a request whose body is held back until after a demotion is refused', async () => {
  const { town, owner, hire, setRole } = await townWithStaff();
  const admin = await hire('admin');
  const headers = { cookie: admin.cookie, expect: '100-continue' };
  const slow = request(`${town.url}/api/factions/late`, { method: 'PUT', headers });
  const answered = new Promise((resolve) => slow.on('response', resolve));
  await new Promise((resolve) => slow.on('continue', resolve));
  await admin.get('/api/me');
  await setRole(admin, 'user');
  slow.end(JSON.stringify({ name: 'Late' }));
  expect((await answered).resume().statusCode).toBe(403);
  expect((await owner.read('/factions')).map(({ uniqueID }) => uniqueID)).not.toContain('late');
});
