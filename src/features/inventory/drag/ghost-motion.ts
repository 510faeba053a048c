import { createContext } from 'react';
import type { Point } from './drag-controller.ts';
import { slide } from './slide.ts';

const FALLBACK_CELL_PX = 52;

/** Moves the ghost directly, so that following the pointer never goes through React. */
export class GhostMotion {
  /** The element that captures the pointer during a drag. */
  captor: HTMLElement | null = null;
  /** Where the pointer is, which can be known before the ghost is moved there. */
  point: Point = { x: 0, y: 0 };
  #element: HTMLElement | null = null;
  #cellSize = FALLBACK_CELL_PX;

  readonly attach = (element: HTMLElement | null): void => {
    this.#element = element;
    element?.style.setProperty('--cell', `${this.#cellSize}px`);
    this.#place();
  };

  moveTo(point: Point): void {
    this.point = point;
    this.#place();
  }

  /** The ghost takes the cell size of the grid under it, so that it matches the footprint. */
  resize(cellSize: number | undefined): void {
    if (cellSize === undefined || cellSize === this.#cellSize) return;
    this.#cellSize = cellSize;
    this.attach(this.#element);
  }

  #place(): void {
    if (this.#element) slide(this.#element, { x: Math.round(this.point.x), y: Math.round(this.point.y) }, 'px');
  }
}

export const GhostContext = createContext<GhostMotion | undefined>(undefined);
