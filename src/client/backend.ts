import { SOCKET_PATH } from '../core/protocol/socket.ts';
import type { OpenSocket } from './reconnecting-socket.ts';

export interface Backend {
  /** `path` is under /api. */
  fetch(path: string, init?: { method: string; body?: string | Blob }): Promise<Response>;
  openSocket: OpenSocket;
}

/** The server that sent the page. The static build and the designer's preview put a worker in its place before anything runs. */
export const backend: Backend = {
  fetch: (path, init) => fetch(`/api${path}`, { ...init, headers: { 'content-type': 'application/json' } }),

  openSocket({ onMessage, onClose }) {
    const socket = new WebSocket(`${location.origin.replace(/^http/, 'ws')}${SOCKET_PATH}`);
    socket.onmessage = (event) => onMessage(event.data);
    socket.onclose = (event) => onClose(event.code);
    return socket;
  },
};
