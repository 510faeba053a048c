import type { HourlyTotals } from '../../../src/core/protocol/admin.ts';
import type { Change } from '../../../src/core/state/changes.ts';
import { sumByHour } from '../economy-totals.ts';
import { indexWord, keysOf, type LedgerKey, type LedgerQuery } from '../ledger-keys.ts';
import type { LedgerEntry, LedgerRow } from '../store.ts';
import { noteClockSteps, type Span, spansBetween } from './ledger-times.ts';
import { packChange, type StoredChange, unpackChange } from './packed-changes.ts';
import { SharedValues } from './shared-values.ts';
import type { Statements } from './statements.ts';
import { encodeText } from './statements.ts';

type Columns = [
  seq: number,
  at: number,
  player: number | null,
  actionID: string | null,
  type: string,
  changes: string,
  memo: string | null,
];

const COLUMNS = 'seq, at, player, action_id, type, changes, memo';
const FAR = Number.MAX_SAFE_INTEGER;

export function lastSeq(sql: Statements): number {
  return sql.one('SELECT coalesce(max(seq), 0) FROM ledger') as number;
}

export function appendEntries(sql: Statements, entries: LedgerRow[]): void {
  const [first] = entries;
  if (!first) return;
  const values = new SharedValues(sql);
  for (const entry of entries) sql.run('INSERT INTO ledger VALUES (?, ?, ?, ?, ?, ?, ?)', ...columnsOf(values, entry));
  noteClockSteps(sql, first.seq);
  addToHourlyTotals(sql, entries);
  indexEntries(sql, entries);
}

export function indexEntries(sql: Statements, entries: LedgerRow[]): void {
  const insert = 'INSERT INTO ledger_keys (rowid, keys) VALUES (CAST(? AS INTEGER), ?)';
  for (const entry of entries) sql.run(insert, entry.seq, keysOf(entry).join(' '));
}

/** Whatever has no column of its own is the memo. */
function columnsOf(values: SharedValues, { seq, at, playerID, actionID, type, changes, ...memo }: LedgerRow): Columns {
  const hasMemo = Object.values(memo).some((value) => value !== undefined);
  const packed = JSON.stringify(changes.map((change) => packChange(values, change)));
  return [seq, at, playerID, actionID && encodeText(actionID), type, packed, hasMemo ? JSON.stringify(memo) : null];
}

function entryOf(values: SharedValues, [seq, at, playerID, actionID, type, changes, memo]: Columns): LedgerRow {
  return {
    seq,
    at,
    playerID,
    actionID: actionID && JSON.parse(actionID),
    type,
    changes: JSON.parse(changes).map((change: StoredChange) => unpackChange(values, change)),
    ...(memo && JSON.parse(memo)),
  };
}

export function searchLedger(sql: Statements, query: LedgerQuery): LedgerRow[] {
  const spans = spansOf(sql, query);
  if (query.newestFirst) spans.reverse();
  const { limit, maxBytes = Infinity } = query;
  const values = new SharedValues(sql);
  const found: LedgerRow[] = [];
  let bytes = 0;
  for (const span of spans) {
    for (const columns of readSpan(sql, span, { ...query, limit: limit - found.length })) {
      found.push(sql.reading(() => entryOf(values, columns)));
      bytes += Buffer.byteLength(columns[5]);
      if (found.length >= limit || bytes + values.bytesRestored >= maxBytes) return found;
    }
  }
  return found;
}

function spansOf(sql: Statements, { after = 0, before = FAR, from, to }: LedgerQuery): Span[] {
  const isTimed = from !== undefined || to !== undefined;
  const spans = isTimed ? spansBetween(sql, from ?? 0, to ?? FAR) : [{ first: 1, last: FAR }];
  return spans
    .map(({ first, last }) => ({ first: Math.max(first, after + 1), last: Math.min(last, before - 1) }))
    .filter(({ first, last }) => first <= last);
}

function readSpan(sql: Statements, { first, last }: Span, query: LedgerQuery): Columns[] {
  const { keys = [], anyOf = [], newestFirst, limit, maxBytes = Infinity } = query;
  const order = newestFirst ? 'DESC' : 'ASC';
  const select = { columns: COLUMNS, sized: 'changes', maxBytes };
  if (keys.length + anyOf.length === 0) {
    const from = `ledger WHERE seq BETWEEN ? AND ? ORDER BY seq ${order} LIMIT ?`;
    return sql.rowsWithin({ ...select, from }, first, last, limit);
  }
  // The driver binds numbers as floats, and the text index ignores a bound that is no integer.
  const from = `ledger_keys k CROSS JOIN ledger ON seq = k.rowid
    WHERE ledger_keys MATCH ? AND k.rowid BETWEEN CAST(? AS INTEGER) AND CAST(? AS INTEGER)
    ORDER BY k.rowid ${order} LIMIT ?`;
  const quoted = (key: LedgerKey) => `"${indexWord(...key)}"`;
  const alternatives = anyOf.length > 0 ? [`(${anyOf.map(quoted).join(' OR ')})`] : [];
  return sql.rowsWithin({ ...select, from }, [...keys.map(quoted), ...alternatives].join(' AND '), first, last, limit);
}

export function readChangesOf(sql: Statements, playerID: number, actionID: string): Change[] | undefined {
  const query = 'SELECT changes FROM receipts r JOIN ledger ON seq = ledger_seq WHERE r.player = ? AND r.action_id = ?';
  const values = new SharedValues(sql);
  return sql.one<StoredChange[]>(query, playerID, encodeText(actionID))?.map((change) => unpackChange(values, change));
}

function addToHourlyTotals(sql: Statements, entries: LedgerEntry[]): void {
  const upsert = `INSERT INTO hourly_totals VALUES (?1, ?2, ?3, ?4, ?5, ?6) ON CONFLICT DO UPDATE SET
    money_in = money_in + ?3, money_out = money_out + ?4, items_in = items_in + ?5, items_out = items_out + ?6`;
  for (const { at, type, moneyIn, moneyOut, itemsIn, itemsOut } of sumByHour(entries)) {
    sql.run(upsert, at, type, moneyIn, moneyOut, itemsIn, itemsOut);
  }
}

export function readHourlyTotals(sql: Statements, from: number): HourlyTotals[] {
  return sql
    .rows<[number, string, number, number, number, number]>(
      'SELECT * FROM hourly_totals WHERE at >= ? ORDER BY at',
      from,
    )
    .map(([at, type, moneyIn, moneyOut, itemsIn, itemsOut]) => ({ at, type, moneyIn, moneyOut, itemsIn, itemsOut }));
}
