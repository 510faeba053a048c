import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'vite';
import { StartError } from '../../mock-server/hosts/node/start-error.ts';
import { bundleStaticPlugins } from '../../mock-server/hosts/node/static-plugins.ts';
import { drawIcons } from './icon-files.js';

/** @typedef {{ plugins?: string[], out?: string }} StaticOptions As absolute paths, from `build-static.js`. */

const ADMIN_PAGES =
  'overview ledger inventories find explainer factions classes items storage containers shops places images accounts roles tokens settings import-server import export lookup';

/** A static host knows only files, so each of the app's addresses gets a page. */
const ROUTES = [
  '',
  'play',
  'characters',
  'designer',
  'join',
  'enter',
  'admin',
  ...ADMIN_PAGES.split(' ').map((page) => `admin/${page}`),
];

/**
 * Turns the built app into a site that runs from any folder of any host, and offline.
 * @returns {import('vite').Plugin}
 */
export function staticSite() {
  /** @type {Map<string, Uint8Array>} */
  let pluginFiles = new Map();
  return {
    name: 'static-site',
    async config() {
      /** @type {StaticOptions} */
      const { plugins: paths = [], out } = JSON.parse(process.env.QUARTERMASTER_STATIC ?? '{}');
      const { plugins, files } = await bundlePlugins(paths);
      pluginFiles = files;
      // A folder that the user has named may hold other things.
      const build = out ? { outDir: out, emptyOutDir: false } : {};
      return { build, define: { STATIC_PLUGINS: JSON.stringify(plugins) } };
    },
    generateBundle() {
      for (const [fileName, source] of pluginFiles) this.emitFile({ type: 'asset', fileName, source });
    },
    async writeBundle({ dir = '' }, bundle) {
      const html = readFileSync(join(dir, 'index.html'), 'utf8');
      const pages = ROUTES.map((route) => (route ? `${route}/index.html` : 'index.html'));
      for (const route of ROUTES) {
        mkdirSync(join(dir, route), { recursive: true });
        writeFileSync(join(dir, route, 'index.html'), pageFor(route, html));
      }

      const iconPack = 'icons/all.json';
      writeFileSync(join(dir, iconPack), JSON.stringify(drawIcons()));
      // GitHub Pages would otherwise leave out a file whose hashed name starts with an underscore.
      writeFileSync(join(dir, '.nojekyll'), '');

      const files = [...new Set([...pages, ...Object.keys(bundle), 'favicon.svg', 'icons/names.json', iconPack])];
      await buildOfflineWorker(dir, files, iconPack);
    },
  };
}

/**
 * A plugin's fault is its author's to mend, and needs no stack of ours.
 * @param {string[]} paths
 */
function bundlePlugins(paths) {
  return bundleStaticPlugins(paths).catch((error) => {
    if (!(error instanceof StartError)) throw error;
    console.error(error.message);
    process.exit(1);
  });
}

/**
 * A host may serve a folder's page with or without its slash, so no relative link would always be right.
 * The page works out the app's root from its own address, and only then names its files.
 * @param {string} route
 * @param {string} html
 */
function pageFor(route, html) {
  const linked = /\s*(<script type="module".*?<\/script>|<link .*?>)/g;
  const tags = [...html.matchAll(linked)].map(([, tag]) => tag).join('');
  const loader = `<script>
      {
        const route = ${JSON.stringify(route)};
        const folder = location.pathname.replace(/\\/index\\.html$/, '/').replace(/\\/?$/, '/');
        const root = route ? folder.slice(0, -route.length - 1) : folder;
        history.replaceState(null, '', location.origin + root + route + location.search + location.hash);
        document.head.append(Object.assign(document.createElement('base'), { href: location.origin + root }));
        document.write(${JSON.stringify(tags).replaceAll('</', '<\\/')});
      }
    </script>
  </head>`;
  return html.replace(linked, '').replace('</head>', () => loader);
}

/**
 * @param {string} dir
 * @param {string[]} files
 * @param {string} iconPack
 */
async function buildOfflineWorker(dir, files, iconPack) {
  const hash = createHash('sha256');
  for (const file of files) hash.update(readFileSync(join(dir, file)));
  await build({
    configFile: false,
    logLevel: 'warn',
    publicDir: false,
    define: { BUILD: JSON.stringify({ id: hash.digest('hex').slice(0, 16), files, iconPack }) },
    build: {
      outDir: dir,
      emptyOutDir: false,
      lib: {
        entry: 'mock-server/hosts/worker/offline-worker.ts',
        formats: ['iife'],
        name: 'offline',
        fileName: () => 'offline.js',
      },
    },
  });
}
