import { refuse } from '../../src/core/messages/refusal.ts';
import type { Game } from '../game/game.ts';
import type { PublishedCatalogue } from '../game/presence/definition-feed.ts';
import type { Routes } from './routes.ts';

/** Where a browser gets the item types that its welcome names. It is private to the app, as the socket is. */
export function catalogueRoutes(routes: Routes, { definitions }: Game): void {
  const compressed = new WeakMap<PublishedCatalogue, Promise<ArrayBuffer>>();

  routes.console('GET /catalogues/:id', { inFrame: true }, async ({ c, param }) => {
    const catalogue = definitions.catalogue(param('id')) ?? refuse('notFound');
    c.header('Content-Type', 'application/json');
    c.header('Cache-Control', 'private, max-age=31536000, immutable');
    c.header('Vary', 'Accept-Encoding');
    if (!/\bgzip\b/.test(c.req.header('accept-encoding') ?? '')) return c.body(catalogue.json);

    const bytes = compressed.get(catalogue) ?? gzip(catalogue.json);
    compressed.set(catalogue, bytes);
    return c.body(await bytes, 200, { 'Content-Encoding': 'gzip' });
  });
}

function gzip(text: string): Promise<ArrayBuffer> {
  return new Response(new Blob([text]).stream().pipeThrough(new CompressionStream('gzip'))).arrayBuffer();
}
