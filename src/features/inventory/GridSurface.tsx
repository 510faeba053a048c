import { type CSSProperties, memo, use } from 'react';
import type { ItemView } from '../../client/snapshot.ts';
import type { Rect } from '../../core/inventory/grid-geometry.ts';
import { type GridInv, rectAt } from '../../core/inventory/grid-inv.ts';
import type { Point } from './drag/hand.ts';
import { useAimAt, useHand, useLiftedFrom } from './drag/hand-context.ts';
import { otherItemAt, useSurface } from './drag/surface.ts';
import { dropStateOf } from './drag/verdict.ts';
import { ItemFace } from './ItemFace.tsx';
import { SelectionContext, type TileMarks, tileAttributes } from './marks.ts';
import { tintOf } from './tints.ts';

/** A taller grid scrolls inside its panel. */
const MOST_ROWS_UNSCROLLED = 12;

export function GridSurface({ grid, items }: { grid: GridInv; items: ItemView[] }) {
  const { width, height } = grid.getSize();

  /** Measured on every use, so that scrolling and scaling cannot make the pointer drift. */
  function toCells(point: Point): Point {
    const box = (node.current as HTMLElement).getBoundingClientRect();
    return { x: ((point.x - box.left) / box.width) * width, y: ((point.y - box.top) / box.height) * height };
  }

  const { node, props } = useSurface(grid.id, {
    cellSize: () => (node.current as HTMLElement).getBoundingClientRect().width / width,
    grabAt(point, item) {
      const pressed = toCells(point);
      const rect = rectAt(item, item.position);
      const within = (offset: number, cells: number) => Math.min(Math.max(offset, 0), cells - 0.01);
      return { x: within(pressed.x - (rect.x - 1), rect.width), y: within(pressed.y - (rect.y - 1), rect.height) };
    },
    targetAt(point, held, element) {
      const pointed = toCells(point);
      const x = Math.floor(pointed.x) - Math.floor(held.grab.x) + 1;
      const y = Math.floor(pointed.y) - Math.floor(held.grab.y) + 1;
      return { invID: grid.id, at: { x, y, rotated: held.rotated }, onto: otherItemAt(element, held) };
    },
  });

  return (
    <div
      data-scrolls
      className={`@container overflow-auto ${height > MOST_ROWS_UNSCROLLED ? 'max-h-[min(62dvh,100cqh-5rem)]' : ''}`}
    >
      <div
        {...props}
        data-inventory-id={grid.id}
        className="grid-cells"
        style={{ '--columns': width, '--rows': height } as CSSProperties}
      >
        <Tiles grid={grid} items={items} />
        <Footprint grid={grid} />
      </div>
    </div>
  );
}

const Tiles = memo(function Tiles({ grid, items }: { grid: GridInv; items: ItemView[] }) {
  const selected = use(SelectionContext);
  const liftedID = useLiftedFrom(grid.id);
  return items.map((view) => {
    const { id } = view.record;
    return <Tile key={id} view={view} isSelected={selected.has(id)} isLifted={id === liftedID} />;
  });
});

const Tile = memo(function Tile({ view: { item, record, type }, ...marks }: TileMarks & { view: ItemView }) {
  const style = { ...placement(rectAt(type, record.at)), '--tint': tintOf(type.category) };
  return (
    <div {...tileAttributes(record.id, marks)} className="tile on-grid" style={style}>
      <ItemFace item={item} rotated={record.at.rotated} />
    </div>
  );
});

function Footprint({ grid }: { grid: GridInv }) {
  const aim = useAimAt(grid.id);
  const { held } = useHand();
  if (!aim || !held) return null;

  // An item that goes into another lights up that one, rather than cells it will not take.
  const { kind, other } = (aim.plan.ok && aim.plan.effect) || {};
  const receiver = other === undefined || kind === 'swap' ? undefined : grid.world.item(other);
  const rect = receiver ? rectAt(receiver, receiver.position) : rectAt(held.item, aim.target.at);
  return <div data-drop={dropStateOf(aim.plan)} className="footprint on-grid" style={placement(rect)} />;
}

function placement({ x, y, width, height }: Rect): CSSProperties {
  return { '--x': x, '--y': y, '--w': width, '--h': height } as CSSProperties;
}
