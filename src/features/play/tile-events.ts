import type { MouseEvent } from 'react';
import { itemIDAt } from '../inventory/drag/surface.ts';
import { moveAcross, runDefaultCommand } from './item-commands.ts';
import type { PlaySession } from './play-session.ts';

/** Clicks on tiles, handled once at the root rather than on every tile. */
export function tileEvents(session: PlaySession) {
  const itemOf = (event: MouseEvent) => {
    const id = itemIDAt(event.target);
    return id === undefined ? undefined : session.client.item(id);
  };
  const isModified = (event: MouseEvent) => event.ctrlKey || event.metaKey;

  return {
    onClick(event: MouseEvent) {
      const item = itemOf(event);
      if (!item) return;
      if (isModified(event)) return moveAcross(session, item);
      session.select([item.id]);
      if (matchMedia('(pointer: coarse)').matches) session.show({ kind: 'sheet', itemID: item.id });
    },

    onDoubleClick(event: MouseEvent) {
      const item = itemOf(event);
      if (item && !isModified(event)) runDefaultCommand(session, item);
    },

    onContextMenu(event: MouseEvent) {
      const item = itemOf(event);
      if (!item) return;
      event.preventDefault();
      // On a Mac, Ctrl-click arrives as a context menu with the main button.
      if (event.ctrlKey && event.button === 0) return moveAcross(session, item);
      session.select([item.id]);
      session.show({ kind: 'menu', itemID: item.id, at: { x: event.clientX, y: event.clientY } });
    },
  };
}
