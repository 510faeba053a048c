import * as z from 'zod/mini';
import { uniqueIDSchema } from '../../src/core/data/schemas.ts';
import { layoutSchema } from '../../src/core/layout/document.ts';
import type { Game } from '../game/game.ts';
import { deleteDraft, saveDraft, studioOf } from '../game/layouts/drafts.ts';
import { previewSeedOf } from '../game/layouts/preview-seed.ts';
import { publishLayout } from '../game/layouts/publishing.ts';
import type { Routes } from './routes.ts';

const draftRequest = z.strictObject({
  layout: layoutSchema,
  over: z.optional(z.strictObject({ id: z.int(), version: z.int(), at: z.optional(z.number()) })),
});

const publishRequest = z.strictObject({ layout: z.nullable(layoutSchema), faction: z.nullable(uniqueIDSchema) });

export function designerRoutes(routes: Routes, game: Game): void {
  const { model, kernel } = game;
  const privilege = 'designLayouts';

  routes.console('GET /designer/layouts', { privilege }, () => kernel.read([], () => studioOf(model)));

  routes.console('GET /designer/seed', { privilege }, () => previewSeedOf(kernel, game.storage));

  routes.console('POST /designer/drafts', { privilege, body: draftRequest }, ({ actor, player, body }) =>
    kernel.write(actor, 'saveLayout', [], () => saveDraft(player, body.layout, body.over)),
  );

  routes.console('DELETE /designer/drafts/:id', { privilege }, ({ actor, param }) =>
    kernel.write(actor, 'deleteLayout', [], () => deleteDraft(model, Number(param('id')))),
  );

  routes.console(
    'POST /designer/versions',
    { privilege: 'publishLayouts', body: publishRequest },
    ({ actor, player, body }) =>
      kernel.write(actor, 'publishLayout', [], () => publishLayout(player, body.faction, body.layout)),
  );
}
