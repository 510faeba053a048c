import { once } from 'node:events';
import WebSocket from 'ws';
import { cellsOf } from './crowd.js';

const randomWord = () => Math.floor(Math.random() * 2 ** 32);

/** Shaped like the app's own. */
const newActionID = () => [Date.now(), randomWord(), randomWord()].map((part) => part.toString(36)).join('-');

/** A member of a crowd on a real socket. It knows only what the server has sent it. */
export class Bot {
  items = new Map();
  offers = new Map();
  #waiting = new Map();
  #moves = 0;

  constructor(member) {
    this.member = member;
  }

  async connect(url) {
    this.socket = new WebSocket(`${url.replace('http', 'ws')}/api/socket`, { headers: { cookie: this.member.cookie } });
    this.closed = new Promise((resolve) => this.socket.on('close', resolve));
    this.socket.on('error', () => {});
    this.socket.on('message', (bytes) => this.#receive(JSON.parse(bytes)));
    this.socket.on('close', () => {
      for (const answer of this.#waiting.values()) answer(undefined);
      this.#waiting.clear();
    });
    await once(this.socket, 'message');
    if (this.member.crate) await this.act({ type: 'open', inventory: this.member.crate });
    return this;
  }

  get isConnected() {
    return this.socket.readyState === WebSocket.OPEN;
  }

  /** Resolves to the reply, or to undefined if the connection ends first. */
  act(intent) {
    if (!this.isConnected) return Promise.resolve(undefined);
    const action = { id: newActionID(), ...intent };
    this.socket.send(JSON.stringify(action));
    return new Promise((resolve) => this.#waiting.set(action.id, resolve));
  }

  /** Drags each compass in turn to another cell, or into the shared crate, and back the next time. */
  shuttle() {
    const { compasses, pockets, crate, column } = this.member;
    const index = this.#moves++ % compasses.length;
    const compass = compasses[index];
    const { home, spare } = cellsOf(index);
    const { invID, at, quantity } = this.items.get(compass);
    const away = crate ? { to: crate, x: column, y: 1 + index } : { to: pockets, ...spare };
    const target = invID === pockets && at.y === home.y ? away : { to: pockets, ...home };
    return this.act({ type: 'move', item: compass, ...target, expect: { from: invID, at, quantity, other: null } });
  }

  #receive({ type, patches = [], replies = [] }) {
    if (type === 'ping') this.socket.send('{"type":"pong"}');
    if (type === 'welcome') [this.items, this.offers] = [new Map(), new Map()];
    for (const { entity, id, after } of patches) {
      const table = entity === 'item' ? this.items : entity === 'offer' ? this.offers : undefined;
      if (after) table?.set(id, after);
      else table?.delete(id);
    }
    for (const reply of replies) {
      this.#waiting.get(reply.id)?.(reply);
      this.#waiting.delete(reply.id);
    }
  }
}

/** Some at a time, to stay within the listener's backlog. */
export async function connectAll(bots, url) {
  for (let first = 0; first < bots.length; first += 64)
    await Promise.all(bots.slice(first, first + 64).map((bot) => bot.connect(url)));
  return bots;
}
