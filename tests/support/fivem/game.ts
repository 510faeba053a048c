// A FiveM server and its clients on Lua 5.4, with the stand-ins beside this file for their natives.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { LuaFactory } from 'wasmoon';

export const CONNECTOR = fileURLToPath(new URL('../../../connectors/fivem', import.meta.url));
export const EMBED_ORIGINS = ['https://cfx-nui-quartermaster', 'nui://game'];

/** FiveM drops a request that has had no answer by then. */
export const NO_ANSWER_MS = 5000;

const MODULES = ['json', 'outbox', 'scheduler', 'resources', 'server', 'client', 'main'];
const NOT_CONNECTED = { problem: "Failed to connect - CURL error code 7 (Couldn't connect to server)" };
export const NO_ANSWER = { problem: 'Callback aborted - CURL error code 42 (Operation was aborted)' };

const factory = new LuaFactory();
const standIn = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');

/** The files that the connector's manifest lists under a heading. */
export function listedIn(folder, heading) {
  const [, list] = readFileSync(join(folder, 'fxmanifest.lua'), 'utf8').match(`\n${heading} {([^}]*)}`);
  return [...list.matchAll(/'(.+)'/g)].map(([, path]) => path);
}

export async function createLua() {
  const lua = await factory.createEngine();
  const preloads = MODULES.map(
    (name) => `package.preload.${name} = load([==[${standIn(`${name}.lua`)}]==], '@${name}')`,
  );
  lua.doStringSync(`${preloads.join('\n')}\nCommand = require('main')`);
  return lua;
}

export class Game {
  /** The server's console, without colours. */
  printed = [];
  /** Lua errors that nothing caught. */
  errors = [];
  /** Every net event, with `to` if it went to a client. */
  netEvents = [];
  /** Every request that the server has made. */
  requests = [];
  results = new Map();
  /** By player, what takes the messages for their page. */
  pages = new Map();
  /** Given a request, it can answer 'refuse', 'loseRequest', 'loseReply' or a response of its own. */
  network = () => undefined;
  #lua;
  #command;
  #lastRun = 0;

  constructor(lua) {
    this.#lua = lua;
    this.#command = lua.global.get('Command');
  }

  command(name, ...args) {
    const { value, outbox, now, nextDue } = JSON.parse(this.#command(name, JSON.stringify(args)));
    Object.assign(this, { now, nextDue });
    for (const entry of outbox) this.#take(entry);
    return value;
  }

  #take({ kind, ...entry }) {
    if (kind === 'print') this.printed.push(entry.text.replace(/\^\d/g, ''));
    if (kind === 'error') this.errors.push(entry.text);
    if (kind === 'net') this.netEvents.push(entry);
    if (kind === 'result') this.results.set(entry.id, entry.values);
    if (kind === 'nui') this.pages.get(entry.src)?.(JSON.parse(entry.text));
    if (kind === 'request') {
      this.requests.push(entry);
      this.onRequest(entry);
    }
  }

  startConnector(folder = CONNECTOR) {
    const scripts = (heading) =>
      listedIn(folder, heading).map((name) => ({ name, text: readFileSync(join(folder, name), 'utf8') }));
    this.command('start', 'quartermaster', scripts('server_scripts'), scripts('client_scripts'));
  }

  /** Another resource, with one server script. A framework's is the stand-in of that name. */
  startResource(name, text = standIn(`resources/${name}.lua`)) {
    this.command('start', name, [{ name, text }], []);
  }

  /** Starts code in a thread of the resource "script", and returns the key of its results. */
  begin(code, src) {
    this.command('run', ++this.#lastRun, 'script', code, ...(src ? [src] : []));
    return this.#lastRun;
  }

  /** Whether the page has the focus, the ped's health and armour, and the notifications. */
  look(src) {
    return this.command('look', src);
  }

  /** The response as the game's HTTP client would get it, after `network` has had its say. */
  async send(request) {
    const fault = this.network(request);
    if (fault === 'refuse') return NOT_CONNECTED;
    if (fault === 'loseRequest') return NO_ANSWER;
    if (typeof fault === 'object') return fault;
    try {
      const { url, method, text, headers, signal } = request;
      const init = { method, body: text || undefined, headers: { ...headers, connection: 'close' }, signal };
      const reply = await fetch(url, init);
      const response = { status: reply.status, text: await reply.text(), headers: Object.fromEntries(reply.headers) };
      return fault === 'loseReply' ? NO_ANSWER : response;
    } catch (error) {
      return error.cause?.code === 'ECONNREFUSED' ? NOT_CONNECTED : NO_ANSWER;
    }
  }

  close() {
    this.#lua.global.close();
  }
}
