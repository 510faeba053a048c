import { HOTBAR_KEYS } from '../actions/organising.ts';
import { layoutText } from '../messages/english/layouts.ts';
import type { Message } from '../messages/message.ts';
import { DEFAULT_POCKETS } from '../people/pocket-size.ts';
import { contrastOf } from './contrast.ts';
import type { Area, ColourName, Layout, PanelName, ScreenName, ThemeName } from './document.ts';
import { namesOf, PANELS, SCREENS } from './document.ts';
import type { Viewport } from './geometry.ts';
import { CHECKED_VIEWPORTS, framesOverlap, isBar, pixelsOf, remOf } from './geometry.ts';

export interface LayoutProblem {
  /** Its path in the document. */
  field: string;
  text: Message;
  /** Players could not use the screen, so it cannot be published. */
  isBlocking: boolean;
  screen?: ScreenName;
  /** The panels of the areas at fault. */
  panels?: PanelName[];
}

/** Without one of these, some item or place would be out of a player's reach. */
export const REQUIRED_PANELS: PanelName[] = ['places', 'equipment', 'pockets', 'container'];

/** In pixels. A grid of eight of the smallest cells takes 246. */
const LEAST_SIZES: Record<PanelName, Viewport> = {
  places: { width: 150, height: 40 },
  character: { width: 200, height: 40 },
  equipment: { width: 200, height: 100 },
  pockets: { width: 246, height: 120 },
  hotbar: { width: 200, height: 40 },
  bags: { width: 160, height: 120 },
  shop: { width: 246, height: 120 },
  container: { width: 246, height: 120 },
  details: { width: 160, height: 100 },
};

/** As in `tiles.css`: a narrower grid has the cells of one this wide, and a wide one scrolls rather than go smaller. */
const LEAST_COLUMNS = 8;
const LEAST_CELL_PX = 28;

const LEAST_TOUCH_PX = 40;
const GOOD_CONTRAST = 4.5;
const LEAST_CONTRAST = 3;

const BACKDROPS: [ColourName, ColourName[]][] = [
  ['text', ['page', 'panel', 'raised', 'well']],
  ['muted', ['page', 'panel', 'raised', 'well']],
  ['accent', ['panel', 'raised']],
  ['onAccent', ['accent']],
  ['good', ['panel', 'well']],
  ['bad', ['panel', 'raised', 'well']],
];

/** Item art has fixed tints for each theme. This is the one that most items get. */
const ART_TINTS = { dark: '#a5b2c2', light: '#526174' };

/** The blocking ones first. */
export function problemsOf(layout: Layout, pocketWidth = DEFAULT_POCKETS.w): LayoutProblem[] {
  const problems = [
    ...namesOf(SCREENS).flatMap((screen) => screenProblems(layout, screen, pocketWidth)),
    ...paletteProblems(layout, 'dark'),
    ...paletteProblems(layout, 'light'),
  ];
  if (!layout.tile.art && !layout.tile.name) {
    problems.push({ field: 'tile', text: layoutText.blankTile(), isBlocking: true });
  }
  return problems.sort((a, b) => Number(b.isBlocking) - Number(a.isBlocking));
}

export function titleOfArea({ panels }: Area): string {
  return panels.map((panel) => PANELS[panel]).join(', ');
}

