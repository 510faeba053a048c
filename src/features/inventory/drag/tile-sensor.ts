import type { SensorInstance, SensorProps } from '@dnd-kit/core';
import type { PointerEvent as ReactPointerEvent, RefObject } from 'react';
import { flushSync } from 'react-dom';
import { pointerDragActionOf } from '../carrying-keys.ts';
import type { DragController, Point } from './drag-controller.ts';
import { itemIDAt, pointOf } from './drop-surface.ts';
import { EdgeScroller } from './edge-scroller.ts';
import type { GhostMotion } from './ghost-motion.ts';
import { TargetFinder } from './target-finder.ts';

const DRAG_THRESHOLD_PX = 4;
const LONG_PRESS_MS = 280;
const LONG_PRESS_TOLERANCE_PX = 10;

export interface TileSensorOptions {
  drag: DragController;
  ghost: GhostMotion;
  /** Captures the mouse during a drag, so that it keeps one cursor and nothing lights up under it. */
  captureElement: RefObject<HTMLElement | null>;
}

/**
 * Follows one press on a tile, and tells `DndContext` when it starts, ends or cancels a drag. A mouse starts by
 * moving and a finger by resting, so that a swipe still scrolls.
 *
 * dnd-kit's `PointerSensor` will not do: it drops when a second finger lifts, and cannot be cancelled when someone
 * else takes the item. Moves go straight to the `TargetFinder`, since `onDragMove` gives no position, only a
 * distance that includes scrolling.
 */
export class TileSensor implements SensorInstance {
  static activators = [
    {
      eventName: 'onPointerDown' as const,
      handler: ({ nativeEvent: event }: ReactPointerEvent) =>
        event.isPrimary && event.button === 0 && itemIDAt(event.target) !== undefined,
    },
  ];

  /** dnd-kit would scroll only what is around the source. `EdgeScroller` scrolls what is under the pointer. */
  autoScrollEnabled = false;

  readonly #props: SensorProps<TileSensorOptions>;
  readonly #press: PointerEvent;
  readonly #finder: TargetFinder;
  readonly #listening = new AbortController();
  readonly #scroller = new EdgeScroller();
  #point: Point;
  #isDragging = false;

  constructor(props: SensorProps<TileSensorOptions>) {
    this.#props = props;
    this.#press = props.event as PointerEvent;
    this.#point = pointOf(this.#press);
    this.#finder = new TargetFinder(props.options.drag, props.options.ghost, props.context);

    this.#on('pointermove', (event) => this.#isOurs(event) && this.#move(event));
    this.#on('pointerup', (event) => this.#isOurs(event) && this.#release(event));
    this.#on('pointercancel', (event) => this.#isOurs(event) && this.#cancel());
    this.#on('blur', (event) => event.target === window && this.#cancel());
    this.#on('keydown', (event) => this.#isDragging && this.#pressKey(event));
    this.#on('scroll', () => this.#aim());
    this.#on('contextmenu', (event) => (this.#isTouch || this.#isDragging) && swallow(event));

    if (this.#isTouch) {
      const timer = setTimeout(() => this.#start(), LONG_PRESS_MS);
      this.#onStop(() => clearTimeout(timer));
    }
  }

  get #isTouch(): boolean {
    return this.#press.pointerType === 'touch';
  }

  #isOurs(event: PointerEvent): boolean {
    return event.pointerId === this.#press.pointerId;
  }

  #move(event: PointerEvent): void {
    this.#point = pointOf(event);
    if (!this.#isDragging) {
      const distance = Math.hypot(event.clientX - this.#press.clientX, event.clientY - this.#press.clientY);
      if (this.#isTouch && distance > LONG_PRESS_TOLERANCE_PX) this.#cancel();
      if (!this.#isTouch && distance >= DRAG_THRESHOLD_PX) this.#start();
    }
    if (!this.#isDragging) return;
    this.#readShift(event);
    this.#finder.follow(this.#point);
    this.#scroller.follow(this.#point);
  }

  #start(): void {
    const { drag, captureElement } = this.#props.options;
    // dnd-kit reports no end for a drag that it has yet to render, which a quick flick would be.
    flushSync(() => this.#props.onStart(pointOf(this.#press)));
    // The item, or its whole panel, may have gone since the press.
    if (!drag.held) {
      this.#cancel();
      return;
    }

    this.#isDragging = true;
    this.#readShift(this.#press);
    const stopWatching = drag.store.subscribe(({ held }, previous) => {
      if (!held) this.#cancel();
      else if (held !== previous.held) this.#aim();
    });
    this.#onStop(stopWatching);
    // A finger is captured from the start, and may not move at all.
    if (this.#isTouch) this.#aim();
    else captureElement.current?.setPointerCapture(this.#press.pointerId);
  }

  #aim(): void {
    if (this.#isDragging) this.#finder.aimAt(this.#point);
  }

  /** Shift is read from each event. A remembered key would stick after the window lost focus. */
  #readShift(event: PointerEvent): void {
    if (event.shiftKey) this.#props.options.drag.takeHalf();
  }

  #pressKey(event: KeyboardEvent): void {
    const action = pointerDragActionOf(event);
    if (!action) return;
    swallow(event);
    if (action === 'cancel') this.#cancel();
    else if (!event.repeat) this.#props.options.drag[action]();
  }

  #release(event: PointerEvent): void {
    this.#point = pointOf(event);
    // Aimed once more, since the page may have moved under a resting pointer.
    this.#aim();
    this.#stop();
    this.#props.onEnd();
  }

  #cancel(): void {
    this.#stop();
    this.#props.onCancel();
  }

  #stop(): void {
    this.#listening.abort();
    this.#scroller.stop();
    if (this.#isDragging) swallowClickOfThisPress();
    this.#isDragging = false;
  }

  #on<Name extends keyof WindowEventMap>(name: Name, listener: (event: WindowEventMap[Name]) => unknown): void {
    window.addEventListener(name, listener, { capture: true, signal: this.#listening.signal });
  }

  #onStop(cleanUp: () => void): void {
    this.#listening.signal.addEventListener('abort', cleanUp);
  }
}

function swallow(event: Event): void {
  event.preventDefault();
  event.stopPropagation();
}

/** The button coming up after a drag is not a click on whatever lies beneath. */
function swallowClickOfThisPress(): void {
  const untilNextInput = new AbortController();
  const options = { capture: true, once: true, signal: untilNextInput.signal };
  window.addEventListener('click', swallow, options);
  window.addEventListener('pointerdown', () => untilNextInput.abort(), options);
  window.addEventListener('keydown', () => untilNextInput.abort(), options);
}
