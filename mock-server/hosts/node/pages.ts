import { serveStatic } from '@hono/node-server/serve-static';
import { Hono, type MiddlewareHandler } from 'hono';
import { compress } from 'hono/compress';
import { secureHeaders } from 'hono/secure-headers';
import { getMimeType } from 'hono/utils/mime';

const contentSecurityPolicy = {
  defaultSrc: ["'self'"],
  scriptSrc: ["'self'"],
  styleSrc: ["'self'"],
  formAction: ["'self'"],
  // Admins may point an icon at any host. The browser fetches it and shows it from a blob.
  // The designer's PNG is drawn from a data: image, which is made from those blobs.
  imgSrc: ["'self'", 'blob:', 'data:', 'http:', 'https:'],
  connectSrc: ["'self'", 'blob:', 'http:', 'https:'],
  baseUri: ["'none'"],
  objectSrc: ["'none'"],
};

/** All that a page in the game's frame is ever at. In a frame it draws the player screen, whatever its address. */
const FRAMEABLE_PATH = /^\/(enter|play|characters)\/?$/;

/** A worker goes by the policy that its own script was sent with. One of them reads SQLite with WebAssembly. */
const WORKER_PATH = /^\/assets\/[\w-]+-worker-[\w-]+\.js$/;
const WORKER_SCRIPTS = ["'self'", "'wasm-unsafe-eval'"];

/** The app itself may frame any page, as the designer does its preview. */
function headersFor(embedOrigins: string[], scriptSrc = contentSecurityPolicy.scriptSrc): MiddlewareHandler {
  return secureHeaders({
    contentSecurityPolicy: { ...contentSecurityPolicy, scriptSrc, frameAncestors: ["'self'", ...embedOrigins] },
    // This older header cannot name another origin.
    xFrameOptions: embedOrigins.length === 0,
    // Whether to pin HTTPS is for the proxy in front to decide.
    strictTransportSecurity: false,
  });
}

/** Serves the built app. Any path that names no file gets the page, whose router takes it from there. */
export function pageRoutes(root: string, pluginFiles: Map<string, Uint8Array>, embedOrigins: string[] = []): Hono {
  const app = new Hono();
  const [frameable, unframeable, worker] = [headersFor(embedOrigins), headersFor([]), headersFor([], WORKER_SCRIPTS)];
  app.use((c, next) => {
    if (WORKER_PATH.test(c.req.path)) return worker(c, next);
    return (FRAMEABLE_PATH.test(c.req.path) ? frameable : unframeable)(c, next);
  });
  app.use(async (c, next) => {
    await next();
    if (c.res.ok) c.header('Cache-Control', cachePolicy(c.req.path));
  });
  // From memory, so that no path can lead into a plugin's folder.
  app.get('/plugins/*', compress(), (c) => {
    const contents = pluginFiles.get(c.req.path.slice(1));
    if (!contents) return c.notFound();
    return c.body(contents as Uint8Array<ArrayBuffer>, 200, {
      'Content-Type': getMimeType(c.req.path) ?? 'text/plain',
    });
  });
  app.get('*', serveStatic({ root, precompressed: true }));
  const page = serveStatic({ root, path: 'index.html' });
  app.get('*', (c, next) => (/^\/(assets|icons)\//.test(c.req.path) ? next() : page(c, next)));
  return app;
}

function cachePolicy(path: string): string {
  if (/^\/(assets|plugins)\//.test(path)) return 'public, max-age=31536000, immutable';
  return path.startsWith('/icons/') ? 'public, max-age=86400' : 'no-cache';
}
