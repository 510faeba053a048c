import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';

export const CLI = fileURLToPath(new URL('../../dist/node/mock-server/hosts/node/cli.js', import.meta.url));

/** Runs the built `quartermaster serve`, and resolves once it has printed its URL. `fileBlocks` limits the size of its files. */
export async function spawnServer(flags, env = {}, { fileBlocks, cli = CLI } = {}) {
  const limit = fileBlocks ? ['sh', '-c', `ulimit -f ${fileBlocks} && exec "$0" "$@"`] : [];
  const [command, ...args] = [...limit, process.execPath, cli, 'serve', ...flags];
  const child = spawn(command, args, { env: { ...process.env, ...env } });
  const exited = once(child, 'close');
  let output = '';
  const url = await new Promise((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (chunk) => {
        output += chunk;
        const printed = output.match(/running at (\S+)\n/);
        if (printed) resolve(printed[1]);
      });
    }
    exited.then(([code]) => reject(new Error(`Exit ${code}: ${output}`)));
  });
  return {
    url,
    pid: child.pid,
    output: () => output,
    async stop(signal = 'SIGTERM') {
      child.kill(signal);
      const [code] = await exited;
      return code;
    },
  };
}

/** Runs a command of the built program to its end. */
export function runCommand(...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, ...args], {
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  return { status, stdout, stderr };
}
