import { DndContext, useSensor, useSensors } from '@dnd-kit/core';
import { type ReactNode, useEffect, useMemo } from 'react';
import { createPortal } from 'react-dom';
import { useClient } from '../../../client/context.ts';
import { DragContext } from './drag-context.ts';
import type { DragController } from './drag-controller.ts';
import { Ghost } from './Ghost.tsx';
import { GhostContext, GhostMotion } from './ghost-motion.ts';
import { HINT_ID } from './InventoryDragArea.tsx';
import { TileSensor } from './sensors.ts';
import { TouchTools } from './TouchTools.tsx';

/** The sensor finds the target from live geometry, so dnd-kit has nothing to measure or to collide. */
const NOWHERE = { top: 0, left: 0, right: 0, bottom: 0, width: 0, height: 0 };
const MEASURING = { draggable: { measure: () => NOWHERE }, droppable: { measure: () => NOWHERE } };
const noCollisions = () => [];

const silent = () => undefined;

/** dnd-kit would announce whole inventories by id, which tells a listener nothing. */
const ACCESSIBILITY = {
  announcements: { onDragStart: silent, onDragOver: silent, onDragEnd: silent, onDragCancel: silent },
  screenReaderInstructions: { draggable: '' },
  restoreFocus: false,
};

export function DragProvider({ drag, children }: { drag: DragController; children: ReactNode }) {
  const client = useClient();
  const options = useMemo(() => ({ client, drag, ghost: new GhostMotion() }), [client, drag]);
  const sensors = useSensors(useSensor(TileSensor, options));

  useEffect(() => {
    // Registered for good: a browser decides at touchstart whether a touch's scrolling can be stopped.
    const holdStill = (event: TouchEvent) => drag.held && event.cancelable && event.preventDefault();
    document.addEventListener('touchmove', holdStill, { passive: false });
    return () => document.removeEventListener('touchmove', holdStill);
  }, [drag]);

  return (
    <DragContext value={drag}>
      <DndContext
        sensors={sensors}
        collisionDetection={noCollisions}
        autoScroll={false}
        measuring={MEASURING}
        accessibility={ACCESSIBILITY}
      >
        <GhostContext value={options.ghost}>{children}</GhostContext>
      </DndContext>
      <p id={HINT_ID} hidden>
        Arrow keys move. Space picks up and drops. Question mark lists all keys.
      </p>
      <div
        ref={(element) => {
          options.ghost.captor = element;
        }}
        className="fixed cursor-grabbing"
      />
      <TouchTools />
      {createPortal(<Ghost motion={options.ghost} />, document.body)}
    </DragContext>
  );
}
