import type { FromWorker, ToWorker } from '../core/protocol/worker.ts';
import type { Backend } from './backend.ts';
import { backend } from './backend.ts';
import { refreshIdentity, useIdentity } from './identity.ts';
import type { OpenSocket } from './reconnecting-socket.ts';

interface WorkerBackendOptions {
  session: { read(): string; write(token: string): void };
  onRestart(): void;
}

/** A backend at the other end of a message port. */
export function workerBackend(port: MessagePort | Worker, { session, onRestart }: WorkerBackendOptions): Backend {
  const requests = new Map<number, (response: Response) => void>();
  const sockets = new Map<number, Parameters<OpenSocket>[0]>();
  const post = (message: ToWorker) => port.postMessage(message);
  let lastID = 0;

  port.onmessage = ({ data: message }: MessageEvent<FromWorker>) => {
    if (message.type === 'restarted') return onRestart();
    const { id } = message;
    if (message.type === 'message') return sockets.get(id)?.onMessage(message.text);
    if (message.type === 'closed') {
      sockets.get(id)?.onClose(message.code);
      sockets.delete(id);
      return;
    }
    if (message.session !== null) session.write(message.session);
    requests.get(id)?.(new Response(message.body, { status: message.status }));
    requests.delete(id);
  };

  // A worker is not told that a page has gone, and would keep its player at an exclusive container.
  window.addEventListener('pagehide', () => {
    for (const id of sockets.keys()) post({ type: 'closeSocket', id });
  });

  return {
    fetch: (path, request) =>
      new Promise((resolve) => {
        requests.set(++lastID, resolve);
        post({ type: 'request', id: lastID, session: session.read(), path: `/api${path}`, method: 'GET', ...request });
      }),

    openSocket(events) {
      const id = ++lastID;
      sockets.set(id, events);
      post({ type: 'openSocket', id, session: session.read() });
      return { send: (text) => post({ type: 'send', id, text }), close: () => post({ type: 'closeSocket', id }) };
    },
  };
}

/** Has this page use a worker from now on. When the worker's world is swapped, the app starts over in the new one. */
export function connectToWorker(port: MessagePort | Worker, session: WorkerBackendOptions['session']): void {
  function onRestart() {
    useIdentity.setState({}, true);
    refreshIdentity();
  }
  Object.assign(backend, workerBackend(port, { session, onRestart }));
}
