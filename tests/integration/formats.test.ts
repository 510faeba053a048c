import { copyFileSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { BACKUP_FORMAT } from '../../mock-server/store/backup/archive.ts';
import { readBackup } from '../../mock-server/store/backup/reading.ts';
import { MIGRATIONS as BROWSER_MIGRATIONS } from '../../mock-server/store/indexeddb/migrations.ts';
import { MIGRATIONS } from '../../mock-server/store/sqlite/migrations.ts';
import { restoreFolder } from '../../mock-server/store/sqlite/restoring.ts';
import { openSqliteStore } from '../../mock-server/store/sqlite/sqlite-store.ts';
import { JOBS } from '../../src/porting/jobs.ts';
import { createBrother } from '../sample-makers/keyed-request.ts';
import { backupOf, rowsIn } from '../support/backups.ts';
import { verifyFolder } from '../support/faults.ts';
import { tempFolder } from '../support/folders.ts';
import { httpClient } from '../support/http.ts';
import { outcomeOf, PASSWORD, serveTown } from '../support/served-town.ts';

// Each folder was written by the version that brought in its format. Add one for a new format, and never rewrite one.
const FORMATS = 'tests/fixtures/formats';

it('every format that is written has its samples', () => {
  const newestWith = (name) =>
    Math.max(...readdirSync(FORMATS).filter((format) => existsSync(join(FORMATS, format, name))));
  const newestBackup = gunzipSync(readFileSync(join(FORMATS, String(newestWith('world.qmbackup')), 'world.qmbackup')));
  expect([MIGRATIONS.length, BROWSER_MIGRATIONS.length]).toEqual([
    newestWith('world.db'),
    newestWith('indexeddb.json.gz'),
  ]);
  expect(JSON.parse(newestBackup.toString().split('\n')[0])[1].format).toBe(BACKUP_FORMAT);
});

const isLantern = ({ uniqueID }) => uniqueID === 'lantern';

describe.each(readdirSync(FORMATS))('format %s', (format) => {
  const sample = (name) => join(FORMATS, format, name);
  const backup = readFileSync(sample('world.qmbackup'));
  const rows = rowsIn(backup);

  it.each([
    ['database', (data) => copyFileSync(sample('world.db'), join(data, 'world.db'))],
    ['backup', async (data) => restoreFolder(data, await readBackup([backup]), false)],
  ])('its %s opens whole', async (_, bringInto) => {
    const data = tempFolder();
    await bringInto(data);
    await openSqliteStore(data).close();
    expect(rowsIn(await backupOf(data))).toEqual(rows);

    const town = await serveTown({ data });
    for (const { entity, id, after } of rows.record)
      expect(await town.game.store.readRecord(entity, id)).toMatchObject(after);

    for (const { id, bytes } of rows.imageFile) {
      const served = await fetch(`${town.url}/api/images/${id}`);
      expect(Buffer.from(await served.arrayBuffer()).toString('base64')).toBe(bytes);
    }
    expect(rows.imageFile).toHaveLength(Number(format) >= 5 ? 1 : 0);

    const ada = httpClient(town.url);
    const { character } = (await ada.post('/api/login', { name: 'Ada', password: PASSWORD })).body;
    expect(character).toMatchObject({ name: 'Ada Ström' });
    expect(outcomeOf(await ada.post('/api/actions', { id: 'lantern', type: 'travel', place: 'nowhere' }))).toBe('ok');
    const lantern = (await ada.get(`/api/inventories/${character.inventory}`)).body.items.find(isLantern);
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

  if (format === '1') return;

  it('a request that it had answered is not carried out again', async () => {
    const data = tempFolder();
    copyFileSync(sample('world.db'), join(data, 'world.db'));
    const ada = httpClient((await serveTown({ data })).url);
    await ada.post('/api/login', { name: 'Ada', password: PASSWORD });
    const repeat = await createBrother(ada);
    expect(rows.request.map(({ answer }) => answer)).toContainEqual({ status: 200, body: repeat.body });
    const { characters } = (await ada.get('/api/characters')).body;
    expect(characters.map(({ name }) => name)).toEqual(['Ada Ström', 'Ivar Ström']);
  });
});
