import { footprintSize, Occupancy, rectAt, type Size } from '../../../../src/core/inventory/grid-geometry.ts';
import { MAX_GRID } from '../../../../src/core/inventory/grid-inv.ts';
import type { Position } from '../../../../src/core/state/records.ts';

export interface Piece {
  size: Size;
  at: Position;
}

/** Each piece keeps its very position if no earlier one is in the way. The rest take free cells, or get undefined. */
export function fitInto(grid: Size, pieces: Piece[]): (Position | undefined)[] {
  const occupancy = new Occupancy(grid);
  const take = (size: Size, at: Position | undefined) => {
    if (at) occupancy.take(rectAt(size, at));
    return at;
  };
  const retained = pieces.map(({ size, at }) => (occupancy.isFree(rectAt(size, at)) ? take(size, at) : undefined));
  return pieces.map(({ size }, index) => retained[index] ?? take(size, firstFree(occupancy, size)));
}

function firstFree(occupancy: Occupancy, size: Size): Position | undefined {
  const upright = occupancy.firstFree(size);
  const cell = upright ?? occupancy.firstFree(footprintSize(size, true));
  return cell && { ...cell, rotated: !upright };
}

/** For a grid whose size the game does not store. A side that is `given` stays, and any other grows from `least`. */
export function gridHolding(pieces: Piece[], given: Partial<Size>, least: Size): Size {
  const grid = { ...least };
  let area = 0;
  for (const { size, at } of pieces) {
    const { x, y, width, height } = rectAt(size, { x: 1, y: 1, ...at });
    if (x + width - 1 <= MAX_GRID.w) grid.width = Math.max(grid.width, Math.floor(x) + width - 1);
    if (y + height - 1 <= MAX_GRID.h) grid.height = Math.max(grid.height, Math.floor(y) + height - 1);
    area += width * height;
  }
  grid.width = given.width ?? grid.width;
  if (given.height !== undefined) return { ...grid, height: given.height };

  grid.height = Math.min(Math.max(grid.height, Math.ceil(area / grid.width)), MAX_GRID.h);
  const couldFit = pieces.filter(({ size }) => Math.min(size.width, size.height) <= grid.width);
  while (grid.height < MAX_GRID.h && fitInto(grid, couldFit).includes(undefined)) {
    grid.height = Math.min(Math.ceil(grid.height * 1.25), MAX_GRID.h);
  }
  return grid;
}
