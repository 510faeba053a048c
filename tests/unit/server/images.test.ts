import { describe, expect, it, vi } from 'vitest';
import { storeImages } from '../../../mock-server/game/images/uploading.ts';
import { SERVER } from '../../../mock-server/game/kernel/actor.ts';
import { checkImage } from '../../../src/core/images/checking.ts';
import { CONFIRMED, openConsole } from '../../support/console.ts';
import { filesRequest, iconOf, idOf, png, upload } from '../../support/pictures.ts';
import { outcomeOf } from '../../support/served-town.ts';

const [TEA, COCOA, CREST] = [png(10), png(20), png(30)];
const DAY = 24 * 60 * 60 * 1000;

const reasonOf = ({ body }) => body.error?.message;
const namesIn = async (admin) => (await admin.read('/admin/images')).map(({ name }) => name);
const remove = (admin, ...files) =>
  admin.request('DELETE', '/api/admin/images', { ids: files.map((file) => idOf(file)) });
const giving = (model, uniqueID, file) => ({ uniqueID, image: idOf(file), was: model.catalogue.typeOf(uniqueID).icon });

it('serves an image to anyone by its hash, as a picture that cannot run or change', async () => {
  const { town, admin } = await openConsole();
  await admin.post('/api/admin/image-files', filesRequest({ 'page.html': TEA }));
  expect((await fetch(town.url + iconOf(TEA))).status, 'until it is added').toBe(404);
  await admin.post('/api/admin/images', { images: [{ id: idOf(TEA), name: 'page.html' }] });

  const reply = await fetch(town.url + iconOf(TEA));
  expect(Buffer.from(await reply.arrayBuffer())).toEqual(TEA);
  expect(Object.fromEntries(reply.headers)).toMatchObject({
    'content-type': 'image/png',
    'cache-control': 'public, max-age=31536000, immutable',
    'content-security-policy': "default-src 'none'; sandbox",
    'x-content-type-options': 'nosniff',
  });
  const other = await fetch(town.url + iconOf(TEA, 'html'));
  expect([other.status, other.headers.get('cache-control')]).toEqual([404, 'no-store']);
});

it('checks the bytes itself, and stores none of a batch that has a bad file', async () => {
  const { town, admin } = await openConsole();
  const refusals = [
    ['<svg onload="alert(1)"/>', /bad\.png cannot be uploaded\. It is SVG or HTML/],
    [TEA.subarray(0, -20), /cut short/],
    [png(0, { width: 5000, height: 1 }), /5000×1 pixels/],
    [Buffer.alloc(4 * 2 ** 20 + 1), /larger than 4 MB/],
  ];
  for (const [bytes, reason] of refusals)
    expect(reasonOf(await upload(admin, { 'good.png': TEA, 'bad.png': bytes }))).toMatch(reason);
  const garbled = await admin.post('/api/admin/image-files', { files: [{ name: 'a.png', bytes: 'not base 64!' }] });
  expect(outcomeOf(garbled)).toBe('badRequest');
  const unsent = await admin.post('/api/admin/images', { images: [{ id: idOf(TEA), name: 'tea.png' }] });
  expect(reasonOf(unsent)).toMatch(/tea\.png has not reached the server/);
  expect(await town.game.store.readImageFileIDs()).toEqual([]);
});

describe('an upload that gives items their pictures', () => {
  it('is one entry without the bytes, which can be reverted and brought back', async () => {
    const { town, admin, model, lastSeq } = await openConsole();
    const before = model.tables.itemType.get('pistol');
    await admin.edit('items', 'pistol', { iconAngle: 45 });
    const seq = await lastSeq();
    const items = [giving(model, 'pistol', TEA), giving(model, 'rope', TEA)];
    const reply = await upload(admin, { 'tea.png': TEA, 'copy.png': TEA, 'cocoa.png': COCOA }, items);

    expect([reply.body, await lastSeq()]).toEqual([{ added: 2, items: 2 }, seq + 1]);
    expect(model.catalogue.typeOf('pistol').icon).toBe(iconOf(TEA));
    expect(model.tables.itemType.get('pistol').fields).not.toHaveProperty('iconAngle');
    const [entry] = await town.ledger('uploadImages');
    expect(entry.changes[0].after).toEqual({ id: idOf(TEA), name: 'tea.png', size: TEA.length, width: 8, height: 8 });
    const { summary, changes } = await admin.read(`/admin/ledger/${seq + 1}`);
    expect(summary).toBe('Uploaded 2 images, and gave 2 items a picture');
    expect(changes[1].text).toContain(`→ uploaded image ${idOf(TEA).slice(0, 8)}`);

    expect(await admin.revert(seq + 1)).toBe('ok');
    expect(await namesIn(admin)).toEqual([]);
    expect(model.tables.itemType.get('pistol').fields).toEqual({ ...before.fields, iconAngle: 45 });
    expect(await admin.revert(seq + 2)).toBe('ok');
    expect((await fetch(town.url + model.catalogue.typeOf('rope').icon)).status).toBe(200);

    expect((await upload(admin, { 'again.png': TEA }, items)).body).toEqual({ added: 0, items: 0 });
    expect(await lastSeq()).toBe(seq + 3);
  });

  it('changes nothing if someone has changed an icon meanwhile, or without the privilege to edit items', async () => {
    const { town, admin, model } = await openConsole();
    const items = [giving(model, 'rope', TEA)];
    await admin.edit('items', 'rope', { icon: 'lasso' });
    expect(reasonOf(await upload(admin, { 'tea.png': TEA }, items))).toMatch(/changed the icon of/);

    await town.game.kernel.write(SERVER, 'editRoles', [], () =>
      model.put('privilege', { id: 'editWorld', minRole: 'superadmin' }),
    );
    const other = await town.joinBy((await admin.post('/api/invites', { role: 'admin' })).body.url, 'Ann');
    expect(outcomeOf(await upload(other, { 'tea.png': TEA }, [giving(model, 'rope', TEA)]))).toBe('noPermission');
    expect(await namesIn(admin)).toEqual([]);
  });

  it('cannot be reverted while something else has come to use its image', async () => {
    const { admin, lastSeq } = await openConsole();
    await upload(admin, { 'crest.png': CREST });
    const seq = await lastSeq();
    await admin.edit('places', 'quay', { icon: iconOf(CREST) });
    expect(await admin.revert(seq)).toMatch(/rely on image crest\.png/);
    expect([await admin.revert(seq + 1), await admin.revert(seq)]).toEqual(['ok', 'ok']);
  });
});

