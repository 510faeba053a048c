import type { EconomyTotals, HourlyTotals } from '../../../core/protocol/admin.ts';
import { HOUR_MS } from '../../../core/protocol/admin.ts';
import { WORLD_IMPORT } from '../../../core/protocol/world-import.ts';

export interface Span {
  label: string;
  bars: number;
  by: 'hour' | 'day';
}

export const SPANS: Record<string, Span> = {
  day: { label: 'The last 24 hours', bars: 24, by: 'hour' },
  week: { label: 'The last 7 days', bars: 7, by: 'day' },
  month: { label: 'The last 30 days', bars: 30, by: 'day' },
};

export interface Period {
  start: number;
  label: string;
}

/** Oldest first. Days are the admin's own, and hours are the ledger's. */
export function periodsOf({ bars, by }: Span, now: number): Period[] {
  const today = new Date(now);
  const names = new Intl.DateTimeFormat(
    'en-GB',
    by === 'hour' ? { timeStyle: 'short' } : { day: 'numeric', month: 'short' },
  );
  return Array.from({ length: bars }, (_, index) => {
    const back = bars - 1 - index;
    const day = new Date(today.getFullYear(), today.getMonth(), today.getDate() - back);
    const start = by === 'hour' ? now - (now % HOUR_MS) - back * HOUR_MS : day.getTime();
    return { start, label: names.format(start) };
  });
}

export interface Flow {
  label: string;
  in: number;
  out: number;
}

export function flowOf(label: string, rows: HourlyTotals[], of: 'money' | 'items'): Flow {
  const total = (key: keyof EconomyTotals) => rows.reduce((sum, row) => sum + row[key], 0);
  return { label, in: total(`${of}In`), out: total(`${of}Out`) };
}

/** Without imports of a server, beside which a day's play would not show. */
export function flowsByPeriod(periods: Period[], rows: HourlyTotals[], of: 'money' | 'items'): Flow[] {
  return periods.map(({ start, label }, index) => {
    const end = periods[index + 1]?.start ?? Number.POSITIVE_INFINITY;
    return flowOf(
      label,
      rows.filter(({ at, type }) => type !== WORLD_IMPORT && at >= start && at < end),
      of,
    );
  });
}
