import { DndContext, type DragStartEvent, useSensor, useSensors } from '@dnd-kit/core';
import { type ReactNode, useEffect, useMemo, useRef, useState } from 'react';
import { createPortal } from 'react-dom';
import { useClient } from '../../../client/context.ts';
import { CARRYING_HINT } from '../carrying-keys.ts';
import { DragContext } from './drag-context.ts';
import type { DragController } from './drag-controller.ts';
import { type DropSurface, itemIDAt, pointOf } from './drop-surface.ts';
import { Ghost } from './Ghost.tsx';
import { GhostContext, GhostMotion } from './ghost-motion.ts';
import { HINT_ID } from './InventoryDragArea.tsx';
import { TouchTools } from './TouchTools.tsx';
import { TileSensor } from './tile-sensor.ts';

/** A target is the cell under the pointer, which `TargetFinder` finds, and not an overlap of two rectangles. */
const noCollisions = () => [];

const silent = () => undefined;

/** The screen has its own live region, which can name items and verdicts. */
const ACCESSIBILITY = {
  announcements: { onDragStart: silent, onDragOver: silent, onDragEnd: silent, onDragCancel: silent },
  screenReaderInstructions: { draggable: '' },
  restoreFocus: false,
};

/** Lets items be dragged between the inventories inside it. */
export function DragProvider({ drag, children }: { drag: DragController; children: ReactNode }) {
  const client = useClient();
  const [ghost] = useState(() => new GhostMotion());
  const captureElement = useRef<HTMLDivElement>(null);
  const sensorOptions = useMemo(() => ({ drag, ghost, captureElement }), [drag, ghost]);
  const sensors = useSensors(useSensor(TileSensor, sensorOptions));

  useEffect(() => {
    // Registered for good: a browser decides at touchstart whether a touch's scrolling can be stopped.
    const holdStill = (event: TouchEvent) => drag.held && event.cancelable && event.preventDefault();
    window.addEventListener('touchmove', holdStill, { passive: false });
    return () => window.removeEventListener('touchmove', holdStill);
  }, [drag]);

  function pickUp({ active, activatorEvent }: DragStartEvent) {
    const press = activatorEvent as PointerEvent;
    const item = client.item(itemIDAt(press.target) as number);
    if (!item) return;

    const surface = active.data.current as DropSurface;
    const { width, height } = item.footprint;
    const grab = surface.grabAt?.(pointOf(press), item) ?? { x: width / 2, y: height / 2 };
    ghost.resize(surface.cellSize?.());
    drag.pickUp(item, grab, press.pointerType === 'touch' ? 'touch' : 'mouse');
  }

  return (
    <DragContext value={drag}>
      <DndContext
        sensors={sensors}
        onDragStart={pickUp}
        onDragEnd={() => drag.drop()}
        onDragCancel={() => drag.cancel()}
        collisionDetection={noCollisions}
        autoScroll={false}
        accessibility={ACCESSIBILITY}
      >
        <GhostContext value={ghost}>{children}</GhostContext>
      </DndContext>
      <p id={HINT_ID} hidden>
        {CARRYING_HINT}
      </p>
      <div ref={captureElement} className="fixed cursor-grabbing" />
      <TouchTools />
      {createPortal(<Ghost motion={ghost} />, document.body)}
    </DragContext>
  );
}
