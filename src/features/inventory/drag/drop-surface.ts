import type { Item } from '../../../core/items/item.ts';
import type { DropTarget, HeldItem, Point } from './drag-controller.ts';

/** How one inventory's area on screen turns points into positions. */
export interface DropSurface {
  /** `element` is the innermost one under the pointer. */
  targetAt(point: Point, held: HeldItem, element: Element): DropTarget | undefined;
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
export function otherItemAt(element: Element, held: HeldItem): number | undefined {
  const id = itemIDAt(element);
  return id === undefined || held.itemIDs.has(id) ? undefined : id;
}

export type Box = Pick<DOMRect, 'left' | 'right' | 'top' | 'bottom'>;

/** The part of an element that is not scrolled out of view. */
export function visiblePartOf(element: Element): Box {
  const own = element.getBoundingClientRect();
  const scroller = element.parentElement?.closest('[data-scrolls]');
  const clip = scroller ? visiblePartOf(scroller) : own;
  return {
    left: Math.max(own.left, clip.left),
    right: Math.min(own.right, clip.right),
    top: Math.max(own.top, clip.top),
    bottom: Math.min(own.bottom, clip.bottom),
  };
}

export function isWithin({ left, right, top, bottom }: Box, { x, y }: Point): boolean {
  return x >= left && x < right && y >= top && y < bottom;
}
