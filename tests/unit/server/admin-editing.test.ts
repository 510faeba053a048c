import { describe, expect, it } from 'vitest';
import { CONFIRMED, openConsole, warningsOf, withConsole } from '../../support/console.ts';
import { brokenInvariants, goodsIn, loadEverything, recordsOf } from '../../support/invariants.ts';
import { outcomeOf } from '../../support/served-town.ts';

const CRATE = 'models/saltmarrow/salvage_crate.mdl';

describe('any definition', () => {
  it.each([
    ['factions', 'wardens', { pay: 61 }],
    ['classes', 'sergeant', { armor: 41 }],
    ['items', 'rope', { price: 1 }],
    ['storage', CRATE, { name: 'Wreck' }],
    ['containers', 'Fish cooler', { placeID: 'bell' }],
    ['rules', 'Fish cooler', { rules: [{ kind: 'putOnly' }] }],
    ['shops', 'Gunsmith', { sells: [{ uniqueID: 'rope', price: 5 }] }],
    ['places', 'quay', { name: 'Pier' }],
    ['settings', 'world', { taxRate: 0.25 }],
    ['accounts', '1', { role: 'designer' }],
    ['roles', 'world', { readLedger: 'designer' }],
  ])('of %s is saved, lasts over a restart, and can be reverted', async (kind, name, changes) => {
    const { town, admin, idOf, lastSeq } = await openConsole();
    const id = ['containers', 'rules', 'shops'].includes(kind) ? idOf(name) : name;
    const { fields } = await admin.load(kind, id);
    const seq = (await lastSeq()) + 1;
    expect(outcomeOf(await admin.edit(kind, id, changes))).toBe('ok');

    await town.restart();
    const again = withConsole(await town.as('admin'));
    expect((await again.load(kind, id)).fields).toEqual({ ...fields, ...changes });
    expect(await again.revert(seq)).toBe('ok');
    expect((await again.load(kind, id)).fields).toEqual(fields);
    expect((await again.post('/api/admin/verifications')).body.faults).toEqual([]);
  });

  it('is never saved or deleted over another admin’s change', async () => {
    const { admin } = await openConsole();
    const { fields: base } = await admin.load('items', 'rope');
    await admin.edit('items', 'rope', { price: 1 });

    const saved = await admin.edit('items', 'rope', { price: 2 }, { base });
    expect([saved.status, saved.body.error.params]).toEqual([409, { theirs: { ...base, price: 1 } }]);
    expect(outcomeOf(await admin.remove('items', 'rope', { base, ...CONFIRMED }))).toBe('changedMeanwhile');
    expect(outcomeOf(await admin.make('items', 'rope', { name: 'Other' }))).toBe('idTaken');
    expect((await admin.load('items', 'rope')).fields.price).toBe(1);
  });

  it.each([
    ['items', 'x', { name: 'X', width: 0 }, /width: Too small/],
    ['items', 'x', { name: 'X', base: 'nope' }, /No base matches/],
    ['items', 'x', { name: 'X', functions: {} }, /only a plugin/],
    ['items', '../x', { name: 'X' }, /id: Use letters/],
    ['factions', 'x', { name: 'X', index: 1 }, /index: 1 belongs to "townsfolk"/],
    ['factions', 'x', { name: 'X', models: [['a.mdl', 0, 'hat=']] }, /expected bodygroups/],
    ['classes', 'x', { name: 'X', faction: 'nope' }, /faction: expected a registered faction/],
    ['storage', 'x', { name: 'X', invType: 'ShopInv', invData: {} }, /No inventory type matches/],
    ['containers', '', { model: CRATE, placeID: 'nope' }, /no such place/],
    [
      'shops',
      '',
      { name: 'X', placeID: 'quay', buys: [{ uniqueID: 'rope', priceMethod: '1 +' }] },
      /buys.0.priceMethod/,
    ],
  ])('of %s with the id "%s" and %j is refused', async (kind, id, fields, message) => {
    const { admin, lastSeq } = await openConsole();
    const before = await lastSeq();
    expect((await admin.make(kind, id, fields)).body.error.message).toMatch(message);
    expect(await lastSeq()).toBe(before);
  });

  it('that a plugin defines is shown, marked and left alone', async () => {
    const { town, admin } = await openConsole();
    town.world.faction.register('pirates', { name: 'Pirates', OnSpawn() {} });
    expect(await admin.load('factions', 'pirates')).toMatchObject({
      definedInCode: true,
      fields: { name: 'Pirates' },
      coded: { OnSpawn: 'code' },
    });
    expect((await admin.read('/admin/lists/factions?q=pira')).rows).toMatchObject([{ definedInCode: true }]);
    expect(outcomeOf(await admin.edit('factions', 'pirates', { pay: 1 }))).toBe('definedInCode');
  });

  it('is listed a page at a time, and found without case or accents', async () => {
    const { town, admin } = await openConsole();
    for (let index = 1; index <= 150; index++)
      town.world.item.register(`tea${index}`, { name: `Thé ${index}`, category: 'tea' });
    const page = await admin.read('/admin/lists/items?filter=tea&from=100');
    expect([page.total, page.rows.length, page.rows[0].name, page.next]).toEqual([150, 50, 'Thé 101', undefined]);
    expect((await admin.read('/admin/lists/items?q=THE+149')).rows).toMatchObject([{ id: 'tea149' }]);
    expect((await admin.read('/admin/lists/storage?filter=trunks')).rows.map(({ id }) => id)).toEqual([
      'saltmarrow_van',
      'vehicle',
    ]);
  });
});

