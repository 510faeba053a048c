import { type CSSProperties, memo } from 'react';
import { footprintSize } from '../../../core/inventory/grid-geometry.ts';
import { ItemFace } from '../ItemFace.tsx';
import { tintOf } from '../tints.ts';
import { useDragState } from './drag-context.ts';
import type { GhostMotion } from './ghost-motion.ts';
import { VerdictLabel } from './VerdictLabel.tsx';

/** The held item under the pointer, with the verdict in words. */
export const Ghost = memo(function Ghost({ motion }: { motion: GhostMotion }) {
  const held = useDragState((state) => state.held);
  if (!held) return null;

  const { item, rotated, quantity, grab, itemIDs } = held;
  const { width, height } = footprintSize(item, rotated);
  const style = { '--w': width, '--h': height, '--x': 1 - grab.x, '--y': 1 - grab.y, '--tint': tintOf(item.category) };
  return (
    <div ref={motion.attach} className="ghost will-change-transform">
      <div className="tile on-grid opacity-85" style={style as CSSProperties}>
        <ItemFace item={item} rotated={rotated} quantity={quantity} />
        {itemIDs.size > 1 && (
          <span className="absolute top-0 right-0 rounded-bl bg-accent px-1.5 font-bold text-on-accent">
            +{itemIDs.size - 1}
          </span>
        )}
      </div>
      <VerdictLabel held={held} motion={motion} />
    </div>
  );
});
