import { useMutation } from '@tanstack/react-query';
import { ChevronRight, Download } from 'lucide-react';
import { useState } from 'react';
import { Link } from 'wouter';
import { request } from '../../../client/http.ts';
import { findingKindName } from '../../../core/messages/english/findings.ts';
import { say } from '../../../core/messages/message.ts';
import type { ReportSummary, ServerImportReport } from '../../../core/protocol/import-job.ts';
import { MOST_FINDINGS_LISTED } from '../../../core/protocol/world-import.ts';
import { FINDING_KINDS, type Finding, type FindingKind } from '../../../core/snapshot/findings.ts';
import { Button } from '../../../ui/Button.tsx';
import { saveFile } from '../../../ui/save-file.ts';
import { toast } from '../../../ui/Toasts.tsx';
import { usePages } from '../data.ts';
import { ROW_CLASSES } from '../lists/RowContent.tsx';
import { SearchInput } from '../lists/SearchInput.tsx';
import { VirtualList } from '../lists/VirtualList.tsx';
import { adminHref, useUrlParams } from '../url-params.ts';
import { jobPath } from './requests.ts';

const CHIP_CLASSES =
  'flex h-7 items-center gap-1.5 rounded-md border border-line px-2 text-xs text-muted hover:text-text aria-pressed:bg-line aria-pressed:text-text pointer-coarse:h-9';

interface FindingsProps {
  jobID: string;
  runNumber: number;
  report: ReportSummary;
}

/** The server has the list, which can be long, and hands it out a page at a time. */
export function Findings({ jobID, runNumber, report: { findingCounts, isDryRun } }: FindingsProps) {
  const { params, adjust } = useUrlParams();
  const [q, setQ] = useState(params.q ?? '');
  const kinds = FINDING_KINDS.filter((one) => findingCounts[one]);
  const kind = kinds.find((one) => one === params.kind);
  const pages = usePages<Finding>({
    topic: 'serverImport',
    path: `${jobPath(jobID)}/findings`,
    // The run's number keeps one run's pages apart from the next one's.
    params: { kind, q, run: runNumber },
  });
  const countOf = (one: FindingKind) => findingCounts[one] ?? 0;
  const isCut = (kind ? [kind] : kinds).some((one) => countOf(one) > MOST_FINDINGS_LISTED);
  const all = kinds.reduce((sum, one) => sum + countOf(one), 0);

  const download = useMutation({
    async mutationFn() {
      const report = await request<ServerImportReport>(`${jobPath(jobID)}/report`);
      saveFile(`import-${isDryRun ? 'preview' : 'report'}.json`, new Blob([JSON.stringify(report, null, 2)]));
    },
    onError: (error) => toast(error.message, 'error'),
  });

  function search(text: string) {
    setQ(text);
    adjust({ q: text || undefined });
  }

  const chip = (one: FindingKind | undefined, name: string, count: number) => (
    <button
      key={name}
      type="button"
      aria-pressed={one === kind}
      onClick={() => adjust({ kind: one })}
      className={CHIP_CLASSES}
    >
      {name} <span className="font-medium text-text tabular-nums">{count.toLocaleString('en')}</span>
    </button>
  );

  return (
    <section
      data-list
      aria-label="Findings"
      aria-busy={pages.query.isPlaceholderData}
      className="card flex min-h-0 flex-col"
    >
      <header className="mb-1.5 grid grid-cols-1 gap-2.5 border-b border-line p-3.5">
        <div className="flex items-center gap-2">
          <div className="min-w-0 flex-1">
            <h3 className="font-semibold">Findings</h3>
            <p className="text-xs text-muted">
              What is odd in the game’s data, and where it {isDryRun ? 'would go' : 'went'}.
              {isCut && ` The first ${MOST_FINDINGS_LISTED.toLocaleString('en')} of a kind are listed.`}
            </p>
          </div>
          <Button disabled={download.isPending} onClick={() => download.mutate()}>
            <Download size={14} aria-hidden />
            Report
          </Button>
        </div>
        {all > 0 && (
          <>
            <fieldset aria-label="Kind of finding" className="flex min-w-0 flex-wrap gap-1.5">
              {chip(undefined, 'All', all)}
              {kinds.map((one) => chip(one, say(findingKindName[one]()), countOf(one)))}
            </fieldset>
            <SearchInput data-search label="Search the findings" value={q} onChange={search} />
          </>
        )}
      </header>
      <div className="flex min-h-0 flex-col max-lg:max-h-[60dvh] lg:flex-1">
        <VirtualList
          key={`${kind} ${q}`}
          label="Findings"
          pages={pages}
          empty={all > 0 ? 'Nothing matches.' : 'Nothing was found wrong.'}
        >
          {(finding) => <FindingRow finding={finding} />}
        </VirtualList>
      </div>
    </section>
  );
}

function FindingRow({ finding: { kind, text, invID } }: { finding: Finding }) {
  const content = (
    <span className="grid min-w-0 flex-1 grid-cols-1 py-1.5">
      <span className="wrap-anywhere">{text}</span>
      <span className="text-xs text-muted">{say(findingKindName[kind]())}</span>
    </span>
  );
  if (invID === undefined) {
    return (
      // biome-ignore lint/a11y/noNoninteractiveTabindex: the arrow keys scroll the list by moving between its rows
      <p data-row tabIndex={0} className="flex min-w-0 flex-1 items-center rounded-md px-2 -outline-offset-2">
        {content}
      </p>
    );
  }
  return (
    <Link data-row href={adminHref('inventories', { id: invID })} className={ROW_CLASSES}>
      {content}
      <span className="flex shrink-0 items-center text-xs text-accent">
        Open
        <ChevronRight size={14} aria-hidden />
      </span>
    </Link>
  );
}
