import { memo, useLayoutEffect, useRef } from 'react';
import type { InventoryID } from '../../../core/state/records.ts';
import { useDragController, useDragState } from './drag-context.ts';
import { footprintsOf } from './footprint-rects.ts';
import { slide } from './slide.ts';
import { dropStateOf } from './verdict.ts';

/** Where the held items would land on one grid. React makes the elements; moving them bypasses it. */
export const Footprints = memo(function Footprints({ invID }: { invID: InventoryID }) {
  const drag = useDragController();
  const layer = useRef<HTMLDivElement>(null);
  const count = useDragState(({ held, preview }) =>
    held && preview?.target.invID === invID ? footprintsOf(held, preview).length : 0,
  );

  useLayoutEffect(() => {
    if (count === 0) return;
    function place() {
      const { held, preview } = drag;
      if (!held || preview?.target.invID !== invID) return;
      const state = dropStateOf(preview.plan);
      for (const [index, { x, y, width, height }] of footprintsOf(held, preview).entries()) {
        const element = layer.current?.children[index] as HTMLElement | undefined;
        if (!element) return;
        if (element.dataset.drop !== state) element.dataset.drop = state;
        element.style.setProperty('--w', `${width}`);
        element.style.setProperty('--h', `${height}`);
        slide(element, { x: ((x - 1) / width) * 100, y: ((y - 1) / height) * 100 }, '%');
      }
    }
    place();
    return drag.store.subscribe(place);
  }, [drag, invID, count]);

  return (
    <div ref={layer}>
      {Array.from({ length: count }, (_, index) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: the elements are reused as the rectangles move
        <div key={index} className="footprint on-grid will-change-transform [--x:1] [--y:1]" />
      ))}
    </div>
  );
});
