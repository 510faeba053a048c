import { expect, it } from 'vitest';
import { countKeys } from '../../../mock-server/game/driving/lua-pages.ts';
import { CONFIRMED, withConsole } from '../../support/console.ts';
import { drivenTown } from '../../support/driven-town.ts';
import { httpClient } from '../../support/http.ts';

const codeOf = ({ error }) => [error?.code, error?.field].filter(Boolean).join(' at ');

it('makes a character and an account, which a sign-in link then leads to', async () => {
  const { town, created } = await drivenTown();
  expect(created).toMatchObject({
    externalID: 'R1',
    identity: 'license:rook',
    name: 'Rook',
    faction: 'townsfolk',
    isPlayed: true,
  });
  const link = (await town.server.post('/api/sign-in-links', { identity: 'license:rook' })).body;
  expect([link.player.id, link.character.id]).toEqual([created.player, created.id]);
});

it('gives the same character for the same externalID, also at once and after a restart', async () => {
  const { town, game, created } = await drivenTown();
  const request = { identity: 'license:wren', name: 'Wren', externalID: 42 };
  const replies = await Promise.all([1, 2, 3].map(() => game.post('/characters', request)));
  expect(new Set(replies.map(({ id }) => id)).size).toBe(1);
  expect(replies[0].externalID).toBe('42');
  await town.restart();
  expect(await game.post('/characters', { identity: 'license:rook', name: 'Other', externalID: 'R1' })).toMatchObject({
    id: created.id,
    name: 'Rook',
  });
  expect(codeOf(await game.post('/characters', { ...request, identity: 'license:thief' }))).toBe('externalIDTaken');
  expect(town.game.model.tables.player.all().filter(({ identity }) => identity === 'license:thief')).toEqual([]);
});

it('lets a game’s characters share a name, and the world still verifies', async () => {
  const { town, game, created } = await drivenTown();
  const maren = town.game.model.character(1).name;
  expect(await game.post('/characters', { identity: 'b', name: 'Rook', externalID: 'B' })).toMatchObject({
    name: 'Rook',
  });
  expect(await game.put(`/characters/${created.id}`, { name: maren })).toMatchObject({ name: maren });
  expect(codeOf(await game.post('/characters', { identity: 'c', name: maren }))).toBe('nameTaken at name');
  const admin = await town.as('admin');
  expect((await admin.post('/api/admin/verifications')).body.faults).toEqual([]);
});

it('finds characters, in pages that Garry’s Mod can read', async () => {
  const { town, game, created } = await drivenTown();
  const second = await game.post('/characters', { identity: 'license:rook', name: 'Rook Two', externalID: 'R2' });
  const idsOf = async (query) => (await game.get(`/characters?${query}`)).characters.map(({ id }) => id);
  expect(second.isPlayed).toBe(false);
  expect(await idsOf('identity=license:rook&externalID=&after=&limit=')).toEqual([created.id, second.id]);
  expect(await idsOf('externalID=R2')).toEqual([second.id]);
  expect([await idsOf('identity=nobody'), await idsOf('identity=nobody&externalID=R2')]).toEqual([[], []]);

  const { model } = town.game;
  await model.transact('test', () => {
    for (let id = 1000; id < 2200; id++)
      model.put('character', { ...model.character(second.id).record, id, externalID: `x${id}` });
  });
  const first = await game.get('/characters');
  const rest = await game.get(`/characters?after=${first.next}`);
  expect([first.characters.length, rest.next]).toEqual([1000, null]);
  expect(countKeys(first)).toBeLessThan(15_000);
  expect([...first.characters, ...rest.characters].map(({ id }) => id)).toEqual(
    model.tables.character.all().map(({ id }) => id),
  );
});

