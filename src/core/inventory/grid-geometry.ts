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

/** Which cells of a grid are taken. */
export class Occupancy {
  readonly #grid: Size;
  /** How many items cover each cell, column by column. It is more than one until a reshaped item has been moved. */
  readonly #covers: Uint16Array;
  /** For each shape, where its last search ended. Nothing before that fits until a cell is freed. */
  readonly #resumeAt = new Map<string, number>();

  constructor(grid: Size, rects: Iterable<Rect> = []) {
    this.#grid = grid;
    this.#covers = new Uint16Array(grid.width * grid.height);
    for (const rect of rects) this.take(rect);
  }

  take(rect: Rect): void {
    this.#cover(rect, 1);
  }

  release(rect: Rect): void {
    this.#cover(rect, -1);
    if (this.#resumeAt.size > 0) this.#resumeAt.clear();
  }

  isFree(rect: Rect): boolean {
    return isInside(this.#grid, rect) && this.#blockedRow(rect.x, rect.y, rect) === 0;
  }

  /** Scans column by column, as NutScript and Lilia do. */
  firstFree(size: Size): Cell | undefined {
    const shape = `${size.width}x${size.height}`;
    const { width: columns, height: rows } = this.#grid;
    let index = this.#covers.indexOf(0, this.#resumeAt.get(shape));
    while (index >= 0) {
      const x = Math.floor(index / rows) + 1;
      const y = (index % rows) + 1;
      if (x + size.width - 1 > columns) break;
      const blockedRow = y + size.height - 1 > rows ? rows : this.#blockedRow(x, y, size);
      if (blockedRow === 0) {
        this.#resumeAt.set(shape, index);
        return { x, y };
      }
      index = this.#covers.indexOf(0, this.#index(x, blockedRow) + 1);
    }
    this.#resumeAt.set(shape, this.#covers.length);
    return undefined;
  }

  /** In the same order, but only spots that overlap `area`. */
  firstFreeTouching({ width, height }: Size, area: Rect): Cell | undefined {
    for (let x = Math.max(1, area.x - width + 1); x < area.x + area.width; x++) {
      for (let y = Math.max(1, area.y - height + 1); y < area.y + area.height; y++) {
        if (this.isFree({ x, y, width, height })) return { x, y };
      }
    }
    return undefined;
  }

  /** The lowest row of that spot with a taken cell, or 0. */
  #blockedRow(x: number, y: number, { width, height }: Size): number {
    for (let row = y + height - 1; row >= y; row--) {
      for (let column = x; column < x + width; column++) if (this.#covers[this.#index(column, row)]) return row;
    }
    return 0;
  }

  #cover({ x, y, width, height }: Rect, change: 1 | -1): void {
    const lastColumn = Math.min(x + width - 1, this.#grid.width);
    const lastRow = Math.min(y + height - 1, this.#grid.height);
    for (let column = Math.max(1, x); column <= lastColumn; column++) {
      for (let row = Math.max(1, y); row <= lastRow; row++)
        (this.#covers[this.#index(column, row)] as number) += change;
    }
  }

  #index(x: number, y: number): number {
    return (x - 1) * this.#grid.height + (y - 1);
  }
}
