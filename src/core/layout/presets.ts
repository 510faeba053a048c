import type { Area, Layout, PanelName } from './document.ts';
import { LAYOUT_FORMAT } from './document.ts';

export function area(x: number, y: number, w: number, h: number, ...panels: PanelName[]): Area {
  return { x, y, w, h, panels };
}

const CARRIED: PanelName[] = ['character', 'equipment', 'pockets', 'hotbar', 'bags'];

/** What players see until something is published. Its colours are those of `tokens.css`. */
export const DEFAULT_LAYOUT: Layout = {
  format: LAYOUT_FORMAT,
  name: 'Default',
  screens: {
    phone: {
      cellSize: null,
      panelGap: 8,
      areas: [
        area(0, 0, 100, 5, 'places'),
        area(0, 5, 100, 47, 'shop', 'container'),
        area(0, 52, 100, 48, 'pockets', 'character', 'equipment', 'hotbar', 'bags'),
      ],
    },
    tablet: {
      cellSize: null,
      panelGap: 8,
      areas: [area(0, 0, 100, 4, 'places'), area(0, 4, 50, 96, ...CARRIED), area(50, 4, 50, 96, 'shop', 'container')],
    },
    desktop: {
      cellSize: null,
      panelGap: 10,
      areas: [
        area(0, 0, 16, 100, 'places'),
        area(16, 0, 33, 100, ...CARRIED),
        area(49, 0, 33, 100, 'shop', 'container'),
        area(82, 0, 18, 100, 'details'),
      ],
    },
    ultrawide: {
      cellSize: null,
      panelGap: 10,
      areas: [
        area(0, 0, 12, 100, 'places'),
        area(12, 0, 25, 100, ...CARRIED),
        area(37, 0, 50, 100, 'shop', 'container'),
        area(87, 0, 13, 100, 'details'),
      ],
    },
  },
  cellGap: 2,
  tile: { art: true, name: true, quantity: true, condition: true, weight: false, tint: true },
  theme: {
    radius: 8,
    fontSize: 14,
    dark: {
      page: '#0c0f13',
      panel: '#14181e',
      raised: '#1c222a',
      well: '#0e1115',
      line: '#272e38',
      cellLine: '#1e242c',
      text: '#e7eaee',
      muted: '#9aa5b3',
      accent: '#e3ad52',
      onAccent: '#1c1405',
      good: '#5fd08d',
      bad: '#ff8078',
    },
    light: {
      page: '#e9e6df',
      panel: '#faf9f6',
      raised: '#efece5',
      well: '#e6e3db',
      line: '#d2cdc1',
      cellLine: '#d6d2c7',
      text: '#1e2228',
      muted: '#555d68',
      accent: '#8a5600',
      onAccent: '#ffffff',
      good: '#14693a',
      bad: '#b3261e',
    },
  },
};
