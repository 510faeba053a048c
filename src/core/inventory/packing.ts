import type { Item } from '../items/item.ts';
import type { ItemChange } from '../state/changes.ts';
import type { Position } from '../state/records.ts';
import { stackKey } from './flows.ts';
import { type Cell, footprintSize, Occupancy, type Rect, rectAt, type Size } from './grid-geometry.ts';
import type { GridInv } from './grid-inv.ts';
import { oldestFirst } from './inventory-state.ts';

interface Stack {
  item: Item;
  quantity: number;
}

type Layout = { spots: Map<Item, Position>; lastRow: number };

/** Which ways round to try an item: the earliest spot among those of the first group that fits wins. */
type Turning = (size: Size) => boolean[][];

const area = ({ width, height }: Size) => width * height;
const longSide = ({ width, height }: Size) => Math.max(width, height);

/** With more items than this, the first layout that fits is taken: trying the others would hold up the game, to save a row or two. */
const MOST_COMPARED = 500;

const ORDERS: ((size: Size) => number)[] = [area, longSide, (size) => size.height];

/** Upright comes first, so that items are turned only when that saves a row. */
const TURNINGS: Turning[] = [
  () => [[false], [true]],
  () => [[false, true]],
  ({ width, height }) => [[height > width], [height <= width]],
  ({ width, height }) => [[width > height], [width <= height]],
];

/**
 * The changes that merge a grid's stacks and pack it from the top, largest first. Packing is a hard
 * problem, so when no attempt fits, the stacks are merged where they lie. Pinned items are not touched.
 */
export function packingOf(grid: GridInv): ItemChange[] {
  const { contents } = grid;
  const pinned = contents.filter((item) => item.isPinned).map((item) => rectAt(item, item.position));
  const stacks = merged(contents.filter((item) => !item.isPinned));
  const items = stacks.flatMap(({ item, quantity }) => (quantity > 0 ? [item] : []));

  const best = bestLayout(grid.getSize(), pinned, items);
  return stacks.map(({ item, quantity }) => {
    const after = quantity > 0 ? { ...item.record, quantity, at: best?.spots.get(item) ?? item.position } : null;
    return { entity: 'item', id: item.id, before: item.record, after };
  });
}

function bestLayout(grid: Size, pinned: Rect[], items: Item[]): Layout | undefined {
  let best: Layout | undefined;
  const alike = items.toSorted(byKind);
  for (const sizeOf of ORDERS) {
    const ordered = alike.toSorted((a, b) => sizeOf(b.type) - sizeOf(a.type));
    for (const turning of TURNINGS) {
      const layout = layOut(grid, pinned, ordered, turning);
      if (layout && (!best || layout.lastRow < best.lastRow)) best = layout;
      if (best && items.length > MOST_COMPARED) return best;
    }
  }
  return best;
}

/** Fills the oldest stacks of each kind first. Those that are emptied get a quantity of 0. */
function merged(items: Item[]): Stack[] {
  const filling = new Map<string, Stack>();
  return items.map((item) => {
    const stack = { item, quantity: item.quantity };
    if (!item.type.isStackable) return stack;
    const key = stackKey(item.record);
    const open = filling.get(key);
    const poured = open ? Math.min(stack.quantity, item.type.maxQuantity - open.quantity) : 0;
    if (open) open.quantity += poured;
    stack.quantity -= poured;
    if (stack.quantity > 0 && stack.quantity < item.type.maxQuantity) filling.set(key, stack);
    return stack;
  });
}

/** Plain comparisons, since a browser's locale must not give a different order from the server's. */
function byKind(a: Item, b: Item): number {
  const compare = (left: string, right: string) => Number(left > right) - Number(left < right);
  return compare(a.category, b.category) || compare(a.uniqueID, b.uniqueID) || oldestFirst(a, b);
}

function layOut(grid: Size, pinned: Rect[], items: Item[], turning: Turning): Layout | undefined {
  const shelves = new RowFiller(grid, pinned);
  const layout: Layout = { spots: new Map(), lastRow: 0 };
  for (const item of items) {
    const { type } = item;
    const spot = shelves.find(type, type.width === type.height ? [[false]] : turning(type));
    if (!spot) return undefined;
    const rect = rectAt(type, spot);
    shelves.take(rect);
    layout.spots.set(item, spot);
    layout.lastRow = Math.max(layout.lastRow, rect.y + rect.height - 1);
  }
  return layout;
}

/** First fit, row by row. `Occupancy` scans by column, so it is given everything with rows and columns swapped. */
class RowFiller {
  readonly #swapped: Occupancy;

  constructor({ width, height }: Size, taken: Rect[]) {
    this.#swapped = new Occupancy({ width: height, height: width });
    for (const rect of taken) this.take(rect);
  }

  take({ x, y, width, height }: Rect): void {
    this.#swapped.take({ x: y, y: x, width: height, height: width });
  }

  find(size: Size, groups: boolean[][]): (Cell & { rotated: boolean }) | undefined {
    for (const group of groups) {
      const spots = group.flatMap((rotated) => {
        const cell = this.#swapped.firstFree(footprintSize(size, !rotated));
        return cell ? [{ x: cell.y, y: cell.x, rotated }] : [];
      });
      const [earliest] = spots.sort((a, b) => a.y - b.y || a.x - b.x);
      if (earliest) return earliest;
    }
    return undefined;
  }
}
