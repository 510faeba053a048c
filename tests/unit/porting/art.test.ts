import { zipSync } from 'fflate';
import { describe, expect, it, vi } from 'vitest';
import { JOBS } from '../../../src/porting/jobs.ts';
import { findArt, withOwnArt } from '../../../src/porting/world/art.ts';
import { matchPictures } from '../../../src/porting/world/matching-pictures.ts';
import { importRequest, review, takenOf } from '../../../src/porting/world/review.ts';
import { openConsole } from '../../support/console.ts';
import { filesRequest, iconOf, png, upload } from '../../support/pictures.ts';

const [A, B, C, D, E] = [1, 2, 3, 4, 5].map((shade) => png(shade));
const ignore = () => {};
const picked = (files) => Object.entries(files).map(([path, content]) => ({ path, file: new Blob([content]) }));
const read = (files) => JOBS.read({ files: picked(files), options: {} }, ignore);
const iconsOf = ({ candidates }) =>
  Object.fromEntries(candidates.map(({ id, fields }) => [id, fields.icon ?? fields.logo]));

const OX = {
  'ox_inventory/data/items.lua': `return {
    ['tea'] = { label = 'Tea', weight = 100 },
    ['Cup'] = { label = 'Cup', weight = 100, client = { image = 'Mug.webp' } },
    ['poster'] = { label = 'Poster', weight = 1, client = { image = 'https://example.com/poster.png' } },
    ['flyer'] = { label = 'Flyer', weight = 1, client = { image = 'nui://printer/html/flyer.png' } },
    ['spoon'] = { label = 'Spoon', weight = 1 },
  }`,
  'ox_inventory/data/shops.lua': `return {
    Cafe = { name = 'Cafe', inventory = { { name = 'tea', price = 5, metadata = { image = 'cocoa' } } } },
  }`,
  'ox_inventory/web/images/TEA.PNG': A,
  'ox_inventory/web/images/mug.png': B,
  'ox_inventory/web/images/cup.png': C,
  'ox_inventory/web/images/cocoa.png': D,
  'ox_inventory/web/images/poster.png': A,
  'ox_inventory/web/images/spoon.png': '<svg/>',
  'printer/html/flyer.png': E,
  'phone/html/images/spoon.png': png(6),
  'qb-inventory/html/images/tea.png': png(7),
};

const HELIX = {
  'rp/gamemode/init.lua': 'DeriveGamemode("helix")',
  'rp/schema/sh_schema.lua': 'Schema.name = "Thaw"',
  'rp/schema/items/sh_flask.lua': 'ITEM.name = "Flask"\nITEM.icon = Material("Thaw/UI/Bottle.png", "smooth")',
  'rp/schema/items/sh_sledge.lua': 'ITEM.name = "Sledge"',
  'rp/schema/items/sh_skis.lua': 'ITEM.name = "Skis"\nITEM.icon = "thaw/ui/runners"',
  'rp/schema/factions/sh_guides.lua': 'FACTION.name = "Guides"\nFACTION.logo = "thaw/guides.png"',
  'rp/content/materials/other/bottle.png': B,
  'rp/content/materials/thaw/ui/bottle.png': A,
  'rp/content/materials/thaw/ui/runners.vtf': 'VTF\0',
  'rp/content/materials/thaw/guides.png': C,
  'rp/content/materials/thaw/Sledge.png': D,
  'rp/content/materials/thaw/backdrop.png': E,
};

describe('an import', () => {
  it('of ox_inventory goes by `client.image`, then by id, and takes all of its own folder', async () => {
    const reading = await read(OX);
    expect(iconsOf(reading)).toMatchObject({
      tea: iconOf(A),
      [reading.candidates[1].id]: iconOf(B),
      poster: 'https://example.com/poster.png',
      flyer: iconOf(E),
      spoon: 'cardboard-box-closed',
    });
    expect(reading.candidates.find(({ kind }) => kind === 'shops').fields.sells[0].data.icon).toBe(iconOf(D));
    expect(reading.images.map(({ name }) => name).sort()).toEqual([
      'TEA.PNG',
      'cocoa.png',
      'cup.png',
      'flyer.png',
      'mug.png',
    ]);
    expect(reading.problems).toContainEqual({
      file: 'ox_inventory/web/images/spoon.png',
      message: expect.stringMatching(/left out\. It is SVG or HTML/),
    });
  });

  it('of a gamemode goes by a material’s path, then by id, and says what it cannot show', async () => {
    const reading = await read(HELIX);
    expect(iconsOf(reading)).toMatchObject({ flask: iconOf(A), sledge: iconOf(D), guides: iconOf(C) });
    expect(reading.images).toHaveLength(3);
    expect(reading.problems.map(({ file }) => file)).toContain('rp/content/materials/thaw/ui/runners.vtf');
    expect(reading.candidates.find(({ id }) => id === 'skis').notes).toContainEqual(
      expect.stringContaining('thaw/ui/runners'),
    );
  });

  it('reads only the files that it wants, outlives one that cannot be read, and finds an item’s own picture', async () => {
    const item = (id) => ({ kind: 'items', id, fields: {}, notes: [], definition: { uniqueID: id, fields: {} } });
    const file = (path, read, size = 99) => ({ path, size, read: vi.fn(read) });
    const files = [
      file('web\\images\\tea.png', () => A),
      file('web/images/trash_can.png', () => B),
      file('web/images/cup.png', () => Promise.reject(new Error('it has a password.'))),
      file('web/images/huge.png', () => C, 5 * 2 ** 20),
      file('web/backdrop.png', () => D),
    ];
    const { candidates, problems, icons } = await findArt([item('tea'), item('cup')], files);
    expect(candidates.map(({ fields }) => fields.icon)).toEqual([iconOf(A), undefined]);
    expect(problems.map(({ message }) => message.split('. ')[1])).toEqual([
      'It cannot be read: it has a password.',
      'It is larger than 4 MB.',
    ]);
    expect(files.map(({ read }) => read.mock.calls.length)).toEqual([1, 1, 1, 0, 0]);
    expect(withOwnArt({ image: 'Trash_Can' }, icons)).toEqual({ image: 'Trash_Can', icon: iconOf(B) });
    expect(withOwnArt({ image: 'unknown' }, icons)).toEqual({ image: 'unknown' });
  });
});

