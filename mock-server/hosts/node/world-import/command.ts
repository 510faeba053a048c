import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describeRefusal, Refused } from '../../../../src/core/messages/refusal.ts';
import type { ServerImportReport } from '../../../../src/core/protocol/import-job.ts';
import type { Progress } from '../../../../src/porting/jobs.ts';
import { reviewDefinitions, type ServerImport } from '../../../../src/porting/servers/server-import.ts';
import { portingWorld } from '../../../game/admin/importing.ts';
import { Game } from '../../../game/game.ts';
import { storeImages } from '../../../game/images/uploading.ts';
import { SERVER } from '../../../game/kernel/actor.ts';
import { importWorld } from '../../../game/world-import/import-world.ts';
import { World } from '../../../library/world.ts';
import { MemoryStore } from '../../../store/memory.ts';
import { FolderInUse } from '../../../store/sqlite/folder-lock.ts';
import { DATABASE_FILE, openSqliteSnapshot, openSqliteStore } from '../../../store/sqlite/sqlite-store.ts';
import { type Store, StoreError } from '../../../store/store.ts';
import { loadPlugins } from '../plugins.ts';
import { reportLines } from './printing.ts';
import { progressBar } from './progress-bar.ts';
import { readServerAt } from './reading.ts';

export interface ImportWorldFlags {
  database?: string;
  data: string;
  dryRun?: boolean;
  json?: boolean;
  overwrite?: boolean;
  schema?: string;
  language?: string;
  encoding?: string;
  plugin?: string[];
}

export async function importWorldAt(path: string, flags: ImportWorldFlags): Promise<void> {
  const { database, schema, language, encoding: codePage } = flags;
  const bar = progressBar();
  let report: ServerImportReport;
  try {
    // First, so that a server which cannot be read leaves no empty world behind.
    const server = await readServerAt(path, { ...(database && { database }), schema, language, codePage }, bar.show);
    report = await importInto(flags.dryRun ? storeToTry(flags.data) : storeToFill(flags.data), server, flags, bar.show);
  } finally {
    bar.clear();
  }
  console.log(
    flags.json ? JSON.stringify(report, null, 2) : reportLines(report, flags.data, flags.overwrite === true).join('\n'),
  );
}

async function importInto(
  store: Store,
  server: ServerImport,
  flags: ImportWorldFlags,
  progress: Progress,
): Promise<ServerImportReport> {
  const { dryRun: isDryRun, overwrite = false } = flags;
  const game = await Game.open({ store });
  try {
    await loadPlugins(game, new World(game), flags.plugin ?? []);
    const added = server.images.filter(({ id }) => !game.model.tables.image.get(id)).length;
    if (!isDryRun)
      await storeImages(game, SERVER, server.images, (done, total) => progress('Storing pictures', done, total));
    const report = await importWorld(game, SERVER, server.snapshot, {
      isDryRun,
      overwrite,
      definitions: reviewDefinitions(server, await portingWorld(game), overwrite),
      onProgress: (done, total) => progress(isDryRun ? 'Trying' : 'Importing', done, total),
    });
    return { title: server.title, images: { found: server.images.length, added }, ...report };
  } catch (error) {
    if (!(error instanceof Refused)) throw error;
    throw new StoreError(`The import has stopped. ${describeRefusal(error.refusal)}`);
  } finally {
    await game.close();
  }
}

function storeToFill(folder: string): Store {
  try {
    return openSqliteStore(folder);
  } catch (error) {
    if (!(error instanceof FolderInUse)) throw error;
    throw new StoreError(`${error.message} Stop it first, or use Import a server in its console.`);
  }
}

/** It only reads, so a dry run makes no folder, and works while the world is being served. */
function storeToTry(folder: string): Store {
  if (!existsSync(join(folder, DATABASE_FILE))) return new MemoryStore();
  // Opening a world tidies it, which must not reach the file.
  return Object.assign(openSqliteSnapshot(folder), { commit: async () => {} });
}
