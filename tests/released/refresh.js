// Takes new snapshots of the built package, so that what has been added since the last release is guarded too.
import { resolve } from 'node:path';
import { Argument, program } from 'commander';
import { readSnapshot, SURFACES, writeSnapshot } from './surfaces.js';

program
  .addArgument(new Argument('[surfaces...]', 'all of them, unless named').choices(Object.keys(SURFACES)))
  .option('--from <folder>', 'a built checkout', '.')
  .option('--force', 'replace a snapshot although something in it is lost')
  .parse();
const { from, force } = program.opts();

for (const name of program.args.length > 0 ? program.args : Object.keys(SURFACES)) {
  const surface = SURFACES[name];
  const current = await surface.read(resolve(from));
  const losses = force ? [] : surface.lost(readSnapshot(surface), current);
  if (losses.length > 0) {
    console.error([`The ${name} snapshot is kept, because this would be lost:`, ...losses].join('\n  '));
    process.exitCode = 1;
  } else {
    writeSnapshot(surface, current);
    console.log(`The ${name} snapshot is refreshed.`);
  }
}
