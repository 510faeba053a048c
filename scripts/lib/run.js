import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../../', import.meta.url));

/**
 * Runs a command in the project's root, and tells whether it succeeded.
 * @param {string} command Fixed text only, since it goes through a shell to find npm on Windows.
 * @param {NodeJS.ProcessEnv} [env]
 */
export function tryRun(command, env = {}) {
  const options = { cwd: root, shell: true, env: { ...process.env, ...env } };
  return spawnSync(command, { ...options, stdio: 'inherit' }).status === 0;
}

/**
 * @param {string} command
 * @param {NodeJS.ProcessEnv} [env]
 */
export function run(command, env) {
  if (tryRun(command, env)) return;
  console.error(`\n"${command}" failed.`);
  process.exit(1);
}
