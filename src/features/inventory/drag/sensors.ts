import type { SensorInstance, SensorProps } from '@dnd-kit/core';
import type { PointerEvent as ReactPointerEvent } from 'react';
import type { GameClient } from '../../../client/game-client.ts';
import type { DragController, Point } from './drag-controller.ts';
import type { Box } from './drop-surface.ts';
import { type DropSurface, isWithin, itemIDAt, visiblePartOf } from './drop-surface.ts';
import { EdgeScroller } from './edge-scroller.ts';
import type { GhostMotion } from './ghost-motion.ts';
import type { DragTool } from './TouchTools.tsx';

const DRAG_THRESHOLD_PX = 4;
const LONG_PRESS_MS = 280;
const LONG_PRESS_TOLERANCE_PX = 10;

export interface TileSensorOptions {
  client: GameClient;
  drag: DragController;
  ghost: GhostMotion;
}

/**
 * One press on a tile. A mouse starts the drag by moving and a finger by resting, so that a swipe still
 * scrolls. dnd-kit hands over the press and is told when it ends. It hears of nothing in between, since it would
 * measure and render again for a position that nothing reads.
 */
export class TileSensor implements SensorInstance {
  static activators = [
    {
      eventName: 'onPointerDown' as const,
      handler: ({ nativeEvent: event }: ReactPointerEvent) =>
        event.isPrimary && event.button === 0 && itemIDAt(event.target) !== undefined,
    },
  ];

  autoScrollEnabled = false;

  readonly #props: SensorProps<TileSensorOptions>;
  readonly #press: PointerEvent;
  readonly #listening = new AbortController();
  readonly #scroller = new EdgeScroller();
  #point: Point;
  /** The grid that the pointer was last over, and its visible part then. */
  #grid: { area: HTMLElement; surface: DropSurface; box: Box } | undefined;
  #tool: DragTool | undefined;
  #isDragging = false;

  constructor(props: SensorProps<TileSensorOptions>) {
    this.#props = props;
    this.#press = props.event as PointerEvent;
    this.#point = pointOf(this.#press);

    this.#on('pointermove', (event) => this.#isOurs(event) && this.#move(event));
    this.#on('pointerup', (event) => this.#isOurs(event) && this.#release(event));
    this.#on('pointercancel', (event) => this.#isOurs(event) && this.#finish('cancel'));
    this.#on('blur', (event) => event.target === window && this.#finish('cancel'));
    this.#on('keydown', (event) => this.#key(event));
    this.#on('scroll', () => this.#preview());
    this.#on('contextmenu', (event) => (this.#isTouch || this.#isDragging) && swallow(event));

    if (this.#isTouch) {
      const timer = setTimeout(() => this.#start(), LONG_PRESS_MS);
      this.#onFinish(() => clearTimeout(timer));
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
      if (this.#isTouch && distance > LONG_PRESS_TOLERANCE_PX) this.#finish('cancel');
      if (!this.#isTouch && distance >= DRAG_THRESHOLD_PX) this.#start();
    }
    if (!this.#isDragging) return;
    // Shift is read from each event. A remembered key would stick after the window lost focus.
    if (event.shiftKey) this.#props.options.drag.takeHalf();
    // Nothing else on the page has a use for this event, and React's own handling of it is not free.
    event.stopPropagation();
    this.#props.options.ghost.point = this.#point;
    this.#follow();
    this.#scroller.follow(this.#point);
    this.#props.options.ghost.moveTo(this.#point);
  }

  #start(): void {
    const { client, drag, ghost } = this.#props.options;
    const item = client.item(itemIDAt(this.#press.target) as number);
    if (!item) {
      this.#finish('cancel');
      return;
    }

    const surface = this.#props.activeNode.data.current as DropSurface;
    const { width, height } = item.footprint;
    this.#isDragging = true;
    ghost.moveTo(this.#point);
    ghost.resize(surface.cellSize?.());
    const grab = surface.grabAt?.(pointOf(this.#press), item) ?? { x: width / 2, y: height / 2 };
    drag.pickUp(item, grab, this.#isTouch ? 'touch' : 'mouse');
    if (this.#press.shiftKey) drag.takeHalf();

    this.#onFinish(
      drag.store.subscribe(({ held }, previous) => {
        if (!held) this.#finish('cancel');
        else if (held !== previous.held) this.#preview();
      }),
    );
    this.#on('mousemove', (event) => event.stopPropagation());
    // A captured pointer costs no hit test and changes no hover. A touch is captured from the start.
    if (this.#isTouch) this.#preview();
    else ghost.captor?.setPointerCapture(this.#press.pointerId);
  }

  /** Finds out afresh what is under the pointer. */
  #preview(): void {
    const { options, context } = this.#props;
    const { held } = options.drag;
    if (!this.#isDragging || !held) return;

    const element = document.elementFromPoint(this.#point.x, this.#point.y);
    const area = element?.closest<HTMLElement>('[data-surface]');
    const surface = context.current.droppableContainers.get(area?.dataset.surface)?.data.current as
      | DropSurface
      | undefined;
    options.ghost.resize(surface?.cellSize?.());
    // A finger may be over the on-screen tools, which lie on top of everything.
    this.#grid =
      area && surface?.isGeometric && !this.#isTouch ? { area, surface, box: visiblePartOf(area) } : undefined;
    options.drag.setTarget(element ? surface?.targetAt(this.#point, held, element) : undefined);
    if (this.#isTouch) this.#applyToolAt(element);
  }

  /** Within one grid that takes no hit test. The cell is still found from the grid's live rectangle. */
  #follow(): void {
    const { drag } = this.#props.options;
    const grid = this.#grid;
    if (drag.held && grid && isWithin(grid.box, this.#point))
      drag.setTarget(grid.surface.targetAt(this.#point, drag.held, grid.area));
    else this.#preview();
  }

  #applyToolAt(element: Element | null): void {
    const tool = element?.closest<HTMLElement>('[data-drag-tool]')?.dataset.dragTool as DragTool | undefined;
    if (tool === this.#tool) return;
    this.#tool = tool;
    if (tool) this.#props.options.drag[tool]();
  }

  #key(event: KeyboardEvent): void {
    if (!this.#isDragging) return;
    const { drag } = this.#props.options;
    const isRotate = (event.key.toLowerCase() === 'r' || event.code === 'KeyR') && !event.ctrlKey && !event.metaKey;
    if (event.key === 'Escape') this.#finish('cancel');
    else if (event.key === 'Shift') drag.takeHalf();
    else if (!isRotate) return;
    else if (!event.repeat) drag.rotate();
    swallow(event);
  }

  #release(event: PointerEvent): void {
    this.#point = pointOf(event);
    // Aimed once more, since the page may have moved under a resting pointer.
    this.#preview();
    this.#finish('drop');
  }

  #finish(how: 'drop' | 'cancel'): void {
    const { options, onEnd, onCancel } = this.#props;
    this.#listening.abort();
    this.#scroller.stop();
    if (this.#isDragging) {
      this.#isDragging = false;
      swallowClickOfThisPress();
      options.drag[how]();
    }
    if (how === 'drop') onEnd();
    else onCancel();
  }

  #on<Name extends keyof WindowEventMap>(name: Name, listener: (event: WindowEventMap[Name]) => unknown): void {
    window.addEventListener(name, listener, { capture: true, signal: this.#listening.signal });
  }

  #onFinish(cleanUp: () => void): void {
    this.#listening.signal.addEventListener('abort', cleanUp);
  }
}

function pointOf(event: PointerEvent): Point {
  return { x: event.clientX, y: event.clientY };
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
