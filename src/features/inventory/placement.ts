import type { CSSProperties } from 'react';
import type { Rect } from '../../core/inventory/grid-geometry.ts';

/** Positions an `on-grid` element. */
export function placement({ x, y, width, height }: Rect): CSSProperties {
  return { '--x': x, '--y': y, '--w': width, '--h': height } as CSSProperties;
}

/** Positions a footprint, which has a layer of its own so that moving it repaints nothing. */
export function slidingPlacement({ x, y, width, height }: Rect): CSSProperties {
  return {
    width: `calc(var(--cell) * ${width})`,
    height: `calc(var(--cell) * ${height})`,
    transform: `translate(${((x - 1) / width) * 100}%, ${((y - 1) / height) * 100}%)`,
  };
}