describe('an edit that affects existing things', () => {
  it.each([
    [
      'a smaller locker',
      (admin, more) => admin.edit('storage', CRATE, { invData: { w: 2, h: 2 } }, more),
      /stacks will move to the ground/,
    ],
    [
      'a larger item',
      (admin, more) => admin.edit('items', 'bandage', { width: 9, height: 9 }, more),
      /4 stacks of it, in 4 inventories.* 2 stacks will move to the overflow/,
    ],
    [
      'a deleted container',
      (admin, more, idOf) => admin.remove('containers', idOf('Salvage crate'), more),
      /12 stacks .* lost and found/,
    ],
    [
      'a deleted place',
      (admin, more) => admin.remove('places', 'quay', { heir: 'bell', ...more }),
      /will move to The Drowned Bell/,
    ],
    [
      'a deleted faction',
      (admin, more) => admin.remove('factions', 'townsfolk', { heir: 'salvors', ...more }),
      /5 characters will move to Salvors/,
    ],
  ])('such as %s says so first, and destroys nothing', async (_name, edit, warning) => {
    const { town, admin, model, idOf } = await openConsole();
    await loadEverything(town.game);
    const [records, goods] = [recordsOf(model), goodsIn(model)];

    expect(warningsOf(await edit(admin, {}, idOf)).join(' ')).toMatch(warning);
    expect(recordsOf(model)).toEqual(records);

    expect(outcomeOf(await edit(admin, CONFIRMED, idOf))).toBe('ok');
    expect(recordsOf(model)).not.toEqual(records);
    await town.restart();
    await loadEverything(town.game);
    await expect.poll(() => brokenInvariants(town.game.model)).toEqual([]);
    expect(goodsIn(town.game.model)).toEqual(goods);
  });

  it('keeps the items of a deleted type, which come back with it', async () => {
    const { town, admin, lastSeq } = await openConsole();
    const pockets = (await town.as('player')).character().getInv();
    expect(warningsOf(await admin.remove('items', 'radio'))).toEqual([
      expect.stringMatching(/shown as unknown/),
      expect.stringMatching(/named by Harbour Wardens/),
    ]);
    await admin.remove('items', 'radio', CONFIRMED);
    expect(pockets.getItemsByType('radio')[0].name).toBe('Unknown item (radio)');
    await admin.revert(await lastSeq());
    expect(pockets.getItemsByType('radio')[0].name).toBe('Hand radio');
  });

  it('such as a larger item is reverted with every stack back in its cell', async () => {
    const { town, admin, model, lastSeq } = await openConsole();
    await loadEverything(town.game);
    const before = recordsOf(model);
    const seq = (await lastSeq()) + 1;
    await admin.edit('items', 'bandage', { width: 12 }, CONFIRMED);
    expect([await lastSeq(), await admin.revert(seq)]).toEqual([seq, 'ok']);
    expect(recordsOf(model)).toEqual(before);
  });

  it('names what is restricted to a deleted faction, and heads the ledger entry with the faction', async () => {
    const { admin } = await openConsole();
    const heir = 'salvors';
    expect(warningsOf(await admin.remove('factions', 'wardens', { heir })).at(-1)).toMatch(
      /: Wardens’ armoury, Gunsmith\.$/,
    );
    await admin.remove('factions', 'wardens', { heir, ...CONFIRMED });
    expect((await admin.read('/admin/ledger?type=editFactions')).rows[0].summary).toMatch(
      /^Deleted faction Harbour Wardens;/,
    );
  });

  it('asks where a faction’s members go', async () => {
    const { admin } = await openConsole();
    expect(outcomeOf(await admin.remove('factions', 'townsfolk', CONFIRMED))).toBe('needsHeir');
    expect(outcomeOf(await admin.remove('factions', 'townsfolk', { heir: 'townsfolk', ...CONFIRMED }))).toBe(
      'needsHeir',
    );
  });

  it('reaches a living character at once', async () => {
    const { town, admin } = await openConsole();
    const maren = await town.as('player');
    await admin.edit('factions', 'townsfolk', { runSpeed: 1.5, runSpeedMultiplier: true });
    await expect.poll(() => maren.character().record.body.runSpeed).toEqual({ value: 600, source: 'faction' });
  });
});

