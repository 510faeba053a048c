import { createHash } from 'node:crypto';
import { buildSync } from 'esbuild';

/** What `check.js` lets through. */
export const OLDEST_BROWSERS = ['chrome102', 'firefox112', 'safari16.4'];

/**
 * Puts the browser check in the page, and builds the polyfills that it may ask for. The static build runs its world in
 * a worker, which they would not reach, so it has none.
 * @param {{ isStatic: boolean }} options
 * @returns {import('vite').Plugin}
 */
export function olderBrowsers({ isStatic }) {
  let checkURL = '';
  /** @param {string | null} polyfillsURL */
  const buildCheck = (polyfillsURL) => bundle('check', ['es5'], { POLYFILLS_URL: JSON.stringify(polyfillsURL) });

  return {
    name: 'older-browsers',
    config: () => ({
      build: { target: OLDEST_BROWSERS },
      css: { postcss: { plugins: [unitsByVariable] } },
    }),
    buildStart() {
      if (isStatic) return;
      /** @type {(name: string, source: string) => string} */
      const emit = (name, source) => {
        const fileName = `assets/${name}-${createHash('sha256').update(source).digest('hex').slice(0, 8)}.js`;
        this.emitFile({ type: 'asset', fileName, source });
        return `/${fileName}`;
      };
      checkURL = emit('check', buildCheck(emit('polyfills', bundle('polyfills', OLDEST_BROWSERS))));
    },
    // The server's policy allows no inline script. A static page does not know its own root until it runs.
    transformIndexHtml: () => [
      {
        tag: 'script',
        injectTo: 'body',
        ...(isStatic ? { children: buildCheck(null) } : { attrs: { src: checkURL } }),
      },
    ],
  };
}

/**
 * @param {string} name
 * @param {string[]} target
 * @param {Record<string, string>} [define]
 */
function bundle(name, target, define) {
  const entryPoints = [`src/app/older-browsers/${name}.js`];
  const { outputFiles } = buildSync({ entryPoints, target, define, bundle: true, minify: true, write: false });
  return outputFiles.map(({ text }) => text).join('');
}

/**
 * Has each unit that Chromium 102 lacks go by a variable of its name, which only such a browser sets.
 * @type {import('postcss').Plugin}
 */
const unitsByVariable = {
  postcssPlugin: 'units-by-variable',
  OnceExit(root) {
    root.walkDecls((declaration) => {
      const { prop, value } = declaration;
      declaration.value = value.replace(/(-?[\d.]+)(dvh|cqw|cqh)\b/g, 'calc($1 * var(--$2, 1$2))');
      if (prop === 'container-type') declaration.cloneBefore({ prop: '--container-type' });
    });
  },
};
