import { SOCKET_PATH } from '../core/protocol/socket.ts';
import type { OpenSocket } from './reconnecting-socket.ts';

export interface BackendRequest {
  method: string;
  body?: string | Blob;
  idempotencyKey?: string;
}

export interface Backend {
  /** `path` is under /api. */
  fetch(path: string, request?: BackendRequest): Promise<Response>;
  openSocket: OpenSocket;
}

/** The server that sent the page. The static build and the designer's preview put a worker in its place before anything runs. */
export const backend: Backend = {
  fetch(path, { method, body, idempotencyKey } = { method: 'GET' }) {
    const headers = new Headers({ 'content-type': 'application/json' });
    if (idempotencyKey) headers.set('idempotency-key', idempotencyKey);
    return fetch(`/api${path}`, { method, body, headers });
  },

  openSocket({ onMessage, onClose }) {
    const socket = new WebSocket(`${location.origin.replace(/^http/, 'ws')}${SOCKET_PATH}`);
    socket.onmessage = (event) => onMessage(event.data);
    socket.onclose = (event) => onClose(event.code);
    return socket;
  },
};
