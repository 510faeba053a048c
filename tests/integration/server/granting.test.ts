import { describe, expect, it } from 'vitest';
import { CONFIRMED, warningsOf } from '../../support/console.ts';
import { outcomeOf } from '../../support/served-town.ts';
import { townWithStaff } from '../../support/staff.ts';

const MONEY = { commands: ['charsetmoney'] };
const SOURCE = { id: 'helix', name: 'Helix', framework: 'helix', archive: '', applied: {} };

/** An admin, who may not run /charsetmoney, in a town where a faction and two classes grant it. */
async function withTemptations() {
  const staff = await townWithStaff();
  const { owner } = staff;
  await owner.make('factions', 'mint', { name: 'Mint', isDefault: false, ...MONEY });
  await owner.make('classes', 'banker', { name: 'Banker', faction: 'townsfolk', ...MONEY });
  await owner.make('factions', 'bank', { name: 'Bank', isDefault: false });
  await owner.make('classes', 'teller', { name: 'Teller', faction: 'bank', isWhitelisted: false, ...MONEY });
  return { ...staff, admin: await staff.hire('admin', 'Ada') };
}

const roster = (admin, kind, uniqueID) => ({ character: admin.character().id, kind, uniqueID });

const ROADS = {
  'a faction’s commands': (admin) => admin.edit('factions', 'townsfolk', MONEY),
  'another spelling': (admin) => admin.edit('factions', 'townsfolk', { commands: { CharSetMoney: true } }),
  'a class’s commands': (admin) => admin.edit('classes', 'fisher', MONEY),
  'a new faction': (admin) => admin.make('factions', 'mine', { name: 'Mine', ...MONEY }),
  'the route': (admin) => admin.request('PUT', '/api/factions/mine', { name: 'Mine', ...MONEY }),
  'an import': (admin) => {
    const definitions = [{ kind: 'factions', id: 'mine', base: null, fields: { name: 'Mine', ...MONEY } }];
    return admin.post('/api/admin/imports', { source: SOURCE, definitions });
  },
  'opening the faction to all': (admin) => admin.edit('factions', 'mint', { isDefault: true }),
  'opening a faction whose class grants it': (admin) => admin.edit('factions', 'bank', { isDefault: true }),
  'dropping the class’s whitelist': (admin) => admin.edit('classes', 'banker', { isWhitelisted: false }),
  'making the class the default': (admin) => admin.edit('classes', 'banker', { isDefault: true, isWhitelisted: true }),
  'moving the class': (admin) => admin.edit('classes', 'teller', { faction: 'townsfolk' }, CONFIRMED),
  'making the faction an heir': (admin) => admin.remove('factions', 'townsfolk', { heir: 'mint', ...CONFIRMED }),
  'an account’s whitelists': (admin) => admin.edit('accounts', admin.me.player.id, { whitelists: ['mint'] }),
  'the roster’s transfer': (admin) => admin.post('/api/admin/transfers', roster(admin, 'faction', 'bank')),
  'the roster’s whitelist': (admin) =>
    admin.post('/api/admin/whitelists', { ...roster(admin, 'class', 'banker'), isListed: true }),
};
for (const line of ['/plytransfer ^ mint', '/plywhitelist ^ bank', '/setclass ^ banker', '/classwhitelist ^ banker']) {
  ROADS[line] = (admin) => admin.post('/api/commands', { text: line });
}