it('lists what uses each image, and deletes only those that nothing does', async () => {
  const { town, admin, model, idOf: containerID } = await openConsole();
  await upload(admin, { 'tea.png': TEA, 'cocoa.png': COCOA, 'crest.png': CREST, 'spare.png': png(40) });
  const icon = iconOf(CREST);
  const store = containerID('General store');
  const [storage] = model.tables.storage.all();
  await admin.edit('factions', 'wardens', { logo: icon }, CONFIRMED);
  await admin.edit('storage', storage.id, { icon }, CONFIRMED);
  await admin.edit(
    'shops',
    store,
    { sells: [{ uniqueID: 'bread', price: 1, data: { icon: iconOf(TEA) } }] },
    CONFIRMED,
  );
  await admin
    .character()
    .getInv()
    .add('rope', { data: { icon: iconOf(COCOA) } });
  await town.restart();

  const again = await town.as('admin');
  const [cocoa, crest, spare, tea] = await again.read('/admin/images');
  expect([cocoa, spare, tea].map(({ users, stacks }) => [users, stacks])).toEqual([
    [[], 1],
    [[], 0],
    [[{ kind: 'shops', id: String(store), name: 'General store' }], 0],
  ]);
  expect([...new Set(crest.users.map(({ kind }) => kind))]).toEqual(['factions', 'storage', 'containers']);
  for (const used of [TEA, COCOA, CREST]) expect(reasonOf(await remove(again, png(40), used))).toMatch(/is in use/);
  expect((await remove(again, png(40))).body).toEqual({ deleted: 1 });
  expect(await namesIn(again)).toEqual(['cocoa.png', 'crest.png', 'tea.png']);
});

it('keeps a deleted image’s file for a week, and an abandoned one’s for some hours', async () => {
  const { town, admin, lastSeq } = await openConsole();
  const { images, store } = town.game;
  async function filesAfter(milliseconds) {
    town.clock.stall(milliseconds);
    await images.sweep();
    return (await store.readImageFileIDs()).length;
  }
  await upload(admin, { 'tea.png': TEA, 'crest.png': CREST });
  await admin.edit('items', 'rope', { icon: iconOf(TEA) });
  await admin.edit('items', 'rope', { icon: 'lasso' });
  await remove(admin, TEA);
  const deletion = await lastSeq();
  await admin.post('/api/admin/image-files', filesRequest({ 'cocoa.png': COCOA }));

  expect(await admin.revert(deletion - 1)).toMatch(/an icon whose image has been deleted/);
  expect([await filesAfter(DAY / 24), await filesAfter(5 * DAY), await filesAfter(2 * DAY)]).toEqual([3, 2, 1]);
  expect(await admin.revert(deletion)).toMatch(/tea\.png has been deleted for good/);
  expect(await store.readImageFileIDs()).toEqual([idOf(CREST)]);
});

it('stores a program’s images once, and goes on where a run that failed stopped', async () => {
  const { town, lastSeq } = await openConsole();
  const checked = async (bytes, name) => ({ ...(await checkImage(bytes)).value, name, read: vi.fn(() => bytes) });
  const [tea, cocoa] = [await checked(TEA, 'tea.png'), await checked(COCOA, 'cocoa.png')];
  const seq = await lastSeq();
  vi.spyOn(town.game.store, 'commit').mockRejectedValueOnce(new Error('The disk is full'));
  await expect(storeImages(town.game, SERVER, [tea])).rejects.toThrow();
  await town.restart();

  expect(await storeImages(town.game, SERVER, [tea, cocoa])).toBe(2);
  expect(await storeImages(town.game, SERVER, [tea, cocoa])).toBe(0);
  expect([tea.read.mock.calls.length, cocoa.read.mock.calls.length, await lastSeq()]).toEqual([1, 1, seq + 1]);
});

it('refuses more than a world keeps', async () => {
  const { town } = await openConsole();
  const { kernel, images } = town.game;
  const add = (count, size) => {
    const records = Array.from({ length: count }, (_, id) => ({
      id: String(id),
      name: 'a',
      size,
      width: 1,
      height: 1,
    }));
    return kernel.rehearse(() => images.add(records));
  };
  expect(add(512, 4 * 2 ** 20)).toBe(512);
  expect(() => add(513, 4 * 2 ** 20)).toThrow('A world keeps up to 20,000 images, of 2048 MB in all');
  expect(() => add(20_001, 1)).toThrow('A world keeps up to');
});
