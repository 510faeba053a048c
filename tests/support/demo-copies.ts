// Installing the demo takes longer than most tests do, so each worker installs it once and hands out copies.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { installDemo } from '../../mock-server/demo/install.ts';
import { Game } from '../../mock-server/game/game.ts';
import { MemoryStore } from '../../mock-server/store/memory.ts';
import { openSqliteStore } from '../../mock-server/store/sqlite/sqlite-store.ts';
import { manualClock } from './clock.ts';
import { tempFolder } from './folders.ts';

let firstCommit;
let database;

/** A store in memory that holds the demo. */
export async function demoStore() {
  firstCommit ??= recordInstall();
  const store = new MemoryStore();
  await store.commit(await firstCommit);
  return store;
}

/** A data folder that holds the demo. */
export async function demoFolder() {
  database ??= writeDatabase();
  const folder = tempFolder();
  writeFileSync(join(folder, 'world.db'), await database);
  return folder;
}

async function recordInstall() {
  const store = new MemoryStore();
  const game = await Game.open({ store, clock: manualClock() });
  await installDemo(game);
  await game.close();
  const rows = await store.searchLedger({ limit: 100 });
  const { counters } = await store.readWorld();
  return { entries: rows.map(({ seq: _, ...entry }) => entry), receipts: [], counters };
}

async function writeDatabase() {
  firstCommit ??= recordInstall();
  const folder = tempFolder();
  const store = openSqliteStore(folder);
  await store.commit(await firstCommit);
  await store.close();
  return readFileSync(join(folder, 'world.db'));
}
