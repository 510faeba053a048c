import type { Item } from '../../../core/items/item.ts';
import type { Held, Point, Target } from './hand.ts';

/** How one inventory's area on screen turns points into positions. */
export interface Surface {
  /** `element` is the innermost one under the pointer. */
  targetAt(point: Point, held: Held, element: Element): Target | undefined;
  /** A grid's cell size on screen, after any zoom or scaling. */
  cellSize?(): number;
  /** `targetAt` needs only the point, so a pointer that stays inside needs no hit test. */
  isGeometric?: boolean;
  /** Where on the item a press lands, in cells. The middle, if left out. */
  grabAt?(point: Point, item: Item): Point;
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

/** Whether a point is on a part of the element that is not scrolled out of view. */
export function isOnVisiblePart(element: Element, { x, y }: Point): boolean {
  const { left, right, top, bottom } = element.getBoundingClientRect();
  if (x < left || x >= right || y < top || y >= bottom) return false;
  const scroller = element.parentElement?.closest('[data-scrolls]');
  return !scroller || isOnVisiblePart(scroller, { x, y });
}
