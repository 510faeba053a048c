import { Download, RefreshCw } from 'lucide-react';
import { Link } from 'wouter';
import { download } from '../../../client/download.ts';
import type { LedgerLine } from '../../../core/protocol/admin.ts';
import { IconButton } from '../../../ui/Button.tsx';
import { saveFile } from '../../../ui/save-file.ts';
import { Tag } from '../../../ui/Tag.tsx';
import { toastError } from '../../../ui/Toasts.tsx';
import { usePages, withQuery } from '../data.ts';
import { ListAndDetail } from '../lists/ListAndDetail.tsx';
import { ROW_CLASSES } from '../lists/RowContent.tsx';
import { VirtualList } from '../lists/VirtualList.tsx';
import { useUrlParams } from '../url-params.ts';
import { Entry } from './Entry.tsx';
import { describeEntryType } from './entry-types.ts';
import { LEDGER_FILTERS, LedgerFilters } from './LedgerFilters.tsx';
import { formatTime } from './time.ts';

export function LedgerPage() {
  const { params, hrefWith } = useUrlParams();
  const filters = Object.fromEntries(LEDGER_FILTERS.map((name) => [name, params[name]]));
  const pages = usePages<LedgerLine>({ topic: 'ledger', path: '/admin/ledger', params: filters, cursor: 'before' });
  /** A link cannot reach a worker. */
  function downloadFromWorker(event: { preventDefault(): void }) {
    event.preventDefault();
    download(withQuery('/ledger.csv', filters)).then((csv) => saveFile('ledger.csv', csv), toastError);
  }

  return (
    <ListAndDetail
      title="Ledger"
      width="wide"
      isBusy={pages.query.isPlaceholderData}
      hint="Choose an entry to see what it changed, or to revert it."
      actions={
        <>
          <IconButton icon={RefreshCw} label="Refresh" onClick={() => pages.query.refetch()} />
          <a
            href={withQuery('/api/ledger.csv', filters)}
            download
            onClick={import.meta.env.MODE === 'static' ? downloadFromWorker : undefined}
            className="flex h-8 items-center gap-1.5 rounded-md border border-line bg-raised px-3 font-medium hover:border-muted"
          >
            <Download size={14} aria-hidden />
            Export CSV
          </a>
        </>
      }
      filters={<LedgerFilters />}
      detail={params.id && <Entry key={params.id} seq={params.id} />}
      list={
        <VirtualList key={JSON.stringify(filters)} label="Entries" pages={pages} empty="No entry matches.">
          {(line) => (
            <Link
              data-row
              href={hrefWith({ id: line.seq })}
              aria-current={String(line.seq) === params.id}
              className={ROW_CLASSES}
            >
              <LineContent line={line} />
            </Link>
          )}
        </VirtualList>
      }
    />
  );
}

export function LineContent({ line: { seq, at, who, type, summary, log } }: { line: LedgerLine }) {
  return (
    <>
      <span className="min-w-8 self-start pt-2 text-xs text-muted tabular-nums">{seq}</span>
      <span className="grid min-w-0 flex-1 grid-cols-1 gap-0.5 py-1.5 wrap-anywhere">
        <span className="line-clamp-12 sm:line-clamp-3">{summary}</span>
        <span className="flex flex-wrap items-center justify-between gap-x-2 text-xs text-muted">
          {[who, formatTime(at), log].filter(Boolean).join(' · ')}
          <Tag>{describeEntryType(type)}</Tag>
        </span>
      </span>
    </>
  );
}
