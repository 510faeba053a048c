import type { Point } from './drag-controller.ts';

/** In either direction. A grid's last row is 204,800% of a one-cell footprint down. */
const REACH = 250_000;

const tracks = new WeakMap<Element, Animation[]>();

/**
 * Moves an element by seeking a paused animation for each axis. Writing its transform instead would have
 * Chromium match its style rules and work out every layer of the page again, on each frame.
 */
export function slide(element: Element, { x, y }: Point, unit: 'px' | '%'): void {
  if (!tracks.has(element)) tracks.set(element, layTracks(element, unit));
  const [across, down] = tracks.get(element) as [Animation, Animation];
  across.currentTime = REACH + x;
  down.currentTime = REACH + y;
}

function layTracks(element: Element, unit: string): Animation[] {
  const ends = [`${-REACH}${unit}`, `${REACH}${unit}`];
  const axes = [{ translate: ends }, { transform: ends.map((end) => `translateY(${end})`) }];
  return axes.map((keyframes) => {
    const animation = element.animate(keyframes, { duration: 2 * REACH, fill: 'both' });
    animation.pause();
    return animation;
  });
}
