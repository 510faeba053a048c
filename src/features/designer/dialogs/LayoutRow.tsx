import type { ReactNode } from 'react';
import type { Layout } from '../../../core/layout/document.ts';

const THUMBNAIL = { width: 96, height: 54 };

/** A layout in a list: a sketch of its desktop, its name and what can be done with it. */
export function LayoutRow({
  layout,
  title,
  note,
  children,
}: {
  layout: Layout | null;
  title?: ReactNode;
  note: string;
  children: ReactNode;
}) {
  return (
    <li className="flex flex-wrap items-center gap-x-3 gap-y-1.5 rounded-md border border-line p-2">
      {layout && <Sketch layout={layout} />}
      <div className="min-w-32 flex-1 wrap-anywhere">
        <p className="flex flex-wrap items-center gap-x-2 font-medium">{title ?? layout?.name}</p>
        <p className="text-xs text-muted">{note}</p>
      </div>
      {children}
    </li>
  );
}

function Sketch({ layout: { screens, theme } }: { layout: Layout }) {
  const { page, panel, line, accent } = theme.dark;
  return (
    <svg aria-hidden="true" {...THUMBNAIL} className="shrink-0 rounded-sm" style={{ background: page }}>
      {screens.desktop.areas.map(({ x, y, w, h, panels }) => (
        <rect
          key={panels.join()}
          x={`${x + 1}%`}
          y={`${y + 1}%`}
          width={`${Math.max(1, w - 2)}%`}
          height={`${Math.max(1, h - 2)}%`}
          rx={theme.radius / 4}
          fill={panel}
          stroke={panels.includes('pockets') ? accent : line}
        />
      ))}
    </svg>
  );
}

export function describeSaving({ at, author }: { at: number; author: string }): string {
  return `${author}, ${new Date(at).toLocaleString('en', { dateStyle: 'medium', timeStyle: 'short' })}`;
}
