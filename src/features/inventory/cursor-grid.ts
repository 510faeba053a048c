import { shownIn } from '../../client/shop-listings.ts';
import { EquipmentInv } from '../../core/inventory/equipment-inv.ts';
import { type Cell, rectAt, type Size } from '../../core/inventory/grid-geometry.ts';
import { GridInv } from '../../core/inventory/grid-inv.ts';
import type { Inventory } from '../../core/inventory/inventory.ts';
import type { Item } from '../../core/items/item.ts';
import type { Position } from '../../core/state/records.ts';

/** Any inventory as cells for the keyboard to walk: slots are one row, and a list is one column. */
export interface CursorGrid {
  /** On a line, every arrow steps to the next cell or the one before. */
  shape: 'grid' | 'line' | 'list';
  size: Size;
  itemAt(cell: Cell): Item | undefined;
  cellOf(item: Item): Cell;
  positionAt(cell: Cell, rotated: boolean): Position;
  nameOf(cell: Cell): string;
}

/** For inventories whose panels a plugin has drawn. */
export const drawnCursorGrids = new WeakMap<Inventory, CursorGrid>();

export function cursorGridOf(inventory: Inventory): CursorGrid {
  return drawnCursorGrids.get(inventory) ?? standardGridOf(inventory);
}

function standardGridOf(inventory: Inventory): CursorGrid {
  if (inventory instanceof GridInv) {
    return {
      shape: 'grid',
      size: inventory.getSize(),
      itemAt: ({ x, y }) => inventory.getItemAt(x, y),
      cellOf: ({ position: { x = 1, y = 1 } }) => ({ x, y }),
      positionAt: ({ x, y }, rotated) => ({ x, y, rotated }),
      nameOf: ({ x, y }) => `column ${x}, row ${y}`,
    };
  }
  if (inventory instanceof EquipmentInv) {
    const slots = inventory.getSlots();
    return {
      shape: 'line',
      size: { width: Math.max(1, slots.length), height: 1 },
      itemAt: ({ x }) => inventory.getItemInSlot(slots[x - 1]?.id ?? ''),
      cellOf: (item) => ({ x: slots.findIndex(({ id }) => id === item.position.slot) + 1, y: 1 }),
      positionAt: ({ x }) => ({ slot: slots[x - 1]?.id }),
      nameOf: ({ x }) => `${slots[x - 1]?.name} slot`,
    };
  }
  const contents = shownIn(inventory);
  return {
    shape: 'list',
    size: { width: 1, height: Math.max(1, contents.length) },
    itemAt: ({ y }) => contents[y - 1],
    cellOf: (item) => ({ x: 1, y: contents.indexOf(item) + 1 }),
    positionAt: () => ({}),
    nameOf: ({ y }) => `row ${y}`,
  };
}

export function clampTo({ width, height }: Size, { x, y }: Cell): Cell {
  return { x: Math.min(Math.max(x, 1), width), y: Math.min(Math.max(y, 1), height) };
}

/** One step on. With `overItems`, a large item counts as one cell. */
export function stepFrom(inventory: Inventory, from: Cell, by: Cell, overItems: boolean): Cell {
  const { shape, size, itemAt } = cursorGridOf(inventory);
  if (shape === 'line') return clampTo(size, { x: from.x + by.x + by.y, y: 1 });

  const item = overItems && shape === 'grid' ? itemAt(from) : undefined;
  const rect = item ? rectAt(item, item.position) : { ...from, width: 1, height: 1 };
  const past = (at: number, start: number, length: number, step: number) => {
    if (step === 0) return at;
    return step > 0 ? start + length - 1 + step : start + step;
  };
  return clampTo(size, { x: past(from.x, rect.x, rect.width, by.x), y: past(from.y, rect.y, rect.height, by.y) });
}
