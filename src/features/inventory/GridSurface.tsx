import { type CSSProperties, memo, useMemo, useRef } from 'react';
import { type InventoryView, type ItemView, viewOf } from '../../client/snapshot.ts';
import { rectAt } from '../../core/inventory/grid-geometry.ts';
import type { GridInv } from '../../core/inventory/grid-inv.ts';
import { CursorOutline } from './CursorOutline.tsx';
import { useCursorIn } from './cursor.ts';
import { useDragState } from './drag/drag-context.ts';
import type { Point } from './drag/drag-controller.ts';
import type { DropSurface } from './drag/drop-surface.ts';
import { Footprints } from './drag/Footprints.tsx';
import { InventoryDragArea } from './drag/InventoryDragArea.tsx';
import { gridStyle } from './grid-style.ts';
import { type TileHighlights, tileAttributes, useHighlights } from './highlights.ts';
import { ItemFace } from './ItemFace.tsx';
import { SelectionBox } from './SelectionBox.tsx';
import { tintOf } from './tints.ts';
import { useVisibleRows } from './use-visible-rows.ts';

/** A taller grid scrolls inside its panel, and draws only the rows in view. */
const MOST_ROWS_UNSCROLLED = 12;

interface GridProps {
  grid: GridInv;
  /** Tells when the contents have changed. */
  view: InventoryView;
}

export function GridSurface({ grid, view }: GridProps) {
  const { width, height } = grid.getSize();
  const isLong = height > MOST_ROWS_UNSCROLLED;
  const node = useRef<HTMLElement>(null);
  const scroller = useRef<HTMLDivElement>(null);
  const { first, last } = useVisibleRows(scroller, height, isLong);

  /** Measured on every use, so that scrolling and scaling cannot make the pointer drift. */
  function toCells(point: Point): Point {
    const box = (node.current as HTMLElement).getBoundingClientRect();
    return { x: ((point.x - box.left) / box.width) * width, y: ((point.y - box.top) / box.height) * height };
  }

  const surface: DropSurface = {
    cellSize: () => (node.current as HTMLElement).getBoundingClientRect().width / width,
    grabAt(point, item) {
      const pressed = toCells(point);
      const rect = rectAt(item, item.position);
      const within = (offset: number, cells: number) => Math.min(Math.max(offset, 0), cells - 0.01);
      return { x: within(pressed.x - (rect.x - 1), rect.width), y: within(pressed.y - (rect.y - 1), rect.height) };
    },
    targetAt(point, held) {
      const pointed = toCells(point);
      const under = grid.getItemAt(Math.floor(pointed.x) + 1, Math.floor(pointed.y) + 1);
      const onto = under && !held.itemIDs.has(under.id) ? under.id : undefined;
      const x = Math.floor(pointed.x) - Math.floor(held.grab.x) + 1;
      const y = Math.floor(pointed.y) - Math.floor(held.grab.y) + 1;
      return { invID: grid.id, at: { x, y, rotated: held.rotated }, onto };
    },
  };

  return (
    <div
      ref={scroller}
      data-scrolls
      data-long-grid={isLong || undefined}
      className={`@container overflow-auto ${isLong ? 'max-h-[min(62dvh,100cqh-5rem)]' : ''}`}
    >
      <InventoryDragArea
        inventory={grid}
        shape={`${width} by ${height} grid`}
        surface={surface}
        ref={node}
        data-inventory-id={grid.id}
        className="grid-cells"
        style={{ '--columns': width, '--rows': height } as CSSProperties}
      >
        <Tiles grid={grid} view={view} first={first} last={last} />
        <Footprints invID={grid.id} />
        <GridCursor grid={grid} view={view} />
        <SelectionBox grid={grid} area={node} toCells={toCells} />
      </InventoryDragArea>
    </div>
  );
}

const Tiles = memo(function Tiles({ grid, view, first, last }: GridProps & { first: number; last: number }) {
  const highlightsOf = useHighlights(grid.id);
  // A touch is lost if its tile leaves the page, so that one stays however far the grid scrolls.
  const touched = useDragState(({ held }) =>
    held?.by === 'touch' && held.item.invID === grid.id ? held.item : undefined,
  );
  // biome-ignore lint/correctness/useExhaustiveDependencies: `view` stands for the grid's contents
  const tiles = useMemo(() => {
    const inView = grid.getItemsIn({ x: 1, y: first, width: grid.getWidth(), height: last - first + 1 });
    if (touched && !inView.includes(touched)) inView.push(touched);
    return inView.map(viewOf);
  }, [grid, view, first, last, touched]);
  return tiles.map((tile) => <Tile key={tile.record.id} view={tile} {...highlightsOf(tile.record.id)} />);
});

const Tile = memo(function Tile({ view: { item, record, type }, ...highlights }: TileHighlights & { view: ItemView }) {
  const style = { ...gridStyle(rectAt(type, record.at)), '--tint': tintOf(type.category) };
  return (
    <div {...tileAttributes(record.id, highlights)} className="tile on-grid" style={style}>
      <ItemFace item={item} rotated={record.at.rotated} />
    </div>
  );
});

function GridCursor({ grid }: GridProps) {
  const cell = useCursorIn(grid.id);
  const isHolding = useDragState(({ held }) => cell !== undefined && held !== undefined);
  if (!cell) return null;
  const item = isHolding ? undefined : grid.getItemAt(cell.x, cell.y);
  const rect = item ? rectAt(item, item.position) : { ...cell, width: 1, height: 1 };
  return <CursorOutline className="on-grid" style={gridStyle(rect)} />;
}
