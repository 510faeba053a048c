import * as z from 'zod/mini';
import type { Item } from '../items/item.ts';
import type { JsonObject } from '../json.ts';
import { refuse } from '../refusal.ts';
import type { ItemRecord, Position } from '../state/records.ts';
import { checkArgument } from '../validation.ts';
import { type Cell, footprintSize, isInside, Occupancy, overlaps, type Rect, type Size } from './grid-geometry.ts';
import { Inventory } from './inventory.ts';
import { oldestFirst } from './inventory-state.ts';

export const DEFAULT_GRID = { w: 6, h: 4 };
export const MAX_GRID = { w: 64, h: 2048 };

const gridDataSchema = z.looseObject({
  w: z.optional(z.int().check(z.gte(1), z.lte(MAX_GRID.w))),
  h: z.optional(z.int().check(z.gte(1), z.lte(MAX_GRID.h))),
});

/** Data: `w` and `h` in cells, and optionally `maxWeight`. */
export class GridInv extends Inventory {
  getWidth(): number {
    return this.getData('w', DEFAULT_GRID.w);
  }

  getHeight(): number {
    return this.getData('h', DEFAULT_GRID.h);
  }

  getSize(): Size {
    return { width: this.getWidth(), height: this.getHeight() };
  }

  /** The first spot that fits, column by column. It never rotates. */
  findFreePosition({ width = 1, height = 1 }: Partial<Size>): Cell | undefined {
    return this.#occupancy().firstFree({ width, height });
  }

  getItemAt(x: number, y: number): Item | undefined {
    return this.#itemsIn({ x, y, width: 1, height: 1 })[0];
  }

  override validateData(data: JsonObject): void {
    super.validateData(data);
    checkArgument(gridDataSchema, data, `The data of a ${this.className}`);
  }

  /** @internal */
  override pinpoints({ x, y }: Position): boolean {
    return x !== undefined || y !== undefined;
  }

  /** @internal */
  override itemsUnder(item: Item, position: Position): Item[] {
    return this.#itemsIn(rectAt(item, position));
  }

  /** @internal */
  override locate(item: Item, wanted: Position): Position {
    if (!this.pinpoints(wanted)) {
      return this.#search(item, wanted.rotated) ?? refuse('noRoom', { item: item.name });
    }
    const rect = rectAt(item, wanted);
    if (!isInside(this.getSize(), rect)) refuse('outOfBounds');
    const [blocker] = this.#itemsIn(rect);
    if (blocker) refuse('blocked', { item: blocker.name });
    return positionOf(item, rect, wanted.rotated);
  }

  /** @internal */
  override locateInPlaceOf(item: Item, leaver: Item, vacated: Position): Position | undefined {
    const space = rectAt(leaver, vacated);
    const occupancy = this.#occupancy();
    for (const rotated of [false, true]) {
      if (occupancy.isFree(rectAt(item, { ...space, rotated }))) return positionOf(item, space, rotated);
    }
    return this.#search(item, false, space);
  }

  /** @internal */
  override misfits(): Item[] {
    const occupancy = new Occupancy(this.getSize());
    return this.contents.filter((item) => {
      const rect = rectAt(item, item.position);
      if (!occupancy.isFree(rect)) return true;
      occupancy.take(rect);
      return false;
    });
  }

  #search(item: Item, preferRotated = false, touching?: Rect): Position | undefined {
    const occupancy = this.#occupancy();
    for (const rotated of [preferRotated, !preferRotated]) {
      const cell = occupancy.firstFree(footprintSize(item, rotated), touching);
      if (cell) return positionOf(item, cell, rotated);
    }
    return undefined;
  }

  #occupancy(): Occupancy {
    const records = this.world.tables.item.group(this.id);
    return new Occupancy(
      this.getSize(),
      records.map((record) => this.#rectOf(record)),
    );
  }

  #itemsIn(rect: Rect): Item[] {
    return this.world.tables.item
      .group(this.id)
      .filter((record) => overlaps(rect, this.#rectOf(record)))
      .sort(oldestFirst)
      .map((record) => this.world.item(record.id) as Item);
  }

  #rectOf(record: ItemRecord): Rect {
    return rectAt(this.world.catalogue.typeOf(record.uniqueID), record.at);
  }
}

/** A missing coordinate becomes 0, which is outside every grid. */
export function rectAt(size: Size, { x = 0, y = 0, rotated }: Position): Rect {
  const { width, height } = footprintSize(size, rotated);
  return { x, y, width, height };
}

function positionOf(item: Item, { x, y }: Cell, rotated: boolean | undefined): Position {
  return { x, y, rotated: Boolean(rotated) && item.width !== item.height };
}
