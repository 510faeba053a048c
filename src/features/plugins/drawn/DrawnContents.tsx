import { type CSSProperties, type DragEvent, useLayoutEffect, useRef, useState } from 'react';
import type { InventoryView } from '../../../client/snapshot.ts';
import type { PanelElement } from '../../../core/plugins/client-world.ts';
import type { InventoryID } from '../../../core/state/records.ts';
import { CursorOutline } from '../../inventory/CursorOutline.tsx';
import { useCursorIn } from '../../inventory/cursor.ts';
import { drawnCursorGrids } from '../../inventory/cursor-grid.ts';
import { useDragState, useDropPreviewIn } from '../../inventory/drag/drag-context.ts';
import { itemIDAt } from '../../inventory/drag/drop-surface.ts';
import { InventoryDragArea } from '../../inventory/drag/InventoryDragArea.tsx';
import { dropStateOf } from '../../inventory/drag/verdict.ts';
import { useHighlights } from '../../inventory/highlights.ts';
import { cursorGridOver, dropSurfaceOf, ITEM, spotAt, stopsIn } from './marks.ts';

interface DrawnContentsProps {
  view: InventoryView;
  element: PanelElement;
  /** Has to stay the same function. */
  onFailure(error: unknown): void;
}

/** A plugin's element, made into a place that items are dragged to and from. */
export function DrawnContents({ view, element, onFailure }: DrawnContentsProps) {
  const { inventory } = view;
  const host = useRef<HTMLDivElement>(null);
  // A touch is lost if its tile leaves the page, so the drawing waits until the finger lets go.
  const isTouched = useDragState(({ held }) => held?.by === 'touch' && held.item.invID === inventory.id);
  const [drawn, setDrawn] = useState<{ view: InventoryView; root: HTMLElement }>();

  useLayoutEffect(() => {
    const root = host.current as HTMLElement;
    drawnCursorGrids.set(inventory, cursorGridOver(root, inventory));
    return () => void drawnCursorGrids.delete(inventory);
  }, [inventory]);

  useLayoutEffect(() => {
    if (isTouched || drawn?.view === view) return;
    const root = host.current as HTMLElement;
    try {
      if (element.parentNode !== root) root.replaceChildren(element);
      Promise.resolve(element.redraw?.()).catch(onFailure);
      setDrawn({ view, root });
    } catch (error) {
      onFailure(error);
    }
  }, [view, drawn, element, isTouched, onFailure]);

  return (
    <div className="relative">
      <InventoryDragArea
        inventory={inventory}
        shape="list"
        surface={dropSurfaceOf(inventory)}
        data-inventory-id={inventory.id}
        onDragStart={stopNativeDrag}
      >
        {/* Some height, so that an empty drawing can still be dropped on. */}
        <div ref={host} className="flow-root min-h-11" />
      </InventoryDragArea>
      {drawn && (
        <>
          <Highlights invID={inventory.id} root={drawn.root} />
          <Footprint invID={inventory.id} root={drawn.root} />
          <Cursor invID={inventory.id} root={drawn.root} />
        </>
      )}
    </div>
  );
}

/** The browser would drag an `<img>` or a link itself, and cancel the item's drag. */
function stopNativeDrag(event: DragEvent): void {
  if (itemIDAt(event.target) !== undefined) event.preventDefault();
}

interface MarkProps {
  invID: InventoryID;
  root: HTMLElement;
}

/** Gives the plugin's tiles the attributes that the standard ones have. */
function Highlights({ invID, root }: MarkProps) {
  const highlightsOf = useHighlights(invID);
  useLayoutEffect(() => {
    for (const tile of root.querySelectorAll(ITEM)) {
      const { isSelected, isLifted, isDimmed } = highlightsOf(itemIDAt(tile) as number);
      tile.toggleAttribute('data-selected', isSelected);
      tile.toggleAttribute('data-lifted', isLifted);
      tile.toggleAttribute('data-dimmed', isDimmed);
    }
  });
  return null;
}

function Footprint({ invID, root }: MarkProps) {
  const preview = useDropPreviewIn(invID);
  if (!preview) return null;
  const style = boxOver(spotAt(root, preview.target.at), root);
  return <div data-drop={dropStateOf(preview.plan)} className="footprint absolute" style={style} />;
}

function Cursor({ invID, root }: MarkProps) {
  const cell = useCursorIn(invID);
  const [style, setStyle] = useState<CSSProperties>();
  const stops = cell ? stopsIn(root) : [];
  const stop = cell && (stops[cell.x - 1] ?? stops.at(-1) ?? root);

  // biome-ignore lint/correctness/useExhaustiveDependencies: a stop may move as others come and go
  useLayoutEffect(() => {
    // The plugin's element may scroll, which the outline beside it could not make it do.
    stop?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    setStyle(stop && boxOver(stop, root));
  }, [stop, stops.length, root]);

  return style && <CursorOutline className="absolute" style={style} />;
}

/** Covers a mark, or without one the whole drawing. In shares of that, which a scaled preview leaves true. */
function boxOver(mark: Element | undefined, root: HTMLElement): CSSProperties {
  const whole = root.getBoundingClientRect();
  if (!mark || whole.width === 0) return { inset: 0 };
  const box = mark.getBoundingClientRect();
  const share = (part: number, of: number) => `${(part / of) * 100}%`;
  return {
    left: share(box.left - whole.left, whole.width),
    top: share(box.top - whole.top, whole.height),
    width: share(box.width, whole.width),
    height: share(box.height, whole.height),
  };
}
