import { mkdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

/**
 * Writes the game-icons.net set as one SVG file each, so that a page loads only those it shows,
 * and their names for the icon picker.
 * @returns {import('vite').Plugin}
 */
export function iconFiles() {
  return {
    name: 'icon-files',
    writeBundle({ dir = '' }) {
      /** @type {{ width: number, height: number, icons: Record<string, { body: string }> }} */
      const { width, height, icons } = createRequire(import.meta.url)('@iconify-json/game-icons/icons.json');
      mkdirSync(join(dir, 'icons'), { recursive: true });
      writeFileSync(join(dir, 'icons', 'names.json'), JSON.stringify(Object.keys(icons)));
      for (const [name, { body }] of Object.entries(icons)) {
        const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}">${body}</svg>`;
        writeFileSync(join(dir, 'icons', `${name}.svg`), svg);
      }
    },
  };
}
