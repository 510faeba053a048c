import { DndContext, useSensor, useSensors } from '@dnd-kit/core';
import { type ReactNode, useEffect, useMemo } from 'react';
import { createPortal } from 'react-dom';
import { useClient } from '../../../client/context.ts';
import { Ghost } from './Ghost.tsx';
import { GhostContext, GhostMotion } from './ghost-motion.ts';
import type { Hand } from './hand.ts';
import { HandContext } from './hand-context.ts';
import { HandSensor } from './hand-sensor.ts';
import { HINT_ID } from './SurfaceArea.tsx';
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

export function DragArea({ hand, children }: { hand: Hand; children: ReactNode }) {
  const client = useClient();
  const options = useMemo(() => ({ client, hand, ghost: new GhostMotion() }), [client, hand]);
  const sensors = useSensors(useSensor(HandSensor, options));

  useEffect(() => {
    // Registered for good: a browser decides at touchstart whether a touch's scrolling can be stopped.
    const holdStill = (event: TouchEvent) => hand.held && event.cancelable && event.preventDefault();
    document.addEventListener('touchmove', holdStill, { passive: false });
    return () => document.removeEventListener('touchmove', holdStill);
  }, [hand]);

  return (
    <HandContext value={hand}>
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
    </HandContext>
  );
}
