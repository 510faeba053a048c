import { describe, expect, it, vi } from 'vitest';
import { Upload } from '../../../mock-server/game/world-import/jobs/upload.ts';
import { UPLOAD_LIMITS } from '../../../src/core/protocol/import-job.ts';
import { splitSnapshot } from '../../../src/core/snapshot/parts.ts';
import { emptySnapshot } from '../../../src/core/snapshot/snapshot.ts';
import { openConsole } from '../../support/console.ts';
import { filesRequest, png } from '../../support/pictures.ts';
import { outcomeOf } from '../../support/served-town.ts';

const PATH = '/api/admin/world-import';
const messageOf = ({ body }) => body.error?.message ?? 'ok';

/** Each has a rope, and none has pockets for it. */
function crowdOf(count) {
  const ids = Array.from({ length: count }, (_, index) => String(index));
  return {
    ...emptySnapshot('game'),
    characters: ids.map((id) => ({ id, identity: `steam:${id}`, name: `Docker ${id}`, faction: 'townsfolk' })),
    items: ids.map((id) => ({ id, uniqueID: 'rope' })),
  };
}

async function uploaded(snapshot = crowdOf(3)) {
  const scene = await openConsole();
  const { town, model } = scene;
  const invite = async (name) =>
    town.joinBy((await scene.admin.post('/api/invites', { role: 'admin' })).body.url, name);
  const ada = await invite('Ada');
  const parts = [...splitSnapshot(snapshot, 4000)];
  await ada.request('PUT', `${PATH}/a`, { title: 'Game', parts: parts.length });
  for (const [index, json] of parts.entries()) await ada.post(`${PATH}/a/parts`, { index, json });

  const status = async (who = ada) => (await who.get(PATH)).body;
  const start = (more) => ada.post(`${PATH}/a/runs`, { isDryRun: false, overwrite: false, images: [], ...more });
  async function ending() {
    for (;;) {
      const { run } = (await status()).job;
      if (run.state !== 'running') return run;
    }
  }
  const run = async (more) => (await start(more)) && ending();
  const imported = () => model.tables.character.all().filter(({ name }) => name.startsWith('Docker')).length;

  /** Has `act` happen while the first characters are being committed. */
  function atFirstCharacters(act) {
    const { store } = town.game;
    const commit = store.commit.bind(store);
    const spy = vi.spyOn(store, 'commit').mockImplementation((batch) => {
      if (imported() > 0) {
        spy.mockRestore();
        act();
      }
      return commit(batch);
    });
  }
  return { ...scene, ada, invite, status, start, ending, run, imported, atFirstCharacters };
}

it('previews without a write, imports as previewed, and then keeps only the report', async () => {
  const { ada, model, lastSeq, run, start, imported } = await uploaded(crowdOf(120));
  const { ids } = (await ada.post('/api/admin/image-files', filesRequest({ 'rope.png': png() }))).body;
  const images = [{ id: ids[0], name: 'rope.png' }];
  const seq = await lastSeq();
  const preview = await run({ isDryRun: true, images });
  expect([await lastSeq(), preview.done, preview.total]).toEqual([seq, 360, 360]);
  expect(preview.report).toMatchObject({
    images: { found: 1, added: 1 },
    counts: { characters: { added: 120 } },
    findingCounts: { orphan: 120, missingPockets: 120 },
  });

  expect((await run({ images })).report).toEqual({ ...preview.report, isDryRun: false });
  expect([imported(), model.tables.image.get(ids[0])?.name]).toEqual([120, 'rope.png']);
  expect(messageOf(await start())).toBe('That upload has been imported.');

  const findings = async (query) => (await ada.get(`${PATH}/a/findings?${query}`)).body;
  expect(await findings('kind=orphan')).toMatchObject({ rows: { length: 100 }, total: 120, next: 100 });
  expect((await findings('kind=orphan&from=100')).rows).toHaveLength(20);
  expect((await findings('q=docker+119')).rows).toMatchObject([{ kind: 'missingPockets', invID: expect.any(Number) }]);
  expect((await ada.get(`${PATH}/a/report`)).body).toMatchObject({ title: 'Game', findings: { length: 240 } });
});

