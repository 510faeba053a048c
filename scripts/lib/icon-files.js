import { mkdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

/** The game-icons.net set, as an SVG for each name. */
export function drawIcons() {
  /** @type {{ width: number, height: number, icons: Record<string, { body: string }> }} */
  const { width, height, icons } = createRequire(import.meta.url)('@iconify-json/game-icons/icons.json');
  const start = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}">`;
  return Object.fromEntries(Object.entries(icons).map(([name, { body }]) => [name, `${start}${body}</svg>`]));
}

/**
 * Writes each icon as a file, so that a page loads only those it shows, and their names for the icon picker.
 * @returns {import('vite').Plugin}
 */
export function iconFiles() {
  return {
    name: 'icon-files',
    writeBundle({ dir = '' }) {
      const icons = drawIcons();
      mkdirSync(join(dir, 'icons'), { recursive: true });
      writeFileSync(join(dir, 'icons', 'names.json'), JSON.stringify(Object.keys(icons)));
      for (const [name, svg] of Object.entries(icons)) writeFileSync(join(dir, 'icons', `${name}.svg`), svg);
    },
  };
}
