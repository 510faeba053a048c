import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, readlinkSync, realpathSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { readBackup } from '../../mock-server/store/backup/reading.ts';
import { restoreFolder, swapDatabases } from '../../mock-server/store/sqlite/restoring.ts';
import { openSqliteStore } from '../../mock-server/store/sqlite/sqlite-store.ts';
import { backupOf } from '../support/backups.ts';
import { CLI } from '../support/cli.js';
import { copyWhileOpen, tempFolder } from '../support/folders.ts';
import { serveTown } from '../support/served-town.ts';
import { find } from '../support/town.ts';

const REQUEST = { id: 'a1', fingerprint: 'b2', at: 5, answer: { status: 200, body: { name: '🦀' } } };

async function playedTown() {
  const data = tempFolder();
  const town = await serveTown({ data });
  const maren = await town.as('player');
  const pockets = maren.character().getInv();
  const split = {
    id: 'split 🦀\0',
    type: 'move',
    item: find(pockets, 'bandage').id,
    to: pockets.id,
    x: 8,
    y: 1,
    quantity: 1,
  };
  await maren.act(split);
  const { store } = town.game;
  await store.commit({ entries: [], receipts: [], requests: [REQUEST], counters: (await store.readWorld()).counters });
  return { town, data, split, bytes: await backupOf(data) };
}

async function pagesOf(bytes, maxBytes) {
  const pages = [];
  for await (const page of (await readBackup([bytes], maxBytes)).pages) pages.push(page);
  return pages;
}

it('restores a world that was being served exactly, with its answers and what can be undone', async () => {
  const { split, bytes } = await playedTown();
  const data = tempFolder();
  await restoreFolder(data, await readBackup([bytes]), false);
  expect(gunzipSync(await backupOf(data)).toString()).toBe(gunzipSync(bytes).toString());

  const restored = await serveTown({ data });
  expect(await restored.game.store.readRequestReceipt(REQUEST.id)).toEqual(REQUEST);
  const maren = await restored.as('player');
  const stacks = () => maren.character().getInv().getItemsByType('bandage').length;
  expect([await maren.act(split), stacks()]).toEqual(['ok', 2]);
  expect([await maren.act({ type: 'undo', action: split.id }), stacks()]).toEqual(['ok', 1]);
});

