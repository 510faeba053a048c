import type { Point } from './drag-controller.ts';
import { isWithin, visiblePartOf } from './visible-part.ts';

const EDGE_PX = 36;
const TOP_SPEED_PX_PER_MS = 1.1;
/** Passing over an edge on the way to a drop should not move the grid under the pointer. */
const DWELL_MS = 250;

/** Scrolls whatever is under the pointer while the pointer rests near its edge. */
export class EdgeScroller {
  #point: Point = { x: 0, y: 0 };
  #dwell: ReturnType<typeof setTimeout> | undefined;
  #frame: number | undefined;

  follow(point: Point): void {
    this.#point = point;
    if (this.#frame !== undefined || this.#dwell !== undefined) return;
    this.#dwell = setTimeout(() => this.#confirm(), DWELL_MS);
  }

  stop(): void {
    clearTimeout(this.#dwell);
    if (this.#frame !== undefined) cancelAnimationFrame(this.#frame);
    this.#dwell = undefined;
    this.#frame = undefined;
  }

  /** Scrolling starts only if the pointer is at an edge on two looks in a row. */
  #confirm(wasAtEdge = false): void {
    this.stop();
    if (!this.#findPull()) return;
    if (wasAtEdge) this.#scrollFrom(performance.now());
    else this.#dwell = setTimeout(() => this.#confirm(true), DWELL_MS);
  }

  #scrollFrom(lastFrameAt: number): void {
    this.#frame = requestAnimationFrame((now) => {
      const pull = this.#findPull();
      if (!pull) return this.stop();
      const distance = Math.max(1, now - lastFrameAt) * TOP_SPEED_PX_PER_MS;
      pull.scroller.scrollBy(pull.x * distance, pull.y * distance);
      this.#scrollFrom(now);
    });
  }

  #findPull(): (Point & { scroller: Element }) | undefined {
    const point = this.#point;
    // Reversed, so that a grid's own scroller comes before its column's.
    for (const scroller of [...document.querySelectorAll('[data-scrolls]')].reverse()) {
      if (!isWithin(visiblePartOf(scroller), point)) continue;
      const box = scroller.getBoundingClientRect();
      const x = pull(
        point.x - box.left,
        box.right - point.x,
        scroller.scrollLeft,
        scroller.scrollWidth - scroller.clientWidth,
      );
      const y = pull(
        point.y - box.top,
        box.bottom - point.y,
        scroller.scrollTop,
        scroller.scrollHeight - scroller.clientHeight,
      );
      if (x !== 0 || y !== 0) return { scroller, x, y };
    }
    return undefined;
  }
}

/** From -1 to 1: how hard one axis pulls, given the distances to its two edges. */
function pull(toStart: number, toEnd: number, scrolled: number, scrollable: number): number {
  const strength = (distance: number) => Math.min(1, Math.max(0.15, 1 - distance / EDGE_PX));
  if (toStart < EDGE_PX && scrolled > 0) return -strength(toStart);
  if (toEnd < EDGE_PX && scrolled < scrollable - 1) return strength(toEnd);
  return 0;
}
