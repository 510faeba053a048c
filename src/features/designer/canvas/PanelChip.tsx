import { GripVertical } from 'lucide-react';
import type { PointerEvent } from 'react';
import { useState } from 'react';
import { separatePanel, stackPanel } from '../../../core/layout/arranging.ts';
import type { Area, PanelName, ScreenName } from '../../../core/layout/document.ts';
import { PANELS } from '../../../core/layout/document.ts';
import { framesOverlap } from '../../../core/layout/geometry.ts';
import type { Point } from '../../inventory/drag/drag-controller.ts';
import { editAreas, select, useEditor, useLayout } from '../editor.ts';
import type { PointerMove } from './follow-pointer.ts';
import { followPointer } from './follow-pointer.ts';

type Landing = { host: PanelName; side: 'before' | 'after' } | { point: Point };

/** A panel's name on the canvas. Dragged onto an area it joins that one, and onto free space it gets its own. */
export function PanelChip({ screen, panel }: { screen: ScreenName; panel: PanelName }) {
  const { areas } = useLayout().screens[screen];
  const isSelected = useEditor(({ selected }) => selected === panel);
  const [carried, setCarried] = useState<{ offset: string; hint?: string }>();

  function drag(press: PointerEvent<HTMLElement>) {
    const canvas = press.currentTarget.closest('[data-canvas]') as Element;
    const landingAt = (move: PointerMove) => landingOf(panel, areas, canvas, move);
    select(panel);
    followPointer(press, {
      onMove(move) {
        const { clientX, clientY } = move.event;
        setCarried({
          offset: `${clientX - press.clientX}px ${clientY - press.clientY}px`,
          hint: describe(landingAt(move)),
        });
      },
      onEnd(move) {
        const landing = move && landingAt(move);
        setCarried(undefined);
        if (!landing) return;
        editAreas(screen, (all) =>
          'host' in landing
            ? stackPanel(all, panel, landing.host, landing.side)
            : separatePanel(all, panel, landing.point),
        );
      },
    });
  }

  return (
    <span
      data-chip={panel}
      data-carried={carried && ''}
      onPointerDown={drag}
      style={{ translate: carried?.offset }}
      className={`pointer-events-auto flex cursor-grab touch-none items-center gap-0.5 rounded-md border py-0.5 pr-2 pl-1 text-xs font-medium whitespace-nowrap ${isSelected ? 'border-accent bg-accent text-on-accent' : 'border-muted bg-raised'}`}
    >
      <GripVertical size={12} aria-hidden />
      {PANELS[panel]}
      {carried?.hint && <span className="floating absolute top-full left-0 mt-1 px-1.5 py-0.5">{carried.hint}</span>}
    </span>
  );
}

function landingOf(panel: PanelName, areas: Area[], canvas: Element, { at, event }: PointerMove): Landing | undefined {
  if (at.x < 0 || at.x > 100 || at.y < 0 || at.y > 100) return undefined;
  const under = areas.findLast((area) => framesOverlap(area, { ...at, w: 0.01, h: 0.01 }));
  if (!under) return { point: at };

  const others = under.panels.filter((other) => other !== panel);
  const next = others.find((other) => {
    const chip = canvas.querySelector(`[data-chip="${other}"]`)?.getBoundingClientRect();
    return chip && event.clientY < chip.top + chip.height / 2;
  });
  const host = next ?? others.at(-1);
  return host && { host, side: next ? 'before' : 'after' };
}

function describe(landing: Landing | undefined): string | undefined {
  if (!landing) return undefined;
  return 'host' in landing
    ? `${landing.side === 'before' ? 'Above' : 'Below'} ${PANELS[landing.host]}`
    : 'Fill this space';
}