it('reads a backup that was unpacked and saved on Windows, and refuses one that was altered', async () => {
  const { bytes } = await playedTown();
  const text = gunzipSync(bytes).toString();
  const whole = await pagesOf(bytes);
  expect(await pagesOf(Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`))).toEqual(whole);

  const refused = [
    [text.replace('"money":1250', '"money":9250'), /do not match its checksum/],
    [text.slice(0, text.lastIndexOf('["end"')), /cut short/],
    [text + text, /something follows its end/],
    [text.replace('"entity":"place"', '"entity":"planet"'), /line \d+ \(entity/],
    [text.replace('"format":3', '"format":4'), /has format 4/],
    ['{"name": "a layout"}', /not a Quartermaster backup/],
    ['', /not a Quartermaster backup/],
  ];
  for (const [altered, message] of refused) await expect(pagesOf(gzipSync(altered))).rejects.toThrow(message);
  await expect(pagesOf(gzipSync(Buffer.alloc(2 ** 24)), 2 ** 20)).rejects.toThrow(/more than 1 MB/);

  const flip = fc.asyncProperty(fc.nat(bytes.length - 1), fc.nat(7), async (at, bit) => {
    const damaged = Buffer.from(bytes);
    damaged[at] ^= 1 << bit;
    // A few bits, such as those of the gzip header's date, carry nothing.
    const outcome = await pagesOf(damaged).catch((error) => error.message);
    expect(outcome).toEqual(typeof outcome === 'string' ? expect.stringMatching(/damaged/) : whole);
  });
  await fc.assert(flip, { seed: 8, numRuns: 60 });
});

it('the commands overwrite nothing unless told to, and keep what they replace', async () => {
  const { town, data, bytes } = await playedTown();
  const file = join(tempFolder(), 'my world.qmbackup');
  const run = (...args) => {
    const { status, stderr } = spawnSync(process.execPath, [CLI, ...args, '--data', data], { encoding: 'utf8' });
    return status === 0 ? 'ok' : stderr;
  };

  expect(run('backup', file)).toBe('ok');
  expect(run('backup', file)).toMatch(/exists already. Add --force/);
  expect(run('restore', file, '--force')).toMatch(/Another Quartermaster is already using/);
  await town.close();
  expect(run('restore', file)).toMatch(/There is a world in .* already. Add --force/);

  const before = readFileSync(join(data, 'world.db'));
  writeFileSync(`${file}.cut`, bytes.subarray(0, -50));
  expect(run('restore', `${file}.cut`, '--force')).toMatch(/damaged.*Nothing was changed/);
  expect([readFileSync(join(data, 'world.db')).equals(before), existsSync(join(data, 'world.db.incoming'))]).toEqual([
    true,
    false,
  ]);

  expect([run('restore', file, '--force'), run('verify')]).toEqual(['ok', 'ok']);
  const kept = readdirSync(data).find((name) => /replaced-\d+$/.test(name));
  expect(readFileSync(join(data, kept)).equals(before)).toBe(true);
});

it('a forced restore names the log of a killed server, which brings that world back whole', async () => {
  const { town, data, bytes } = await playedTown();
  const [newest] = await town.game.store.searchLedger({ newestFirst: true, limit: 1 });
  const killed = copyWhileOpen(data);
  const file = join(tempFolder(), 'world.qmbackup');
  writeFileSync(file, bytes);
  const { stdout } = spawnSync(process.execPath, [CLI, 'restore', file, '--force', '--data', killed], {
    encoding: 'utf8',
  });

  const [, kept, log] = stdout.match(/kept as (.+)\nIts newest changes are in (.+), so keep/);
  const revived = tempFolder();
  renameSync(kept, join(revived, 'world.db'));
  renameSync(log, join(revived, 'world.db-wal'));
  const store = openSqliteStore(revived);
  expect(await store.searchLedger({ newestFirst: true, limit: 1 })).toEqual([newest]);
  await store.close();
});

it.each(['verify', 'backup'])('%s leaves a killed server’s files as they are', async (command) => {
  const served = tempFolder();
  const store = openSqliteStore(served);
  const data = join(tempFolder(), 'town #1 %20é');
  renameSync(copyWhileOpen(served), data);
  await store.close();
  const contents = () => ['world.db', 'world.db-wal'].map((name) => readFileSync(join(data, name), 'base64'));
  const before = contents();

  const target = command === 'backup' ? [join(served, 'town.qmbackup')] : [];
  const { status } = spawnSync(process.execPath, [CLI, command, ...target, '--data', data]);
  expect([status, contents()]).toEqual([0, before]);
});

// Windows cannot rename a file that is open. Only Linux lists a process's open files as a folder.
it.runIf(process.platform === 'linux')('a restore holds none of its files open', async () => {
  const data = realpathSync(tempFolder());
  await restoreFolder(data, await readBackup([readFileSync('tests/fixtures/formats/1/world.qmbackup')]), false);
  const descriptors = readdirSync('/proc/self/fd').map((name) => `/proc/self/fd/${name}`);
  const open = descriptors.filter(existsSync).map((descriptor) => readlinkSync(descriptor));
  expect(open.filter((file) => file.startsWith(data))).toEqual([]);
});

it('a swap that fails half way puts the old world back', () => {
  const data = tempFolder();
  const names = ['world.db', 'world.db-wal'];
  for (const name of names) writeFileSync(join(data, name), name);
  const swap = () => swapDatabases(...['world.db', 'missing', 'kept'].map((name) => join(data, name)));
  expect(swap).toThrow(/world.db cannot be replaced/);
  expect(readdirSync(data).map((name) => readFileSync(join(data, name), 'utf8'))).toEqual(names);
});
