import type { Item } from '../../../core/items/item.ts';
import type { HeldItem, Point } from './drag-controller.ts';
import type { DropTarget } from './drop-preview.ts';

/** How one inventory's area on screen turns points into positions. */
export interface DropSurface {
  /** `element` is the innermost one under the pointer. */
  targetAt(point: Point, held: HeldItem, element: Element): DropTarget | undefined;
  /** A grid's cell size on screen, after any zoom or scaling. */
  cellSize?(): number;
  /** Where on the item a press lands, in cells. The middle, if left out. */
  grabAt?(point: Point, item: Item): Point;
}

export function itemIDAt(element: EventTarget | null): number | undefined {
  const id = element instanceof Element ? element.closest<HTMLElement>('[data-item-id]')?.dataset.itemId : undefined;
  return id === undefined ? undefined : Number(id);
}

/** The item under the pointer, unless it is being held. */
export function otherItemAt(element: Element, held: HeldItem): number | undefined {
  const id = itemIDAt(element);
  return id === undefined || held.itemIDs.has(id) ? undefined : id;
}

export function pointOf(event: PointerEvent): Point {
  return { x: event.clientX, y: event.clientY };
}
