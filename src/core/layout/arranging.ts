import type { Area, Frame, PanelName } from './document.ts';
import { framesOverlap, linesOf } from './geometry.ts';

// The edits that a designer can make to one screen's areas. An area goes by any panel in it.

const GRID_STEP = 2;
const MAGNET_REACH = 1.5;
const SMALLEST_SIDE = 3;
const NEW_AREA = { w: 30, h: 30 };

/** The edges that a drag takes along. All four make a move. */
export type Edge = 'left' | 'right' | 'top' | 'bottom';
export const ALL_EDGES: Edge[] = ['left', 'right', 'top', 'bottom'];

export function areaWith(areas: Area[], panel: PanelName | undefined): Area | undefined {
  return areas.find(({ panels }) => panel && panels.includes(panel));
}

export function reframe(areas: Area[], panel: PanelName, frame: Partial<Frame>): Area[] {
  return areas.map((area) => (area.panels.includes(panel) ? { ...area, ...frame } : area));
}

/** Resizes an area, and takes along the facing edge of each area that it touched, as far as that one can shrink. */
export function resizeAmong(areas: Area[], area: Area, frame: Frame): Area[] {
  function follow(other: Area, axis: 'x' | 'y'): Area {
    const [length, across, breadth] = axis === 'x' ? (['w', 'y', 'h'] as const) : (['h', 'x', 'w'] as const);
    const isBeside = other[across] < area[across] + area[breadth] && area[across] < other[across] + other[breadth];
    const endOf = (one: Frame) => one[axis] + one[length];
    const start = other[axis] === endOf(area) ? Math.min(endOf(frame), endOf(other) - SMALLEST_SIDE) : other[axis];
    const end = endOf(other) === area[axis] ? Math.max(frame[axis], other[axis] + SMALLEST_SIDE) : endOf(other);
    // One that reaches past this area would run into its other neighbours, so it only ever gives way.
    const isWithin = other[across] >= area[across] && other[across] + other[breadth] <= area[across] + area[breadth];
    return isBeside && (isWithin || end - start < other[length])
      ? { ...other, [axis]: start, [length]: end - start }
      : other;
  }
  return areas.map((other) => (other === area ? { ...area, ...frame } : follow(follow(other, 'x'), 'y')));
}

export function hidePanel(areas: Area[], panel: PanelName): Area[] {
  return areas
    .map((area) => ({ ...area, panels: area.panels.filter((other) => other !== panel) }))
    .filter(({ panels }) => panels.length > 0);
}

/** Puts a panel into the area of `host`, just before or after it. */
export function stackPanel(areas: Area[], panel: PanelName, host: PanelName, side: 'before' | 'after'): Area[] {
  if (panel === host) return areas;
  const pair = side === 'before' ? [panel, host] : [host, panel];
  return hidePanel(areas, panel).map((area) => ({
    ...area,
    panels: area.panels.flatMap((other) => (other === host ? pair : other)),
  }));
}

/** Gives a panel an area of its own: the free space around `point`, or else the largest free space, or half of an area. */
export function separatePanel(areas: Area[], panel: PanelName, point?: { x: number; y: number }): Area[] {
  const others = hidePanel(areas, panel);
  const holds = (frame: Frame) => !point || framesOverlap(frame, { ...point, w: 0.01, h: 0.01 });
  const [free] = freeFrames(others).filter(holds);
  if (free) return [...others, { ...free, panels: [panel] }];

  const home = areaWith(areas, panel)?.panels.find((other) => other !== panel);
  const donor = areaWith(others, home) ?? others.toSorted((a, b) => b.w * b.h - a.w * a.h)[0];
  if (!donor || donor.h < 2 * SMALLEST_SIDE) return [...others, { x: 0, y: 0, ...NEW_AREA, panels: [panel] }];
  const h = Math.max(SMALLEST_SIDE, Math.floor(donor.h / 3));
  const own = { ...donor, y: Math.min(99, donor.y + donor.h - h), h, panels: [panel] };
  return [...others.map((area) => (area === donor ? { ...area, h: area.h - h } : area)), own];
}

/** Every empty rectangle between the areas' edges that is worth having, largest first. */
function freeFrames(areas: Area[]): Frame[] {
  const spans = (axis: 'x' | 'y') => {
    const lines = linesOf(areas, axis);
    return lines.flatMap((start) =>
      lines.flatMap((end) => (end - start >= SMALLEST_SIDE ? { start, length: end - start } : [])),
    );
  };
  const rows = spans('y');
  return spans('x')
    .flatMap((column) => rows.map((row) => ({ x: column.start, y: row.start, w: column.length, h: row.length })))
    .filter((frame) => !areas.some((area) => framesOverlap(area, frame)))
    .sort((a, b) => b.w * b.h - a.w * a.h);
}

/** Moves some edges of a frame, keeping it on the screen. With `neighbours` it snaps to their edges, or else to the grid. */
export function dragFrame(frame: Frame, edges: Edge[], by: { x: number; y: number }, neighbours?: Frame[]): Frame {
  function along(axis: 'x' | 'y', length: number, near: Edge, far: Edge): [number, number] {
    const [start, end] = [frame[axis], frame[axis] + length];
    const lines = neighbours && linesOf(neighbours, axis);
    const shift = (...moving: number[]) => snappedShift(moving, by[axis], lines);
    if (edges.includes(near) && edges.includes(far)) return [clamp(start + shift(start, end), 0, 100 - length), length];
    if (edges.includes(far)) return [start, clamp(end + shift(end), start + SMALLEST_SIDE, 100) - start];
    if (!edges.includes(near)) return [start, length];
    const moved = clamp(start + shift(start), 0, Math.min(end, 100) - SMALLEST_SIDE);
    return [moved, Math.min(end, 100) - moved];
  }

  const [x, w] = along('x', frame.w, 'left', 'right');
  const [y, h] = along('y', frame.h, 'top', 'bottom');
  return { x, y, w, h };
}

function snappedShift(edges: number[], shift: number, lines: number[] | undefined): number {
  if (!lines) return Math.round(shift);
  // Staying put attracts too, so that a sideways drag does not nudge a frame off its row.
  const pulls = [0, ...edges.flatMap((edge) => lines.map((line) => line - edge))];
  const [nearest] = pulls.sort((a, b) => Math.abs(a - shift) - Math.abs(b - shift)) as [number];
  if (Math.abs(nearest - shift) <= MAGNET_REACH) return nearest;
  const [leading] = edges as [number];
  return Math.round((leading + shift) / GRID_STEP) * GRID_STEP - leading;
}

function clamp(value: number, min: number, max: number): number {
  return Math.max(0, Math.min(max, Math.max(min, value)));
}
