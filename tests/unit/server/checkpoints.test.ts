import { statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { COMMITS_PER_CHECKPOINT } from '../../../mock-server/store/sqlite/checkpoints.ts';
import { DATABASE_FILE, openSqliteStore } from '../../../mock-server/store/sqlite/sqlite-store.ts';
import { tempFolder } from '../../support/folders.ts';

it('small commits reuse the log long before it reaches its limit in pages', async () => {
  const folder = tempFolder();
  const store = openSqliteStore(folder);
  const entry = { at: 1, playerID: 1, actionID: null, type: 'note', changes: [] };
  const logSizeAfter = async (commits) => {
    for (let done = 0; done < commits; done++) await store.commit({ entries: [entry], receipts: [], counters: {} });
    return statSync(join(folder, `${DATABASE_FILE}-wal`)).size;
  };

  const atFirst = await logSizeAfter(COMMITS_PER_CHECKPOINT);
  const later = await logSizeAfter(5 * COMMITS_PER_CHECKPOINT);
  await store.close();
  expect(later).toBeLessThan(2 * atFirst);
});