describe('in a world', () => {
  /** Does what the console does with dropped files. Resolves to how each definition was judged. */
  async function importInto(admin, files) {
    const { source, candidates, images } = await read(files);
    const world = await admin.read('/admin/porting');
    const reviewed = review(source.id, candidates, world);
    for (const { name, file } of images)
      await admin.post('/api/admin/image-files', filesRequest({ [name]: await file.arrayBuffer() }));
    const request = importRequest({ source, reviewed, taken: takenOf(reviewed, new Map()), placeID: 'quay', world });
    expect((await admin.post('/api/admin/imports', { ...request, images })).body.error).toBeUndefined();
    return Object.fromEntries(reviewed.map(({ id, status }) => [id, status]));
  }
  const onlyLua = (files) => Object.fromEntries(Object.entries(files).filter(([path]) => path.endsWith('.lua')));

  it('an import with pictures is one entry, is the same again, and is reverted whole', async () => {
    const { admin, model, lastSeq } = await openConsole();
    const seq = await lastSeq();
    await importInto(admin, OX);
    expect([await lastSeq(), model.catalogue.typeOf('tea').icon]).toEqual([seq + 1, iconOf(A)]);
    expect(await admin.revert(seq + 1)).toBe('ok');
    expect(await admin.read('/admin/images')).toEqual([]);

    await importInto(admin, OX);
    expect(new Set(Object.values(await importInto(admin, OX)))).toEqual(new Set(['same']));
    expect(await importInto(admin, onlyLua(OX))).toMatchObject({ tea: 'same', flyer: 'same' });
    const redrawn = { ...OX, 'ox_inventory/web/images/TEA.PNG': png(99) };
    expect(await importInto(admin, redrawn)).toMatchObject({ tea: 'changed', flyer: 'same' });
    expect(model.catalogue.typeOf('tea').icon).toBe(iconOf(png(99)));
  });

  it('an export keeps the source’s own icon, and has a note in place of an uploaded one', async () => {
    const { admin, model } = await openConsole();
    await importInto(admin, HELIX);
    await upload(admin, { 'e.png': E });
    const [storage] = model.tables.storage.all();
    await admin.edit('items', 'rope', { icon: iconOf(E) });
    await admin.edit('storage', storage.id, { icon: iconOf(E) }, { confirmed: true });
    const world = await admin.read('/admin/porting');
    const source = await admin.read(`/admin/sources?id=${encodeURIComponent(world.sources[0].id)}`);

    const { results, report } = JOBS.port({ to: 'lilia', world, source, withOthers: true }, ignore);
    const written = [...results.values()].join('\n');
    expect(written).not.toContain('/api/images');
    expect(written).toContain('Material("Thaw/UI/Bottle.png", "smooth")');
    const noted = report.files.flatMap(({ notes }) =>
      notes.flatMap(({ reason }) => /^The picture of "(.*)"/.exec(reason)?.[1] ?? []),
    );
    expect(noted.sort()).toEqual(['flask', 'guides', 'rope', 'sledge', storage.id].sort());
  });
});

it('matches an upload’s files to items, and says what would be replaced and what is left', async () => {
  const item = (uniqueID, more) => ({ uniqueID, name: uniqueID, icon: 'cube', definedInCode: false, ...more });
  const items = [
    item('WEAPON_BAT'),
    item('tea', { icon: iconOf(B) }),
    item('cocoa', { icon: 'https://example.com/cocoa.png' }),
    item('h2o', { name: 'Water bottle' }),
    item('fake_bat', { name: 'Weapon bat' }),
    item('caf\u00e9'),
    item('clip1', { image: 'clip.png' }),
    item('clip2', { image: 'clip.png' }),
    item('radio', { definedInCode: true }),
  ];
  const zip = zipSync({
    'art/weapon_bat.jpg': A,
    'art/tea.png': B,
    'art/cocoa.png': C,
    'art/old/cocoa.png': D,
    'art/Water-Bottle': D,
    'art/cafe\u0301.png': D,
    'art/clip.png': E,
    'art/radio.png': E,
    'art/notes.png': Buffer.from('Not a picture'),
    'art/Thumbs.db': Buffer.from('Clutter'),
  });
  const checks = await JOBS.readPictures({ files: picked({ 'art.zip': zip }) }, ignore);
  const rows = matchPictures(checks, items).map(({ path, status, item, passedOver }) => [
    path.slice(4),
    status,
    (item ?? passedOver)?.uniqueID,
  ]);
  expect(rows).toEqual([
    ['Water-Bottle', 'matched', 'h2o'],
    ['cafe\u0301.png', 'matched', 'caf\u00e9'],
    ['clip.png', 'matched', 'clip1'],
    ['clip.png', 'matched', 'clip2'],
    ['cocoa.png', 'replaces', 'cocoa'],
    ['notes.png', 'refused', undefined],
    ['old/cocoa.png', 'unmatched', 'cocoa'],
    ['radio.png', 'unmatched', 'radio'],
    ['tea.png', 'same', 'tea'],
    ['weapon_bat.jpg', 'matched', 'WEAPON_BAT'],
  ]);
});
