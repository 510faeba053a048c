import { useDraggable, useDroppable } from '@dnd-kit/core';
import { type ComponentProps, type RefObject, useCallback } from 'react';
import { useClient } from '../../../client/context.ts';
import type { Inventory } from '../../../core/inventory/inventory.ts';
import { titleOf } from '../panel-title.ts';
import type { DropSurface } from './drop-surface.ts';

export const HINT_ID = 'surface-hint';

interface InventoryDragAreaProps extends Omit<ComponentProps<'div'>, 'ref'> {
  inventory: Inventory;
  /** For a screen reader, such as "8 by 5 grid". */
  shape: string;
  surface: DropSurface;
  ref?: RefObject<HTMLElement | null>;
}

/**
 * One draggable and one droppable for a whole inventory, however many items it has. Its own component,
 * so that dnd-kit's updates do not reach the tiles inside.
 */
export function InventoryDragArea({ inventory, shape, surface, ref, ...props }: InventoryDragAreaProps) {
  const { player } = useClient();
  const id = String(inventory.id);
  const { setNodeRef: setDraggable, listeners } = useDraggable({ id, data: surface });
  const { setNodeRef: setDroppable } = useDroppable({ id, data: surface });
  const attach = useCallback(
    (element: HTMLElement | null) => {
      setDraggable(element);
      setDroppable(element);
      if (ref) ref.current = element;
    },
    [setDraggable, setDroppable, ref],
  );
  return (
    <div
      ref={attach}
      data-surface={id}
      // Makes a screen reader pass the arrow keys on. The cursor is announced in a live region.
      role="application"
      // biome-ignore lint/a11y/noNoninteractiveTabindex: it is worked by the keyboard's cursor
      tabIndex={0}
      aria-label={`${titleOf(inventory, player)}, ${shape}`}
      aria-describedby={HINT_ID}
      {...listeners}
      {...props}
    />
  );
}
