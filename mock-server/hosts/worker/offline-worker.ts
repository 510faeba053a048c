// The static build's service worker. A new build takes over only when the old one's tabs have all closed,
// so pages and their shared backend always come from one build.

declare const self: ServiceWorkerGlobalScope;
/** Filled in by the build. */
declare const BUILD: { id: string; files: string[]; iconPack: string };

const { scope } = self.registration;
const CACHE_PREFIX = `quartermaster ${scope} `;
const CACHE = CACHE_PREFIX + BUILD.id;

let icons: Promise<Record<string, string> | undefined> | undefined;

self.addEventListener('install', (event) => event.waitUntil(saveFiles()));
self.addEventListener('activate', (event) => event.waitUntil(takeOver()));
self.addEventListener('fetch', (event) => {
  const { url, method } = event.request;
  if (method === 'GET' && url.startsWith(scope)) event.respondWith(answer(event.request));
});

async function saveFiles(): Promise<void> {
  const cache = await caches.open(CACHE);
  const saving = BUILD.files.map(async (file) => {
    const response = await fetch(file, { cache: 'no-cache' });
    if (!response.ok) throw new Error(`${file} could not be saved: status ${response.status}`);
    // A copy, since some hosts redirect index.html, and a page may not be answered with a redirected response.
    await cache.put(
      file,
      new Response(await response.blob(), { headers: { 'content-type': response.headers.get('content-type') ?? '' } }),
    );
  });
  await Promise.all(saving);
}

async function takeOver(): Promise<void> {
  const outdated = (await caches.keys()).filter((name) => name.startsWith(CACHE_PREFIX) && name !== CACHE);
  await Promise.all(outdated.map((name) => caches.delete(name)));
  await self.clients.claim();
}

async function answer(request: Request): Promise<Response> {
  const [path = ''] = request.url.slice(scope.length).split(/[?#]/);
  const icon = path.match(/^icons\/([\w-]+)\.svg$/)?.[1];
  const page = `${path.replace(/\/?(index\.html)?$/, '')}/index.html`.replace(/^\//, '');
  const saved = icon ? await iconNamed(icon) : await find(request.mode === 'navigate' ? page : path);
  return saved ?? fetch(request);
}

function find(file: string): Promise<Response | undefined> {
  return caches.match(scope + file, { cacheName: CACHE });
}

/** The icons are saved as one file, rather than by four thousand requests. */
async function iconNamed(name: string): Promise<Response | undefined> {
  icons ??= find(BUILD.iconPack).then((pack) => pack?.json());
  const svg = (await icons)?.[name];
  return typeof svg === 'string' ? new Response(svg, { headers: { 'content-type': 'image/svg+xml' } }) : undefined;
}

export {};
