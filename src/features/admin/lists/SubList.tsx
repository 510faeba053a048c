import type { ReactNode } from 'react';
import { useState } from 'react';
import { Link } from 'wouter';
import type { Row } from '../../../core/protocol/admin.ts';
import type { ListSource } from '../data.ts';
import { usePages } from '../data.ts';
import { ROW_CLASSES, RowContent } from './RowContent.tsx';
import { SearchInput } from './SearchInput.tsx';
import { VirtualList } from './VirtualList.tsx';

interface SubListProps<Entry> {
  label: string;
  source: ListSource;
  empty: string;
  lead?: string;
  action?: ReactNode;
  children(entry: Entry): ReactNode;
}

/** A searchable list that fills a tab. */
export function SubList<Entry extends Row = Row>({
  label,
  source,
  empty,
  lead,
  action,
  children,
}: SubListProps<Entry>) {
  const [q, setQ] = useState('');
  const pages = usePages<Entry>({ ...source, params: { ...source.params, q } });
  return (
    <div data-list aria-busy={pages.query.isPlaceholderData} className="flex min-h-0 flex-1 flex-col">
      <div className="flex flex-wrap items-center gap-2 p-3">
        <div className="flex max-w-sm min-w-40 flex-1">
          <SearchInput label={`Search the ${label.toLowerCase()}`} value={q} onChange={setQ} />
        </div>
        <span className="mr-auto text-xs text-muted tabular-nums">{pages.total?.toLocaleString('en')}</span>
        {action}
        {lead && <p className="w-full text-xs text-muted">{lead}</p>}
      </div>
      <VirtualList label={label} pages={pages} empty={q ? 'Nothing matches.' : empty}>
        {children}
      </VirtualList>
    </div>
  );
}

export function LinkRow({ row, href }: { row: Row; href: string }) {
  return (
    <Link data-row href={href} className={ROW_CLASSES}>
      <RowContent row={row} />
    </Link>
  );
}
