import type { Point } from './drag-controller.ts';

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
