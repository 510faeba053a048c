import { expect, it, onTestFinished } from 'vitest';
import { findMisfits } from '../../../mock-server/demo/preview/misfits.ts';
import { copyDefinitions, stagePreview } from '../../../mock-server/demo/preview/world.ts';
import { Game } from '../../../mock-server/game/game.ts';
import { liveLooks, MOST_VERSIONS_KEPT } from '../../../mock-server/game/layouts/publishing.ts';
import { MemoryStore } from '../../../mock-server/store/memory.ts';
import { PRESETS } from '../../../src/core/layout/gallery.ts';
import { lookOf } from '../../../src/core/layout/look.ts';
import { say } from '../../../src/core/messages/message.ts';
import { CONTENTS } from '../../../src/core/protocol/designer.ts';
import { browserFor } from '../../support/browser.ts';
import { CONFIRMED, openConsole } from '../../support/console.ts';
import { brokenInvariants } from '../../support/invariants.ts';
import { outcomeOf } from '../../support/served-town.ts';

const [plain, fieldKit, cityLife] = PRESETS.map(({ layout }) => layout);

async function openStudio() {
  const opened = await openConsole();
  const ines = await opened.town.as('designer');
  const publish = (layout, faction = null) => ines.post('/api/designer/versions', { layout, faction });
  return { ...opened, ines, publish };
}

it('keeps what is published through a restart, and a revert takes it back', async () => {
  const { town, admin, model, publish, lastSeq } = await openStudio();
  await publish(fieldKit, 'wardens');
  await publish(cityLife);
  await admin.revert(await lastSeq());
  const expected = { '': lookOf(plain), wardens: lookOf(fieldKit) };
  expect(liveLooks(model)).toEqual(expected);
  await town.restart();
  const browser = browserFor(town.game, town.game.model.player(admin.me.player.id));
  await browser.connect();
  browser.cut();
  expect(browser.received[0].definitions.looks).toEqual(expected);
});

it('refuses a bad or unusable layout by its field, and a role that may only design', async () => {
  const { admin, ines, publish } = await openStudio();
  const blank = { ...plain, screens: { ...plain.screens, phone: { ...plain.screens.phone, areas: [] } } };
  expect((await publish({ ...plain, cellGap: '1px; top: 0' })).body.error.message).toContain('layout.cellGap');
  expect((await publish(blank)).body.error).toMatchObject({
    code: 'unusableLayout',
    params: { field: 'screens.phone.areas' },
  });
  expect(outcomeOf(await publish(plain, 'pirates'))).toBe('noMatch');

  await admin.edit('roles', 'world', { publishLayouts: 'admin' });
  expect(outcomeOf(await publish(plain))).toBe('noPermission');
  expect(outcomeOf(await ines.post('/api/designer/drafts', { layout: blank }))).toBe('ok');
});

it('refuses to save over someone else’s save, and keeps the newest versions', async () => {
  const { ines, publish } = await openStudio();
  const { id, version } = (await ines.post('/api/designer/drafts', { layout: plain })).body;
  const save = (layout) => ines.post('/api/designer/drafts', { layout, over: { id, version } });
  expect([outcomeOf(await save(fieldKit)), outcomeOf(await save(cityLife))]).toEqual(['ok', 'editConflict']);

  for (let count = 0; count <= MOST_VERSIONS_KEPT; count++) await publish(plain);
  const { drafts, versions } = await ines.read('/designer/layouts');
  expect(drafts).toMatchObject([{ layout: fieldKit, author: 'designer' }]);
  expect([versions[0].number, versions.at(-1).number]).toEqual([MOST_VERSIONS_KEPT + 1, 2]);
});

it('refuses to save over another draft that has been given the same id and version, as after a restore', async () => {
  const { ines } = await openStudio();
  const { id, version, at } = (await ines.post('/api/designer/drafts', { layout: plain })).body;
  const save = (over) => ines.post('/api/designer/drafts', { layout: fieldKit, over });
  expect(outcomeOf(await save({ id, version, at: at - 1 }))).toBe('editConflict');
  expect(outcomeOf(await save({ id, version, at }))).toBe('ok');
});

async function preview(seed, scenario) {
  const game = await Game.open({ store: new MemoryStore() });
  onTestFinished(() => game.close());
  await copyDefinitions(game, seed, async () => {});
  const player = await stagePreview(game, seed, {
    faction: 'wardens',
    storage: { w: 7, h: 5 },
    contents: 'empty',
    ...scenario,
  });
  return { game, pockets: player.getChar().getInv(), container: Object.values(player.gui).at(-1).inventory };
}

it('previews every storage with every kind of contents', async () => {
  const seed = await (await openStudio()).ines.read('/designer/seed');
  const cellsIn = ({ contents }) => contents.reduce((sum, { width, height }) => sum + width * height, 0);
  const filled = {};
  for (const contents of Object.keys(CONTENTS)) filled[contents] = await preview(seed, { contents });

  expect([filled.empty, filled.typical, filled.full].map(({ container }) => cellsIn(container))).toEqual([0, 16, 35]);
  expect(cellsIn(filled.full.pockets)).toBe(40);
  expect(filled.kit.pockets.getItemCount()).toBe(
    seed.groups.faction.find(({ id }) => id === 'wardens').fields.items.length,
  );
  expect(filled.longNames.container.contents[0].name.length).toBeGreaterThan(40);
  expect(filled.brokenImages.container.contents[0].type.icon).toBe('missing-picture.png');
  for (const { id } of seed.storage) {
    const { game } = await preview(seed, { storage: id, contents: 'full', shop: seed.shops[0].container.id });
    expect(brokenInvariants(game.model)).toEqual([]);
  }
});

it('previews the pockets that the faction really has, and tries its kit in them', async () => {
  const { admin, ines } = await openStudio();
  await admin.edit('settings', 'world', { pocketHeight: 1, equipmentSlots: [] }, CONFIRMED);
  await admin.edit('factions', 'wardens', { pocketWidth: 2 }, CONFIRMED);
  const { game, pockets } = await preview(await ines.read('/designer/seed'), { contents: 'full' });
  expect([pockets.getSize(), brokenInvariants(game.model)]).toEqual([{ width: 2, height: 1 }, []]);
  expect(findMisfits(game).map((misfit) => say(misfit))).toContainEqual(
    expect.stringMatching(/kit of Harbour Wardens/),
  );
});

it('warns of a kit that does not fit, and an item that fits nowhere', async () => {
  const { admin, ines } = await openStudio();
  const misfits = async () =>
    findMisfits((await preview(await ines.read('/designer/seed'))).game).map((misfit) => say(misfit));
  expect(await misfits()).toEqual([]);

  await admin.make('items', 'mast', { name: 'Mast', width: 30, height: 30, weight: 5000 });
  await admin.edit('classes', 'diver', { items: ['apple', 'mast'] }, CONFIRMED);
  expect(await misfits()).toEqual([
    'The starting kit of Diver does not fit in the pockets. Left over: Mast.',
    'No storage or trunk takes: Mast (30 × 30).',
    'Empty pockets do not take: Mast (30 × 30).',
  ]);
});