describe('a command that an admin may not run', () => {
  it('cannot be had by any road', async () => {
    const { admin } = await withTemptations();
    const outcomes = {};
    for (const [road, take] of Object.entries(ROADS)) outcomes[road] = outcomeOf(await take(admin));
    expect(outcomes).toEqual(Object.fromEntries(Object.keys(ROADS).map((road) => [road, 'cannotGrant'])));
    expect(await admin.run('/charsetmoney ^ 9')).toBe('noPermission');
  });

  it.each([
    ['a grant', (owner, on) => owner.edit('factions', 'townsfolk', { commands: on ? MONEY.commands : undefined })],
    ['a whitelist', (owner, on, id) => owner.edit('accounts', id, { whitelists: on ? ['mint'] : [] })],
    ['a transfer', (owner, on) => owner.run(`/plytransfer Ada ${on ? 'mint' : 'salvors'}`)],
  ])('cannot be had by reverting the end of %s', async (_, set) => {
    const { owner, admin, lastSeq } = await withTemptations();
    await set(owner, true, admin.me.player.id);
    await set(owner, false, admin.me.player.id);
    const seq = await lastSeq();
    expect(await admin.revert(seq)).toMatch(/^That would hand out \/charsetmoney, which comes with \w+, and/);
    expect(await owner.revert(seq)).toBe('ok');
  });

  it('cannot be had by raising a limit, or by returning to a faction with an old class whitelist', async () => {
    const { owner, admin } = await withTemptations();
    await owner.edit('classes', 'banker', { isWhitelisted: false, limit: 1 });
    expect(outcomeOf(await admin.edit('classes', 'banker', { limit: 2 }))).toBe('cannotGrant');

    await owner.edit('classes', 'banker', { isWhitelisted: true });
    await owner.run('/classwhitelist Ada banker');
    await owner.run('/plytransfer Ada salvors');
    expect(await admin.run('/plytransfer ^ townsfolk')).toBe('cannotGrant');
  });

  it('cannot be had unnoticed by a whitelist for a faction that is yet to be made', async () => {
    const { owner, admin } = await withTemptations();
    await admin.edit('accounts', admin.me.player.id, { whitelists: ['vault'] });
    expect(warningsOf(await owner.make('factions', 'vault', { name: 'Vault', isDefault: false, ...MONEY }))).toEqual([
      'This id is already on 1 whitelist, which will count: Ada.',
    ]);
  });

  it('cannot be undone by a revert, if it set a password', async () => {
    const { owner, admin, lastSeq } = await withTemptations();
    const reserved = { command_storagepasswordchange: 'superadmin' };
    await owner.edit('roles', 'world', reserved);
    await owner.run('/storagelock theirs Salvage crate');
    expect(await admin.revert(await lastSeq())).toMatch('takes the privilege');
  });

  it('does not keep them from other edits of its faction, or from taking it away', async () => {
    const { admin } = await withTemptations();
    const edits = [{ pay: 5 }, { commands: ['charsetmoney', 'bring', 'not_a_command'] }, { commands: ['bring'] }];
    for (const changes of edits) expect(outcomeOf(await admin.edit('factions', 'mint', changes))).toBe('ok');
  });

  it('is theirs once a superadmin lets them in', async () => {
    const { owner, admin } = await withTemptations();
    await owner.run('/plywhitelist Ada bank');
    await admin.become('bank');
    await admin.run('/beclass teller');
    await admin.run('/charsetmoney ^ 9');
    expect(admin.character().record.money).toBe(9);
  });
});

it('granting /plytransfer is warned of, and leads into no faction that grants more', async () => {
  const { owner, hire } = await withTemptations();
  const grant = { commands: ['charsetfaction'] };
  expect(warningsOf(await owner.edit('factions', 'townsfolk', grant))).toEqual([
    expect.stringContaining('Members can use /plytransfer on themselves'),
  ]);
  await owner.edit('factions', 'townsfolk', grant, CONFIRMED);
  expect(outcomeOf(await owner.edit('factions', 'townsfolk', { pay: 1 }))).toBe('ok');

  const user = await hire('user');
  expect(await user.run('/plytransfer ^ mint')).toBe('cannotGrant');
  await user.run('/plytransfer ^ keepers');
  expect(user.character().record.faction).toBe('keepers');
});

it('players may set a password unless the storage says otherwise, and an admin always may', async () => {
  const { town, owner, idOf } = await townWithStaff();
  const [maren, crate] = [await town.as('player'), idOf('Salvage crate')];
  const allow = (lockable) => owner.edit('storage', 'models/saltmarrow/salvage_crate.mdl', { lockable });
  await maren.act({ type: 'open', inventory: crate });

  await allow(false);
  expect(await maren.act({ type: 'lock', inventory: crate, newPassword: 'mine' })).toBe('notLockable');
  await owner.run('/storagelock theirs Salvage crate');
  expect(await maren.act({ type: 'lock', inventory: crate, password: 'theirs' })).toBe('notLockable');
  await allow(undefined);
  expect(await maren.act({ type: 'lock', inventory: crate, password: 'theirs' })).toBe('ok');
});
