import type { DefinitionNews, Reply, ServerMessage, Update } from '../../../src/core/protocol/socket.ts';
import { PING_INTERVAL_MS } from '../../../src/core/protocol/socket.ts';
import type { Patch } from '../../../src/core/state/changes.ts';
import type { Notice } from '../../../src/core/state/draft.ts';

/** A socket, or whatever else carries a browser's messages. */
export interface Transport {
  send(text: string): void;
  close(code?: number): void;
}

/** One browser tab. Whatever is queued for it in one turn goes out as one update. */
export class Connection {
  readonly transport: Transport;
  lastHeardAt: number;
  #update: Update | undefined;
  #lastNotices: { heardAt: number; notices: Notice[] } | undefined;

  constructor(transport: Transport, now: number) {
    this.transport = transport;
    this.lastHeardAt = now;
  }

  /** Those sent since the browser was last heard from, which a dead line may have swallowed. */
  get unconfirmedNotices(): Notice[] {
    return this.#lastNotices?.heardAt === this.lastHeardAt ? this.#lastNotices.notices : [];
  }

  send(message: ServerMessage): void {
    this.transport.send(JSON.stringify(message));
  }

  /** Every action is answered, so a browser that has just sent one needs no other sign of life. */
  pingIfQuiet(now: number): void {
    if (now - this.lastHeardAt >= PING_INTERVAL_MS / 2) this.send({ type: 'ping' });
  }

  queuePatch(patch: Patch): void {
    this.#pending().patches.push(patch);
  }

  queueReply(reply: Reply): void {
    this.#pending().replies.push(reply);
  }

  queueNotice(notice: Notice): void {
    this.#pending().notices.push(notice);
    this.#lastNotices = { heardAt: this.lastHeardAt, notices: this.unconfirmedNotices };
    this.#lastNotices.notices.push(notice);
  }

  queueDefinitions(news: DefinitionNews): void {
    // Each holds only what changed, so a second cannot replace the first.
    if (this.#update?.definitions) this.#flush();
    Object.assign(this.#pending(), news);
  }

  #pending(): Update {
    if (this.#update) return this.#update;
    const update: Update = { type: 'update', patches: [], replies: [], notices: [] };
    this.#update = update;
    // Node's queueMicrotask costs several times as much.
    Promise.resolve().then(() => this.#flush());
    return update;
  }

  #flush(): void {
    const update = this.#update;
    this.#update = undefined;
    if (update) this.send(update);
  }
}
