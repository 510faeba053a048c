import { Ban, Check, CircleHelp } from 'lucide-react';
import { useLayoutEffect, useState } from 'react';
import { footprintSize } from '../../../core/inventory/grid-geometry.ts';
import { useDragController } from './drag-context.ts';
import type { HeldItem } from './drag-controller.ts';
import type { GhostMotion } from './ghost-motion.ts';
import { type DropState, describeDrop, dropStateOf } from './verdict.ts';

const HALF_LABEL_PX = 150;
const NEAR_TOP_PX = 200;

/** While an item sweeps over others, "Swap with…" would change faster than anyone can read. */
const REWORD_AFTER_MS = 90;

const LOOKS = {
  allowed: { Icon: Check, colour: 'text-good' },
  denied: { Icon: Ban, colour: 'text-bad' },
  undecided: { Icon: CircleHelp, colour: 'text-unsure' },
};

interface Wording {
  state: DropState;
  text: string;
  /** The share of the label that lies left of the pointer. */
  anchor: number;
  isBelow: boolean;
}

export function VerdictLabel({ held, motion }: { held: HeldItem; motion: GhostMotion }) {
  const wording = useWording(motion);
  if (!wording) return null;

  const { Icon, colour } = LOOKS[wording.state];
  const { height } = footprintSize(held.item, held.rotated);
  const edge = wording.isBelow ? `(${height - held.grab.y}) + 10px` : `(${-held.grab.y}) - 100% - 10px`;
  return (
    <p
      data-verdict
      className="absolute flex w-max max-w-72 items-center gap-1.5 rounded-md border border-line bg-raised px-2.5 py-1.5 text-[0.8125rem] font-medium"
      style={{ transform: `translate(${-wording.anchor * 100}%, calc(var(--cell) * ${edge}))` }}
    >
      <Icon size={15} className={`shrink-0 ${colour}`} aria-hidden />
      {wording.text}
    </p>
  );
}

/** A denial, and any change between allowed and denied, shows at once. One yes follows another after a pause. */
function useWording(motion: GhostMotion): Wording | undefined {
  const drag = useDragController();
  const [wording, setWording] = useState<Wording>();

  useLayoutEffect(() => {
    let shown: Wording | undefined;
    let timer: ReturnType<typeof setTimeout> | undefined;

    function reword() {
      const { held, preview } = drag;
      const { x, y } = motion.point;
      const next = held &&
        preview && {
          state: dropStateOf(preview.plan),
          text: describeDrop(held, preview),
          anchor: anchorAt(x),
          isBelow: y < NEAR_TOP_PX,
        };
      if (JSON.stringify(next) === JSON.stringify(shown)) return;
      shown = next;
      setWording(next);
    }

    reword();
    const stop = drag.store.subscribe(({ preview }) => {
      clearTimeout(timer);
      const isAnotherYes = preview && shown?.state === 'allowed' && dropStateOf(preview.plan) === 'allowed';
      if (isAnotherYes) timer = setTimeout(reword, REWORD_AFTER_MS);
      else reword();
    });
    return () => {
      stop();
      clearTimeout(timer);
    };
  }, [drag, motion]);

  return wording;
}

/** Half, unless the label would then leave the window. */
function anchorAt(x: number): number {
  const isClear = x > HALF_LABEL_PX && x < window.innerWidth - HALF_LABEL_PX;
  return isClear ? 0.5 : Math.round((10 * x) / window.innerWidth) / 10;
}
