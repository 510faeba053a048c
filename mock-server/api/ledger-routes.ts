import { stream } from 'hono/streaming';
import * as z from 'zod/mini';
import type { LedgerLine, Page, Verification } from '../../src/core/protocol/admin.ts';
import { Names } from '../game/admin/names.ts';
import * as lua from '../game/events/lua-values.ts';
import { inventoryIDsFor } from '../game/events/stashes.ts';
import type { Game } from '../game/game.ts';
import { ledgerCsv } from '../game/ledger/csv.ts';
import { detailOf, lineOf } from '../game/ledger/describing.ts';
import { withoutSecrets } from '../game/ledger/feed.ts';
import { keysOfCharacter } from '../game/ledger/history.ts';
import { overviewOf, pageOfLedger } from '../game/ledger/reading.ts';
import { Reverts } from '../game/ledger/reverting.ts';
import { verify } from '../game/ledger/verifying.ts';
import type { LedgerKey, LedgerQuery } from '../store/ledger-keys.ts';
import { ledgerPage } from './replies/ledger.ts';
import type { Routes } from './routes.ts';

const MOST_ENTRIES = 1000;
const PAGE_SIZE = 100;
const MOST_BYTES = 4 * 2 ** 20;

const whole = z.optional(lua.int(0, Number.MAX_SAFE_INTEGER));
const word = z.optional(z.string().check(z.minLength(1), z.maxLength(100)));

const ledgerQuery = z.strictObject({
  after: whole,
  before: whole,
  order: z.optional(z.literal(['oldest', 'newest'])),
  limit: z.optional(lua.int(1, MOST_ENTRIES)),
  from: whole,
  to: whole,
  player: whole,
  item: whole,
  uniqueID: word,
  inventory: word,
  character: whole,
  log: word,
  type: word,
  /** Such as "faction:police". */
  record: z.optional(z.string().check(z.maxLength(600), z.regex(/^[a-zA-Z]+:.+$/))),
});

export function ledgerRoutes(routes: Routes, game: Game): void {
  const { kernel } = game;
  routes.playerOrToken(
    'GET /ledger',
    {
      summary: 'Pages through the ledger. Pass `next` back as `after` to follow it.',
      privilege: 'readLedger',
      query: ledgerQuery,
      reply: ledgerPage,
    },
    async ({ query }) => {
      const { limit = 100, after = 0, before } = query;
      const { rows, hasMore } = await pageOfLedger(kernel.store, {
        ...toStoreQuery(game, query),
        limit,
        maxBytes: MOST_BYTES,
      });
      const entries = rows.map(withoutSecrets);
      const next = entries.at(-1)?.seq ?? (query.order === 'newest' ? (before ?? 0) : after);
      return { entries, next, hasMore };
    },
  );

  const privilege = 'readLedger';
  routes.playerOrToken(
    'GET /ledger.csv',
    { summary: 'The same entries, all of them, for a spreadsheet.', privilege, query: ledgerQuery, reply: 'text/csv' },
    ({ c, query }) => {
      c.header('Content-Type', 'text/csv; charset=utf-8');
      c.header('Content-Disposition', 'attachment; filename="ledger.csv"');
      return stream(c, async (out) => {
        for await (const text of ledgerCsv(kernel, toStoreQuery(game, query))) {
          if (out.aborted) return;
          await out.write(text);
        }
      });
    },
  );

  routes.console(
    'GET /admin/ledger',
    { privilege, query: ledgerQuery },
    async ({ query }): Promise<Page<LedgerLine>> => {
      const limit = Math.min(query.limit ?? PAGE_SIZE, PAGE_SIZE);
      const { rows, hasMore } = await pageOfLedger(kernel.store, {
        ...toStoreQuery(game, query),
        newestFirst: true,
        limit,
        maxBytes: MOST_BYTES,
      });
      const names = new Names(kernel);
      const lines = await Promise.all(rows.map((row) => lineOf(names, withoutSecrets(row))));
      return { rows: lines, next: hasMore ? rows.at(-1)?.seq : undefined };
    },
  );
  routes.console('GET /admin/ledger/:id', { privilege }, ({ param }) => detailOf(kernel, Number(param('id'))));
  routes.console('GET /admin/overview', { privilege, query: z.object({ from: whole }) }, ({ query }) =>
    overviewOf(kernel, game.online, query.from ?? 0),
  );

  const reverts = new Reverts(game);
  routes.console('POST /admin/ledger/:id/revert', { privilege: 'revertLedger' }, ({ actor, param }) =>
    reverts.revert(actor, Number(param('id'))),
  );

  // Admins who ask while one is under way share it.
  let verification: Promise<Verification> | undefined;
  routes.console('POST /admin/verifications', { privilege, readOnly: true }, () => {
    verification ??= verify(kernel.store, (task) => kernel.read([], task)).finally(() => {
      verification = undefined;
    });
    return verification;
  });
}

function toStoreQuery({ model }: Game, query: z.infer<typeof ledgerQuery>): Omit<LedgerQuery, 'limit'> {
  const { after, before, from, to, order } = query;
  const keys = Object.entries({
    actor: query.player,
    item: query.item,
    itemType: query.uniqueID,
    inventory: query.inventory && inventoryIDsFor(model, query.inventory)[0],
    log: query.log,
    type: query.type,
  }).filter(([, value]) => value !== undefined);
  const [, entity, id = ''] = query.record?.match(/^(\w+):(.+)$/) ?? [];
  if (entity) keys.push([entity, id]);
  const anyOf = query.character === undefined ? undefined : keysOfCharacter(model, query.character);
  return { keys: keys as LedgerKey[], anyOf, after, before, from, to, newestFirst: order === 'newest' };
}
