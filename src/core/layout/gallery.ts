import type { Layout } from './document.ts';
import { LAYOUT_FORMAT } from './document.ts';
import { area, DEFAULT_LAYOUT } from './presets.ts';

const { dark, light } = DEFAULT_LAYOUT.theme;

const FIELD_KIT: Layout = {
  format: LAYOUT_FORMAT,
  name: 'Field kit',
  screens: {
    phone: {
      cellSize: null,
      panelGap: 4,
      areas: [
        area(0, 0, 100, 5, 'places'),
        area(0, 5, 100, 45, 'pockets', 'bags', 'character', 'equipment'),
        area(0, 50, 100, 43, 'shop', 'container'),
        area(0, 93, 100, 7, 'hotbar'),
      ],
    },
    tablet: {
      cellSize: 44,
      panelGap: 4,
      areas: [
        area(0, 0, 100, 4, 'places'),
        area(0, 4, 50, 91, 'character', 'equipment', 'pockets', 'bags'),
        area(50, 4, 50, 91, 'shop', 'container'),
        area(0, 95, 100, 5, 'hotbar'),
      ],
    },
    desktop: {
      cellSize: 52,
      panelGap: 4,
      areas: [
        area(0, 0, 100, 5, 'places'),
        area(0, 5, 26, 95, 'character', 'equipment', 'details'),
        area(26, 5, 37, 88, 'pockets', 'bags'),
        area(63, 5, 37, 88, 'shop', 'container'),
        area(26, 93, 74, 7, 'hotbar'),
      ],
    },
    ultrawide: {
      cellSize: 56,
      panelGap: 4,
      areas: [
        area(0, 0, 100, 4, 'places'),
        area(0, 4, 16, 96, 'character', 'equipment', 'details'),
        area(16, 4, 21, 90, 'pockets'),
        area(37, 4, 21, 90, 'bags'),
        area(58, 4, 42, 90, 'shop', 'container'),
        area(16, 94, 84, 6, 'hotbar'),
      ],
    },
  },
  cellGap: 2,
  tile: { art: true, name: true, quantity: true, condition: true, weight: false, tint: false },
  theme: {
    radius: 0,
    fontSize: 13,
    dark: {
      ...dark,
      page: '#090a08',
      panel: '#151712',
      raised: '#20231b',
      well: '#0b0c09',
      line: '#3a3f30',
      cellLine: '#2b2f24',
      text: '#dfe2d2',
      muted: '#a4aa92',
      accent: '#b9cc62',
      onAccent: '#141704',
    },
    light: {
      ...light,
      page: '#d9dccd',
      panel: '#f2f3ea',
      raised: '#e5e8d9',
      well: '#dfe2d2',
      line: '#b2b79f',
      cellLine: '#c2c6b1',
      text: '#1b1e14',
      muted: '#4d533d',
      accent: '#4a5a08',
    },
  },
};

const CITY_LIFE: Layout = {
  format: LAYOUT_FORMAT,
  name: 'City life',
  screens: {
    phone: {
      cellSize: null,
      panelGap: 6,
      areas: [
        area(0, 0, 100, 47, 'shop', 'container'),
        area(0, 47, 100, 48, 'pockets', 'bags', 'character', 'equipment'),
        area(0, 95, 100, 5, 'places'),
      ],
    },
    tablet: {
      cellSize: null,
      panelGap: 12,
      areas: [
        area(0, 0, 50, 96, 'pockets', 'hotbar', 'bags', 'character', 'equipment'),
        area(50, 0, 50, 96, 'shop', 'container'),
        area(0, 96, 100, 4, 'places'),
      ],
    },
    desktop: {
      cellSize: 96,
      panelGap: 18,
      areas: [
        area(0, 0, 50, 94, 'pockets', 'hotbar', 'character', 'equipment', 'bags'),
        area(50, 0, 50, 94, 'shop', 'container'),
        area(0, 94, 100, 6, 'places'),
      ],
    },
    ultrawide: {
      cellSize: 104,
      panelGap: 18,
      areas: [
        area(0, 0, 24, 95, 'character', 'equipment', 'hotbar', 'details'),
        area(24, 0, 38, 95, 'pockets', 'bags'),
        area(62, 0, 38, 95, 'shop', 'container'),
        area(0, 95, 100, 5, 'places'),
      ],
    },
  },
  cellGap: 6,
  tile: { art: true, name: true, quantity: true, condition: true, weight: true, tint: true },
  theme: {
    radius: 18,
    fontSize: 15,
    dark: {
      ...dark,
      page: '#0a1020',
      panel: '#131d36',
      raised: '#1d2a4b',
      well: '#1b2746',
      line: '#2b3c66',
      cellLine: '#131d36',
      text: '#eef3ff',
      muted: '#a6b5d8',
      accent: '#5cc8ff',
      onAccent: '#04192b',
    },
    light: {
      ...light,
      page: '#dfe8f7',
      panel: '#ffffff',
      raised: '#edf2fb',
      well: '#e6edf9',
      line: '#c5d2e8',
      cellLine: '#ffffff',
      text: '#111b30',
      muted: '#4b5a78',
      accent: '#0b5cad',
    },
  },
};

