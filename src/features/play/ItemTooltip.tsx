import { useEffect, useLayoutEffect, useRef, useState } from 'react';
import { itemIDAt } from '../inventory/drag/surface.ts';
import { ItemFacts } from '../inventory/ItemFacts.tsx';
import { tintOf } from '../inventory/tints.ts';
import { useScreen } from './play-session.ts';
import { useItem } from './use-item.ts';

const HOVER_DELAY_MS = 350;
const GAP_PX = 8;

/** One tooltip for all tiles. */
export function ItemTooltip() {
  const tile = useHoveredTile();
  const hasOverlay = useScreen((state) => state.overlay !== undefined);
  return tile && !hasOverlay && <Card tile={tile} />;
}

function Card({ tile }: { tile: Element }) {
  const item = useItem(itemIDAt(tile));
  const ref = useRef<HTMLDivElement>(null);

  useLayoutEffect(() => {
    const card = ref.current;
    if (!card) return;
    const box = tile.getBoundingClientRect();
    const fitsRight = box.right + card.offsetWidth + 2 * GAP_PX <= window.innerWidth;
    const left = fitsRight ? box.right + GAP_PX : box.left - card.offsetWidth - GAP_PX;
    const top = Math.min(box.top, window.innerHeight - card.offsetHeight - GAP_PX);
    card.style.translate = `${Math.max(GAP_PX, left)}px ${Math.max(GAP_PX, top)}px`;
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

function useHoveredTile(): Element | undefined {
  const [tile, setTile] = useState<Element>();

  useEffect(() => {
    const listening = new AbortController();
    const options = { capture: true, signal: listening.signal };
    let hovered: Element | undefined;
    let timer: ReturnType<typeof setTimeout> | undefined;

    function hover(next?: Element) {
      if (next === hovered) return;
      hovered = next;
      clearTimeout(timer);
      setTile(undefined);
      if (next) timer = setTimeout(() => setTile(next), HOVER_DELAY_MS);
    }

    function onPointerOver({ pointerType, buttons, target }: PointerEvent) {
      const isResting = pointerType !== 'touch' && buttons === 0;
      hover((isResting && (target as Element).closest('[data-item-id]')) || undefined);
    }

    window.addEventListener('pointerover', onPointerOver, options);
    for (const name of ['pointerdown', 'keydown', 'scroll']) window.addEventListener(name, () => hover(), options);
    document.documentElement.addEventListener('pointerleave', () => hover(), { signal: listening.signal });
    return () => {
      listening.abort();
      clearTimeout(timer);
    };
  }, []);

  return tile;
}
