import type { Cell } from '../../../core/inventory/grid-geometry.ts';
import type { Inventory } from '../../../core/inventory/inventory.ts';
import type { Item } from '../../../core/items/item.ts';
import type { Position } from '../../../core/state/records.ts';
import type { CursorGrid } from '../../inventory/cursor-grid.ts';
import { type DropSurface, itemIDAt, otherItemAt } from '../../inventory/drag/drop-surface.ts';

// The attributes with which a plugin marks the elements of its panel.
export const ITEM = '[data-item-id]';
const SPOT = '[data-slot], [data-x][data-y]';

/** Outside any marked cell or slot, the inventory chooses the place. */
function positionOf(element: Element | undefined, rotated: boolean): Position {
  const { slot, x, y } = element?.closest<HTMLElement>(SPOT)?.dataset ?? {};
  if (slot !== undefined) return { slot };
  const cell = { x: Number(x), y: Number(y) };
  return Number.isInteger(cell.x) && Number.isInteger(cell.y) ? { ...cell, rotated } : {};
}

export function spotAt(root: Element, { slot, x, y }: Position): Element | undefined {
  return [...root.querySelectorAll(SPOT)].find((spot) => {
    const at = positionOf(spot, false);
    return at.slot === slot && at.x === x && at.y === y;
  });
}

/** A plugin may also show items that are elsewhere, such as in a bag. */
function ownItem(inventory: Inventory, itemID: number | undefined): Item | undefined {
  const item = itemID === undefined ? undefined : inventory.world.item(itemID);
  return item?.invID === inventory.id ? item : undefined;
}

export function dropSurfaceOf(inventory: Inventory): DropSurface {
  return {
    targetAt(_point, held, element) {
      const at = positionOf(element, held.rotated);
      const under = ownItem(inventory, otherItemAt(element, held));
      // As in a list, an item that has no cell of its own is a target only if it is a bag.
      const takesDrops = (at.slot ?? at.x) !== undefined || under?.isBag;
      return { invID: inventory.id, at, onto: takesDrops ? under?.id : undefined };
    },
  };
}

/** Where the keyboard's cursor stops: at each item and each empty cell or slot, in the page's order. */
export function stopsIn(root: Element): Element[] {
  return [...root.querySelectorAll(`${ITEM}, ${SPOT}`)].filter(
    (mark) => mark.matches(ITEM) || !mark.querySelector(ITEM),
  );
}

export function cursorGridOver(root: Element, inventory: Inventory): CursorGrid {
  const stopAt = ({ x }: Cell) => stopsIn(root)[x - 1];
  const count = () => Math.max(1, stopsIn(root).length);
  return {
    shape: 'line',
    get size() {
      return { width: count(), height: 1 };
    },
    itemAt: (cell) => ownItem(inventory, itemIDAt(stopAt(cell) ?? null)),
    cellOf: (item) => ({ x: stopsIn(root).findIndex((stop) => itemIDAt(stop) === item.id) + 1, y: 1 }),
    positionAt: (cell, rotated) => positionOf(stopAt(cell), rotated),
    nameOf: ({ x }) => `${x} of ${count()}`,
  };
}
