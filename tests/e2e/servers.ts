// The two ways in which a browser test gets the built server, each on a fresh world.
import { fileURLToPath } from 'node:url';
import { startServer } from '../../dist/node/mock-server/hosts/node/server.js';
import { spawnServer } from '../support/cli.js';

const PAGES = fileURLToPath(new URL('../../dist/client', import.meta.url));

/** Inside the test's own process, which has the code loaded already. Starting Node costs a quarter of a short test. */
export async function serveInThisProcess({ data, demo, plugins, ...others }) {
  const { url, close } = await startServer({
    port: 0,
    host: '127.0.0.1',
    data,
    demo,
    plugins,
    pages: PAGES,
    ...others,
  });
  return { url, stop: close };
}

/** By `quartermaster serve`. It can be stopped by a signal, and started again on the same port. */
export async function serveInOwnProcess({ data, demo, plugins, env }) {
  const flags = [...(demo ? ['--demo'] : []), '--data', data, ...plugins.flatMap((path) => ['--plugin', path])];
  let running = await spawnServer([...flags, '--port', '0'], env);
  const { url } = running;
  return {
    url,
    output: () => running.output(),
    stop: (signal) => running.stop(signal),
    async start() {
      running = await spawnServer([...flags, '--port', new URL(url).port], env);
    },
  };
}
