import { onTestFinished } from 'vitest';
import { startServer } from '../../mock-server/hosts/node/server.ts';
import { manualClock } from './clock.ts';
import { demoFolder } from './demo-copies.ts';
import { tempFolder } from './folders.ts';
import { httpClient, signedIn } from './http.ts';
import { loadEverything } from './invariants.ts';

export const TOKEN = 'a token for tests';
export const PASSWORD = 'a long enough password';

/** "ok", or the refusal's code. */
export const outcomeOf = ({ body }) => body.error?.code ?? 'ok';

/** The real server on SQLite and a manual clock, with HTTP clients to act in it. Closed when the test ends. */
export async function serveTown(overrides = {}) {
  const clock = manualClock();
  const logged = [];
  const log = (message, error) => logged.push({ message, error });
  const isCopy = !overrides.data && overrides.demo !== false;
  const options = {
    port: 0,
    host: '127.0.0.1',
    data: isCopy ? await demoFolder() : tempFolder(),
    demo: true,
    apiToken: TOKEN,
    clock,
    log,
    ...overrides,
  };
  const town = { clock, logged, ...(await startServer(options)) };
  onTestFinished(() => town.close());
  if (isCopy) await loadEverything(town.game);

  const asServer = () => httpClient(town.url, { authorization: `Bearer ${TOKEN}` });

  return Object.assign(town, {
    server: asServer(),

    /** Triggers an event as a game server. Resolves to its inventory's id, or to the refusal's code. */
    async fire(name, ...args) {
      const { body } = await town.server.post(`/api/events/inventory:${name}`, { args });
      return body.error?.code ?? body.inventory;
    },

    as: async (persona) => withHelpers(town, await signedIn(town.url, persona)),

    /** Follows an invitation or first-start link. */
    async joinBy(link, name) {
      const http = httpClient(town.url);
      const { body: me } = await http.post('/api/join', {
        token: new URL(link).hash.slice(1),
        name,
        password: PASSWORD,
      });
      return withHelpers(town, Object.assign(http, { me }));
    },

    ledger: (type) =>
      town.game.store.searchLedger({ limit: 100_000 }).then((rows) => rows.filter((row) => row.type === type)),

    async restart(changes = {}) {
      await town.close();
      Object.assign(town, await startServer({ ...options, ...changes }));
      town.server = asServer();
    },
  });
}

let lastActionID = 0;

function withHelpers(town, http) {
  const read = async (path) => (await http.get(`/api${path}`)).body;
  const player = () => town.world.player.getByID(http.me.player.id);
  const create = (fields) => http.post('/api/characters', fields);
  const play = (id) => http.post(`/api/characters/${id}/play`);
  return Object.assign(http, {
    read,
    player,
    create,
    play,
    character: () => player().getChar(),
    act: async (intent) => outcomeOf(await http.post('/api/actions', { id: `served-${++lastActionID}`, ...intent })),

    /** Resolves to the command's reply, or to the refusal's code. */
    async run(text) {
      const { body } = await http.post('/api/commands', { text });
      return body.error?.code ?? body.message ?? 'ok';
    },

    /** Creates a character and plays them. Resolves to "ok" or the first refusal's code. */
    async become(faction, fields = { name: `Recruit ${++lastActionID}` }) {
      const created = await create({ faction, ...fields });
      return outcomeOf(created.body.error ? created : await play(created.body.id));
    },

    /** Each row's label, with its value and source. */
    async sheet() {
      const { rows } = await read('/sheet');
      return Object.fromEntries(rows.map(({ label, value, source }) => [label, [value, source]]));
    },

    async namesOnScoreboard() {
      const groups = await read('/scoreboard');
      return groups.flatMap(({ sections }) => sections.flatMap(({ players }) => players.map(({ name }) => name)));
    },
  });
}
