import type { CSSProperties } from 'react';
import type { Rect } from '../../core/inventory/grid-geometry.ts';

/** Positions an `on-grid` element. */
export function gridStyle({ x, y, width, height }: Rect): CSSProperties {
  return { '--x': x, '--y': y, '--w': width, '--h': height } as CSSProperties;
}
