import { copyFileSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { readBackup } from '../../mock-server/store/backup/reading.ts';
import { restoreFolder } from '../../mock-server/store/sqlite/restoring.ts';
import { openSqliteStore } from '../../mock-server/store/sqlite/sqlite-store.ts';
import { readLayoutFile } from '../../src/core/layout/file.ts';
import { JOBS } from '../../src/porting/jobs.ts';
import { verifyFolder } from '../support/faults.ts';
import { tempFolder } from '../support/folders.ts';
import { httpClient } from '../support/http.ts';
import { outcomeOf, PASSWORD, serveTown } from '../support/served-town.ts';

// Each folder was written by the version that brought in its format. Add one for a new format, and never rewrite one.
const FORMATS = 'tests/fixtures/formats';

describe.each(readdirSync(FORMATS))('format %s', (format) => {
  const sample = (name) => join(FORMATS, format, name);
  const backup = readFileSync(sample('world.qmbackup'));
  const lines = gunzipSync(backup)
    .toString()
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  const records = lines.flatMap(([kind, value]) => (kind === 'record' ? value : []));

  it.each([
    ['database', (data) => copyFileSync(sample('world.db'), join(data, 'world.db'))],
    ['backup', async (data) => restoreFolder(data, await readBackup([backup]), false)],
  ])('its %s opens whole', async (_, bringInto) => {
    const data = tempFolder();
    await bringInto(data);
    const town = await serveTown({ data });
    for (const { entity, id, after } of records)
      expect(await town.game.store.readRecord(entity, id)).toMatchObject(after);

    const ada = httpClient(town.url);
    const { character } = (await ada.post('/api/login', { name: 'Ada', password: PASSWORD })).body;
    expect(character).toMatchObject({ name: 'Ada Ström' });
    expect(outcomeOf(await ada.post('/api/actions', { id: 'lantern', type: 'travel', place: 'nowhere' }))).toBe('ok');
    const lantern = (await ada.get(`/api/inventories/${character.inventory}`)).body.items.at(-1);
    expect(lantern.uniqueID).toBe('lantern');
    expect(await town.game.store.searchLedger({ keys: [['item', lantern.id]], limit: 9 })).toMatchObject([
      { type: 'buy' },
    ]);
    expect(
      outcomeOf(await ada.post('/api/actions', { id: 'new', type: 'item', item: lantern.id, action: 'drop' })),
    ).toBe('ok');

    const [source] = town.game.model.tables.luaSource.all();
    const job = { to: 'helix', world: (await ada.get('/api/admin/porting')).body, source, withOthers: false };
    expect(JOBS.port(job, () => {}).results.get('plugins/stoves/sh_plugin.lua')).toContain('PLUGIN:SaveData');
    expect([town.logged, verifyFolder(data)]).toEqual([[], 'sound']);
  });

  const killed = ['killed.db', 'killed-packed.db'];

  it.each(killed)('%s has the move that was only in its ledger when its server was killed', async (name) => {
    const data = tempFolder();
    copyFileSync(sample(name), join(data, 'world.db'));
    const store = openSqliteStore(data);
    const [left, reached] = [await store.readItemsIn(1), await store.readItemsIn(2)];
    const history = await store.searchLedger({ keys: [['item', 1]], limit: 9 });
    await store.close();
    expect([left, reached]).toMatchObject([[], [{ uniqueID: 'lantern', at: { x: 3, y: 2 } }]]);
    expect(history.map(({ type }) => type)).toEqual(['give', 'move']);
    expect(history[1].changes).toEqual([
      { entity: 'item', id: 1, before: history[0].changes[0].after, after: reached[0] },
    ]);
  });

  it('its layout file opens', () => {
    const bytes = readFileSync(sample('layout.json'));
    expect(readLayoutFile(bytes)).toMatchObject({ value: JSON.parse(bytes) });
  });
});
