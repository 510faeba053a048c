import type { Frame } from './document.ts';
import { spanOf } from './geometry.ts';

type Axis = 'x' | 'y';

const LENGTH = { x: 'w', y: 'h' } as const;
const ACROSS = { x: 'y', y: 'x' } as const;
const AXES = ['x', 'y'] as const;

/** Takes frames away, and gives their room to the others wherever those can stay rectangles. */
export function closeUp<Kept extends Frame>(frames: Kept[], isGone: (frame: Kept) => boolean): Kept[] {
  const hole = frames.find(isGone);
  if (!hole) return frames;
  const others = frames.filter((frame) => frame !== hole);
  return closeUp(withoutBand(others, hole) ?? withNeighboursOver(others, hole) ?? others, isGone);
}

/** A hole from edge to edge of the screen is shared out among all. */
function withoutBand<Kept extends Frame>(frames: Kept[], hole: Frame): Kept[] | undefined {
  const axis = AXES.find((each) => hole[LENGTH[ACROSS[each]]] >= 100 && hole[LENGTH[each]] < 100);
  if (!axis) return undefined;
  const [start, end] = spanOf(hole, axis);
  const width = end - start;
  const moved = (line: number) => Math.round(((line >= end ? line - width : line) * 100) / (100 - width));
  return frames.map((frame) => {
    const [from, to] = spanOf(frame, axis);
    return spanning(frame, axis, moved(from), moved(to));
  });
}

/** Any other goes to the frames on one side of it, if together they are exactly as broad. */
function withNeighboursOver<Kept extends Frame>(frames: Kept[], hole: Frame): Kept[] | undefined {
  for (const axis of ['y', 'x'] as const) {
    const [start, end] = spanOf(hole, axis);
    const [near, far] = spanOf(hole, ACROSS[axis]);
    const alongside = frames.filter((frame) => {
      const [from, to] = spanOf(frame, ACROSS[axis]);
      return from >= near && to <= far;
    });
    const after = alongside.filter((frame) => spanOf(frame, axis)[0] === end);
    const before = alongside.filter((frame) => spanOf(frame, axis)[1] === start);
    const breadthOf = (side: Frame[]) => side.reduce((sum, frame) => sum + frame[LENGTH[ACROSS[axis]]], 0);
    const heirs = [after, before].find((side) => breadthOf(side) === far - near);
    if (!heirs) continue;
    return frames.map((frame) => {
      const [from, to] = spanOf(frame, axis);
      return heirs.includes(frame) ? spanning(frame, axis, Math.min(from, start), Math.max(to, end)) : frame;
    });
  }
  return undefined;
}

function spanning<Kept extends Frame>(frame: Kept, axis: Axis, start: number, end: number): Kept {
  return { ...frame, [axis]: start, [LENGTH[axis]]: end - start };
}