it('an admin cannot raise anyone to their own rank, nor change who has a privilege', async () => {
  const { town, admin: superadmin } = await openConsole();
  const admin = withConsole(
    await town.joinBy((await superadmin.post('/api/invites', { role: 'admin' })).body.url, 'Ann'),
  );
  expect(outcomeOf(await admin.edit('accounts', 1, { role: 'admin' }))).toBe('outranked');
  expect(outcomeOf(await admin.edit('accounts', admin.me.player.id, { role: 'superadmin' }))).toBe('denied');
  expect(outcomeOf(await admin.edit('roles', 'world', { manageTokens: 'admin' }))).toBe('noPermission');

  await superadmin.edit('roles', 'world', { editWorld: 'superadmin' });
  expect(outcomeOf(await admin.edit('items', 'rope', { price: 1 }))).toBe('noPermission');
  expect(outcomeOf(await admin.edit('factions', 'wardens', { pay: 1 }))).toBe('ok');
});

it('the roster and the whitelist follow transfers of a character who is not being played', async () => {
  const { town, admin } = await openConsole();
  const maren = await town.as('player');
  const { id: character } = (await maren.create({ faction: 'townsfolk', name: 'Spare' })).body;
  const names = async (query) =>
    (await admin.read(`/admin/characters?kind=faction&uniqueID=keepers&${query}`)).rows.map(({ name }) => name);
  await admin.post('/api/admin/transfers', { character, kind: 'faction', uniqueID: 'keepers' });
  await admin.post('/api/admin/whitelists', { character, kind: 'faction', uniqueID: 'keepers', isListed: true });
  expect(await names('')).toEqual(['Keeper Aldous', 'Spare']);
  expect(await names('filter=whitelisted')).toEqual(['Maren Voss', 'Spare']);
  expect([maren.character().name, maren.character().record.faction]).toEqual(['Maren Voss', 'townsfolk']);
});
