import {
  type ClientMessage,
  SESSION_ENDED,
  type ServerMessage,
  SILENCE_LIMIT_MS,
  type VerdictMessage,
} from '../core/protocol/socket.ts';
import { withCatalogue } from './catalogue-download.ts';

const FIRST_RETRY_MS = 250;
const LONGEST_RETRY_MS = 4000;

export interface Socket {
  send(text: string): void;
  close(): void;
}

/** Opens one connection to a server. */
export type OpenSocket = (events: { onMessage(text: string): void; onClose(code?: number): void }) => Socket;

type Message = Exclude<ServerMessage, { type: 'ping' | 'verdict' }>;

interface SocketEvents {
  onMessage(message: Message): void;
  onVerdict(message: VerdictMessage): void;
  onDown(reason: 'reconnecting' | 'signedOut'): void;
}

/** A connection that answers pings, notices silence, and connects again by itself. */
export class ReconnectingSocket {
  readonly #openSocket: OpenSocket;
  readonly #events: SocketEvents;
  #socket: Socket | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #failures = 0;
  /** What has arrived while a catalogue is being downloaded. */
  #heldBack: Message[] | undefined;

  constructor(openSocket: OpenSocket, events: SocketEvents) {
    this.#openSocket = openSocket;
    this.#events = events;
  }

  open(): void {
    this.close();
    const socket: Socket = this.#openSocket({
      onMessage: (text) => socket === this.#socket && this.#receive(JSON.parse(text)),
      onClose: (code) => socket === this.#socket && this.#lose(code),
    });
    this.#socket = socket;
    this.#restartSilenceTimer();
  }

  close(): void {
    clearTimeout(this.#timer);
    const socket = this.#socket;
    this.#socket = undefined;
    this.#heldBack = undefined;
    socket?.close();
  }

  send(message: ClientMessage): void {
    this.#socket?.send(JSON.stringify(message));
  }

  #receive(message: ServerMessage): void {
    this.#restartSilenceTimer();
    if (message.type === 'ping') this.send({ type: 'pong' });
    else if (message.type === 'verdict') this.#events.onVerdict(message);
    else this.#deliver(message);
  }

  #deliver(message: Message): void {
    const { catalogueID, definitions, ...others } = message;
    if (this.#heldBack) {
      this.#heldBack.push(message);
    } else if (catalogueID && definitions) {
      this.#holdBackUntil(withCatalogue(catalogueID, definitions).then((all) => ({ ...others, definitions: all })));
    } else {
      this.#failures = 0;
      this.#events.onMessage(message);
    }
  }

  async #holdBackUntil(completing: Promise<Message>): Promise<void> {
    const heldBack: Message[] = [];
    this.#heldBack = heldBack;
    const completed = await completing.catch(() => undefined);
    // The connection may have been lost meanwhile.
    if (this.#heldBack !== heldBack) return;
    if (!completed) return this.#lose();
    this.#heldBack = undefined;
    for (const message of [completed, ...heldBack]) this.#deliver(message);
  }

  #restartSilenceTimer(): void {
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
