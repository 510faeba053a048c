import type { SensorContext } from '@dnd-kit/core';
import type { RefObject } from 'react';
import type { DragController, Point } from './drag-controller.ts';
import type { DropSurface } from './drop-surface.ts';
import type { GhostMotion } from './ghost-motion.ts';
import type { DragTool } from './TouchTools.tsx';
import { type Box, isWithin, visiblePartOf } from './visible-part.ts';

interface Hit {
  element: Element;
  surface: DropSurface;
}

/** Finds what is under a mouse or a finger during one drag, and aims the held item at it. */
export class TargetFinder {
  readonly #drag: DragController;
  readonly #ghost: GhostMotion;
  readonly #dnd: RefObject<SensorContext>;
  /** The grid that the mouse was last found over, and its visible part then. */
  #grid: (Hit & { box: Box }) | undefined;
  /** The on-screen tool that the finger is over. */
  #tool: DragTool | undefined;

  constructor(drag: DragController, ghost: GhostMotion, dnd: RefObject<SensorContext>) {
    this.#drag = drag;
    this.#ghost = ghost;
    this.#dnd = dnd;
  }

  /** Asks the browser what is under the pointer. */
  aimAt(point: Point): void {
    const element = document.elementFromPoint(point.x, point.y);
    const area = element?.closest<HTMLElement>('[data-surface]');
    // Each of dnd-kit's droppables has its surface as its data.
    const droppable = this.#dnd.current.droppableContainers.get(area?.dataset.surface);
    const surface = droppable?.data.current as DropSurface | undefined;
    const hit = element && surface ? { element, surface } : undefined;
    const cellSize = surface?.cellSize?.();
    const isTouch = this.#drag.held?.by === 'touch';

    // A finger may reach the on-screen tools, which lie over the grids.
    this.#grid = hit && area && cellSize && !isTouch ? { ...hit, box: visiblePartOf(area) } : undefined;
    this.#ghost.resize(cellSize);
    this.#aim(point, hit);
    if (isTouch) this.#applyToolAt(element);
  }

  /** A grid finds its cell by arithmetic, so the browser is asked again only when the pointer leaves it. */
  follow(point: Point): void {
    if (this.#grid && isWithin(this.#grid.box, point)) this.#aim(point, this.#grid);
    else this.aimAt(point);
  }

  #aim(point: Point, hit: Hit | undefined): void {
    const { held } = this.#drag;
    // Measured before the ghost moves, so that the browser has no styles to work out first.
    const target = held && hit?.surface.targetAt(point, held, hit.element);
    this.#ghost.moveTo(point);
    this.#drag.setTarget(target);
  }

  #applyToolAt(element: Element | null): void {
    const tool = element?.closest<HTMLElement>('[data-drag-tool]')?.dataset.dragTool as DragTool | undefined;
    if (tool === this.#tool) return;
    this.#tool = tool;
    if (tool) this.#drag[tool]();
  }
}
