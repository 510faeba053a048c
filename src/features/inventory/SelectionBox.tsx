import { type RefObject, use, useEffect, useEffectEvent, useState } from 'react';
import type { Rect } from '../../core/inventory/grid-geometry.ts';
import type { GridInv } from '../../core/inventory/grid-inv.ts';
import type { Point } from './drag/drag-controller.ts';
import { itemIDAt } from './drag/drop-surface.ts';
import { gridStyle } from './grid-style.ts';
import { HighlightsContext } from './highlights.ts';

interface SelectionBoxProps {
  grid: GridInv;
  area: RefObject<HTMLElement | null>;
  /** From the screen to fractions of cells, counted from 0. */
  toCells(point: Point): Point;
}

/** Dragging the mouse from an empty cell draws a box, and selects the items that it touches. */
export function SelectionBox({ grid, area, toCells }: SelectionBoxProps) {
  const { onBoxSelect } = use(HighlightsContext);
  const [box, setBox] = useState<Rect>();

  const onPress = useEffectEvent((press: PointerEvent) => {
    if (press.pointerType === 'touch' || press.button !== 0 || itemIDAt(press.target) !== undefined) return;
    const start = toCells(press);
    const boxTo = (event: PointerEvent): Rect => {
      const end = toCells(event);
      const corner = { x: Math.min(start.x, end.x) + 1, y: Math.min(start.y, end.y) + 1 };
      return { ...corner, width: Math.abs(end.x - start.x), height: Math.abs(end.y - start.y) };
    };

    const drawing = new AbortController();
    const options = { signal: drawing.signal };
    const finish = (event: PointerEvent) => {
      drawing.abort();
      setBox(undefined);
      if (event.type === 'pointercancel' || !area.current) return;
      const touched = grid.getItemsIn(wholeCells(boxTo(event)));
      onBoxSelect?.(
        touched.map(({ id }) => id),
        press.shiftKey,
      );
    };
    window.addEventListener('pointermove', (event) => area.current && setBox(boxTo(event)), options);
    window.addEventListener('pointerup', finish, options);
    window.addEventListener('pointercancel', finish, options);
  });

  useEffect(() => {
    const element = area.current;
    const listener = (event: PointerEvent) => onPress(event);
    element?.addEventListener('pointerdown', listener);
    return () => element?.removeEventListener('pointerdown', listener);
  }, [area]);

  return box && <div className="on-grid selection-box" style={gridStyle(box)} />;
}

function wholeCells({ x, y, width, height }: Rect): Rect {
  const [left, top] = [Math.floor(x), Math.floor(y)];
  return { x: left, y: top, width: Math.floor(x + width) - left + 1, height: Math.floor(y + height) - top + 1 };
}
