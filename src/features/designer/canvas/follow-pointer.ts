import type { PointerEvent as ReactPointerEvent } from 'react';
import type { Point } from '../../inventory/drag/drag-controller.ts';

const DRAG_THRESHOLD_PX = 3;

export interface PointerMove {
  event: PointerEvent;
  /** Where the pointer is, and how far it has come, in per cent of the canvas. */
  at: Point;
  by: Point;
}

interface Followers {
  onMove(move: PointerMove): void;
  /** Without a move if it was called off. Not called for a mere click. */
  onEnd(move?: PointerMove): void;
}

/** Follows a press until it is released, or Escape calls it off. */
export function followPointer(press: ReactPointerEvent<HTMLElement>, { onMove, onEnd }: Followers): void {
  const canvas = press.currentTarget.closest('[data-canvas]');
  if (press.button !== 0 || !canvas) return;
  press.stopPropagation();
  // Or the frame underneath would get the events.
  press.currentTarget.setPointerCapture(press.pointerId);

  const box = canvas.getBoundingClientRect();
  const share = (x: number, y: number) => ({ x: (x / box.width) * 100, y: (y / box.height) * 100 });
  const listening = new AbortController();
  const options = { signal: listening.signal, capture: true };
  let last: PointerMove | undefined;

  function move(event: PointerEvent) {
    const [dx, dy] = [event.clientX - press.clientX, event.clientY - press.clientY];
    if (event.pointerId !== press.pointerId || (!last && Math.hypot(dx, dy) < DRAG_THRESHOLD_PX)) return;
    last = { event, at: share(event.clientX - box.left, event.clientY - box.top), by: share(dx, dy) };
    onMove(last);
  }

  function finish(isKept: boolean) {
    listening.abort();
    if (last) onEnd(isKept ? last : undefined);
  }

  window.addEventListener('pointermove', move, options);
  window.addEventListener('pointerup', () => finish(true), options);
  window.addEventListener('pointercancel', () => finish(false), options);
  window.addEventListener('keydown', ({ key }) => key === 'Escape' && finish(false), options);
}
