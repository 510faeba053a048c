// A quick guard between runs of the real browser, which is in tests/e2e/chromium-102.spec.ts.
import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { readScript, readStylesheet } from '../support/newer-features.ts';

const FOLDER = 'dist/client/assets';
const NOT_FOR_PLAYERS = /^(AdminPage|DesignerPage|preview-backend)-/;

/** By older-browsers/polyfills.js. */
const SUPPLIED = ['AbortSignal.timeout', 'URL.canParse', 'toReversed', 'toSorted', 'toSpliced', 'with'];

/** What libraries use only where they find it, or only in features that the app has no use for. */
const OPTIONAL = ['checkVisibility', 'startViewTransition', 'view-transition-name', 'view-transition-class'];

/** What the screen is right without, or what older-browsers/ stands in for. */
const HARMLESS_CSS =
  /^(container-type|scrollbar-color|scrollbar-width) in |^@container in \.narrow:| in ::(placeholder|-webkit-date-and-time-value)$/;

const files = readdirSync(FOLDER).filter((name) => !name.endsWith('.gz'));
const read = (name) => readFileSync(`${FOLDER}/${name}`, 'utf8');

function scriptsOfThePlayer() {
  const reached = new Set(files.filter((name) => /^index-.*\.js$/.test(name)));
  for (const name of reached) {
    for (const [, imported] of read(name).matchAll(/(?:from|import)\(?["`]\.\/([\w.-]+\.js)/g)) {
      if (!NOT_FOR_PLAYERS.test(imported)) reached.add(imported);
    }
  }
  return [...reached];
}

function newerIn(scripts) {
  const isOwn = (name) => scripts.some(({ ownNames }) => ownNames.has(name));
  return [
    ...new Set(scripts.flatMap(({ newer, newMethods }) => [...newer, ...newMethods.filter((name) => !isOwn(name))])),
  ];
}

it('the player’s scripts and styles use nothing that Chromium 102 lacks and is not given', () => {
  const names = scriptsOfThePlayer();
  expect(names.join()).toMatch(/late-parts/);
  const scripts = names.map((name) => readScript(read(name)));
  expect.soft(newerIn(scripts).filter((name) => ![...SUPPLIED, ...OPTIONAL].includes(name))).toEqual([]);

  const used = new Set(scripts.flatMap(({ words }) => [...words]));
  const styles = files.filter((name) => name.endsWith('.css')).flatMap((name) => readStylesheet(read(name), used));
  expect(styles.filter((finding) => !HARMLESS_CSS.test(finding))).toEqual([]);
});

it.each([
  ['Object.groupBy(a, b)', 'Object.groupBy'],
  ['AbortSignal.any([])', 'AbortSignal.any'],
  ['a.showPopover()', 'showPopover'],
  ['new Highlight()', 'Highlight'],
  ['f({ style: { translate: a } })', 'translate'],
  ['a = "color-mix(in srgb, red, blue)"', 'color-mix'],
  ['a.style.maskImage = b', 'mask-image'],
  ['matchMedia("(width >= 1px)")', 'media range'],
])('the guard notices %s', (code, feature) => {
  expect(newerIn([readScript(code)])).toEqual([feature]);
});

it.each([
  ['.a:has(b) { top: 0 }', ':has in .a:has(b)'],
  ['.a { height: 1svh }', 'svh in .a'],
  ['.a { color: oklch(0 0 0) }', 'oklch in .a'],
  ['.a { rotate: 1deg }', 'rotate in .a'],
  ['.a { grid-template-rows: subgrid }', 'subgrid in .a'],
  ['@container (width > 1px) { .a { top: 0 } }', '@container in .a'],
])('the guard notices %s', (text, finding) => {
  expect(readStylesheet(`${text} .unused { scale: 2 }`, new Set(['a']))).toEqual([finding]);
});
