import { Ban, Check, CircleHelp } from 'lucide-react';
import { type CSSProperties, memo } from 'react';
import { footprintSize } from '../../../core/inventory/grid-geometry.ts';
import { ItemFace } from '../ItemFace.tsx';
import { tintOf } from '../tints.ts';
import type { GhostMotion } from './ghost-motion.ts';
import type { Held } from './hand.ts';
import { useHandState } from './hand-context.ts';
import { describeAim, dropStateOf } from './verdict.ts';

const HALF_LABEL_PX = 150;

const LOOKS = {
  allowed: { Icon: Check, colour: 'text-good' },
  denied: { Icon: Ban, colour: 'text-bad' },
  undecided: { Icon: CircleHelp, colour: 'text-unsure' },
};

/** The held item under the pointer, with the verdict in words. */
export const Ghost = memo(function Ghost({ motion }: { motion: GhostMotion }) {
  const held = useHandState((state) => state.held);
  if (!held) return null;

  const { item, rotated, quantity, grab, itemIDs } = held;
  const { width, height } = footprintSize(item, rotated);
  const style = { '--w': width, '--h': height, '--x': 1 - grab.x, '--y': 1 - grab.y, '--tint': tintOf(item.category) };
  return (
    <div ref={motion.attach} className="ghost slides">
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

function VerdictLabel({ held, motion }: { held: Held; motion: GhostMotion }) {
  const text = useHandState(({ aim }) => aim && describeAim(held, aim));
  const state = useHandState(({ aim }) => aim && dropStateOf(aim.plan));
  const across = useHandState(() => labelAnchorAt(motion.point.x));
  const isNearTop = useHandState(() => motion.point.y < 200);
  if (!state) return null;

  const { Icon, colour } = LOOKS[state];
  const { height } = footprintSize(held.item, held.rotated);
  const edge = isNearTop ? `(${height - held.grab.y}) + 10px` : `(${-held.grab.y}) - 100% - 10px`;
  return (
    <p
      data-verdict
      className="absolute flex w-max max-w-72 items-center gap-1.5 rounded-md border border-line bg-raised px-2.5 py-1.5 text-[13px] font-medium"
      style={{ translate: `${-across * 100}% calc(var(--cell) * ${edge})` }}
    >
      <Icon size={15} className={`shrink-0 ${colour}`} aria-hidden />
      {text}
    </p>
  );
}

/** Which share of the label lies left of the pointer: half, unless it would then leave the window. */
function labelAnchorAt(x: number): number {
  const isClear = x > HALF_LABEL_PX && x < window.innerWidth - HALF_LABEL_PX;
  return isClear ? 0.5 : Math.round((10 * x) / window.innerWidth) / 10;
}
