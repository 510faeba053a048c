import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { readPath } from '../../../mock-server/hosts/node/lua-files.ts';
import { JOBS } from '../../../src/porting/jobs.ts';
import { importRequest, review, takenOf } from '../../../src/porting/world/review.ts';
import { openConsole } from '../../support/console.ts';
import { recordsOf } from '../../support/invariants.ts';
import { GAME, runLua } from '../../support/lua.ts';
import { fixturePath, SOURCES } from '../../support/schemas.ts';
import { outcomeOf } from '../../support/served-town.ts';

const PICKAXE = 'schema/items/sh_pickaxe.lua';
const ignore = () => {};

/** Does what the console does with a dropped fixture. `changes` replaces or adds files. */
async function drop(admin, name, changes = {}, options = {}) {
  const texts = { ...Object.fromEntries((await readPath(fixturePath(name))).drop.texts), ...changes };
  const files = Object.entries(texts).map(([path, text]) => ({ path, file: new Blob([text]) }));
  const { source, candidates } = await JOBS.read({ files, options }, ignore);
  const world = await admin.read('/admin/porting');
  const reviewed = review(source.id, candidates, world);
  return {
    statuses: Object.fromEntries(reviewed.map(({ key, status }) => [key, status])),
    apply: (choices = {}, more = {}) => {
      const taken = takenOf(reviewed, new Map(Object.entries(choices)));
      return admin.post('/api/admin/imports', {
        ...importRequest({ source, reviewed, taken, placeID: 'quay', world }),
        ...more,
      });
    },
  };
}

async function exportJob(admin, to) {
  const world = await admin.read('/admin/porting');
  const source = await admin.read(`/admin/sources?id=${encodeURIComponent(world.sources[0].id)}`);
  return { to, world, source, withOthers: false };
}

it.each(SOURCES)('%s is applied as one action, is then the same, and is reverted whole', async (name) => {
  const { admin, model, lastSeq } = await openConsole();
  const stored = () => {
    const { itemType, faction, class: classes, storage, shop, luaSource } = recordsOf(model);
    return structuredClone({ itemType, faction, classes, storage, shop, luaSource });
  };
  const first = await drop(admin, name);
  const [before, seq] = [stored(), await lastSeq()];

  expect(outcomeOf(await first.apply())).toBe('ok');
  expect(await lastSeq()).toBe(seq + 1);
  const taken = Object.keys(first.statuses).filter((key) => first.statuses[key] === 'new');
  expect((await drop(admin, name)).statuses).toMatchObject(Object.fromEntries(taken.map((key) => [key, 'same'])));
  expect(await admin.revert(seq + 1)).toBe('ok');
  expect(stored()).toEqual(before);
});

it('a revert takes the samples back after they have been played with, but no item that was given since', async () => {
  const { admin, idOf, inventory, lastSeq } = await openConsole();
  await (await drop(admin, 'helix')).apply({}, { withSamples: true });
  const [seq, pockets] = [await lastSeq(), admin.character().getInv()];
  for (const { id } of (await inventory(idOf('Imported items'))).contents)
    expect(await admin.act({ type: 'move', item: id, to: pockets.id })).toBe('ok');

  const given = await pockets.add('tea');
  expect(await admin.revert(seq)).toMatch(/Hot tea/);
  await given.consume();
  expect(await admin.revert(seq)).toBe('ok');
  expect(pockets.everything.filter(({ type }) => type.isUnknown)).toEqual([]);
});

it('tells a changed source from a conflict, and keeps the world’s own unless told', async () => {
  const { admin, model } = await openConsole();
  await (await drop(admin, 'helix')).apply();
  await admin.edit('items', 'orebag', { name: 'My bag' });

  const again = await drop(admin, 'helix', {
    [PICKAXE]: 'ITEM.name = "New pickaxe"',
    'schema/items/sh_rope.lua': 'ITEM.name = "Their rope"',
    'schema/items/sh_apple.lua': 'ITEM.name = "Their apple"',
  });
  expect(again.statuses).toMatchObject({
    'items:pickaxe': 'changed',
    'items:orebag': 'conflict',
    'items:rope': 'conflict',
    'items:flaregun': 'same',
  });
  const elsewhere = await drop(admin, 'lilia', { 'schema/items/pickaxe.lua': 'ITEM.name = "Pick"' });
  expect(elsewhere.statuses['items:pickaxe']).toBe('conflict');

  await again.apply({ 'items:orebag': true });
  const names = ['pickaxe', 'orebag', 'apple'].map((id) => model.catalogue.typeOf(id).name);
  expect(names).toEqual(['New pickaxe', 'Ore bag', 'Apple']);
  const { results } = JOBS.port(await exportJob(admin, 'helix'), ignore);
  expect(results.get('schema/items/sh_apple.lua')).toBe('ITEM.name = "Their apple"');
});

it('imports nothing if one definition was made meanwhile', async () => {
  const { admin, model } = await openConsole();
  const dropped = await drop(admin, 'helix');
  await admin.make('items', 'pickaxe', { name: 'Mine' });
  expect((await dropped.apply()).body.error.message).toMatch(/^Nothing was imported. Pickaxe \(item\)/);
  expect(model.tables.faction.get('miners')).toBeUndefined();
});

