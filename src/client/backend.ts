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

/** How a page that has no cookie carries its session. */
export interface SessionCarrier {
  fetch(url: string, init: RequestInit & { headers: Headers }): Promise<Response>;
  subprotocols(): string[];
}

export function serverBackend(carrier?: SessionCarrier): Backend {
  return {
    fetch(path, { method, body, idempotencyKey } = { method: 'GET' }) {
      const headers = new Headers({ 'content-type': 'application/json' });
      if (idempotencyKey) headers.set('idempotency-key', idempotencyKey);
      return (carrier?.fetch ?? fetch)(`/api${path}`, { method, body, headers });
    },

    openSocket({ onMessage, onClose }) {
      const socket = new WebSocket(`${location.origin.replace(/^http/, 'ws')}${SOCKET_PATH}`, carrier?.subprotocols());
      socket.onmessage = (event) => onMessage(event.data);
      socket.onclose = (event) => onClose(event.code);
      return socket;
    },
  };
}

/** The server that sent the page. A frame, the static build and the designer's preview each put another in its place before anything runs. */
export const backend = serverBackend();
