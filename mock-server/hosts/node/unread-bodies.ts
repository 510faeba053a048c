import { finished } from 'node:stream/promises';
import type { HttpBindings } from '@hono/node-server';

const LONGEST_WAIT_MS = 1000;

/**
 * A request can be refused before its body has been read. The rest is thrown away here, so that the connection can carry
 * the next request. If that takes too long, the answer says that the connection closes.
 */
export async function discardUnreadBody({ incoming, outgoing }: HttpBindings): Promise<void> {
  if (incoming.readableEnded || incoming.method === 'GET' || incoming.method === 'HEAD') return;
  // A reader that has been abandoned would pause it again.
  incoming.removeAllListeners('data').resume();
  await finished(incoming, { signal: AbortSignal.timeout(LONGEST_WAIT_MS) }).catch(() => {
    outgoing.shouldKeepAlive = false;
  });
}
