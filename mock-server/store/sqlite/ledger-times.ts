import type { Statements } from './statements.ts';

// A clock that was set back leaves a ledger whose times are not in order. Between two such steps they are, so there a
// span of time is a span of `seq`, and nothing outside it has to be read.

/** Inclusive bounds on `seq`. */
export interface Span {
  first: number;
  last: number;
}

/** Call once the entries from `firstSeq` on are in the ledger. */
export function noteClockSteps(sql: Statements, firstSeq: number): void {
  const insert = `INSERT INTO clock_steps
    SELECT entry.seq FROM ledger entry JOIN ledger previous ON previous.seq = entry.seq - 1
    WHERE entry.seq >= ? AND entry.at < previous.at`;
  sql.run(insert, firstSeq);
}

/** The entries whose times are within these inclusive bounds, oldest first. */
export function spansBetween(sql: Statements, from: number, to: number): Span[] {
  const spans: Span[] = [];
  for (const [start, end, startsAt, endsAt] of sql.rows<Stretch>(STRETCHES_IN_ORDER, from, to)) {
    const first = startsAt >= from ? start : firstWhere(sql, start, end, (at) => at >= from);
    const last = endsAt <= to ? end : firstWhere(sql, start, end, (at) => at > to) - 1;
    const previous = spans.at(-1);
    if (previous?.last === first - 1) previous.last = last;
    else spans.push({ first, last });
  }
  return spans;
}

type Stretch = [start: number, end: number, startsAt: number, endsAt: number];

/** The ledger cut at each step of the clock, without the stretches that miss the given times. */
const STRETCHES_IN_ORDER = `
  WITH starts AS (SELECT min(seq) AS seq FROM ledger UNION ALL SELECT seq FROM clock_steps),
    stretches AS (
      SELECT seq AS start, coalesce(lead(seq) OVER (ORDER BY seq) - 1, (SELECT max(seq) FROM ledger)) AS finish FROM starts
    )
  SELECT start, finish, oldest.at, newest.at FROM stretches
    CROSS JOIN ledger oldest ON oldest.seq = start
    CROSS JOIN ledger newest ON newest.seq = finish
  WHERE newest.at >= ? AND oldest.at <= ? ORDER BY start`;

/** A binary search of one stretch, whose last entry is known to pass. */
function firstWhere(sql: Statements, start: number, end: number, passes: (at: number) => boolean): number {
  let low = start;
  let high = end;
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    const at = sql.one<number>('SELECT at FROM ledger WHERE seq >= ? ORDER BY seq LIMIT 1', middle) as number;
    if (passes(at)) high = middle;
    else low = middle + 1;
  }
  return low;
}
