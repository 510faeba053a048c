import * as z from 'zod/mini';
import { fromBase64 } from '../../src/core/data/base64.ts';
import { text } from '../../src/core/data/schemas.ts';
import { IMAGE_ID, mediaTypeOf } from '../../src/core/images/image-id.ts';
import { IMAGE_LIMITS } from '../../src/core/images/limits.ts';
import { refuse } from '../../src/core/messages/refusal.ts';
import { requirePrivilege } from '../../src/core/people/privileges.ts';
import { MOST_IN_BATCH } from '../../src/core/protocol/images.ts';
import type { Game } from '../game/game.ts';
import { deleteImages, listImages, picturedItems } from '../game/images/managing.ts';
import { addImages } from '../game/images/uploading.ts';
import { LARGE_BODY_BYTES, type Routes } from './routes.ts';

/** Room for the largest file in base 64, or for a list of all the images that a world may keep. */
const MAX_BYTES = 8 * LARGE_BODY_BYTES;

const id = z.string().check(z.regex(IMAGE_ID));
const name = text(IMAGE_LIMITS.nameLength, 1);
const many = <Schema extends z.ZodMiniType>(entry: Schema) =>
  z.array(entry).check(z.maxLength(IMAGE_LIMITS.worldImages));

export const namedImagesSchema = many(z.object({ id, name }));
const idsRequest = z.object({ ids: many(id) });
const filesRequest = z.object({
  files: z.array(z.object({ name, bytes: z.base64() })).check(z.maxLength(MOST_IN_BATCH)),
});
const addRequest = z.object({
  images: namedImagesSchema,
  items: z.optional(many(z.object({ uniqueID: text(500, 1), image: id, was: text(2048) }))),
});

/** Whatever its bytes, a reply is never anything but a picture, even in a tab of its own. */
const IMAGE_HEADERS = {
  'Cache-Control': 'public, max-age=31536000, immutable',
  'Content-Security-Policy': "default-src 'none'; sandbox",
  'X-Content-Type-Options': 'nosniff',
};

export function imageRoutes(routes: Routes, game: Game): void {
  const { model, kernel, images } = game;

  // A game's frame has no cookie, and only someone who has been shown an image can know its hash.
  const summary = 'An uploaded image, which never changes. Its path is the `icon` of whatever shows it.';
  routes.anyone('GET /images/:id', { summary, reply: 'image/*' }, async ({ c, param }) => {
    const { id } = model.tables.image.get(param('id')) ?? refuse('notFound');
    const bytes = (await kernel.store.readImageFile(id)) ?? refuse('notFound');
    return c.body(bytes as Uint8Array<ArrayBuffer>, 200, { ...IMAGE_HEADERS, 'Content-Type': mediaTypeOf(id) });
  });

  routes.console('GET /admin/images', { privilege: 'openConsole' }, () => listImages(game));
  routes.console('GET /admin/pictured-items', { privilege: 'openConsole' }, () => picturedItems(model));

  const managing = { privilege: 'manageImages', maxBytes: MAX_BYTES };
  routes.console('POST /admin/missing-images', { ...managing, body: idsRequest, readOnly: true }, ({ body }) =>
    images.missing(body.ids),
  );
  routes.console('POST /admin/image-files', { ...managing, body: filesRequest }, async ({ body }) => ({
    ids: await images.put(body.files.map((file) => ({ name: file.name, bytes: fromBase64(file.bytes) }))),
  }));
  routes.console('POST /admin/images', { ...managing, body: addRequest }, ({ actor, player, body }) => {
    if (body.items?.length) requirePrivilege(player, 'editWorld');
    return addImages(game, actor, body);
  });
  routes.console('DELETE /admin/images', { ...managing, body: idsRequest }, ({ actor, body }) =>
    deleteImages(game, actor, body.ids),
  );
}
