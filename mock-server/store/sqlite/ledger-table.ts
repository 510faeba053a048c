import type { TurnoverRow } from '../../../src/core/protocol/admin.ts';
import type { Change } from '../../../src/core/state/changes.ts';
import type { Memo } from '../../../src/core/state/draft.ts';
import type { LedgerQuery } from '../ledger-keys.ts';
import type { LedgerEntry, LedgerRow } from '../store.ts';
import { sumTurnover } from '../turnover.ts';
import { packChange, type StoredChange, unpackChange } from './packed-changes.ts';
import type { Statements, Value } from './statements.ts';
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

/** So that a field added to the type cannot be left out. */
type Complete<Shape> = Record<keyof Shape, unknown>;

const COLUMNS = 'seq, at, player, action_id, type, changes, memo';

export function lastSeq(sql: Statements): number {
  return sql.one('SELECT coalesce(max(seq), 0) FROM ledger') as number;
}

export function appendEntries(sql: Statements, entries: LedgerRow[]): void {
  addTurnover(sql, entries);
  sql.runForRows('INSERT INTO ledger VALUES ROWS', entries.map(columnsOf));
}

function columnsOf({ seq, at, playerID, actionID, type, changes, note, trade, log, reverts }: LedgerRow): Columns {
  const memo: Complete<Memo> = { note, trade, log, reverts };
  const memoText = (note ?? trade ?? log ?? reverts) === undefined ? null : JSON.stringify(memo);
  return [seq, at, playerID, actionID && encodeText(actionID), type, JSON.stringify(changes.map(packChange)), memoText];
}

/** Ignores the query's keys. */
export function readEntries(sql: Statements, query: LedgerQuery): LedgerRow[] {
  return select(sql, query, 'seq', 'ledger WHERE true');
}

export function readIndexed(sql: Statements, words: string[], query: LedgerQuery): LedgerRow[] {
  const source = 'ledger_keys k CROSS JOIN ledger ON seq = k.rowid WHERE ledger_keys MATCH ?';
  return select(sql, query, 'k.rowid', source, words.map((word) => `"${word}"`).join(' AND '));
}

export function readListed(sql: Statements, seqs: number[], query: LedgerQuery): LedgerRow[] {
  return select(sql, query, 'seq', 'ledger WHERE seq IN (SELECT value FROM json_each(?))', JSON.stringify(seqs));
}

export function readChangesOf(sql: Statements, playerID: number, actionID: string): Change[] | undefined {
  const query = 'SELECT changes FROM receipts r JOIN ledger ON seq = ledger_seq WHERE r.player = ? AND r.action_id = ?';
  return sql.one<StoredChange[]>(query, playerID, encodeText(actionID))?.map(unpackChange);
}

function select(
  sql: Statements,
  query: LedgerQuery,
  seqColumn: string,
  source: string,
  ...values: Value[]
): LedgerRow[] {
  const { from = 0, to = Number.MAX_SAFE_INTEGER, limit, newestFirst } = query;
  // The driver binds numbers as floats, and the text index ignores a bound that is no integer.
  const text = `SELECT ${COLUMNS} FROM ${source}
    AND ${seqColumn} > CAST(? AS INTEGER) AND ${seqColumn} < CAST(? AS INTEGER) AND +at BETWEEN ? AND ?
    ORDER BY ${seqColumn} ${newestFirst ? 'DESC' : 'ASC'} LIMIT ?`;
  const rows = sql.rows<Columns>(text, ...values, ...seqBounds(sql, query), from, to, limit);
  return rows.map(([seq, at, playerID, actionID, type, changes, memo]) => ({
    seq,
    at,
    playerID,
    actionID: actionID && JSON.parse(actionID),
    type,
    changes: JSON.parse(changes).map(unpackChange),
    ...(memo && JSON.parse(memo)),
  }));
}

/** Entries are in order of time, so a span of time is a span of `seq`, and nothing outside it has to be read. */
function seqBounds(sql: Statements, { after = 0, before = Number.MAX_SAFE_INTEGER, from, to }: LedgerQuery) {
  const latest = 'SELECT seq FROM ledger WHERE at < ? ORDER BY at DESC, seq DESC LIMIT 1';
  const earliest = 'SELECT seq FROM ledger WHERE at > ? ORDER BY at, seq LIMIT 1';
  return [
    Math.max(after, ...(from === undefined ? [] : sql.rows<[number]>(latest, from).flat())),
    Math.min(before, ...(to === undefined ? [] : sql.rows<[number]>(earliest, to).flat())),
  ];
}

function addTurnover(sql: Statements, entries: LedgerEntry[]): void {
  const upsert = `INSERT INTO turnover VALUES (?1, ?2, ?3, ?4, ?5, ?6) ON CONFLICT DO UPDATE SET
    money_in = money_in + ?3, money_out = money_out + ?4, items_in = items_in + ?5, items_out = items_out + ?6`;
  for (const { at, type, moneyIn, moneyOut, itemsIn, itemsOut } of sumTurnover(entries)) {
    sql.run(upsert, at, type, moneyIn, moneyOut, itemsIn, itemsOut);
  }
}

export function readTurnover(sql: Statements, from: number): TurnoverRow[] {
  return sql
    .rows<[number, string, number, number, number, number]>('SELECT * FROM turnover WHERE at >= ? ORDER BY at', from)
    .map(([at, type, moneyIn, moneyOut, itemsIn, itemsOut]) => ({ at, type, moneyIn, moneyOut, itemsIn, itemsOut }));
}
