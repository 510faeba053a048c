import { gunzipSync } from 'node:zlib';
import { writeBackup } from '../../mock-server/store/backup/writing.ts';
import { openSqliteSnapshot } from '../../mock-server/store/sqlite/sqlite-store.ts';

export async function backupOf(folder) {
  const store = openSqliteSnapshot(folder);
  const chunks = [];
  for await (const chunk of writeBackup(store)) chunks.push(chunk);
  await store.close();
  return Buffer.concat(chunks);
}

/** What a backup holds, by kind of line, whatever its format. */
export function rowsIn(backup) {
  const lines = gunzipSync(backup).toString().trim().split('\n');
  const [[, { worldID, counters }], ...others] = lines.map((line) => JSON.parse(line));
  const rows = { worldID, counters, record: [], entry: [], receipt: [], request: [], imageFile: [] };
  for (const [kind, value] of others.slice(0, -1)) rows[kind].push(value);
  return rows;
}
