import type { KeyboardEvent, PointerEvent } from 'react';
import { readKey } from '../../../core/data/json.ts';
import type { Edge } from '../../../core/layout/arranging.ts';
import { ALL_EDGES, dragFrame, reframe, resizeAmong } from '../../../core/layout/arranging.ts';
import type { Area, Frame, PanelName, ScreenName } from '../../../core/layout/document.ts';
import { titleOfArea } from '../../../core/layout/problems.ts';
import type { Point } from '../../inventory/drag/drag-controller.ts';
import { editAreas, endGesture, select, useEditor, useLayout } from '../editor.ts';
import { followPointer } from './follow-pointer.ts';
import { PanelChip } from './PanelChip.tsx';

const HANDLES: [edges: Edge[], look: string][] = [
  [['left'], 'inset-y-0 -left-0.5 w-2 cursor-ew-resize pointer-coarse:w-4'],
  [['right'], 'inset-y-0 -right-0.5 w-2 cursor-ew-resize pointer-coarse:w-4'],
  [['top'], 'inset-x-0 -top-0.5 h-1.5 cursor-ns-resize pointer-coarse:h-3'],
  [['bottom'], 'inset-x-0 -bottom-0.5 h-2 cursor-ns-resize pointer-coarse:h-4'],
  [['left', 'top'], 'area-corner -top-1 -left-1 cursor-nwse-resize'],
  [['right', 'top'], 'area-corner -top-1 -right-1 cursor-nesw-resize'],
  [['left', 'bottom'], 'area-corner -bottom-1 -left-1 cursor-nesw-resize'],
  [['right', 'bottom'], 'area-corner -right-1 -bottom-1 cursor-nwse-resize'],
];

const ARROWS: Record<string, Point> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

export const CANVAS_HINT_ID = 'canvas-hint';

export function AreaBox({ screen, area, isAtFault }: { screen: ScreenName; area: Area; isAtFault: boolean }) {
  const { areas } = useLayout().screens[screen];
  const isSelected = useEditor(({ selected }) => selected !== undefined && area.panels.includes(selected));
  const [first] = area.panels as [PanelName];
  const { x, y, w, h } = area;
  const place = (frame: Frame, gesture: string) => editAreas(screen, (all) => reframe(all, first, frame), gesture);
  const choose = () => isSelected || select(first);

  function drag(press: PointerEvent<HTMLElement>, edges: Edge[]) {
    const neighbours = areas.filter((other) => other !== area);
    choose();
    endGesture();
    followPointer(press, {
      onMove({ by, event }) {
        const frame = dragFrame(area, edges, by, event.altKey ? undefined : neighbours);
        const isAlone = event.altKey || edges === ALL_EDGES;
        editAreas(screen, () => (isAlone ? reframe(areas, first, frame) : resizeAmong(areas, area, frame)), 'drag');
      },
      onEnd(move) {
        if (!move) editAreas(screen, () => areas, 'drag');
        endGesture();
      },
    });
  }

  function nudge(event: KeyboardEvent) {
    const by = readKey(ARROWS, event.key);
    if (!by || event.altKey || event.metaKey) return;
    event.preventDefault();
    place(dragFrame(area, event.shiftKey ? ['right', 'bottom'] : ALL_EDGES, by), `nudge ${first}`);
  }

  return (
    <div
      data-area={area.panels.join(' ')}
      data-selected={isSelected || undefined}
      data-at-fault={isAtFault || undefined}
      className="area-box"
      style={{ left: `${x}%`, top: `${y}%`, width: `${w}%`, height: `${h}%` }}
    >
      <button
        type="button"
        aria-label={`${titleOfArea(area)}: left ${x}, top ${y}, width ${w}, height ${h}`}
        aria-describedby={CANVAS_HINT_ID}
        aria-pressed={isSelected}
        onFocus={choose}
        onPointerDown={(press) => drag(press, ALL_EDGES)}
        onKeyDown={nudge}
        onBlur={endGesture}
        className="absolute inset-0 cursor-move touch-none"
      />
      <div className="pointer-events-none absolute inset-0 flex flex-col flex-wrap content-center items-center justify-center gap-1">
        {area.panels.map((panel) => (
          <PanelChip key={panel} screen={screen} panel={panel} />
        ))}
      </div>
      {HANDLES.map(([edges, look]) => (
        <div
          key={look}
          data-handle={edges.join(' ')}
          onPointerDown={(press) => drag(press, edges)}
          className={`absolute touch-none ${look}`}
        />
      ))}
    </div>
  );
}
