import { expect, it } from 'vitest';
import { lostHelp } from '../../released/help.js';
import { readSnapshot, SURFACES } from '../../released/surfaces.js';

const released = readSnapshot(SURFACES.help);

function lostAfter(from, to) {
  const edited = released.replace(from, to);
  expect(edited).not.toBe(released);
  return lostHelp(released, edited);
}

it.each([
  ['quartermaster verify [', 'quartermaster check [', 'quartermaster verify is missing'],
  ['  --trust-proxy ', '  --behind-proxy ', 'quartermaster serve --trust-proxy is missing'],
  ['-V, --version', '--version', 'quartermaster -V is missing'],
  ['  --demo ', '  --demo <name> ', 'quartermaster serve --demo now needs a value'],
  ['--host <host>', '--host', 'quartermaster serve --host takes no value'],
  ['4180', '8080', 'quartermaster serve --port no longer defaults to 4180'],
  [/,\s+"clockwork"/, '', 'quartermaster import --from no longer takes "clockwork"'],
  ['master backup [options] <file>', 'master backup [options]', 'quartermaster backup no longer takes <file>'],
  ['master verify [options]', 'master verify [options] <world>', 'quartermaster verify now needs <world>'],
])('notices when %s becomes "%s"', (from, to, loss) => {
  expect(lostAfter(from, to)).toEqual([loss]);
});

it.each([
  ['  --demo ', '  --quiet  say less\n  -d, --demo '],
  ['"clockwork"', '"clockwork", "qbcore"'],
  ['master verify [options]', 'master verify [options] [world]'],
  ['address to listen on', 'where to listen'],
  [/$/, '\nUsage: quartermaster prune [options]\n'],
])('lets %s become "%s"', (from, to) => {
  expect(lostAfter(from, to)).toEqual([]);
});
