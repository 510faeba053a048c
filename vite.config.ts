import tailwindcss from '@tailwindcss/vite';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { gzipAssets } from './scripts/lib/gzip-assets.js';
import { iconFiles } from './scripts/lib/icon-files.js';

export default defineConfig({
  plugins: [react(), tailwindcss(), iconFiles(), gzipAssets()],
  // Nothing is inlined, so that the Content-Security-Policy needs no data: source for fonts.
  build: { outDir: 'dist/client', assetsInlineLimit: 0, modulePreload: { polyfill: false } },
});
