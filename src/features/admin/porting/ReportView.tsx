import { useMemo, useState } from 'react';
import { Link } from 'wouter';
import { wordMatcher } from '../../../core/text/fold.ts';
import type { ExportResult } from '../../../porting/jobs.ts';
import type { ReportedFile } from '../../../porting/report/report.ts';
import { CHAPTERS, countVerdicts, VERDICTS, type Verdict } from '../../../porting/report/report.ts';
import { Tag } from '../../../ui/Tag.tsx';
import { ListAndDetail } from '../lists/ListAndDetail.tsx';
import { ROW_CLASSES } from '../lists/RowContent.tsx';
import { SearchAndFilter } from '../lists/SearchAndFilter.tsx';
import { VirtualRows } from '../lists/VirtualList.tsx';
import { DetailHeader, PaneBody } from '../parts/layout.tsx';
import { useUrlParams } from '../url-params.ts';
import { CodeView } from './CodeView.tsx';
import { NoteList } from './NoteList.tsx';

const MARKS = { clean: ['good', 'Clean'], changed: ['accent', 'Changed'], hand: ['bad', 'By hand'] } as const;

/** The porting report: every file in the order to work through them, beside the one that is chosen. */
export function ReportView({ porting }: { porting: ExportResult }) {
  const { params, hrefWith } = useUrlParams();
  const [query, setQuery] = useState('');
  const [verdict, setVerdict] = useState('');
  const { report } = porting;
  const shown = useMemo(() => {
    const matches = wordMatcher(query);
    const textOf = ({ source, result, chapter, notes }: ReportedFile) =>
      [source, result, CHAPTERS[chapter], ...notes.map(({ reason }) => reason)].join(' ');
    return [...report.files.entries()].filter(
      ([, file]) => (!verdict || file.verdict === verdict) && matches(textOf(file)),
    );
  }, [report, query, verdict]);
  const selected = params.id === undefined ? undefined : report.files[Number(params.id)];
  const counts = Object.entries(countVerdicts(report)) as [Verdict, number][];

  return (
    <ListAndDetail
      title="Porting report"
      total={shown.length}
      isBusy={false}
      width="medium"
      hint={`${counts.map(([each, count]) => `${VERDICTS[each]}: ${count.toLocaleString('en')}.`).join(' ')} The files are in the order to work through them.`}
      detail={
        selected && (
          <FileDetail key={params.id} file={selected} porting={porting} backHref={hrefWith({ id: undefined })} />
        )
      }
      filters={
        <SearchAndFilter
          query={query}
          onQuery={setQuery}
          label="Verdict"
          filter={verdict}
          onFilter={setVerdict}
          choices={counts.map(([each, count]) => [each, MARKS[each][1], count])}
        />
      }
      list={
        <VirtualRows key={`${verdict} ${query}`} label="Files" entries={shown} empty="Nothing matches.">
          {([index, file]) => (
            <Link data-row href={hrefWith({ id: index })} aria-current={file === selected} className={ROW_CLASSES}>
              <span className="grid min-w-0 flex-1 grid-cols-1">
                <span className="truncate font-medium">{shortPath(file)}</span>
                <span className="truncate text-xs text-muted">
                  {CHAPTERS[file.chapter]}
                  {file.source === undefined && ' · new'}
                </span>
              </span>
              <Tag tone={MARKS[file.verdict][0]}>{MARKS[file.verdict][1]}</Tag>
            </Link>
          )}
        </VirtualRows>
      }
    />
  );
}

function shortPath({ source, result }: ReportedFile): string {
  return (result ?? source ?? 'This world').split('/').slice(-3).join('/');
}

function FileDetail({ file, porting, backHref }: { file: ReportedFile; porting: ExportResult; backHref: string }) {
  const { source, result, verdict, notes } = file;
  const marked = useMemo(() => new Set(notes.flatMap(({ lines }) => lines)), [notes]);
  const [focused, setFocused] = useState<number>();
  const panes = [
    { title: 'Source', path: source, text: porting.sources.get(source ?? ''), marked, focused },
    { title: 'Result', path: result, text: porting.results.get(result ?? ''), focused },
  ].filter(({ text }) => text !== undefined);

  return (
    <>
      <DetailHeader title={shortPath(file)} note={VERDICTS[verdict]} backHref={backHref} />
      <PaneBody>
        {notes.length > 0 && <NoteList notes={notes} onLine={setFocused} />}
        <div className={`grid grid-cols-1 gap-3 ${panes.length > 1 ? '@2xl:grid-cols-2' : ''}`}>
          {panes.map(({ title, path, text = '', ...marks }) => (
            <div key={title} className="grid grid-cols-1 content-start gap-1">
              <p className="truncate text-xs text-muted" title={path}>
                <span className="font-semibold text-text">{title}</span> {path}
              </p>
              <CodeView label={title} text={text} className="max-h-[68dvh]" {...marks} />
            </div>
          ))}
        </div>
      </PaneBody>
    </>
  );
}
