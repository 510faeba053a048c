import { upgradeWebSocket } from '@hono/node-server';
import type { WebSocket } from 'ws';
import { faultText } from '../../../src/core/messages/english/faults.ts';
import { refuse } from '../../../src/core/messages/refusal.ts';
import type { ApiOptions } from '../../api/api.ts';
import type { Transport } from '../../game/presence/connection.ts';

/** A client this far behind has stopped reading. It is cut off, and gets a fresh snapshot if it returns. */
const MAX_UNSENT_BYTES = 16 * 1024 * 1024;

export const upgrade: ApiOptions['upgrade'] = (c, serve) => {
  if (c.req.header('upgrade')?.toLowerCase() !== 'websocket') refuse('badRequest', { detail: faultText.notSocket() });
  // Listening on the socket itself, since the adapter's events are costly to make.
  return upgradeWebSocket(c, {
    onOpen(_event, { raw }) {
      const socket = raw as WebSocket;
      const { onMessage, onClose } = serve(transportOver(socket));
      socket.on('close', onClose);
      // After the adapter has added its own listener.
      queueMicrotask(() =>
        socket.removeAllListeners('message').on('message', (data, isBinary) => {
          // ws goes on delivering while a close is under way, which a signed-out client could prolong.
          if (socket.readyState === socket.OPEN) onMessage(isBinary ? '' : data.toString());
        }),
      );
    },
  });
};

function transportOver(socket: WebSocket): Transport {
  return {
    send(text) {
      if (socket.bufferedAmount > MAX_UNSENT_BYTES) socket.terminate();
      else if (socket.readyState === socket.OPEN) socket.send(text);
    },
    close: (code) => (code === undefined ? socket.terminate() : socket.close(code)),
  };
}
