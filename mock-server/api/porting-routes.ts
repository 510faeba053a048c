import * as z from 'zod/mini';
import { build } from '../../src/core/data/validation.ts';
import { refuse } from '../../src/core/messages/refusal.ts';
import { MAX_IMPORT_BYTES, MOST_IMPORTED, PORTED_KINDS } from '../../src/core/protocol/porting.ts';
import { applyImport, portingWorld } from '../game/admin/importing.ts';
import type { Game } from '../game/game.ts';
import type { Routes } from './routes.ts';

const text = (max: number) => z.string().check(z.minLength(1), z.maxLength(max));
const fields = build((schemas) => schemas.jsonObject());

const importRequest = z.object({
  source: z.strictObject({
    id: text(200),
    name: text(200),
    framework: text(40),
    archive: z.string(),
    applied: z.record(z.string(), text(40)),
  }),
  definitions: z
    .array(
      z.object({
        kind: z.literal(PORTED_KINDS),
        id: z.string().check(z.maxLength(500)),
        base: z.nullable(fields),
        fields,
      }),
    )
    .check(z.maxLength(MOST_IMPORTED)),
  withSamples: z.optional(z.boolean()),
  confirmed: z.optional(z.boolean()),
});

/** The browser reads and writes the Lua. The server only stores what comes of it. */
export function portingRoutes(routes: Routes, game: Game): void {
  const { model } = game;
  const privilege = 'portSchemas';
  const sourceNamed = (id: string) => model.tables.luaSource.get(id) ?? refuse('notFound');
  const query = z.object({ id: text(200) });

  routes.console('GET /admin/porting', { privilege }, () => portingWorld(game));
  routes.console(
    'POST /admin/imports',
    { privilege, body: importRequest, maxBytes: MAX_IMPORT_BYTES },
    ({ player, body }) => applyImport(game, player, body),
  );
  routes.console('GET /admin/sources', { privilege, query }, (request) => sourceNamed(request.query.id));
  routes.console('DELETE /admin/sources', { privilege, query }, (request) =>
    game.actAs(request.player, 'forgetSource', () => model.delete('luaSource', sourceNamed(request.query.id).id)),
  );
}
