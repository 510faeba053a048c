import { type ClientMessage, SESSION_ENDED, type ServerMessage, SILENCE_LIMIT_MS } from '../core/protocol/socket.ts';

const FIRST_RETRY_MS = 250;
const LONGEST_RETRY_MS = 4000;

export interface Wire {
  send(text: string): void;
  close(): void;
}

/** Opens one connection to a server. */
export type Dial = (events: { onMessage(text: string): void; onClose(code?: number): void }) => Wire;

interface LinkEvents {
  onMessage(message: Exclude<ServerMessage, { type: 'ping' }>): void;
  onDown(reason: 'reconnecting' | 'signedOut'): void;
}

/** A connection that answers pings, notices silence, and dials again by itself. */
export class Link {
  readonly #dial: Dial;
  readonly #events: LinkEvents;
  #wire: Wire | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #failures = 0;

  constructor(dial: Dial, events: LinkEvents) {
    this.#dial = dial;
    this.#events = events;
  }

  open(): void {
    this.close();
    const wire: Wire = this.#dial({
      onMessage: (text) => wire === this.#wire && this.#receive(JSON.parse(text)),
      onClose: (code) => wire === this.#wire && this.#lose(code),
    });
    this.#wire = wire;
    this.#expectNews();
  }

  close(): void {
    clearTimeout(this.#timer);
    const wire = this.#wire;
    this.#wire = undefined;
    wire?.close();
  }

  send(message: ClientMessage): void {
    this.#wire?.send(JSON.stringify(message));
  }

  #receive(message: ServerMessage): void {
    this.#failures = 0;
    this.#expectNews();
    if (message.type === 'ping') this.send({ type: 'pong' });
    else this.#events.onMessage(message);
  }

  #expectNews(): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#lose(), SILENCE_LIMIT_MS);
  }

  #lose(code?: number): void {
    this.close();
    this.#events.onDown(code === SESSION_ENDED ? 'signedOut' : 'reconnecting');
    if (code === SESSION_ENDED) return;
    // The jitter keeps a restarted server from getting every player back at the same instant.
    const delay = Math.min(LONGEST_RETRY_MS, FIRST_RETRY_MS * 2 ** this.#failures++);
    this.#timer = setTimeout(() => this.open(), delay * (0.5 + Math.random() / 2));
  }
}
