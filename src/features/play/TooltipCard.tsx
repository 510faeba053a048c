import { useLayoutEffect, useRef } from 'react';
import { itemIDAt } from '../inventory/drag/drop-surface.ts';
import { ItemFacts } from '../inventory/ItemFacts.tsx';
import { tintOf } from '../inventory/tints.ts';
import { useItem } from './use-item.ts';

const GAP_PX = 8;

export function TooltipCard({ tile }: { tile: Element }) {
  const item = useItem(itemIDAt(tile));
  const ref = useRef<HTMLDivElement>(null);

  useLayoutEffect(() => {
    const card = ref.current;
    if (!card) return;
    const box = tile.getBoundingClientRect();
    const fitsRight = box.right + card.offsetWidth + 2 * GAP_PX <= window.innerWidth;
    const left = fitsRight ? box.right + GAP_PX : box.left - card.offsetWidth - GAP_PX;
    const top = Math.min(box.top, window.innerHeight - card.offsetHeight - GAP_PX);
    card.style.transform = `translate(${Math.max(GAP_PX, left)}px, ${Math.max(GAP_PX, top)}px)`;
  });

  if (!item || !tile.isConnected) return null;
  return (
    <div ref={ref} role="tooltip" className="floating pointer-events-none fixed top-0 left-0 z-30 grid w-64 gap-2 p-3">
      <div>
        <p className="font-semibold wrap-anywhere">{item.name}</p>
        <p className="eyebrow" style={{ color: tintOf(item.category) }}>
          {item.category}
        </p>
      </div>
      <ItemFacts item={item} />
    </div>
  );
}
