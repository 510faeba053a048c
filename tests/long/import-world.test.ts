import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { zipSync } from 'fflate';
import { expect, it, onTestFinished } from 'vitest';
import { ITEMS_EACH, writeHelix } from '../bench/game-databases.js';
import { CLI, runCommand } from '../support/cli.js';
import { tempFolder } from '../support/folders.ts';
import { FIVEM_SERVERS, writeFivemServer } from '../support/game-servers/fivem/servers.ts';
import { writeGmodServer } from '../support/game-servers/gmod-server.ts';
import { helixServer } from '../support/game-servers/helix.ts';
import { startMariaDB, whyNoMariaDB } from '../support/mariadb.ts';

const newWorld = () => join(tempFolder(), 'world');
const verify = (data) => runCommand('verify', '--data', data);

function importWorld(path, data, ...flags) {
  const { status, stdout, stderr } = runCommand('import-world', path, '--data', data, '--json', ...flags);
  if (status !== 0) throw new Error(stderr);
  return JSON.parse(stdout);
}

function filesIn(folder) {
  const paths = readdirSync(folder, { recursive: true }).filter((path) => statSync(join(folder, path)).isFile());
  return Object.fromEntries(paths.map((path) => [path, readFileSync(join(folder, path))]));
}

it('takes a folder, its sv.db or a zip of it as one server, and writes to none', () => {
  const [folder, data] = [writeGmodServer(helixServer()), newWorld()];
  const files = filesIn(folder);
  const zip = join(tempFolder(), 'server.zip');
  writeFileSync(zip, zipSync({ 'my server': { garrysmod: files } }));

  expect(importWorld(zip, data, '--dry-run').counts.items.added).toBe(12);
  expect(existsSync(data)).toBe(false);
  importWorld(folder, data);
  const before = verify(data);
  expect(importWorld(join(folder, 'sv.db'), data).counts.items.same).toBe(12);
  expect(verify(data)).toEqual({ ...before, status: 0 });
  expect(importWorld(zip, data).counts).toMatchObject({ items: { same: 12 }, definitions: { added: 0, updated: 0 } });
  expect(filesIn(folder)).toEqual(files);
});

it('goes on where it was killed, and doubles nothing', async () => {
  const characters = 1500;
  const [[folder], data] = [writeHelix(join(tempFolder(), 'garrysmod'), characters), newWorld()];
  const child = spawn(process.execPath, [CLI, 'import-world', folder, '--data', data], { stdio: 'ignore' });
  const exited = once(child, 'exit');
  // The file grows only as the log is copied into it, so by then several writes are whole.
  const storedBytes = () => statSync(join(data, 'world.db'), { throwIfNoEntry: false })?.size ?? 0;
  while (child.exitCode === null && storedBytes() < 3_000_000) await setTimeout(5);
  child.kill('SIGKILL');
  await exited;
  expect(verify(data).status).toBe(0);

  const { counts, totals } = importWorld(folder, data);
  expect([counts.items.added > 0, counts.items.same > 0]).toEqual([true, true]);
  expect([counts.items.added + counts.items.same, totals.placed]).toEqual([characters * ITEMS_EACH, totals.read]);
  expect(importWorld(folder, data).counts.items).toMatchObject({ same: characters * ITEMS_EACH, removed: 0 });
  expect(verify(data).status).toBe(0);
});

it('removes nothing for being absent from a dump that is cut short', () => {
  const [{ folder, database }, data] = [writeFivemServer(FIVEM_SERVERS.qbox()), newWorld()];
  const whole = importWorld(folder, data, '--database', database);
  const dump = readFileSync(database, 'utf8');
  writeFileSync(database, dump.slice(0, dump.indexOf('INSERT INTO `ox_inventory`') + 60));

  const { counts, totals } = importWorld(folder, data, '--database', database);
  expect(totals.read.stacks).toBeLessThan(whole.totals.read.stacks);
  expect([counts.items.removed, counts.storage.removed, counts.characters.removed]).toEqual([0, 0, 0]);
});

it.skipIf(whyNoMariaDB)('takes a live MariaDB, and then finds its dump the same', async () => {
  const mariadb = await startMariaDB();
  onTestFinished(() => mariadb.stop());
  const server = FIVEM_SERVERS.esx();
  const [{ folder, database }, data] = [writeFivemServer(server), newWorld()];
  const live = importWorld(folder, data, '--database', mariadb.createDatabase('esx', server.dump));
  expect([live.totals.placed, live.counts.characters.added]).toEqual([live.totals.read, 4]);

  writeFileSync(database, mariadb.dump('esx'));
  const { counts } = importWorld(folder, data, '--database', database);
  expect(counts.items).toEqual({ ...live.counts.items, added: 0, same: live.counts.items.added });
});
