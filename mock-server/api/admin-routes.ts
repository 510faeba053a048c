import * as z from 'zod/mini';
import type { Kind } from '../../src/core/admin/schemas.ts';
import { DEFINITION_SCHEMAS, KIND_PRIVILEGES } from '../../src/core/admin/schemas.ts';
import { jsonObjectSchema } from '../../src/core/data/schemas.ts';
import { refuse } from '../../src/core/messages/refusal.ts';
import type { Player } from '../../src/core/people/player.ts';
import { requirePrivilege } from '../../src/core/people/privileges.ts';
import { EXPLAINED_ACTIONS } from '../../src/core/protocol/admin.ts';
import { describeDefinitions } from '../../src/core/protocol/definitions.ts';
import { toInventoryID } from '../../src/core/state/records.ts';
import { listDefinitions, readDefinition, removeDefinition, saveDefinition } from '../game/admin/editing.ts';
import type { Question } from '../game/admin/explaining.ts';
import { explain } from '../game/admin/explaining.ts';
import { findItems, holderOf, sceneOf } from '../game/admin/inspection.ts';
import { pageOf } from '../game/admin/listing.ts';
import { consoleOptions } from '../game/admin/options.ts';
import { charactersFor, memberRow, transferCharacter, whitelistCharacter } from '../game/admin/roster.ts';
import * as lua from '../game/events/lua-values.ts';
import type { Game } from '../game/game.ts';
import { soldByLine } from '../game/trade/stock.ts';
import type { Routes } from './routes.ts';
import { LARGE_BODY_BYTES } from './routes.ts';

const word = z.string().check(z.maxLength(500));
const whole = lua.int(0, Number.MAX_SAFE_INTEGER);
const groupKind = z.literal(['faction', 'class']);
const search = { q: z.optional(word), filter: z.optional(word), from: z.optional(whole) };
const edit = { id: word, base: z.nullable(z.record(z.string(), z.unknown())), confirmed: z.optional(z.boolean()) };
const rosterChange = { character: z.int(), kind: groupKind, uniqueID: word };
const list = z.array(word).check(z.maxLength(10_000));

const question = z.object({
  character: z.int(),
  inventory: word,
  action: z.literal(Object.keys(EXPLAINED_ACTIONS) as Question['action'][]),
  uniqueID: z.optional(word),
  isOpen: z.boolean(),
});

/** The console's routes for definitions, people and inventories. */
export function adminRoutes(routes: Routes, game: Game): void {
  const { model, kernel } = game;

  routes.console('GET /admin/options', { privilege: 'openConsole' }, () => kernel.read([], () => consoleOptions(game)));
  routes.console('GET /admin/lists/:kind', { privilege: 'openConsole', query: z.object(search) }, ({ param, query }) =>
    listDefinitions(game, kindNamed(param('kind')), query),
  );

  routes.console(
    'POST /admin/item-types',
    { privilege: 'openConsole', body: z.object({ types: list }), maxBytes: LARGE_BODY_BYTES, readOnly: true },
    ({ body }) => kernel.read([], () => describeDefinitions(model, body.types)),
  );

  const editable = (player: Player, name: string) => {
    const kind = kindNamed(name);
    requirePrivilege(player, KIND_PRIVILEGES[kind]);
    return kind;
  };
  const editing = { privilege: 'openConsole', maxBytes: LARGE_BODY_BYTES };
  routes.console('GET /admin/definitions/:kind', { ...editing, query: z.object({ id: word }) }, ({ param, query }) =>
    readDefinition(game, kindNamed(param('kind')), query.id),
  );
  routes.console(
    'PUT /admin/definitions/:kind',
    { ...editing, body: z.object({ ...edit, fields: jsonObjectSchema }) },
    ({ actor, player, param, body }) => saveDefinition(game, actor, editable(player, param('kind')), body, body.fields),
  );
  routes.console(
    'DELETE /admin/definitions/:kind',
    { ...editing, body: z.object({ ...edit, heir: z.optional(word) }) },
    ({ actor, player, param, body }) => removeDefinition(game, actor, editable(player, param('kind')), body, body.heir),
  );

  routes.console('GET /admin/stock/:id', { privilege: 'openConsole' }, ({ param }) => {
    const shop = model.tables.shop.get(toInventoryID(param('id')));
    return shop ? soldByLine(model, shop) : {};
  });
  routes.console('DELETE /admin/stock/:id', { privilege: 'editWorld' }, ({ actor, param }) =>
    kernel.write(actor, 'restock', [], () => model.delete('stock', toInventoryID(param('id')))),
  );

  const roster = z.object({
    ...search,
    kind: z.optional(groupKind),
    uniqueID: z.optional(word),
    id: z.optional(whole),
  });
  routes.console('GET /admin/characters', { privilege: 'openConsole', query: roster }, async ({ query }) => {
    const { kind, uniqueID = '', filter, id } = query;
    if (id !== undefined) return { rows: [memberRow(game, model.character(id) ?? refuse('notFound'))] };
    return pageOf(await charactersFor(game, kind && { kind, uniqueID, whitelisted: filter === 'whitelisted' }), query);
  });
  routes.console(
    'POST /admin/transfers',
    { privilege: 'editFactions', body: z.object(rosterChange) },
    ({ actor, body }) => transferCharacter(game, actor, body),
  );
  routes.console(
    'POST /admin/whitelists',
    { privilege: 'editFactions', body: z.object({ ...rosterChange, isListed: z.boolean() }) },
    ({ actor, body }) => whitelistCharacter(game, actor, body, body.isListed),
  );

  const privilege = 'inspectInventories';
  routes.console(
    'POST /admin/scenes',
    { privilege, body: z.object({ inventories: z.array(word).check(z.maxLength(10)), types: list }), readOnly: true },
    ({ player, body }) => sceneOf(kernel, player, body.inventories.map(toInventoryID), body.types),
  );
  routes.console('GET /admin/holders/:id', { privilege }, ({ param }) => holderOf(kernel, toInventoryID(param('id'))));
  const wanted = z.object({ uniqueID: z.optional(word), serial: z.optional(word), from: z.optional(whole) });
  routes.console('GET /admin/instances', { privilege, query: wanted }, ({ query: { from, ...query } }) =>
    findItems(kernel, { ...query, after: from }),
  );
  routes.console('POST /admin/explanations', { privilege, body: question, readOnly: true }, ({ body }) =>
    explain(kernel, { ...body, inventory: toInventoryID(body.inventory) }),
  );
}

function kindNamed(name: string): Kind {
  return Object.hasOwn(DEFINITION_SCHEMAS, name) ? (name as Kind) : refuse('notFound');
}
