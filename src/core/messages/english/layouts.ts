import { COLOURS, type ColourName, PANELS, type PanelName, type ThemeName, TILE_PARTS } from '../../layout/document.ts';
import { anyOf } from '../../text/formats.ts';
import { kindOfValue } from '../../text/value-kinds.ts';
import { defineMessages } from '../message.ts';

const UNITS: Record<string, string> = { string: ' characters', array: ' entries' };

type InArea = { area: PanelName[] };
type Size = { size: number; least: number };

const titled = (area: PanelName[]) => `“${area.map((panel) => PANELS[panel]).join(', ')}”`;
const forFingers = (p: Size) => `are ${p.size} px wide. A finger needs ${p.least}.`;

/** What is wrong with a layout, or with the file or link that it came in. */
export const layoutText = defineMessages('layout', {
  noFormat: () => 'it is missing, so this is no layout',
  laterFormat: (p: { format: number; newest: number }) =>
    `it is ${p.format}, and this Quartermaster reads up to ${p.newest}`,
  tooLarge: (p: { kilobytes: number }) => `it is larger than ${p.kilobytes} KB`,
  damaged: () => 'it is cut short or damaged',
  unknownField: (p: { name: string }) => `"${p.name}" is not a field of a layout`,
  missing: () => 'it is missing',
  empty: () => 'it is empty',
  wrongType: (p: { expected: string }) => `it has to be ${kindOfValue(p.expected)}`,
  noneOf: (p: { allowed: string[] }) => `it has to be ${anyOf.format(p.allowed)}`,
  tooSmall: (p: { min: number; type: string }) => `it has to be at least ${p.min}${UNITS[p.type] ?? ''}`,
  tooBig: (p: { max: number; type: string }) => `it has to be at most ${p.max}${UNITS[p.type] ?? ''}`,

  blankTile: () => 'A tile has to show its art or its name.',
  hiddenPanel: (p: { panel: PanelName }) => `${PANELS[p.panel]} is hidden, and players cannot do without it.`,
  offScreen: (p: InArea) => `${titled(p.area)} leaves the screen.`,
  overlap: (p: InArea & { other: PanelName[] }) => `${titled(p.area)} overlaps ${titled(p.other)}.`,
  tooNarrow: (p: InArea & Size) => `${titled(p.area)} is too narrow: ${p.size} px, where it needs ${p.least}.`,
  tooLow: (p: InArea & Size) => `${titled(p.area)} is too low: ${p.size} px, where it needs ${p.least}.`,
  smallCells: (p: { panel: PanelName } & Size) => `${PANELS[p.panel]} cells ${forFingers(p)}`,
  smallKeys: (p: Size) => `Hotbar keys ${forFingers(p)}`,
  lowContrast: (p: { theme: ThemeName; colour: ColourName; backdrop: ColourName; ratio: number; good: number }) =>
    `In the ${p.theme} theme, “${COLOURS[p.colour]}” on “${COLOURS[p.backdrop]}” has a contrast of ${p.ratio}. Aim for ${p.good}.`,
  faintArt: (p: { theme: ThemeName }) =>
    `In the ${p.theme} theme, item art is hard to see on “${COLOURS.panel}”. Turn off “${TILE_PARTS.tint}”, or keep the panels ${p.theme}.`,
});
