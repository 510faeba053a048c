import { SESSION_ENDED, SOCKET_PATH } from '../../../src/core/protocol/socket.ts';
import type { FromWorker, ToWorker } from '../../../src/core/protocol/worker.ts';
import type { SocketHandlers } from '../../api/socket.ts';
import type { Transport } from '../../game/presence/connection.ts';

export type HostFetch = (
  path: string,
  session: string,
  init: RequestInit,
  onSocket?: (serve: (transport: Transport) => SocketHandlers) => void,
) => Promise<Omit<Extract<FromWorker, { type: 'response' }>, 'type' | 'id'>>;

/** One page's requests and sockets. */
export class PortServer {
  readonly #port: Pick<MessagePort, 'postMessage'>;
  readonly #fetch: HostFetch;
  /** A socket has no handlers until it has been let in. */
  readonly #sockets = new Map<number, SocketHandlers | undefined>();

  constructor(port: Pick<MessagePort, 'postMessage' | 'onmessage'>, fetch: HostFetch) {
    this.#port = port;
    this.#fetch = fetch;
    port.onmessage = ({ data }) => this.#receive(data);
  }

  post(message: FromWorker): void {
    this.#port.postMessage(message);
  }

  closeSockets(): void {
    for (const id of this.#sockets.keys()) this.#close(id);
  }

  async #receive(message: ToWorker): Promise<void> {
    const { id } = message;
    if (message.type === 'send') return this.#sockets.get(id)?.onMessage(message.text);
    if (message.type === 'closeSocket') return this.#close(id);
    if (message.type === 'openSocket') return this.#openSocket(id, message.session);
    const { path, session, method, body, idempotencyKey } = message;
    const headers = idempotencyKey ? { 'idempotency-key': idempotencyKey } : undefined;
    this.post({ type: 'response', id, ...(await this.#fetch(path, session, { method, body, headers })) });
  }

  async #openSocket(id: number, session: string): Promise<void> {
    const transport: Transport = {
      send: (text) => this.#sockets.has(id) && this.post({ type: 'message', id, text }),
      close: (code) => this.#close(id, code),
    };
    this.#sockets.set(id, undefined);
    const { status } = await this.#fetch(SOCKET_PATH, session, {}, (serve) => {
      if (this.#sockets.has(id)) this.#sockets.set(id, serve(transport));
    });
    if (status !== 200) this.#close(id, status === 401 ? SESSION_ENDED : undefined);
  }

  #close(id: number, code?: number): void {
    const handlers = this.#sockets.get(id);
    if (!this.#sockets.delete(id)) return;
    handlers?.onClose();
    this.post({ type: 'closed', id, code });
  }
}
