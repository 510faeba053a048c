import { useVirtualizer } from '@tanstack/react-virtual';
import type { ReactNode } from 'react';
import { useEffect, useRef, useState } from 'react';
import { Fetched } from '../../../ui/Fetched.tsx';
import { Placeholder } from '../../../ui/Placeholder.tsx';
import type { Pages } from '../data.ts';

const ROW_REM = 3.25;
const ROWS_AHEAD = 20;
const STEPS: Record<string, number> = { ArrowDown: 1, ArrowUp: -1 };

interface VirtualListProps<Entry> {
  label: string;
  pages: Pages<Entry>;
  empty: string;
  /** A row holds one element marked `data-row`, which the arrow keys move between. */
  children(entry: Entry): ReactNode;
}

/** Fetches the next page before the rows run out. */
export function VirtualList<Entry>({ pages: { query, rows }, ...list }: VirtualListProps<Entry>) {
  const { hasNextPage, isFetching, isError, fetchNextPage } = query;
  return (
    <Fetched query={{ ...query, data: query.isLoadingError ? undefined : rows }}>
      {(entries) => (
        <VirtualRows
          {...list}
          entries={entries}
          onNearEnd={hasNextPage && !isFetching && !isError ? fetchNextPage : undefined}
          footer={isError && <Fetched query={{ ...query, data: undefined }}>{() => null}</Fetched>}
        />
      )}
    </Fetched>
  );
}

interface VirtualRowsProps<Entry> extends Omit<VirtualListProps<Entry>, 'pages'> {
  entries: Entry[];
  onNearEnd?(): void;
  footer?: ReactNode;
}

/** Draws only the rows in view. A row whose text wraps grows to hold it. */
export function VirtualRows<Entry>({ label, entries, empty, onNearEnd, footer, children }: VirtualRowsProps<Entry>) {
  const scroller = useRef<HTMLDivElement>(null);
  const [height] = useState(() => ROW_REM * Number.parseFloat(getComputedStyle(document.documentElement).fontSize));
  const virtual = useVirtualizer({
    count: entries.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => height,
    overscan: 8,
  });
  const shown = virtual.getVirtualItems();
  const isNearEnd = (shown.at(-1)?.index ?? 0) + ROWS_AHEAD > entries.length;

  useEffect(() => {
    if (isNearEnd) onNearEnd?.();
  }, [isNearEnd, onNearEnd]);

  if (entries.length === 0) return <Placeholder>{empty}</Placeholder>;
  return (
    <div ref={scroller} className="min-h-0 flex-1 overflow-y-auto">
      <ul aria-label={label} onKeyDown={stepFocus} className="relative" style={{ height: virtual.getTotalSize() }}>
        {shown.map(({ index, start }) => (
          <li
            key={index}
            ref={virtual.measureElement}
            data-index={index}
            className="absolute inset-x-0 flex px-1.5 py-px"
            style={{ top: start, minHeight: height }}
          >
            {children(entries[index] as Entry)}
          </li>
        ))}
      </ul>
      {footer}
    </div>
  );
}

function stepFocus(event: React.KeyboardEvent<HTMLElement>): void {
  const step = STEPS[event.key];
  if (!step) return;
  event.preventDefault();
  const rows = [...event.currentTarget.querySelectorAll<HTMLElement>('[data-row]')];
  rows[rows.indexOf(event.target as HTMLElement) + step]?.focus();
}
