import { spawnSync } from 'node:child_process';
import { onTestFinished } from 'vitest';
import { CLI, spawnServer } from './cli.js';

/** How many times longer than in `npm test` the kills and the fuzzing go on. */
export const SCALE = Number(process.env.FAULTS_SCALE ?? 1);
export const IS_LONG_RUN = SCALE > 1;
export const SEED = Number(process.env.FAULTS_SEED ?? 10);

/** Returns a function that picks from a list. */
export function seededPicker(seed) {
  let state = seed;
  return (choices) => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return choices[Math.floor((state / 2 ** 32) * choices.length)];
  };
}

export async function serveFolder(data, options) {
  const server = await spawnServer(['--port', '0', '--data', data], {}, options);
  onTestFinished(() => server.stop('SIGKILL'));
  return server;
}

/** "sound", or what `quartermaster verify` has against it. */
export function verifyFolder(data) {
  const { status, stderr } = spawnSync(process.execPath, [CLI, 'verify', '--data', data], { encoding: 'utf8' });
  return status === 0 ? 'sound' : stderr;
}
