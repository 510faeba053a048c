import { createContext } from 'react';
import type { Point } from './drag-controller.ts';

const FALLBACK_CELL_PX = 52;

/** Moves the ghost by its transform, so that following the pointer does not render it again. */
export class GhostMotion {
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
    const { x, y } = this.point;
    if (this.#element) this.#element.style.transform = `translate(${Math.round(x)}px, ${Math.round(y)}px)`;
  }
}

export const GhostContext = createContext<GhostMotion | undefined>(undefined);