it('sets a character’s fields, played or not, without healing them', async () => {
  const { town, game, created } = await drivenTown();
  const second = await game.post('/characters', { identity: 'license:rook', name: 'Rook Two' });
  const [, { id: place }] = (await game.get('/places')).places;
  const edit = { name: 'Renamed', desc: 'Tall', faction: 'wardens', class: 'sergeant', flags: 'ab', place };
  const lists = { whitelists: ['wardens'], classWhitelists: ['sergeant'] };
  await town.game.model.character(second.id).setHealth(10);
  const edited = await game.put(`/characters/${second.id}`, { ...edit, ...lists });
  expect(edited).toMatchObject({ ...edit, ...lists, isPlayed: false });
  expect(edited.health).toBeLessThan(20);
  expect(await game.put(`/characters/${second.id}`, { class: '', whitelists: [] })).toMatchObject({
    class: null,
    whitelists: [],
  });
  expect(await game.get(`/characters/${created.id}`)).toMatchObject({ faction: 'townsfolk', isPlayed: true });
});

it.each([
  [{ faction: 'pirates' }, 'noMatch at faction'],
  [{ class: 'sergeant' }, 'wrongFaction at class'],
  [{ whitelists: ['pirates'] }, 'noMatch at whitelists'],
  [{ place: 'moon' }, 'unknownPlace at place'],
  [{ name: '#1' }, 'badArgument at name'],
  [{ flags: '!' }, 'badRequest'],
  [{ fraction: 'wardens' }, 'badRequest'],
])('refuses the edit %j whole', async (edit, code) => {
  const { game, created } = await drivenTown();
  const path = `/characters/${created.id}`;
  const before = await game.get(path);
  expect(codeOf(await game.put(path, { desc: 'Changed', ...edit }))).toBe(code);
  expect(await game.get(path)).toEqual(before);
});

it('chooses the character that is played, even in a faction that is full', async () => {
  const { town, game, created } = await drivenTown();
  town.world.faction.register('pair', { name: 'Pair', OnCheckLimitReached: () => true });
  const second = await game.post('/characters', { identity: 'license:rook', name: 'Rook Two', faction: 'pair' });
  const played = () => town.game.model.player(created.player).getChar()?.id;
  await game.post(`/characters/${second.id}/play`);
  await game.delete(`/characters/${created.id}/play`);
  expect(played()).toBe(second.id);
  await game.delete(`/characters/${second.id}/play`);
  expect(played()).toBeUndefined();
  for (const id of ['999', 'x']) expect(codeOf(await game.post(`/characters/${id}/play`))).toBe('unknownCharacter');
});

it('keeps a player from deleting the game’s character for a new kit, or playing one that the game has put away', async () => {
  const { town, game, created } = await drivenTown();
  const { url } = (await town.server.post('/api/sign-in-links', { identity: 'license:rook' })).body;
  const rook = httpClient(town.url);
  await rook.post('/api/login', { link: new URL(url).hash.slice(1) });
  const path = `/api/characters/${created.id}`;
  const { id: own } = (await rook.post('/api/characters', { faction: 'townsfolk', name: 'My own' })).body;
  expect(codeOf((await rook.request('DELETE', path)).body)).toBe('gamesCharacter');

  await game.put('/settings', { gameDecidesAccess: true });
  expect(codeOf((await rook.post(`${path}/play`)).body)).toBe('');
  await game.delete(`/characters/${created.id}/play`);
  const replies = [
    await rook.post(`${path}/play`),
    await rook.post(`/api/characters/${own}/play`),
    await rook.request('DELETE', `/api/characters/${own}`),
    await rook.post('/api/characters', { faction: 'townsfolk', name: 'Another' }),
  ];
  expect(replies.map(({ body }) => codeOf(body))).toEqual(Array(4).fill('gamesCharacter'));
});

