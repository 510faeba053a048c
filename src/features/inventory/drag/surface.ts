import { useDraggable, useDroppable } from '@dnd-kit/core';
import { useCallback } from 'react';
import type { Inventory } from '../../../core/inventory/inventory.ts';
import type { Item } from '../../../core/items/item.ts';
import type { Held, Point, Target } from './hand.ts';

export const HINT_ID = 'surface-hint';

/** How one inventory's area on screen turns points into positions. */
export interface Surface {
  /** `element` is the innermost one under the pointer. */
  targetAt(point: Point, held: Held, element: Element): Target | undefined;
  /** A grid's cell size on screen, after any zoom or scaling. */
  cellSize?(): number;
  /** Names a grid's cell. While it stays the same, so does the target. */
  cellKeyAt?(point: Point): string;
  /** Where on the item a press lands, in cells. The middle, if left out. */
  grabAt?(point: Point, item: Item): Point;
}

/** Makes an element one draggable and one droppable for a whole inventory, however many items it has. */
export function useSurface(inventory: Inventory, shape: string, surface: Surface) {
  const id = String(inventory.id);
  const { setNodeRef: setDraggable, listeners } = useDraggable({ id, data: surface });
  const { setNodeRef: setDroppable, node, isOver } = useDroppable({ id, data: surface });
  const ref = useCallback(
    (element: HTMLElement | null) => {
      setDraggable(element);
      setDroppable(element);
    },
    [setDraggable, setDroppable],
  );
  // "application" makes a screen reader pass the arrow keys on; the cursor is announced in a live region.
  const forKeyboard = {
    role: 'application',
    tabIndex: 0,
    'aria-label': `${inventory.name}, ${shape}`,
    'aria-describedby': HINT_ID,
  };
  return { node, props: { ref, 'data-surface': id, 'data-over': isOver || undefined, ...forKeyboard, ...listeners } };
}

export function itemIDAt(element: EventTarget | null): number | undefined {
  const id = element instanceof Element ? element.closest<HTMLElement>('[data-item-id]')?.dataset.itemId : undefined;
  return id === undefined ? undefined : Number(id);
}

/** The item under the pointer, unless it is being held. */
export function otherItemAt(element: Element, held: Held): number | undefined {
  const id = itemIDAt(element);
  return id === undefined || held.itemIDs.has(id) ? undefined : id;
}