function screenProblems(layout: Layout, screen: ScreenName, pocketWidth: number): LayoutProblem[] {
  const { areas } = layout.screens[screen];
  const problems: LayoutProblem[] = [];
  const report = (path: string, text: Message, panels: PanelName[], isBlocking = true) =>
    problems.push({ field: `screens.${screen}.${path}`, text, isBlocking, screen, panels });

  for (const panel of REQUIRED_PANELS.filter((name) => !areas.some(({ panels }) => panels.includes(name)))) {
    report('areas', layoutText.hiddenPanel({ panel }), [panel]);
  }

  for (const [index, area] of areas.entries()) {
    const path = `areas.${index}`;
    const { panels } = area;
    if (area.x + area.w > 100 || area.y + area.h > 100) report(path, layoutText.offScreen({ area: panels }), panels);
    for (const other of areas.slice(index + 1).filter((later) => framesOverlap(area, later))) {
      report(path, layoutText.overlap({ area: panels, other: other.panels }), [...panels, ...other.panels]);
    }
    const shortage = shortageOf(area, pixelsOf(layout, screen, area));
    if (shortage) report(path, shortage, panels);

    const isTouched = ['phone', 'tablet'].includes(screen);
    const target = shortage || !isTouched ? undefined : smallestTarget(layout, screen, area, pocketWidth);
    if (target && target.size < LEAST_TOUCH_PX) {
      const { panel } = target;
      const sizes = { size: Math.floor(target.size), least: LEAST_TOUCH_PX };
      const text = panel === 'hotbar' ? layoutText.smallKeys(sizes) : layoutText.smallCells({ panel, ...sizes });
      report(path, text, panels, false);
    }
  }
  return problems;
}

function shortageOf(area: Area, size: Viewport): Message | undefined {
  const least = (side: keyof Viewport) => Math.max(...area.panels.map((panel) => LEAST_SIZES[panel][side]));
  const sizesOf = (side: keyof Viewport) => ({ area: area.panels, size: Math.floor(size[side]), least: least(side) });
  if (size.width < least('width')) return layoutText.tooNarrow(sizesOf('width'));
  if (isBar(area) || size.height >= least('height')) return undefined;
  return layoutText.tooLow(sizesOf('height'));
}

/** From the paddings of the panels, in rem, and their borders. */
function smallestTarget(
  layout: Layout,
  screen: ScreenName,
  area: Area,
  pocketWidth: number,
): { panel: PanelName; size: number } | undefined {
  const rem = remOf(layout, CHECKED_VIEWPORTS[screen]);
  const inside = pixelsOf(layout, screen, area).width - 2;
  const cellAmong = (columns: number) =>
    Math.max(LEAST_CELL_PX, Math.min(layout.screens[screen].cellSize ?? Infinity, (inside - 1.25 * rem) / columns));
  const key = (inside - (0.75 + 0.25 * (HOTBAR_KEYS - 1)) * rem) / HOTBAR_KEYS;
  const targets = area.panels.flatMap<{ panel: PanelName; size: number }>((panel) => {
    if (panel === 'pockets') return { panel, size: cellAmong(Math.max(LEAST_COLUMNS, pocketWidth)) };
    if (panel === 'container') return { panel, size: cellAmong(LEAST_COLUMNS) };
    return panel === 'hotbar' ? { panel, size: key } : [];
  });
  return targets.sort((a, b) => a.size - b.size)[0];
}

function paletteProblems({ theme, tile }: Layout, mode: ThemeName): LayoutProblem[] {
  const palette = theme[mode];
  const problems = BACKDROPS.flatMap(([colour, backdrops]): LayoutProblem[] => {
    const ratioOn = (backdrop: ColourName) => contrastOf(palette[colour], palette[backdrop]);
    const [worst] = backdrops.toSorted((a, b) => ratioOn(a) - ratioOn(b)) as [ColourName];
    const ratio = ratioOn(worst);
    if (ratio >= GOOD_CONTRAST) return [];
    const shown = Math.floor(ratio * 10) / 10;
    const text = layoutText.lowContrast({ theme: mode, colour, backdrop: worst, ratio: shown, good: GOOD_CONTRAST });
    return [{ field: `theme.${mode}.${colour}`, text, isBlocking: ratio < LEAST_CONTRAST }];
  });

  if (tile.art && tile.tint && contrastOf(ART_TINTS[mode], palette.panel) < LEAST_CONTRAST) {
    const text = layoutText.faintArt({ theme: mode });
    problems.push({ field: `theme.${mode}.panel`, text, isBlocking: !tile.name });
  }
  return problems;
}
