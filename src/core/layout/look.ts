import { DEFAULT_SETTINGS, type WorldConfig } from '../world/settings.ts';
import { closeUp } from './closing-up.ts';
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
  /** Where the game decides access: for as long as it has opened nothing, which the player cannot change. */
  idleScreens?: Look['screens'];
}

type LookSettings = Pick<WorldConfig, 'gameDecidesAccess' | 'equipmentSlots'>;

/** It keeps the kind that the designer gave it, however much room it gains. */
type ShownArea = Area & Pick<AreaLook, 'kind'>;

/** An area that the world's settings leave with nothing to show gives its room to the others. */
export function lookOf(layout: Layout, settings: LookSettings = DEFAULT_SETTINGS): Look {
  function screensWhile(isIdle: boolean): Look['screens'] {
    const screens = namesOf(SCREENS).map((name) => {
      const screen = layout.screens[name];
      return [name, screenLook(screen, shownAreas(screen.areas, settings, isIdle))];
    });
    return Object.fromEntries(screens);
  }
  const defaults = variablesOf(DEFAULT_LAYOUT);
  const changed = Object.entries(variablesOf(layout)).filter(([name, value]) => value !== defaults[name]);
  const look = { variables: Object.fromEntries(changed), screens: screensWhile(false) };
  return settings.gameDecidesAccess ? { ...look, idleScreens: screensWhile(true) } : look;
}

function shownAreas(areas: Area[], { gameDecidesAccess, equipmentSlots }: LookSettings, isIdle: boolean): ShownArea[] {
  const placed = areas.flatMap(({ panels }) => panels);
  // Whatever is opened has to appear somewhere.
  const homeless = (['bags', 'shop'] as const).filter((panel) => !placed.includes(panel));
  // It is moved rather than left out, since one character may still have slots of their own.
  const movesEquipment = equipmentSlots.length === 0 && areas.some(({ panels }) => panels.join() === 'equipment');

  function inPlaceOf(panel: PanelName): PanelName[] {
    if (panel === 'places' && gameDecidesAccess) return [];
    if (panel === 'equipment' && movesEquipment) return [];
    if (panel === 'pockets' && movesEquipment) return [panel, 'equipment'];
    return panel === 'container' ? [...homeless, panel] : [panel];
  }

  const isUnused = (panel: PanelName) => isIdle && (panel === 'shop' || panel === 'container');
  const shown = areas.map((area) => {
    const panels = area.panels.flatMap(inPlaceOf).filter((panel) => !isUnused(panel));
    return { ...area, kind: kindOf(area), panels };
  });
  return closeUp(shown, ({ panels }) => panels.length === 0);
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

function screenLook({ cellSize, panelGap }: ScreenLayout, areas: ShownArea[]): Look['screens'][ScreenName] {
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

  function areaLook(area: ShownArea): AreaLook {
    const [left, right] = spanOf(area, 'x').map((edge) => columns.indexOf(edge) + 1);
    const [top, bottom] = spanOf(area, 'y').map((edge) => rows.indexOf(edge) + 1);
    return { gridArea: `${top} / ${left} / ${bottom} / ${right}`, kind: area.kind, parts: joinNeighbours(area.panels) };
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
