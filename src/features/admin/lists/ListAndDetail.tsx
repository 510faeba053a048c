import type { ReactNode } from 'react';
import { Placeholder } from '../../../ui/Placeholder.tsx';

const COLUMNS = {
  narrow: 'lg:grid-cols-[18rem_minmax(0,1fr)]',
  medium: 'lg:grid-cols-[23rem_minmax(0,1fr)]',
  wide: 'lg:grid-cols-[minmax(0,1fr)_25rem]',
};

interface ListAndDetailProps {
  title: string;
  total?: number;
  /** Beside the title. */
  actions?: ReactNode;
  filters: ReactNode;
  list: ReactNode;
  isBusy: boolean;
  /** Of the list. Beside a wide one, the detail is a side pane. */
  width?: keyof typeof COLUMNS;
  /** Undefined while nothing is selected. */
  detail: ReactNode;
  hint: string;
}

/** Side by side where there is room, and otherwise one at a time. */
export function ListAndDetail({
  title,
  total,
  actions,
  filters,
  list,
  isBusy,
  width = 'narrow',
  detail,
  hint,
}: ListAndDetailProps) {
  return (
    <div className={`grid min-h-0 flex-1 grid-cols-1 grid-rows-1 ${COLUMNS[width]}`}>
      <section
        data-list
        aria-label={title}
        aria-busy={isBusy}
        className={`flex flex-col border-line lg:border-r ${detail ? 'max-lg:hidden' : ''}`}
      >
        <header className="flex h-12 shrink-0 items-center gap-2 px-3">
          <h2 className="truncate text-base font-semibold">{title}</h2>
          <span className="flex-1 text-xs text-muted tabular-nums">{total?.toLocaleString('en')}</span>
          {actions}
        </header>
        <div className="grid grid-cols-1 gap-2 border-b border-line px-3 pb-3 mb-1.5">{filters}</div>
        {list}
      </section>
      <div className={`flex min-w-0 flex-col ${detail ? '' : 'max-lg:hidden'}`}>
        {detail || <Placeholder className="flex-1">{hint}</Placeholder>}
      </div>
    </div>
  );
}
