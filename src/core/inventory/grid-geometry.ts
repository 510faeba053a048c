export interface Size {
  width: number;
  height: number;
}

/** Cells count from (1, 1) at the top left. */
export interface Cell {
  x: number;
  y: number;
}

export type Rect = Cell & Size;

export function footprintSize({ width, height }: Size, rotated: boolean | undefined): Size {
  return rotated ? { width: height, height: width } : { width, height };
}

export function overlaps(a: Rect, b: Rect): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

export function isInside(grid: Size, { x, y, width, height }: Rect): boolean {
  const isCell = Number.isInteger(x) && Number.isInteger(y) && x >= 1 && y >= 1;
  return isCell && x + width - 1 <= grid.width && y + height - 1 <= grid.height;
}

/** A missing coordinate becomes 0, which is outside every grid. */
export function rectAt(size: Size, { x = 0, y = 0, rotated }: Partial<Cell> & { rotated?: boolean }): Rect {
  const { width, height } = footprintSize(size, rotated);
  return { x, y, width, height };
}

/** Which cells of a grid are taken. Built from the items whenever it is needed. */
export class Occupancy {
  readonly #grid: Size;
  readonly #taken: Uint8Array;

  constructor(grid: Size, rects: Iterable<Rect> = []) {
    this.#grid = grid;
    this.#taken = new Uint8Array(grid.width * grid.height);
    for (const rect of rects) this.take(rect);
  }

  take({ x, y, width, height }: Rect): void {
    const lastColumn = Math.min(x + width - 1, this.#grid.width);
    const lastRow = Math.min(y + height - 1, this.#grid.height);
    for (let row = y; row <= lastRow; row++) {
      for (let column = x; column <= lastColumn; column++) this.#taken[this.#index(column, row)] = 1;
    }
  }

  isFree(rect: Rect): boolean {
    if (!isInside(this.#grid, rect)) return false;
    for (let row = rect.y; row < rect.y + rect.height; row++) {
      for (let column = rect.x; column < rect.x + rect.width; column++) {
        if (this.#taken[this.#index(column, row)]) return false;
      }
    }
    return true;
  }

  /** Scans column by column, as NutScript and Lilia do. With `touching`, only spots that overlap it. */
  firstFree({ width, height }: Size, touching: Rect = { x: 1, y: 1, ...this.#grid }): Cell | undefined {
    for (let x = Math.max(1, touching.x - width + 1); x < touching.x + touching.width; x++) {
      for (let y = Math.max(1, touching.y - height + 1); y < touching.y + touching.height; y++) {
        if (this.isFree({ x, y, width, height })) return { x, y };
      }
    }
    return undefined;
  }

  #index(x: number, y: number): number {
    return (y - 1) * this.#grid.width + (x - 1);
  }
}
