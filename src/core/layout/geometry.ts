import type { Area, Frame, Layout, PanelName, ScreenName } from './document.ts';
import { DEFAULT_LAYOUT } from './presets.ts';

export interface Viewport {
  width: number;
  height: number;
}

/** The window that each screen's arrangement is checked in. */
export const CHECKED_VIEWPORTS: Record<ScreenName, Viewport> = {
  phone: { width: 390, height: 844 },
  tablet: { width: 820, height: 1180 },
  desktop: { width: 1280, height: 720 },
  ultrawide: { width: 2560, height: 1080 },
};

const TOP_BAR_REM = 3;
const TALLEST_BAR = 15;
const BAR_PANELS: PanelName[] = ['places', 'hotbar', 'character'];

/** A low area of panels that cannot scroll. It grows to their height. */
export function isBar({ h, panels }: Area): boolean {
  return h <= TALLEST_BAR && panels.every((panel) => BAR_PANELS.includes(panel));
}

export function framesOverlap(a: Frame, b: Frame): boolean {
  return a.x < b.x + b.w && b.x < a.x + a.w && a.y < b.y + b.h && b.y < a.y + a.h;
}

/** Where an area starts and ends on one axis, within the screen. */
export function spanOf(frame: Frame, axis: 'x' | 'y'): [number, number] {
  return [frame[axis], Math.min(100, frame[axis] + (axis === 'x' ? frame.w : frame.h))];
}

/** The lines of the CSS grid on one axis: every edge that an area has. */
export function linesOf(frames: Frame[], axis: 'x' | 'y'): number[] {
  return [...new Set([0, 100, ...frames.flatMap((frame) => spanOf(frame, axis))])].sort((a, b) => a - b);
}

/** As `tokens.css` works it out. */
export function remOf({ theme }: Layout, { width, height }: Viewport): number {
  const base = Math.max(16, Math.min(width * 0.0085, height * 0.015));
  return (base * theme.fontSize) / DEFAULT_LAYOUT.theme.fontSize;
}

export function topBarHeight(layout: Layout, viewport: Viewport): number {
  return TOP_BAR_REM * remOf(layout, viewport);
}

/** An area's size in pixels in its screen's checked window. */
export function pixelsOf(layout: Layout, screen: ScreenName, area: Area): Viewport {
  const { areas, panelGap } = layout.screens[screen];
  const viewport = CHECKED_VIEWPORTS[screen];

  function extent(axis: 'x' | 'y', room: number): number {
    const lines = linesOf(areas, axis);
    const [start, end] = spanOf(area, axis);
    const gapsInside = lines.indexOf(end) - lines.indexOf(start) - 1;
    return ((room - panelGap * lines.length) * (end - start)) / 100 + panelGap * gapsInside;
  }

  return { width: extent('x', viewport.width), height: extent('y', viewport.height - topBarHeight(layout, viewport)) };
}
