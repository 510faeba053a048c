import { type CSSProperties, use, useLayoutEffect, useRef } from 'react';
import { useDragState } from './drag/drag-context.ts';
import { GhostContext } from './drag/ghost-motion.ts';

/** Outlines the keyboard's place, keeps it in view, and carries the ghost while the keyboard holds an item. */
export function CursorOutline({ className, style }: { className: string; style?: CSSProperties }) {
  const ref = useRef<HTMLDivElement>(null);
  const ghost = use(GhostContext);
  const isHolding = useDragState(({ held }) => held?.by === 'keyboard');
  const place = JSON.stringify(style);

  // biome-ignore lint/correctness/useExhaustiveDependencies: `place` is what moves the element
  useLayoutEffect(() => {
    const mark = ref.current as HTMLElement;
    mark.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    if (!isHolding) return;
    const box = mark.getBoundingClientRect();
    if (mark.classList.contains('on-grid')) ghost?.resize(box.width);
    ghost?.moveTo({ x: box.left + Math.min(box.width / 2, box.height), y: box.top + box.height / 2 });
  }, [place, isHolding, ghost]);

  return <div ref={ref} data-cursor className={`cursor-outline ${className}`} style={style} />;
}
