import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { ALL_EDGES, dragFrame, hidePanel, separatePanel, stackPanel } from '../../../src/core/layout/arranging.ts';
import { contrastOf } from '../../../src/core/layout/contrast.ts';
import { PANELS } from '../../../src/core/layout/document.ts';
import {
  checkLayout,
  fragmentFor,
  readFragment,
  readLayoutFile,
  writeLayoutFile,
} from '../../../src/core/layout/file.ts';
import { PRESETS } from '../../../src/core/layout/gallery.ts';
import { lookOf, tokenOf } from '../../../src/core/layout/look.ts';
import { DEFAULT_LAYOUT } from '../../../src/core/layout/presets.ts';
import { problemsOf } from '../../../src/core/layout/problems.ts';
import { say } from '../../../src/core/messages/message.ts';

function altered(path, value) {
  const layout = JSON.parse(JSON.stringify(DEFAULT_LAYOUT));
  const keys = path.split('.');
  keys.slice(0, -1).reduce((parent, key) => parent[key], layout)[keys.at(-1)] = value;
  return layout;
}

it.each(PRESETS)('the preset $layout.name is valid, has no warning, and survives a link', ({ layout }) => {
  expect([problemsOf(layout), readFragment(fragmentFor(layout))]).toEqual([[], { value: layout }]);
});

it('the default layout is what the stylesheet draws by itself', () => {
  const css = readFileSync('src/ui/tokens.css', 'utf8');
  for (const mode of ['dark', 'light']) {
    for (const [name, hex] of Object.entries(DEFAULT_LAYOUT.theme[mode]))
      expect(css).toContain(`var(--${mode}-${tokenOf(name)}, ${hex})`);
  }
  expect(lookOf(DEFAULT_LAYOUT).variables).toEqual({});
});

it('works out contrast as WCAG does', () => {
  expect([contrastOf('#000000', '#FFFFFF'), contrastOf('#ffffff', '#767676')]).toEqual([21, expect.closeTo(4.54, 2)]);
});

it.each([
  ['theme.dark.page', 'url(//example.com)'],
  ['theme.light.text', '#000000;display:none'],
  ['theme.dark.page', '#000000\n'],
  ['theme.radius', '8px'],
  ['theme.fontSize', 400],
  ['screens.phone.areas.0.w', 0],
  ['screens.phone.areas.0.panels.0', 'constructor'],
  ['screens.tablet', undefined],
  ['format', 2],
])('names %s when it is %j', (path, value) => {
  expect(say(checkLayout(altered(path, value)).problem)).toMatch(new RegExp(`^${path}: `));
});

it('names an unknown field, a repeated panel, and a file that is something else', () => {
  expect(say(checkLayout(altered('theme.css', 'x')).problem)).toMatch(/^theme: .*"css"/);
  const { fontSize, ...theme } = DEFAULT_LAYOUT.theme;
  expect(say(checkLayout(altered('theme', { ...theme, fontsize: fontSize })).problem)).toBe(
    'theme: "fontsize" is not a field of a layout',
  );
  expect(say(checkLayout(altered('screens.phone.areas.0.panels', ['pockets'])).problem)).toBe(
    'screens.phone.areas: "pockets" appears twice',
  );
  expect(say(readLayoutFile(Buffer.from('[1,')).problem)).toMatch(/not JSON/);
  expect(say(readLayoutFile(Buffer.alloc(70_000)).problem)).toMatch(/larger than 64 KB/);
  expect(say(readFragment(fragmentFor(DEFAULT_LAYOUT).slice(0, -40)).problem)).toMatch(/cut short/);
});

it('reads a file as Windows saves it', () => {
  const layout = altered('name', 'Café');
  const text = writeLayoutFile(layout).replaceAll('\n', '\r\n');
  const wide = Buffer.from(`\uFEFF${text}`, 'utf16le');
  for (const bytes of [
    Buffer.from(`\uFEFF${text}`),
    wide,
    wide.subarray(2),
    Buffer.from(wide).swap16(),
    Buffer.from(text, 'latin1'),
  ]) {
    expect(readLayoutFile(bytes)).toEqual({ value: layout });
  }
});