describe('an import that is under way', () => {
  it('stops when asked, and goes on from there when it is run again', async () => {
    const { town, ada, run, imported, atFirstCharacters } = await uploaded(crowdOf(200));
    atFirstCharacters(() => town.game.importJobs.stop(ada.player(), 'a'));
    const stopped = await run();
    const first = imported();
    expect([stopped.state, stopped.problem, first < 200]).toEqual(['stopped', undefined, true]);
    expect((await run()).report.counts.characters).toMatchObject({ added: 200 - first, same: first });
  });

  it('stops when its admin loses one of the privileges', async () => {
    const { town, ada, model, start, status, imported, atFirstCharacters } = await uploaded(crowdOf(200));
    const images = model.privileges.get('manageImages');
    const lost = new Promise((resolve) =>
      atFirstCharacters(() => resolve(model.privileges.set('manageImages', { ...images, minRole: 'superadmin' }))),
    );
    await start();
    await lost;
    expect(outcomeOf(await ada.get(PATH))).toBe('noPermission');
    await town.game.kernel.read([], () => {});
    model.privileges.set('manageImages', images);
    expect((await status()).job.run).toMatchObject({ state: 'stopped', problem: expect.stringMatching(/images/i) });
    expect(imported()).toBeLessThan(200);
  });

  it('is neither replaced nor discarded, and lets the world close cleanly', async () => {
    const { town, ada, start, imported, atFirstCharacters } = await uploaded(crowdOf(200));
    const reached = new Promise((resolve) => atFirstCharacters(resolve));
    await start();
    await reached;
    const jobs = town.game.importJobs;
    expect(() => jobs.begin(ada.player(), 'b', { title: 'Other', parts: 1 })).toThrow('Stop it first');
    expect(() => jobs.discard(ada.player(), 'a')).toThrow('Stop it first');
    await town.game.close();
    expect([town.logged, imported() < 200]).toEqual([[], true]);
  });
});

describe('an upload', () => {
  it('is its own admin’s alone, and is in another’s way until it is discarded or imported', async () => {
    const { ada, invite, status, run } = await uploaded();
    const ben = await invite('Ben');
    const begin = (who) => who.request('PUT', `${PATH}/b`, { title: 'Other', parts: 1 });
    expect(await status(ben)).toEqual({ takenBy: 'Ada' });
    expect(messageOf(await begin(ben))).toMatch(/^Ada is importing a server/);
    await run({ isDryRun: true });
    for (const reply of [
      await ben.get(`${PATH}/a/report`),
      await ben.post(`${PATH}/a/runs`, { isDryRun: false, overwrite: false, images: [] }),
      await ben.request('DELETE', `${PATH}/a`),
    ])
      expect(messageOf(reply)).toMatch(/no longer holds/);

    await run();
    expect(messageOf(await begin(ben))).toBe('ok');
    expect(await status()).toEqual({ takenBy: 'Ben' });
    await ben.request('DELETE', `${PATH}/b`);
    expect(messageOf(await begin(ada))).toBe('ok');
  });

  it('expires an hour after its last use', async () => {
    const { town, status, run } = await uploaded();
    await town.clock.advance(UPLOAD_LIMITS.heldMs - 1);
    await run({ isDryRun: true });
    await town.clock.advance(UPLOAD_LIMITS.heldMs - 1);
    expect((await status()).job.id).toBe('a');
    await town.clock.advance(1);
    expect(await status()).toEqual({});
  });

  it('is not run until every part has come, each in order and a snapshot', async () => {
    const { ada, start } = await uploaded();
    const send = async (index, part) =>
      messageOf(await ada.post(`${PATH}/a/parts`, { index, json: JSON.stringify(part) }));
    await ada.request('PUT', `${PATH}/a`, { title: 'Game', parts: 2 });
    expect(await send(1, crowdOf(1))).toMatch(/no place for part 1/);
    expect(await send(0, { ...crowdOf(1), items: [{ id: 1 }] })).toMatch(/items.*uniqueID/);
    expect(await send(0, crowdOf(1))).toBe('ok');
    expect(messageOf(await start())).toBe('The upload is not complete.');
    expect([await send(1, crowdOf(0)), await send(2, crowdOf(0))]).toEqual(['ok', expect.stringMatching(/no place/)]);
  });

  it('has a limit on its bytes in all', () => {
    const upload = new Upload(2);
    upload.add({ index: 0, bytes: UPLOAD_LIMITS.bytes, snapshot: crowdOf(0) });
    expect(() => upload.add({ index: 1, bytes: 1, snapshot: crowdOf(0) })).toThrow('more than 256 MB');
  });
});
