import { useQuery } from '@tanstack/react-query';
import { Link } from 'wouter';
import { apiQuery, wordedQuery } from '../../../client/query-client.ts';
import type { HourlyTotals, LedgerLine, Overview, Page } from '../../../core/protocol/admin.ts';
import { WORLD_IMPORT } from '../../../core/protocol/world-import.ts';
import { Fetched } from '../../../ui/Fetched.tsx';
import { Placeholder } from '../../../ui/Placeholder.tsx';
import { withQuery } from '../data.ts';
import { Options } from '../form/fields.tsx';
import { describeEntryType } from '../ledger/entry-types.ts';
import { LineContent } from '../ledger/LedgerPage.tsx';
import { ROW_CLASSES } from '../lists/RowContent.tsx';
import { DetailHeader, LINK_CLASSES, PaneBody, Section } from '../parts/layout.tsx';
import { adminHref, useUrlParams } from '../url-params.ts';
import { ConsistencyCheck } from './ConsistencyCheck.tsx';
import { FirstSteps } from './FirstSteps.tsx';
import { FlowChart } from './FlowChart.tsx';
import type { Span } from './periods.ts';
import { flowOf, flowsByPeriod, periodsOf, SPANS } from './periods.ts';

const LATEST_SHOWN = 7;

export function OverviewPage() {
  const { params, adjust } = useUrlParams();
  const spanID = params.span && Object.hasOwn(SPANS, params.span) ? params.span : 'day';
  const periods = periodsOf(SPANS[spanID] as Span, Date.now());
  const from = periods[0]?.start;
  const overview = useQuery(apiQuery<Overview>('ledger', withQuery('/admin/overview', { from })));
  return (
    <>
      <DetailHeader title="Overview">
        <select
          aria-label="Period"
          value={spanID}
          onChange={({ target }) => adjust({ span: target.value })}
          className="field h-8 w-auto"
        >
          <Options choices={Object.entries(SPANS).map(([id, { label }]) => [id, label])} />
        </select>
      </DetailHeader>
      <Fetched query={overview}>
        {({ isNewWorld, playersOnline, characters, money, entries, turnover: hourlyTotals }) => (
          <PaneBody>
            {isNewWorld && <FirstSteps />}
            <dl className="grid grid-cols-2 gap-3 @2xl:grid-cols-4">
              <Figure label="Players online" value={playersOnline} />
              <Figure label="Characters" value={characters} />
              <Figure label="Money held" value={money} />
              <Figure label="Ledger entries" value={entries} />
            </dl>
            <div className="grid grid-cols-1 items-start gap-3 @3xl:grid-cols-2">
              <FlowChart title="Money" flows={flowsByPeriod(periods, hourlyTotals, 'money')} />
              <FlowChart title="Items" flows={flowsByPeriod(periods, hourlyTotals, 'items')} />
              <Latest />
              <div className="grid grid-cols-1 gap-3">
                <Causes hourlyTotals={hourlyTotals} from={from} />
                <ConsistencyCheck />
              </div>
            </div>
          </PaneBody>
        )}
      </Fetched>
    </>
  );
}

function Figure({ label, value }: { label: string; value: number }) {
  return (
    <div className="card p-3.5">
      <dt className="text-xs text-muted">{label}</dt>
      <dd className="truncate text-2xl font-semibold tabular-nums">{value.toLocaleString('en')}</dd>
    </div>
  );
}

function Latest() {
  const all = (
    <Link href={adminHref('ledger')} className={LINK_CLASSES}>
      The whole ledger
    </Link>
  );
  return (
    <Section title="Latest" actions={all}>
      <div className="col-span-full -mx-2 grid grid-cols-1">
        <Fetched
          query={useQuery(wordedQuery<Page<LedgerLine>>('ledger', withQuery('/admin/ledger', { limit: LATEST_SHOWN })))}
        >
          {({ rows }) =>
            rows.map((line) => (
              <Link key={line.seq} href={adminHref('ledger', { id: line.seq })} className={`${ROW_CLASSES} py-1.5`}>
                <LineContent line={line} />
              </Link>
            ))
          }
        </Fetched>
      </div>
    </Section>
  );
}

function Causes({ hourlyTotals, from }: { hourlyTotals: HourlyTotals[]; from: number | undefined }) {
  const types = [...new Set(hourlyTotals.map(({ type }) => type))].sort();
  const importNote = types.includes(WORLD_IMPORT) ? ' The plots leave out imports of a server.' : '';
  const headings = ['Money in', 'Money out', 'Items in', 'Items out'];
  return (
    <Section title="By cause" lead={`What only changes hands is not counted.${importNote}`}>
      {types.length === 0 ? (
        <Placeholder className="col-span-full">Nothing came in or left.</Placeholder>
      ) : (
        <table className="col-span-full text-right tabular-nums">
          <thead className="text-xs text-muted">
            <tr className="*:pb-1 *:font-normal">
              <th className="text-left">Cause</th>
              {headings.map((heading) => (
                <th key={heading}>{heading}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {types.map((type) => {
              const rows = hourlyTotals.filter((row) => row.type === type);
              const amounts = [flowOf(type, rows, 'money'), flowOf(type, rows, 'items')].flatMap((flow) => [
                flow.in,
                flow.out,
              ]);
              return (
                <tr key={type} className="border-t border-line *:py-1.5">
                  <th className="text-left font-normal">
                    <Link href={adminHref('ledger', { type, from })} className={LINK_CLASSES}>
                      {describeEntryType(type)}
                    </Link>
                  </th>
                  {headings.map((heading, index) => (
                    <td key={heading}>{amounts[index]?.toLocaleString('en')}</td>
                  ))}
                </tr>
              );
            })}
          </tbody>
        </table>
      )}
    </Section>
  );
}
