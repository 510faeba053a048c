// Times `quartermaster import-world` into a new world and then again, start-up included, and gives its peak memory.
// Arguments: the number of characters, and "helix" or "esx" for only that.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { CLI } from '../support/cli.js';
import { ITEMS_EACH, writeEsx, writeHelix } from './game-databases.js';

const [characters = 50_000, only] = process.argv.slice(2);
const SERVERS = { helix: writeHelix, esx: writeEsx };
const SAY_PEAK = `data:text/javascript,process.on('exit', () => console.error('peak', process.resourceUsage().maxRSS))`;

function timeImport(name, source, data, outcome) {
  const began = performance.now();
  const args = ['--import', SAY_PEAK, CLI, 'import-world', ...source, '--data', data, '--json'];
  const { stdout, stderr, status } = spawnSync(process.execPath, args, { maxBuffer: 2 ** 29, encoding: 'utf8' });
  const seconds = (performance.now() - began) / 1000;
  if (status !== 0) throw new Error(stderr);
  const { counts, totals } = JSON.parse(stdout);
  const isWhole = counts.items[outcome] === characters * ITEMS_EACH && totals.placed.money === totals.read.money;
  if (!isWhole) throw new Error(`Not all of it came in: ${JSON.stringify({ counts, totals })}`);
  const megabytes = Number(/peak (\d+)/.exec(stderr)[1]) / 1024;
  console.log(`${name}: ${seconds.toFixed(0)} s, ${megabytes.toFixed(0)} MB of memory`);
}

for (const [name, write] of Object.entries(SERVERS).filter(([name]) => !only || name === only)) {
  const folder = mkdtempSync(join(tmpdir(), 'quartermaster-'));
  try {
    const source = write(join(folder, 'server'), Number(characters));
    const data = join(folder, 'world');
    timeImport(`${name}, into a new world`, source, data, 'added');
    console.log(`Its database is ${(statSync(join(data, 'world.db')).size / 2 ** 20).toFixed(0)} MB`);
    timeImport(`${name}, again`, source, data, 'same');
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
