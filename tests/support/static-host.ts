import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { createAdaptorServer } from '@hono/node-server';
import { serveStatic } from '@hono/node-server/serve-static';
import { Hono } from 'hono';

const BUILT = fileURLToPath(new URL('../../dist/static', import.meta.url));

/** It ends in one of the app's own addresses, and has a space, to catch a wrong guess at the root. */
const FOLDER = '/my town/admin';

/** Serves the static build's files from a sub-path, and nothing else. Like some hosts, it adds no slash to a folder. */
export async function hostStaticBuild(root = BUILT) {
  const rewriteRequestPath = (path) => path.slice(FOLDER.length);
  const app = new Hono().get(`${FOLDER}/*`, serveStatic({ root, rewriteRequestPath }));
  const server = createAdaptorServer({ fetch: app.fetch });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  return {
    url: `http://127.0.0.1:${server.address().port}${encodeURI(FOLDER)}`,
    stop() {
      server.close();
      server.closeAllConnections();
    },
  };
}