it('exports the console’s edits inside the source’s own code', async () => {
  const { admin } = await openConsole();
  await (await drop(admin, 'helix')).apply();
  await admin.edit('items', 'pickaxe', { name: 'Ice "pickaxe"' });
  await admin.remove('items', 'flaregun', { confirmed: true });

  const { results, report } = JOBS.port(await exportJob(admin, 'helix'), ignore);
  const original = readFileSync(join(fixturePath('helix'), PICKAXE), 'utf8');
  expect(results.get(PICKAXE)).toBe(original.replace('"Pickaxe"', '"Ice \\"pickaxe\\""'));
  expect(report.files.find(({ source }) => source?.endsWith('flaregun.lua'))).toMatchObject({
    result: undefined,
    notes: [{ reason: expect.stringContaining('deleted in the console') }],
  });
});

it('brings along what the export names, and notes what it cannot', async () => {
  const { admin } = await openConsole();
  const kit = { 'schema/factions/sh_cooks.lua': 'FACTION.name = "Cooks" FACTION.items = {"ladle"}' };
  await (await drop(admin, 'helix', kit)).apply();
  await admin.make('items', 'wrapper', { name: 'Wrapper' });
  await admin.make('items', 'flare', { name: 'Flare', base: 'ammo' });
  const eat = { key: 'eat', label: 'Eat', factions: ['wardens'], gives: [{ uniqueID: 'wrapper', quantity: 1 }] };
  await admin.make('items', 'toffee', { name: 'Toffee', declaredActions: [eat] });
  await admin.edit('factions', 'miners', { items: ['toffee', 'tea'] });
  await admin.edit('items', 'flaregun', { ammoType: 'flare' });

  const { results, report } = JOBS.port(await exportJob(admin, 'parallax'), ignore);
  const stems = [...results.keys()].map((path) => /sh_(\w+)\.lua$/.exec(path)?.[1]);
  expect(stems).toEqual(expect.arrayContaining(['toffee', 'wrapper', 'wardens', 'flare']));
  expect(stems).not.toContain('rucksack');
  expect(results.get('gamemode/schema/factions/sh_miners.lua')).toContain('{"toffee", "drinks_tea"}');
  const reasons = report.files.flatMap(({ notes }) => notes.map(({ reason }) => reason));
  expect(reasons).toContain('Its items names the item "ladle", which is not in this export.');
});

it('reports that no framework reads a group’s pockets', async () => {
  const { admin } = await openConsole();
  await admin.edit('factions', 'wardens', { pocketWidth: 10, pocketHeight: 6, pocketMaxWeight: 45 });
  await admin.edit('classes', 'diver', { pocketWidth: 9 });
  const world = await admin.read('/admin/porting');
  for (const to of ['helix', 'nutscript', 'lilia', 'parallax']) {
    const reported = (kind, id) => {
      const { notes } = JOBS.writeOne({ to, world, kind, id }, ignore);
      return notes.flatMap(({ reason }) => reason.match(/(?<=does not read )pocket\w+/) ?? []).sort();
    };
    expect(reported('factions', 'wardens'), to).toEqual(['pocketHeight', 'pocketMaxWeight', 'pocketWidth']);
    expect(reported('classes', 'diver'), to).toEqual(['pocketWidth']);
  }
});

it('writes one definition that was made here', async () => {
  const { admin } = await openConsole();
  const world = await admin.read('/admin/porting');
  const { path, text } = JOBS.writeOne({ to: 'lilia', world, kind: 'items', id: 'rucksack' }, ignore);
  expect(path).toBe('schema/items/bags/rucksack.lua');
  expect(runLua(GAME, text, 'return ITEM')).toMatchObject({
    name: (await admin.load('items', 'rucksack')).fields.name,
  });
  expect(text).not.toMatch(/hooks/i);
});

const FOOD = {
  'schema/items/base/sh_food.lua': 'ITEM.functions.Eat = {OnRun = function(item) item.player:SetArmor(5) end}',
  'schema/items/food/sh_bun.lua': 'ITEM.name = "Bun"',
};

async function exportedBun(admin) {
  return JOBS.port(await exportJob(admin, 'helix'), ignore).results.get('schema/items/food/sh_bun.lua');
}

it('exports an action that was read from code as that code alone', async () => {
  const { admin } = await openConsole();
  await (await drop(admin, 'helix', FOOD)).apply();
  expect(await exportedBun(admin)).toBe('ITEM.name = "Bun"');

  const [eat] = (await admin.load('items', 'bun')).fields.declaredActions;
  await admin.edit('items', 'bun', { declaredActions: [eat, { key: 'sniff', label: 'Sniff' }] });
  expect((await exportedBun(admin)).match(/ITEM\.functions\.\w+/g)).toEqual(['ITEM.functions.sniff']);
});

it('takes an import from before code was read for changed, and exports it as it was', async () => {
  const { admin } = await openConsole();
  await (await drop(admin, 'helix', FOOD, { isFieldsOnly: true })).apply();
  expect(await exportedBun(admin)).toBe('ITEM.name = "Bun"');
  expect((await drop(admin, 'helix', FOOD)).statuses).toMatchObject({
    'items:bun': 'changed',
    'classes:foreman': 'changed',
  });
});
