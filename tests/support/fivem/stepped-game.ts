// The game on a clock that moves only when a test waits, with a real server and players who have no browser.
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished } from 'vitest';
import { httpClient } from '../http.ts';
import { outcomeOf, serveTown, TOKEN } from '../served-town.ts';
import { createLua, EMBED_ORIGINS, Game, NO_ANSWER, NO_ANSWER_MS } from './game.ts';

const PAGES = fileURLToPath(new URL('../../../dist/client', import.meta.url));
const LONGEST_RUN_MS = 120_000;

export const PUBLIC_URL = 'https://inventory.example.com';

export const TYPES = [
  { uniqueID: 'water', name: 'Water', weight: 0.5, maxQuantity: 10 },
  { uniqueID: 'pelt', name: 'Pelt', weight: 0.1, maxQuantity: 10 },
  { uniqueID: 'anvil', name: 'Anvil', weight: 20 },
];

let lastActionID = 0;

class SteppedGame extends Game {
  #unsent = [];
  /** The feed's long poll, which is held here and not at the server, so that it is known when nothing is left to do. */
  #poll;
  #mayHaveNews = false;
  #chores = [];

  onRequest(request) {
    const waitMs = Number(new URL(request.url).searchParams.get('wait')) * 1000;
    if (waitMs && request.url.includes('after=')) this.#poll = { request, waitMs, since: this.now };
    else this.#unsent.push(request);
    this.#mayHaveNews = true;
  }

  async #answer(request) {
    this.command('respond', request.id, await this.send(request));
  }

  async #answerPoll() {
    const { request, waitMs, since } = this.#poll;
    this.#mayHaveNews = false;
    const response = await this.send({ ...request, url: request.url.replace(/wait=\d+/, 'wait=0') });
    const isEmpty = response.status === 200 && JSON.parse(response.text).events.length === 0;
    if (isEmpty && this.now < since + waitMs) return;
    this.#poll = undefined;
    this.command('respond', request.id, isEmpty && waitMs >= NO_ANSWER_MS ? NO_ANSWER : response);
  }

  /** Does all that needs no time to pass. Requests that are out together arrive in reverse, as they may. */
  async #drain() {
    for (;;) {
      const poll = this.#poll;
      if (this.nextDue <= this.now) this.command('tick', 0);
      else if (this.#chores.length > 0) await this.#chores.shift()();
      else if (this.#unsent.length > 0) await this.#answer(this.#unsent.pop());
      else if (poll && (this.#mayHaveNews || this.now >= poll.since + poll.waitMs)) await this.#answerPoll();
      else return;
    }
  }

  settle() {
    this.#mayHaveNews = true;
    return this.#drain();
  }

  async advance(milliseconds, isOver = () => false) {
    const end = this.now + milliseconds;
    await this.settle();
    while (this.now < end && !isOver()) {
      this.command('tick', Math.min(end, this.nextDue ?? end) - this.now);
      await this.#drain();
    }
  }

  /** Runs Lua as another resource, on the server or on a client, and resolves to the list of its results. */
  async run(code, src) {
    const id = this.begin(code, src);
    await this.advance(LONGEST_RUN_MS, () => this.results.has(id) || this.errors.length > 0);
    expect(this.errors).toEqual([]);
    return this.results.get(id);
  }

  /** Calls one of the connector's exports, as in `call("AddItem(1, 'water', 2)")`. */
  call(text) {
    return this.run(`return exports.quartermaster:${text}`);
  }

  /** A player whose page follows its link and says that it is ready, unless `page.isBroken`. */
  async join(src, { name = `Player ${src}`, licence = `abc${src}`, identifiers, isBroken = false } = {}) {
    const player = { src, links: [], isBroken, http: httpClient(this.town.url, { connection: 'close' }) };
    const post = (callback) => this.command('post', src, callback);
    const load = async (url) => {
      player.links.push(url);
      if (player.isBroken) return;
      await player.http.post('/api/login', { link: new URL(url).hash.slice(1) });
      await player.http.get('/api/me');
      post('ready');
    };
    this.pages.set(src, ({ type, url }) => type === 'load' && this.#chores.push(() => load(url)));
    this.command('join', src, name, identifiers ?? { license: `license:${licence}` });
    post('loaded');
    await this.advance(500);
    return Object.assign(player, this.#doings(player));
  }

  #doings({ src, http }) {
    const me = async () => (await http.get('/api/me')).body;
    const settled = (value) => this.advance(300).then(() => value);
    return {
      me,
      hasFocus: () => this.look(src).hasFocus,
      press: (key) => settled(this.command('press', src, key)),
      type: (command) => settled(this.command('type', src, command)),
      /** As their page. */
      post: (callback) => settled(this.command('post', src, callback)),
      drop: () => settled(this.command('drop', src)),
      act: async (intent) =>
        settled(outcomeOf(await http.post('/api/actions', { id: `fivem-${++lastActionID}`, ...intent }))),
      /** The inventories that they have open, as `{id, name}`. */
      opened: async () => {
        const { model } = this.town.game;
        const panels = model.tables.view.get((await me()).player.id)?.panels ?? [];
        return panels.map(({ invID }) => ({ id: invID, name: model.inventory(invID).name }));
      },
    };
  }

  async read(path) {
    return (await this.town.server.get(`/api${path}`)).body;
  }

  /** What Quartermaster has stored for a character or a stash, as "uniqueID quantity". */
  async stored(holder) {
    const [character] = (await this.read(`/game/characters?externalID=${holder}`)).characters;
    const { items } = await this.read(`/game/items?${character ? `character=${character.id}` : `stash=${holder}`}`);
    return items.map(({ uniqueID, quantity }) => `${uniqueID} ${quantity}`);
  }

  async restartConnector() {
    this.command('stop', 'quartermaster');
    this.startConnector();
    await this.advance(500);
  }

  restartQuartermaster(changes) {
    return this.town.restart({ port: Number(new URL(this.town.url).port), ...changes });
  }
}

/** A new world with a few item types, set up as the guide says. `before` runs ahead of the connector's start. */
export async function startGame({ convars, serve, before, gameDecidesAccess = true } = {}) {
  const town = await serveTown({ demo: false, pages: PAGES, embedOrigins: EMBED_ORIGINS, ...serve });
  const game = Object.assign(new SteppedGame(await createLua()), { town });
  onTestFinished(() => {
    game.close();
    expect(game.errors).toEqual([]);
  });
  const { restart } = town;
  // A connection that is kept open would be found dead after a restart.
  const connect = () => httpClient(town.url, { authorization: `Bearer ${TOKEN}`, connection: 'close' });
  town.server = connect();
  town.restart = (changes) => restart.call(town, changes).then(() => Object.assign(town, { server: connect() }));
  await town.server.request('PUT', '/api/game/settings', { gameDecidesAccess });
  await town.server.post('/api/game/catalogue', { items: TYPES });

  const address = { quartermaster_url: town.url, quartermaster_public_url: PUBLIC_URL };
  game.command('set', { ...address, quartermaster_token: TOKEN, ...convars });
  await before?.(game);
  game.startConnector();
  game.startResource('script', '');
  await game.settle();
  return game;
}
