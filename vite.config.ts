import tailwindcss from '@tailwindcss/vite';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { gzipAssets } from './scripts/lib/gzip-assets.js';
import { iconFiles } from './scripts/lib/icon-files.js';
import { olderBrowsers } from './scripts/lib/older-browsers.js';
import { staticSite } from './scripts/lib/static-site.js';

export default defineConfig(({ mode }) => ({
  base: mode === 'static' ? './' : '/',
  plugins: [
    react(),
    tailwindcss(),
    iconFiles(),
    olderBrowsers({ isStatic: mode === 'static' }),
    mode === 'static' ? staticSite() : gzipAssets(),
  ],
  // Nothing is inlined, so that the Content-Security-Policy needs no data: source for fonts.
  build: {
    outDir: mode === 'static' ? 'dist/static' : 'dist/client',
    license: { fileName: 'licences.md' },
    assetsInlineLimit: 0,
    // A browser test holds the page's weight as it is sent.
    chunkSizeWarningLimit: 700,
  },
}));
