import { useCallback, useEffect, useState } from 'react';
import type { ThemeName } from '../../core/layout/document.ts';
import type { Viewport } from '../../core/layout/geometry.ts';
import { topBarHeight } from '../../core/layout/geometry.ts';
import type { LayoutProblem } from '../../core/layout/problems.ts';
import { IN_GAME_PREVIEW_FRAME, PREVIEW_FRAME, ROOT } from '../../ui/site.ts';
import { Canvas } from './canvas/Canvas.tsx';
import { useLayout } from './editor.ts';
import type { View, ViewportName } from './viewports.ts';
import { SIDE_BY_SIDE, VIEWPORTS } from './viewports.ts';

const GAP_PX = 12;
const CAPTION_PX = 22;

interface PreviewFramesProps {
  view: View;
  problems: LayoutProblem[];
  /** Pressing a frame makes its arrangement the one to inspect, and its own menu can switch the theme. */
  onChange(changes: Partial<View>): void;
}

/** The real player screen, at real sizes, scaled to fit. */
export function PreviewFrames({ view, problems, onChange }: PreviewFramesProps) {
  const [room, setRoom] = useState<Viewport>();
  const rows = view.isSideBySide ? SIDE_BY_SIDE : [[view.viewport]];
  const scale = room && scaleToFit(rows, room);

  const measure = useCallback((element: HTMLDivElement) => {
    const resizes = new ResizeObserver(() => setRoom({ width: element.clientWidth, height: element.clientHeight }));
    resizes.observe(element);
    return () => resizes.disconnect();
  }, []);

  return (
    <div ref={measure} className="relative m-3 min-h-0 flex-1">
      <div className="absolute inset-0 flex flex-wrap content-center items-end justify-center" style={{ gap: GAP_PX }}>
        {scale !== undefined &&
          rows.flat().map((name, index) => (
            // By position, so that choosing another size resizes the frame and does not load it again.
            // biome-ignore lint/suspicious/noArrayIndexKey: see above
            <PreviewFrame key={index} name={name} scale={scale} view={view} problems={problems} onChange={onChange} />
          ))}
      </div>
    </div>
  );
}

function scaleToFit(rows: ViewportName[][], room: Viewport): number {
  const sum = (numbers: number[]) => numbers.reduce((total, number) => total + number, 0);
  const byWidth = rows.map((row) => (room.width - GAP_PX * row.length) / sum(row.map((name) => VIEWPORTS[name].width)));
  const height = sum(rows.map((row) => Math.max(...row.map((name) => VIEWPORTS[name].height))));
  return Math.max(0.05, Math.min(1, ...byWidth, (room.height - (GAP_PX + CAPTION_PX) * rows.length) / height));
}

function PreviewFrame({
  name,
  scale,
  view,
  problems,
  onChange,
}: PreviewFramesProps & { name: ViewportName; scale: number }) {
  const layout = useLayout();
  const [root, setRoot] = useState<HTMLElement>();
  const { label, screen, width, height } = VIEWPORTS[name];
  // The page reads its frame's name once, as it loads.
  const frameName = view.isInGame ? IN_GAME_PREVIEW_FRAME : PREVIEW_FRAME;
  const choose = () => onChange({ viewport: name });

  useEffect(() => {
    if (!root) return;
    root.dataset.theme = view.theme;
    const switches = new MutationObserver(() => onChange({ theme: root.dataset.theme as ThemeName }));
    switches.observe(root, { attributeFilter: ['data-theme'] });
    return () => switches.disconnect();
  }, [root, view.theme, onChange]);

  return (
    <figure onPointerDownCapture={choose} onFocus={choose} style={{ width: width * scale }}>
      <figcaption
        className={`truncate text-xs ${view.isSideBySide && name === view.viewport ? 'text-accent' : 'text-muted'}`}
        style={{ height: CAPTION_PX }}
      >
        {label} · {width} × {height} · {Math.round(scale * 100)}%
      </figcaption>
      <div
        className={`relative overflow-clip outline outline-line ${view.isInGame ? 'stand-in-scene' : ''}`}
        style={{ height: height * scale }}
      >
        <iframe
          key={frameName}
          name={frameName}
          title={`${label} preview`}
          data-viewport={name}
          src={new URL('play/', ROOT).href}
          inert={view.isArranging}
          onLoad={({ currentTarget }) => setRoot(currentTarget.contentDocument?.documentElement)}
          className="absolute max-w-none origin-top-left"
          style={{ width, height, scale }}
        />
        {view.isArranging && (
          <Canvas screen={screen} top={topBarHeight(layout, VIEWPORTS[name]) * scale} problems={problems} />
        )}
      </div>
    </figure>
  );
}
