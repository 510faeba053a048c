import * as z from 'zod/mini';
import { jsonObjectSchema, text } from '../../src/core/data/schemas.ts';
import { refuse } from '../../src/core/messages/refusal.ts';
import { MAX_IMPORT_BYTES, MOST_IMPORTED, PORTED_KINDS } from '../../src/core/protocol/porting.ts';
import { applyImport, portingWorld } from '../game/admin/importing.ts';
import type { Game } from '../game/game.ts';
import { namedImagesSchema } from './image-routes.ts';
import type { Routes } from './routes.ts';

export const importedSourceSchema = z.strictObject({
  id: text(200, 1),
  name: text(200, 1),
  framework: text(40, 1),
  archive: z.string(),
  applied: z.record(z.string(), text(40, 1)),
});

export const importedDefinitionsSchema = z
  .array(
    z.object({
      kind: z.literal(PORTED_KINDS),
      id: text(500),
      base: z.nullable(jsonObjectSchema),
      fields: jsonObjectSchema,
    }),
  )
  .check(z.maxLength(MOST_IMPORTED));

const importRequest = z.object({
  source: importedSourceSchema,
  definitions: importedDefinitionsSchema,
  images: z.optional(namedImagesSchema),
  withSamples: z.optional(z.boolean()),
  confirmed: z.optional(z.boolean()),
});

/** The browser reads and writes the Lua. The server only stores what comes of it. */
export function portingRoutes(routes: Routes, game: Game): void {
  const { model } = game;
  const privilege = 'portSchemas';
  const sourceNamed = (id: string) => model.tables.luaSource.get(id) ?? refuse('notFound');
  const query = z.object({ id: text(200, 1) });

  routes.console('GET /admin/porting', { privilege }, () => portingWorld(game));
  routes.console(
    'POST /admin/imports',
    { privilege, body: importRequest, maxBytes: MAX_IMPORT_BYTES },
    ({ actor, body }) => applyImport(game, actor, body),
  );
  routes.console('GET /admin/sources', { privilege, query }, (request) => sourceNamed(request.query.id));
  routes.console('DELETE /admin/sources', { privilege, query }, (request) =>
    game.kernel.write(request.actor, 'forgetSource', [], () =>
      model.delete('luaSource', sourceNamed(request.query.id).id),
    ),
  );
}