it.each([
  ['screens.desktop.areas.3.x', 80, /overlaps/, true],
  ['screens.desktop.areas.3.x', 90, /leaves the screen/, true],
  ['screens.phone.areas.1.panels', ['shop'], /Container is hidden/, true],
  ['screens.phone.areas.2.w', 40, /too narrow/, true],
  ['screens.phone.areas.2.h', 6, /too low/, true],
  ['screens.phone.cellSize', 32, /cells are 32 px wide/, false],
  ['theme.dark.text', '#14181e', /contrast of 1\./, true],
  ['theme.light.muted', '#777777', /contrast of 3.4/, false],
  ['tile', { ...DEFAULT_LAYOUT.tile, art: false, name: false }, /art or its name/, true],
])('warns when %s is %j', (path, value, text, isBlocking) => {
  const [first] = problemsOf(altered(path, value));
  expect({ ...first, text: say(first.text) }).toMatchObject({ text: expect.stringMatching(text), isBlocking });
});

it('opens hidden bags and shops with the containers', () => {
  const areas = hidePanel(hidePanel(DEFAULT_LAYOUT.screens.phone.areas, 'bags'), 'shop');
  expect(lookOf(altered('screens.phone.areas', areas)).screens.phone.areas[1].parts).toEqual(['bags', 'opened']);
});

it('gives the room of areas that the settings leave empty to the others', () => {
  const settings = { gameDecidesAccess: true, equipmentSlots: [] };
  const cellsOf = ({ gridArea }) => {
    const [top, left, bottom, right] = gridArea.split(' / ').map(Number);
    return (bottom - top) * (right - left);
  };
  for (const { layout } of Object.values(PRESETS)) {
    const { screens, idleScreens } = lookOf(layout, settings);
    for (const [name, { style, areas }] of [...Object.entries(screens), ...Object.entries(idleScreens)]) {
      const parts = areas.flatMap((area) => area.parts);
      const cells = style.gridTemplateRows.match(/fr/g).length * style.gridTemplateColumns.match(/fr/g).length;
      expect
        .soft(
          areas.map(cellsOf).reduce((a, b) => a + b),
          `${layout.name}, ${name}`,
        )
        .toBe(cells);
      expect(parts).toContain('pockets');
      expect(parts).not.toContain('places');
    }
  }
  const { screens, idleScreens } = lookOf(DEFAULT_LAYOUT, settings);
  expect([screens.phone.areas.length, idleScreens.phone.areas.length]).toEqual([2, 1]);
});

it('warns of pockets too wide for a finger', () => {
  expect(problemsOf(DEFAULT_LAYOUT, 12).map(({ screen, isBlocking }) => [screen, isBlocking])).toEqual([
    ['phone', false],
    ['tablet', false],
  ]);
});

it('snaps to a neighbour’s edge before the grid, and stays on the screen', () => {
  const frame = { x: 10, y: 11, w: 20, h: 20 };
  const neighbours = [{ x: 49, y: 0, w: 33, h: 100 }];
  expect(dragFrame(frame, ALL_EDGES, { x: 18, y: 0.6 }, neighbours)).toEqual({ ...frame, x: 29 });
  expect(dragFrame(frame, ['right', 'top'], { x: 5.4, y: -50 }, neighbours)).toEqual({ x: 10, y: 0, w: 26, h: 31 });
  expect(dragFrame(frame, ALL_EDGES, { x: 4.8, y: 500 })).toEqual({ ...frame, x: 15, y: 80 });
});

it('no run of edits makes a document that the schema refuses', () => {
  const panel = fc.constantFrom(...Object.keys(PANELS));
  const shift = fc.integer({ min: -120, max: 120 });
  const edit = fc.oneof(
    panel.map((one) => (areas) => hidePanel(areas, one)),
    panel.map((one) => (areas) => separatePanel(areas, one)),
    fc.tuple(panel, panel).map(
      ([one, host]) =>
        (areas) =>
          stackPanel(areas, one, host, 'before'),
    ),
    fc.tuple(fc.subarray(ALL_EDGES), shift, shift).map(
      ([edges, x, y]) =>
        (areas) =>
          areas.map((area, index) =>
            index === 0 ? { ...area, ...dragFrame(area, edges, { x, y }, areas.slice(1)) } : area,
          ),
    ),
  );
  const staysValid = fc.property(fc.array(edit, { maxLength: 25 }), (edits) => {
    const areas = edits.reduce((current, apply) => apply(current), DEFAULT_LAYOUT.screens.desktop.areas);
    expect(checkLayout(altered('screens.desktop.areas', areas)).problem).toBeUndefined();
  });
  fc.assert(staysValid, { seed: 8, numRuns: 200 });
});
