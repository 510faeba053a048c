import { useDraggable, useDroppable } from '@dnd-kit/core';
import { useCallback } from 'react';
import type { Item } from '../../../core/items/item.ts';
import type { InventoryID } from '../../../core/state/records.ts';
import type { Held, Point, Target } from './hand.ts';

/** How one inventory's area on screen turns points into positions. */
export interface Surface {
  /** `element` is the innermost one under the pointer. */
  targetAt(point: Point, held: Held, element: Element): Target | undefined;
  /** A grid's cell size on screen, after any zoom or scaling. */
  cellSize?(): number;
  /** Where on the item a press lands, in cells. The middle, if left out. */
  grabAt?(point: Point, item: Item): Point;
}

/** Makes an element one draggable and one droppable for a whole inventory, however many items it has. */
export function useSurface(invID: InventoryID, surface: Surface) {
  const id = String(invID);
  const { setNodeRef: setDraggable, listeners } = useDraggable({ id, data: surface });
  const { setNodeRef: setDroppable, node, isOver } = useDroppable({ id, data: surface });
  const ref = useCallback(
    (element: HTMLElement | null) => {
      setDraggable(element);
      setDroppable(element);
    },
    [setDraggable, setDroppable],
  );
  return { node, props: { ref, 'data-surface': id, 'data-over': isOver || undefined, ...listeners } };
}

export function itemIDAt(element: EventTarget | null): number | undefined {
  const id = element instanceof Element ? element.closest<HTMLElement>('[data-item-id]')?.dataset.itemId : undefined;
  return id === undefined ? undefined : Number(id);
}

/** The item under the pointer, unless it is the held one. */
export function otherItemAt(element: Element, held: Held): number | undefined {
  const id = itemIDAt(element);
  return id === held.item.id ? undefined : id;
}
