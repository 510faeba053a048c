import type { MouseEvent, PointerEvent } from 'react';
import type { Item } from '../../core/items/item.ts';
import { itemIDAt } from '../inventory/drag/drop-surface.ts';
import { moveAcross, runDefaultCommand } from './commands/item-commands.ts';
import type { PlaySession } from './play-session.ts';

/** Clicks and taps on tiles, handled once at the root rather than on every tile. */
export function tileEvents(session: PlaySession) {
  // Noted at the press, because not every browser says what made a click.
  let isTouch = false;

  const itemOf = (event: MouseEvent) => {
    const id = itemIDAt(event.target);
    return id === undefined ? undefined : session.client.item(id);
  };

  function lookAt(item: Item) {
    session.inspect(item);
    session.navigator.continueFrom(item);
  }

  function extendSelection(item: Item) {
    const { inspectedID, selection } = session.screen.getState();
    const clickedBefore =
      selection.size === 0 && inspectedID !== undefined ? session.client.item(inspectedID) : undefined;
    if (clickedBefore && clickedBefore !== item) session.select([clickedBefore]);
    session.toggleSelected(item);
    session.inspect(undefined);
  }

  return {
    onPointerDownCapture(event: PointerEvent) {
      isTouch = event.pointerType === 'touch';
    },

    onClick(event: MouseEvent) {
      const item = itemOf(event);
      if (!item) return;
      if (event.ctrlKey || event.metaKey) return moveAcross(session, item);
      if (event.shiftKey || (isTouch && session.selectedItems().length > 0)) return extendSelection(item);
      session.select([]);
      lookAt(item);
      if (isTouch) session.show({ kind: 'sheet', itemID: item.id });
    },

    onDoubleClick(event: MouseEvent) {
      const item = itemOf(event);
      if (item && !isTouch && !event.ctrlKey && !event.metaKey && !event.shiftKey) runDefaultCommand(session, item);
    },

    onContextMenu(event: MouseEvent) {
      const item = itemOf(event);
      if (!item) return;
      event.preventDefault();
      // On a Mac, Ctrl-click arrives as a context menu with the main button.
      if (event.ctrlKey && event.button === 0) return moveAcross(session, item);
      lookAt(item);
      session.show({ kind: 'itemMenu', itemID: item.id, at: { x: event.clientX, y: event.clientY } });
    },
  };
}