const DUNGEON: Layout = {
  format: LAYOUT_FORMAT,
  name: 'Dungeon',
  screens: {
    phone: {
      cellSize: null,
      panelGap: 6,
      areas: [
        area(0, 0, 100, 5, 'places'),
        area(0, 5, 100, 38, 'shop', 'container'),
        area(0, 43, 100, 57, 'equipment', 'pockets', 'bags', 'hotbar', 'character'),
      ],
    },
    tablet: {
      cellSize: null,
      panelGap: 8,
      areas: [
        area(0, 0, 100, 4, 'places'),
        area(0, 4, 50, 96, 'shop', 'container'),
        area(50, 4, 50, 96, 'character', 'equipment', 'pockets', 'bags', 'hotbar'),
      ],
    },
    desktop: {
      cellSize: null,
      panelGap: 8,
      areas: [
        area(0, 0, 100, 6, 'places'),
        area(0, 6, 36, 94, 'container'),
        area(36, 6, 28, 50, 'shop'),
        area(36, 56, 28, 44, 'details'),
        area(64, 6, 36, 94, 'character', 'equipment', 'pockets', 'hotbar', 'bags'),
      ],
    },
    ultrawide: {
      cellSize: null,
      panelGap: 8,
      areas: [
        area(0, 0, 44, 100, 'container'),
        area(44, 0, 20, 55, 'shop'),
        area(44, 55, 20, 45, 'details'),
        area(64, 0, 24, 100, 'character', 'equipment', 'pockets', 'hotbar', 'bags'),
        area(88, 0, 12, 100, 'places'),
      ],
    },
  },
  cellGap: 4,
  tile: { art: true, name: false, quantity: true, condition: false, weight: false, tint: true },
  theme: {
    radius: 3,
    fontSize: 14,
    dark: {
      ...dark,
      page: '#0e0706',
      panel: '#1e1210',
      raised: '#2c1a16',
      well: '#0f0807',
      line: '#573226',
      cellLine: '#2c1a16',
      text: '#f1e3cf',
      muted: '#c0a68d',
      accent: '#f08a4b',
      onAccent: '#220c02',
    },
    light: {
      ...light,
      page: '#e2d2b4',
      panel: '#f7edd8',
      raised: '#eddfc3',
      well: '#e6d6b8',
      line: '#bfa274',
      cellLine: '#d3bd95',
      text: '#2b1a0c',
      muted: '#5f472c',
      accent: '#8f2d0c',
    },
  },
};

/** Layouts to start from. */
export const PRESETS: { layout: Layout; note: string }[] = [
  { layout: DEFAULT_LAYOUT, note: 'Four columns, with places and details at the sides.' },
  { layout: FIELD_KIT, note: 'Dense, square and one-coloured, with the hotbar along the bottom.' },
  { layout: CITY_LIFE, note: 'Two halves of large, round tiles that show their weight.' },
  { layout: DUNGEON, note: 'Loot on the left, a shop of its own, and tiles with no names.' },
];
