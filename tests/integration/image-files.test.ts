import { join } from 'node:path';
import Database from 'libsql';
import { expect, it } from 'vitest';
import { verify } from '../../mock-server/game/ledger/verifying.ts';
import { readBackup } from '../../mock-server/store/backup/reading.ts';
import { restoreFolder } from '../../mock-server/store/sqlite/restoring.ts';
import { openSqliteSnapshot } from '../../mock-server/store/sqlite/sqlite-store.ts';
import { backupOf } from '../support/backups.ts';
import { demoFolder } from '../support/demo-copies.ts';
import { tempFolder } from '../support/folders.ts';
import { iconOf, idOf, png, pngChunk, upload } from '../support/pictures.ts';
import { serveTown } from '../support/served-town.ts';

const SMALL = png(10);
const LARGEST = png(0, {
  chunks: [pngChunk('teXt', Buffer.alloc(4 * 2 ** 20 - png().length - 12, 'every \xff\0', 'latin1'))],
});

async function faultsIn(data) {
  const store = openSqliteSnapshot(data);
  return (await verify(store).finally(() => store.close())).faults;
}

it('images come through a backup byte for byte, and `verify` finds a file that is changed or gone', async () => {
  const data = await demoFolder();
  const admin = await (await serveTown({ data })).as('admin');
  await upload(admin, { 'small.png': SMALL });
  await upload(admin, { 'largest.png': LARGEST });

  const restored = tempFolder();
  await restoreFolder(restored, await readBackup([await backupOf(data)]), false);
  const town = await serveTown({ data: restored });
  for (const file of [SMALL, LARGEST])
    expect(idOf(Buffer.from(await (await fetch(town.url + iconOf(file))).arrayBuffer()))).toBe(idOf(file));
  await town.close();
  expect(await faultsIn(restored)).toEqual([]);

  const db = new Database(join(restored, 'world.db'));
  db.exec(`UPDATE image_files SET bytes = x'00' WHERE id = '${idOf(SMALL)}'`);
  db.exec(`DELETE FROM image_files WHERE id = '${idOf(LARGEST)}'`);
  db.close();
  expect(await faultsIn(restored)).toEqual([
    `The file of image ${idOf(SMALL)} does not match its hash`,
    `The file of image ${idOf(LARGEST)} is missing`,
  ]);
});
