import * as z from 'zod/mini';
import { text } from '../../src/core/data/schemas.ts';
import { UPLOAD_LIMITS } from '../../src/core/protocol/import-job.ts';
import { MAX_IMPORT_BYTES, PORTED_KINDS } from '../../src/core/protocol/porting.ts';
import { FINDING_KINDS } from '../../src/core/snapshot/findings.ts';
import { checkSnapshot } from '../../src/core/snapshot/schema.ts';
import { parseJson } from '../../src/core/text/decode-text.ts';
import type { Game } from '../game/game.ts';
import { pageOfFindings } from '../game/world-import/jobs/finding-pages.ts';
import { valid } from './errors.ts';
import { namedImagesSchema } from './image-routes.ts';
import { importedDefinitionsSchema, importedSourceSchema } from './porting-routes.ts';
import type { Routes } from './routes.ts';

const count = z.int().check(z.minimum(0));

const beginRequest = z.object({ title: text(1000, 1), parts: count });
/** `json` is a snapshot. As text, the page can pass it on without parsing it. */
const partRequest = z.object({ index: count, json: z.string() });
const runRequest = z.object({
  isDryRun: z.boolean(),
  overwrite: z.boolean(),
  images: namedImagesSchema,
  definitions: z.optional(
    z.object({
      source: importedSourceSchema,
      definitions: importedDefinitionsSchema,
      kept: z.array(
        z.object({ kind: z.literal(PORTED_KINDS), name: z.string(), definedInCode: z.optional(z.boolean()) }),
      ),
      same: count,
    }),
  ),
});
const findingsQuery = z.object({
  kind: z.optional(z.literal(FINDING_KINDS)),
  q: z.optional(text(100)),
  from: z.optional(z.pipe(z.coerce.number(), count)),
});

/** Quoting a part can double its length. */
const MAX_PART_BYTES = 2 * UPLOAD_LIMITS.largestPartBytes + 1024;

/** The browser reads the game's files, and uploads only a snapshot. `ImportJobs` asks for the other privileges. */
export function worldImportRoutes(routes: Routes, { importJobs: jobs }: Game): void {
  const privilege = 'portSchemas';

  routes.console('GET /admin/world-import', { privilege }, ({ player }) => jobs.status(player));
  routes.console('PUT /admin/world-import/:id', { privilege, body: beginRequest }, ({ player, param, body }) =>
    jobs.begin(player, param('id'), body),
  );
  routes.console(
    'POST /admin/world-import/:id/parts',
    {
      privilege,
      body: partRequest,
      maxBytes: MAX_PART_BYTES,
      secrets: ({ json }) => ({ inRequest: json.includes('"password"') }),
    },
    ({ player, param, body: { index, json } }) => {
      const snapshot = valid(checkSnapshot(valid(parseJson(json))));
      jobs.addPart(player, param('id'), { index, snapshot, bytes: new TextEncoder().encode(json).length });
    },
  );
  routes.console(
    'POST /admin/world-import/:id/runs',
    { privilege, body: runRequest, maxBytes: MAX_IMPORT_BYTES },
    ({ player, param, body }) => jobs.start(player, param('id'), body),
  );
  routes.console('POST /admin/world-import/:id/stop', { privilege }, ({ player, param }) =>
    jobs.stop(player, param('id')),
  );
  routes.console('GET /admin/world-import/:id/report', { privilege }, ({ player, param }) =>
    jobs.report(player, param('id')),
  );
  routes.console(
    'GET /admin/world-import/:id/findings',
    { privilege, query: findingsQuery },
    ({ player, param, query }) => pageOfFindings(jobs.report(player, param('id')).findings, query),
  );
  routes.console('DELETE /admin/world-import/:id', { privilege }, ({ player, param }) =>
    jobs.discard(player, param('id')),
  );
}
