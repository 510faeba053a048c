import { type CSSProperties, memo } from 'react';
import { type ItemView, viewOf } from '../../client/snapshot.ts';
import { type EquipmentInv, type Slot, slotTakes } from '../../core/inventory/equipment-inv.ts';
import { footprintSize } from '../../core/inventory/grid-geometry.ts';
import { CursorOutline } from './CursorOutline.tsx';
import { useCursorIn } from './cursor.ts';
import { useDragState } from './drag/drag-context.ts';
import { type DropSurface, otherItemAt } from './drag/drop-surface.ts';
import { InventoryDragArea } from './drag/InventoryDragArea.tsx';
import { dropStateOf } from './drag/verdict.ts';
import { GameIcon } from './GameIcon.tsx';
import { type TileHighlights, tileAttributes, useHighlights } from './highlights.ts';
import { ItemFace } from './ItemFace.tsx';
import { tintOf } from './tints.ts';

export function SlotsSurface({ equipment }: { equipment: EquipmentInv }) {
  const cursor = useCursorIn(equipment.id);
  const surface: DropSurface = {
    targetAt(_point, held, element) {
      const slot = element.closest<HTMLElement>('[data-slot]')?.dataset.slot;
      return slot === undefined ? undefined : { invID: equipment.id, at: { slot }, onto: otherItemAt(element, held) };
    },
  };
  const slots = equipment.getSlots();
  if (slots.length === 0) return <p className="text-xs text-muted">There are no equipment slots.</p>;
  const style = { '--per-row': slotsPerRow(slots.length) } as CSSProperties;
  return (
    <InventoryDragArea
      inventory={equipment}
      shape="slots"
      surface={surface}
      className="flex flex-wrap gap-1"
      style={style}
    >
      {slots.map((slot, index) => {
        const item = equipment.getItemInSlot(slot.id);
        return (
          <SlotBox
            key={slot.id}
            equipment={equipment}
            slot={slot}
            view={item && viewOf(item)}
            hasCursor={cursor?.x === index + 1}
          />
        );
      })}
    </InventoryDragArea>
  );
}

/** Rows as even as can be, so that no slot is left to fill one by itself. */
function slotsPerRow(count: number): number {
  const rows = Math.ceil(count / (count > 8 ? 5 : 4));
  return Math.ceil(count / rows);
}

interface SlotBoxProps {
  equipment: EquipmentInv;
  slot: Slot;
  view: ItemView | undefined;
  hasCursor: boolean;
}

const SlotBox = memo(function SlotBox({ equipment, slot, view, hasCursor }: SlotBoxProps) {
  const highlightsOf = useHighlights(equipment.id);
  const takesHeld = useDragState(({ held }) => held !== undefined && slotTakes(slot, held.item));
  const dropState = useDragState(({ preview }) =>
    preview?.target.invID === equipment.id && preview.target.at.slot === slot.id
      ? dropStateOf(preview.plan)
      : undefined,
  );
  return (
    <div
      data-slot={slot.id}
      className={`relative h-[clamp(56px,7.2dvh,6.5rem)] grow basis-[calc(100%/var(--per-row)-0.25rem)] rounded-sm border bg-well [container-type:size] ${takesHeld ? 'border-accent' : 'border-line'}`}
    >
      {view ? (
        <SlotTile view={view} {...highlightsOf(view.record.id)} />
      ) : (
        <>
          {slot.icon && <GameIcon icon={slot.icon} className="absolute inset-0 m-auto size-[55cqh] text-line" />}
          <span title={slot.name} className="eyebrow absolute top-1 right-1 left-1.5 truncate text-[0.625rem]">
            {slot.name}
          </span>
        </>
      )}
      {hasCursor && <CursorOutline className="absolute inset-0" />}
      {dropState && <div data-drop={dropState} className="footprint absolute inset-0" />}
    </div>
  );
});

const SlotTile = memo(function SlotTile({ view: { item, type }, ...highlights }: TileHighlights & { view: ItemView }) {
  // Slots are wide, so a slender item lies on its side.
  const rotated = type.height >= 2 * type.width;
  const { width, height } = footprintSize(type, rotated);
  const style = {
    '--tint': tintOf(type.category),
    '--cell': `min(var(--slot-width) / ${width}, var(--slot-height) * 1.1 / ${height})`,
  };
  return (
    <div
      {...tileAttributes(item.id, highlights)}
      className="tile absolute -inset-px [--slot-height:100cqh] [--slot-width:100cqw] [&>.tile-count,&>.tile-name]:text-[0.6875rem]"
      style={style as CSSProperties}
    >
      <ItemFace item={item} rotated={rotated} />
    </div>
  );
});
