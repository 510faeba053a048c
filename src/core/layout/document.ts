import * as z from 'zod/mini';
import { coded, explain, integer, label, listOf, text } from '../data/schemas.ts';
import { faultText } from '../messages/english/faults.ts';
import type { Message } from '../messages/message.ts';

export const LAYOUT_FORMAT = 1;

export const PANELS = {
  places: 'Places',
  character: 'Character',
  equipment: 'Equipment',
  pockets: 'Pockets',
  hotbar: 'Hotbar',
  bags: 'Bags',
  shop: 'Shop',
  container: 'Container',
  details: 'Details',
};

export const SCREENS = { phone: 'Phone', tablet: 'Tablet', desktop: 'Desktop', ultrawide: 'Ultrawide' };

export const TILE_PARTS = {
  art: 'Art',
  name: 'Name',
  quantity: 'Quantity',
  condition: 'Condition',
  weight: 'Weight',
  tint: 'Category colour',
};

export const COLOURS = {
  page: 'Page',
  panel: 'Panels',
  raised: 'Buttons and menus',
  well: 'Empty cells',
  line: 'Borders',
  cellLine: 'Cell lines',
  text: 'Text',
  muted: 'Quiet text',
  accent: 'Accent',
  onAccent: 'Text on the accent',
  good: 'Allowed',
  bad: 'Refused',
};

export const RANGES = {
  cellSize: [28, 128],
  panelGap: [0, 24],
  cellGap: [0, 10],
  radius: [0, 20],
  fontSize: [12, 18],
} as const;

export type PanelName = keyof typeof PANELS;
export type ScreenName = keyof typeof SCREENS;
export type ColourName = keyof typeof COLOURS;
export type ThemeName = 'dark' | 'light';

export function namesOf<Name extends string>(labels: Record<Name, unknown>): Name[] {
  return Object.keys(labels) as Name[];
}

function each<Name extends string, Value>(labels: Record<Name, string>, value: Value): Record<Name, Value> {
  return Object.fromEntries(namesOf(labels).map((name) => [name, value])) as Record<Name, Value>;
}

const within = ([min, max]: readonly [number, number]) => integer(min, max);

/** A rectangle in per cent of the space under the top bar. Its panels follow each other, and scroll together. */
const areaSchema = z.strictObject({
  x: integer(0, 99),
  y: integer(0, 99),
  w: integer(1, 100),
  h: integer(1, 100),
  panels: listOf(z.literal(namesOf(PANELS)), namesOf(PANELS).length, 1),
});

function repeatedPanel(areas: Area[]): Message | undefined {
  const panels = areas.flatMap((area) => area.panels);
  const repeated = panels.find((panel, index) => panels.indexOf(panel) < index);
  return repeated && faultText.repeatedPanel({ panel: repeated });
}

const screenSchema = z.strictObject({
  areas: listOf(areaSchema, namesOf(PANELS).length).check(explain(repeatedPanel)),
  /** Null makes eight cells as wide as their panel. */
  cellSize: z.nullable(within(RANGES.cellSize)),
  panelGap: within(RANGES.panelGap),
});

export function isHexColour(text: string): boolean {
  return /^#[\da-f]{6}$/i.test(text);
}

const paletteSchema = z.strictObject(
  each(COLOURS, text(1000).check(z.refine(isHexColour, coded(faultText.badColour())))),
);

/** Apart from its name, a layout holds only numbers, known words and hex colours. That is why none can carry CSS. */
export const layoutSchema = z.strictObject({
  format: z.literal(LAYOUT_FORMAT),
  name: label(60),
  screens: z.strictObject(each(SCREENS, screenSchema)),
  cellGap: within(RANGES.cellGap),
  tile: z.strictObject(each(TILE_PARTS, z.boolean())),
  theme: z.strictObject({
    dark: paletteSchema,
    light: paletteSchema,
    radius: within(RANGES.radius),
    fontSize: within(RANGES.fontSize),
  }),
});

export type Layout = z.infer<typeof layoutSchema>;
export type ScreenLayout = z.infer<typeof screenSchema>;
export type Area = z.infer<typeof areaSchema>;
export type Frame = Omit<Area, 'panels'>;
export type Palette = z.infer<typeof paletteSchema>;
