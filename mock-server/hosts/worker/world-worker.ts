import type { StaticPlugin } from '../../../src/core/protocol/plugins.ts';
import { installDemo } from '../../demo/install.ts';
import { Game } from '../../game/game.ts';
import { makeHabitable } from '../../game/places/first-start.ts';
import { installPlugin } from '../../library/plugin-loading.ts';
import { World } from '../../library/world.ts';
import type { DurableStore, StoredRows, WorldHeader } from '../../store/backup/archive.ts';
import { readBackup } from '../../store/backup/reading.ts';
import { writeBackup } from '../../store/backup/writing.ts';
import { openDatabase } from '../../store/indexeddb/database.ts';
import { openIndexedDbStore } from '../../store/indexeddb/indexeddb-store.ts';
import { blankHeader } from '../../store/indexeddb/migrations.ts';
import { replaceWorld } from '../../store/indexeddb/writing.ts';
import { StoreError } from '../../store/store.ts';
import { bundledPlugin } from './bundled-plugins.ts';
import { WorkerHost } from './host.ts';

// The backend of the static build. Every tab shares one of these, named after the app's address.

/** Filled in by the build. */
declare const STATIC_PLUGINS: StaticPlugin[];

/** A restore is held in memory, so that it can be one transaction. */
const MAX_BACKUP_BYTES = 256 * 2 ** 20;

/** Long enough for the worker of a page that has just been reloaded to go. */
const LOCK_WAIT_MS = 5000;

const root = new URL(self.name);
const databaseName = `quartermaster-world:${root.pathname}`;

let ownership: Promise<void> | undefined;

/** Held until this worker ends. It keeps out another build's worker, and a second tab's where workers cannot be shared. */
function own(): Promise<void> {
  ownership ??= new Promise((resolve, reject) => {
    const hold = () => new Promise(() => resolve());
    navigator.locks.request(databaseName, { signal: AbortSignal.timeout(LOCK_WAIT_MS) }, hold).catch(() => {
      ownership = undefined;
      reject(
        new StoreError('This world is open in another tab, which cannot share it. Close that tab, and wait a moment.'),
      );
    });
  });
  return ownership;
}

const host = new WorkerHost(root, async () => {
  await own();
  const game = await Game.open({ store: await openIndexedDbStore(databaseName) });
  await installDemo(game);
  await runPlugins(game);
  await makeHabitable(game.kernel);
  return game;
});

async function runPlugins(game: Game): Promise<void> {
  const world = new World(game);
  for (const { server, browser } of STATIC_PLUGINS) {
    await installPlugin(game, world, bundledPlugin(root, server, browser)).catch(async (error) => {
      await game.close();
      throw new StoreError(`The plugin ${server.name} failed to load. ${error?.message ?? error}`);
    });
  }
}

async function swapWorld(header: WorldHeader, pages: StoredRows[]): Promise<void> {
  await own();
  await host.restart(async () => {
    const db = await openDatabase(databaseName);
    await replaceWorld(db, header, pages).finally(() => db.close());
  });
}

// These need no sign-in: whoever has this browser has its data anyway.
host.controls
  .get('/backup', async () => {
    const { game } = await host.running();
    const chunks: Uint8Array<ArrayBuffer>[] = [];
    await game.kernel.read([], async () => {
      for await (const chunk of writeBackup(game.store as DurableStore)) chunks.push(chunk);
    });
    return new Response(new Blob(chunks));
  })
  .post('/restore', async (c) => {
    const archive = await readBackup([new Uint8Array(await c.req.arrayBuffer())], MAX_BACKUP_BYTES);
    const pages: StoredRows[] = [];
    for await (const page of archive.pages) pages.push(page);
    await swapWorld(archive.header, pages);
    return c.json({ ok: true });
  })
  .post('/reset', async (c) => {
    await swapWorld(blankHeader(), []);
    return c.json({ ok: true });
  })
  .post('/founder', async (c) => c.json({ token: await (await host.running()).accounts.inviteSuperadmin() }));

if ('onconnect' in self) {
  (self as unknown as SharedWorkerGlobalScope).onconnect = ({ ports }) => host.accept(ports[0] as MessagePort);
} else {
  host.accept(self as unknown as MessagePort);
}
