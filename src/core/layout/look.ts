import type { Area, ColourName, Layout, PanelName, ScreenLayout, ScreenName } from './document.ts';
import { COLOURS, namesOf, SCREENS } from './document.ts';
import { isBar, linesOf, spanOf } from './geometry.ts';
import { DEFAULT_LAYOUT } from './presets.ts';

/** A panel, or two neighbours that are drawn as one. */
export type Part = PanelName | 'wearer' | 'opened';

export interface AreaLook {
  gridArea: string;
  /** A bar grows to its contents, a fill stretches its one panel, and a stack scrolls. */
  kind: 'bar' | 'fill' | 'stack';
  parts: Part[];
}

/** A layout made ready to draw. The server sends these, so that the player page carries none of this code. */
export interface Look {
  /** CSS variables, for the whole page. */
  variables: Record<string, string>;
  screens: Record<ScreenName, { style: Record<string, string>; areas: AreaLook[] }>;
}

export function lookOf(layout: Layout): Look {
  const screens = namesOf(SCREENS).map((name) => [name, screenLook(layout.screens[name])]);
  const defaults = variablesOf(DEFAULT_LAYOUT);
  const changed = Object.entries(variablesOf(layout)).filter(([name, value]) => value !== defaults[name]);
  return { variables: Object.fromEntries(changed), screens: Object.fromEntries(screens) };
}

function variablesOf({ theme, tile, cellGap }: Layout): Record<string, string> {
  const colours = (['dark', 'light'] as const).flatMap((mode) =>
    namesOf(COLOURS).map((name) => [`--${mode}-${tokenOf(name)}`, theme[mode][name]]),
  );
  const displays = (['art', 'name', 'quantity', 'condition', 'weight'] as const).map((part) => [
    `--show-${part}`,
    tile[part] ? 'block' : 'none',
  ]);
  return {
    ...Object.fromEntries([...colours, ...displays]),
    '--tint-all': tile.tint ? 'initial' : 'var(--muted)',
    '--cell-gap': `${cellGap}px`,
    '--font-scale': `${theme.fontSize / DEFAULT_LAYOUT.theme.fontSize}`,
    '--radius-lg': `${theme.radius}px`,
    '--radius-md': `${theme.radius * 0.75}px`,
    '--radius-sm': `${theme.radius / 2}px`,
  };
}

export function tokenOf(colour: ColourName): string {
  return colour.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}

function screenLook({ areas, cellSize, panelGap }: ScreenLayout): Look['screens'][ScreenName] {
  const [columns, rows] = [linesOf(areas, 'x'), linesOf(areas, 'y')];
  const shares = (lines: number[]) => lines.slice(1).map((line, index) => `${line - (lines[index] as number)}fr`);
  const style = {
    gridTemplateRows: shares(rows).join(' '),
    gridTemplateColumns: shares(columns)
      .map((share) => `minmax(0, ${share})`)
      .join(' '),
    '--panel-gap': `${panelGap}px`,
    ...(cellSize !== null && { '--cell-size': `${cellSize}px`, '--least-columns': '1' }),
  };

  const shown = areas.flatMap(({ panels }) => panels);
  // Whatever is opened has to appear somewhere.
  const homeless = (['bags', 'shop'] as const).filter((panel) => !shown.includes(panel));

  function areaLook(area: Area): AreaLook {
    const [left, right] = spanOf(area, 'x').map((edge) => columns.indexOf(edge) + 1);
    const [top, bottom] = spanOf(area, 'y').map((edge) => rows.indexOf(edge) + 1);
    const panels = area.panels.flatMap((panel) => (panel === 'container' ? [...homeless, panel] : panel));
    return { gridArea: `${top} / ${left} / ${bottom} / ${right}`, kind: kindOf(area), parts: joinNeighbours(panels) };
  }

  // In reading order, which the keyboard follows.
  return { style, areas: areas.toSorted((a, b) => a.y - b.y || a.x - b.x).map(areaLook) };
}

function kindOf(area: Area): AreaLook['kind'] {
  if (isBar(area)) return 'bar';
  return ['places', 'details'].includes(area.panels.join()) ? 'fill' : 'stack';
}

const PAIRS: Record<string, Part> = { 'character equipment': 'wearer', 'shop container': 'opened' };

function joinNeighbours(panels: PanelName[]): Part[] {
  const parts: Part[] = [];
  for (const panel of panels) {
    const pair = PAIRS[`${parts.at(-1)} ${panel}`];
    if (pair) parts.pop();
    parts.push(pair ?? panel);
  }
  return parts;
}
