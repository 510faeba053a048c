import * as z from 'zod/mini';
import type { JsonObject } from '../data/json.ts';
import { integer } from '../data/schemas.ts';
import { checkArgument, faultAt } from '../data/validation.ts';
import type { Item } from '../items/item.ts';
import { faultText } from '../messages/english/faults.ts';
import { InvalidValue } from '../messages/invalid-value.ts';
import { refuse } from '../messages/refusal.ts';
import { itemsNearRows } from '../state/item-index.ts';
import type { ItemRecord, Position } from '../state/records.ts';
import {
  type Cell,
  footprintSize,
  isInside,
  Occupancy,
  overlaps,
  type Rect,
  rectAt,
  type Size,
} from './grid-geometry.ts';
import { Inventory } from './inventory.ts';
import { oldestFirst } from './inventory-state.ts';

export const DEFAULT_GRID = { w: 6, h: 4 };
export const MAX_GRID = { w: 64, h: 2048 };

const gridDataSchema = z.looseObject({
  w: z.optional(integer(1, MAX_GRID.w)),
  h: z.optional(integer(1, MAX_GRID.h)),
});

/** Data: `w` and `h` in cells, and optionally `maxWeight`. */
export class GridInv extends Inventory {
  /** @internal */
  static override isBuiltIn = true;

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
    return this.getItemsIn({ x, y, width: 1, height: 1 })[0];
  }

  /** The items that cover any cell of a rectangle. */
  getItemsIn(rect: Rect): Item[] {
    return itemsNearRows(this.world.tables.item, this.id, rect.y, Math.min(rect.y + rect.height - 1, MAX_GRID.h))
      .filter((record) => overlaps(rect, this.#rectOf(record)))
      .sort(oldestFirst)
      .map((record) => this.world.item(record.id) as Item);
  }

  override validateData(data: JsonObject): void {
    super.validateData(data);
    const what = faultText.inventoryData({ type: this.className });
    if ('width' in data && !('w' in data)) {
      throw new InvalidValue(faultText.notValid({ what, problem: faultAt('width', faultText.gridSize()) }));
    }
    checkArgument(gridDataSchema, data, what);
  }

  /** @internal */
  override pinpoints({ x, y }: Position): boolean {
    return x !== undefined || y !== undefined;
  }

  /** @internal */
  override itemsUnder(item: Item, position: Position): Item[] {
    return this.getItemsIn(rectAt(item, position));
  }

  /** @internal */
  override locate(item: Item, wanted: Position): Position {
    if (!this.pinpoints(wanted)) {
      return this.#search(item, wanted.rotated) ?? refuse('noRoom', { item: item.name });
    }
    const rect = rectAt(item, wanted);
    if (!isInside(this.getSize(), rect)) refuse('outOfBounds');
    const [blocker] = this.#occupancy().isFree(rect) ? [] : this.getItemsIn(rect);
    if (blocker) refuse('blocked', { item: blocker.name });
    return positionOf(item, rect, wanted.rotated);
  }

  /** @internal */
  override locateInPlaceOf(item: Item, leaver: Item, vacated: Position): Position | undefined {
    const space = rectAt(leaver, vacated);
    for (const rotated of [false, true]) {
      const rect = rectAt(item, { ...space, rotated });
      if (isInside(this.getSize(), rect) && this.getItemsIn(rect).length === 0) return positionOf(item, space, rotated);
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
      const size = footprintSize(item, rotated);
      const cell = touching ? occupancy.firstFreeTouching(size, touching) : occupancy.firstFree(size);
      if (cell) return positionOf(item, cell, rotated);
    }
    return undefined;
  }

  #occupancy(): Occupancy {
    const { tables, catalogue } = this.world;
    const size = this.getSize();
    const create = () => {
      const occupancy = new Occupancy(size);
      const count = (record: ItemRecord, sign: number) =>
        sign > 0 ? occupancy.take(this.#rectOf(record)) : occupancy.release(this.#rectOf(record));
      return { occupancy, count };
    };
    return tables.item.tally(this.id, 'occupancy', `${catalogue.version} ${size.width} ${size.height}`, create)
      .occupancy;
  }

  #rectOf(record: ItemRecord): Rect {
    return rectAt(this.world.catalogue.typeOf(record.uniqueID), record.at);
  }
}

function positionOf(item: Item, { x, y }: Cell, rotated: boolean | undefined): Position {
  return { x, y, rotated: Boolean(rotated) && item.width !== item.height };
}
