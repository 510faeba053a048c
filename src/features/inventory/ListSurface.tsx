import { type CSSProperties, memo } from 'react';
import type { InventoryView } from '../../client/snapshot.ts';
import type { Item } from '../../core/items/item.ts';
import type { InventoryID } from '../../core/state/records.ts';
import { formatWeight } from '../../core/text/formats.ts';
import { Placeholder } from '../../ui/Placeholder.tsx';
import { CursorOutline } from './CursorOutline.tsx';
import { useCursorIn } from './cursor.ts';
import { useDropPreviewIn } from './drag/drag-context.ts';
import { type DropSurface, otherItemAt } from './drag/drop-surface.ts';
import { InventoryDragArea } from './drag/InventoryDragArea.tsx';
import { dropStateOf } from './drag/verdict.ts';
import { GameIcon } from './GameIcon.tsx';
import { type TileHighlights, tileAttributes, useHighlights } from './highlights.ts';
import { roundsText } from './item-text.ts';
import { tintOf } from './tints.ts';

export function ListSurface({ view }: { view: InventoryView }) {
  const { inventory } = view;
  const surface: DropSurface = {
    targetAt(_point, held, element) {
      // A list has no empty cells, so only a bag's row counts as a target of its own.
      const pointedID = otherItemAt(element, held);
      const isBag = pointedID !== undefined && inventory.world.item(pointedID)?.isBag;
      return { invID: inventory.id, at: {}, onto: isBag ? pointedID : undefined };
    },
  };
  return (
    <div className="relative rounded-sm bg-well">
      <InventoryDragArea
        inventory={inventory}
        shape="list"
        surface={surface}
        data-scrolls
        className="grid max-h-[50dvh] grid-cols-1 gap-px overflow-y-auto p-1 pb-6"
      >
        <Rows view={view} />
      </InventoryDragArea>
      <Highlight invID={inventory.id} />
    </div>
  );
}

const Rows = memo(function Rows({ view: { inventory } }: { view: InventoryView }) {
  const highlightsOf = useHighlights(inventory.id);
  const cursor = useCursorIn(inventory.id);
  const { contents } = inventory;
  if (contents.length === 0) {
    return (
      <Placeholder className="relative pb-1">
        Nothing in here.
        {cursor && <CursorOutline className="absolute inset-0" />}
      </Placeholder>
    );
  }
  const cursorIndex = cursor && Math.min(cursor.y, contents.length) - 1;
  return contents.map((item, index) => (
    <Row key={item.id} item={item} hasCursor={index === cursorIndex} {...highlightsOf(item.id)} />
  ));
});

function Row({ item, hasCursor, ...highlights }: TileHighlights & { item: Item; hasCursor: boolean }) {
  const notes = [
    item.isPinned && 'Pinned',
    roundsText(item),
    item.condition !== undefined && `${item.condition}%`,
  ].filter(Boolean);
  return (
    <div
      {...tileAttributes(item.id, highlights)}
      className="tile relative flex h-11 items-center gap-2.5 px-2.5"
      style={{ '--tint': tintOf(item.category) } as CSSProperties}
    >
      <GameIcon icon={item.icon} pixelated={item.type.pixelated} className="size-7 text-(--tint)" />
      <span className="truncate font-medium">{item.name}</span>
      {item.quantity > 1 && <span className="tabular-nums">×{item.quantity}</span>}
      <span className="ml-auto shrink-0 text-xs text-muted tabular-nums">
        {[...notes, formatWeight(item.totalWeight)].join(' · ')}
      </span>
      {hasCursor && <CursorOutline className="absolute inset-0" />}
    </div>
  );
}

function Highlight({ invID }: { invID: InventoryID }) {
  const preview = useDropPreviewIn(invID);
  return preview && <div data-drop={dropStateOf(preview.plan)} className="footprint absolute inset-0" />;
}