it('makes a bag, and warns of what a script has probably not meant', async () => {
  const { town, game, rook } = await drivenTown();
  const open = { key: 'open', label: 'Open', gives: ['case', 'pearl'].map((uniqueID) => ({ uniqueID, quantity: 1 })) };
  const items = [
    { uniqueID: 'burger', weight: 220, slot: 'mouth', actions: [open] },
    { uniqueID: 'case', slot: 'back', bag: { w: 3, h: 1 } },
  ];
  expect((await game.post('/catalogue', { items })).warnings).toEqual([
    expect.stringMatching(/^burger: It weighs 220 kg/),
    expect.stringMatching(/^burger: No equipment slot takes "mouth"/),
    expect.stringMatching(/^burger: An action gives "pearl"/),
  ]);
  const [{ id }] = (await game.transact({ op: 'add', ...rook, uniqueID: 'case' })).results[0].items;
  expect(town.game.model.item(id).getInv().getSize()).toEqual({ width: 3, height: 1 });
});

it('holds a stored token to the power of its maker', async () => {
  const { town, created } = await drivenTown();
  town.world.faction.register('staff', { name: 'Staff', isDefault: false, commands: ['chargiveitem'] });
  const owner = withConsole(await town.as('admin'));
  await owner.edit('roles', 'world', { manageTokens: 'admin' }, CONFIRMED);
  const maker = await town.as('player');
  await owner.edit('accounts', maker.me.player.id, { role: 'admin' }, CONFIRMED);
  const { token } = (await maker.post('/api/tokens', { name: 'Mine' })).body;
  const script = httpClient(town.url, { authorization: `Bearer ${token}` });
  const replies = [
    await script.request('PUT', `/api/game/characters/${created.id}`, { faction: 'staff' }),
    await script.request('PUT', `/api/game/characters/${created.id}`, { whitelists: ['staff'] }),
    await script.post('/api/game/characters', { identity: 'x', name: 'New', faction: 'staff' }),
  ];
  expect(replies.map(({ body }) => body.error?.code)).toEqual(['cannotGrant', 'cannotGrant', 'cannotGrant']);
});

it('makes and changes item types, and changes nothing for one that is sent back as it was read', async () => {
  const { town, game, rook } = await drivenTown();
  expect(
    await game.post('/catalogue', {
      items: [
        { uniqueID: 'phone', name: 'Phone', weight: 0.2 },
        { uniqueID: 'ROPE', price: 7 },
      ],
    }),
  ).toEqual({
    ok: true,
    created: ['phone'],
    changed: ['rope'],
    warnings: [],
  });
  expect(await game.get('/catalogue/rope')).toMatchObject({ price: 7, name: town.world.item.get('rope').name });

  town.world.item.register('coded', { name: 'Coded' });
  const first = await game.get('/catalogue?limit=10');
  const items = [...first.items, ...(await game.get(`/catalogue?after=${first.next}`)).items];
  expect(items.map(({ uniqueID }) => uniqueID)).toEqual(Object.keys(town.world.item.list).sort());
  expect(await game.post('/catalogue', { items })).toMatchObject({ created: [], changed: [] });

  await game.transact({ op: 'add', ...rook, uniqueID: 'phone', quantity: 30 });
  const { warnings } = await game.post('/catalogue', { items: [{ uniqueID: 'phone', width: 2 }] });
  expect(warnings.join()).toMatch(/^phone: .*overflow/);
  expect((await game.get(`/items?character=${rook.character}`)).count).toBe(30);
});

it.each([
  [{ uniqueID: 'coded', price: 1 }, 'definedInCode at items.1'],
  [{ uniqueID: 'phone' }, 'badRequest at items.1.uniqueID'],
  [{ uniqueID: 'x', width: 0 }, 'badRequest'],
  [{ uniqueID: 'x', label: 'X' }, 'badRequest'],
])('refuses a change to the catalogue whole for %j', async (change, code) => {
  const { town, game } = await drivenTown();
  town.world.item.register('coded', { name: 'Coded' });
  expect(codeOf(await game.post('/catalogue', { items: [{ uniqueID: 'phone' }, change] }))).toBe(code);
  expect(codeOf(await game.get('/catalogue/phone'))).toBe('unknownItem at uniqueID');
});
