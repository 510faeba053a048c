import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect } from '@playwright/test';

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');

export async function expectNoViolation(page, where) {
  // Once for each document, since loading axe takes longer than most runs of it.
  for (const frame of page.frames()) {
    if (!(await frame.evaluate(() => 'axe' in window))) await frame.evaluate(AXE);
  }
  const violations = await page.evaluate(async () => {
    // Axe knows no masks, so it would take an icon for a solid block of colour behind a tile's name.
    const unpainted = new CSSStyleSheet();
    unpainted.replaceSync('.game-icon { background: none !important; }');
    document.adoptedStyleSheets.push(unpainted);
    const results = await window.axe.run({ resultTypes: ['violations'] });
    document.adoptedStyleSheets.pop();
    return results.violations;
  });
  const found = violations.flatMap(({ id, nodes }) =>
    nodes.map(({ html, any }) => `${id}: ${html.slice(0, 120)} ${any[0]?.message}`),
  );
  expect.soft(found, where).toEqual([]);
}
