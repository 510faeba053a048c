import { type CSSProperties, memo } from 'react';
import type { Rect } from '../../../core/inventory/grid-geometry.ts';
import type { InventoryID } from '../../../core/state/records.ts';
import { useDragState, useDropPreviewIn } from './drag-context.ts';
import { footprintsOf } from './footprint-rects.ts';
import { dropStateOf } from './verdict.ts';

/** Where the held items would land on one grid. */
export const Footprints = memo(function Footprints({ invID }: { invID: InventoryID }) {
  const preview = useDropPreviewIn(invID);
  const held = useDragState((state) => preview && state.held);
  if (!held || !preview) return null;

  return footprintsOf(held, preview).map((rect, index) => (
    <div
      // biome-ignore lint/suspicious/noArrayIndexKey: the elements are reused as the rectangles move
      key={index}
      data-drop={dropStateOf(preview.plan)}
      className="footprint on-grid will-change-transform [--x:1] [--y:1]"
      style={styleOf(rect)}
    />
  ));
});

/** Moved by transform, which needs no layout. Its percentages are of the footprint's own size. */
function styleOf({ x, y, width, height }: Rect): CSSProperties {
  const transform = `translate(${((x - 1) / width) * 100}%, ${((y - 1) / height) * 100}%)`;
  return { '--w': width, '--h': height, transform } as CSSProperties;
}
