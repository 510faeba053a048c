import { useEffect, useState } from 'react';
import { useScreen } from './play-session.ts';
import { useLateParts } from './use-late-parts.ts';

const HOVER_DELAY_MS = 350;

/** One tooltip for all tiles. */
export function ItemTooltip() {
  const tile = useHoveredTile();
  const hasOverlay = useScreen((state) => state.overlay !== undefined);
  const { TooltipCard } = useLateParts(tile !== undefined);
  return tile && !hasOverlay && TooltipCard && <TooltipCard tile={tile} />;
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
