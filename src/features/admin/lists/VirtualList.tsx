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

/** Draws only the rows in view, and fetches the next page before they run out. */
export function VirtualList<Entry>({ label, pages: { query, rows }, empty, children }: VirtualListProps<Entry>) {
  return (
    <Fetched query={{ ...query, data: query.isLoadingError ? undefined : rows }}>
      {(entries) =>
        entries.length === 0 ? (
          <Placeholder>{empty}</Placeholder>
        ) : (
          <Rows label={label} entries={entries} query={query} draw={children} />
        )
      }
    </Fetched>
  );
}

interface RowsProps<Entry> {
  label: string;
  entries: Entry[];
  query: Pages<Entry>['query'];
  draw(entry: Entry): ReactNode;
}

function Rows<Entry>({ label, entries, query, draw }: RowsProps<Entry>) {
  const scroller = useRef<HTMLDivElement>(null);
  const [height] = useState(() => ROW_REM * Number.parseFloat(getComputedStyle(document.documentElement).fontSize));
  const virtual = useVirtualizer({
    count: entries.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => height,
    overscan: 8,
  });
  const shown = virtual.getVirtualItems();
  const { hasNextPage, isFetching, isError, fetchNextPage } = query;
  const wantsMore = hasNextPage && !isFetching && !isError && (shown.at(-1)?.index ?? 0) + ROWS_AHEAD > entries.length;

  useEffect(() => {
    if (wantsMore) fetchNextPage();
  }, [wantsMore, fetchNextPage]);

  return (
    <div ref={scroller} className="min-h-0 flex-1 overflow-y-auto">
      <ul aria-label={label} onKeyDown={stepFocus} className="relative" style={{ height: virtual.getTotalSize() }}>
        {shown.map(({ index, start }) => (
          <li key={index} className="absolute inset-x-0 flex px-1.5 py-px" style={{ top: start, height }}>
            {draw(entries[index] as Entry)}
          </li>
        ))}
      </ul>
      {isError && <Fetched query={{ ...query, data: undefined }}>{() => null}</Fetched>}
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
