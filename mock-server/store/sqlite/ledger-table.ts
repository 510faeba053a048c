import type { TurnoverRow } from '../../../src/core/protocol/admin.ts';
import type { LedgerQuery } from '../ledger-keys.ts';
import { keysOf, spell } from '../ledger-keys.ts';
import type { LedgerEntry, LedgerRow } from '../store.ts';
import { sumTurnover } from '../turnover.ts';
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

export function lastSeq(sql: Statements): number {
  return sql.one('SELECT coalesce(max(seq), 0) FROM ledger') as number;
}

export function appendEntries(sql: Statements, entries: LedgerRow[]): void {
  addTurnover(sql, entries);
  sql.runForRows('INSERT INTO ledger VALUES ROWS', entries.map(columnsOf));
  // One statement, and the last of its commit: the index writes a segment whenever another statement begins.
  sql.run(
    'INSERT INTO ledger_keys (rowid, keys) SELECT CAST(key AS INTEGER), value FROM json_each(?)',
    `{${entries.map((entry) => `"${entry.seq}":"${[...keysOf(entry)].join(' ')}"`).join()}}`,
  );
}

function columnsOf({ seq, at, playerID, actionID, type, changes, ...memo }: LedgerRow): Columns {
  const memoText = Object.keys(memo).length > 0 ? JSON.stringify(memo) : null;
  return [seq, at, playerID, actionID && encodeText(actionID), type, JSON.stringify(changes), memoText];
}

export function searchEntries(sql: Statements, query: LedgerQuery): LedgerRow[] {
  const { keys = [], from = 0, to = Number.MAX_SAFE_INTEGER, limit } = query;
  const order = query.newestFirst ? 'DESC' : 'ASC';
  const bounds = [...seqBounds(sql, query), from, to, limit];
  const rows =
    keys.length === 0
      ? sql.rows<Columns>(
          `SELECT ${COLUMNS} FROM ledger WHERE seq > ? AND seq < ? AND +at BETWEEN ? AND ? ORDER BY seq ${order} LIMIT ?`,
          ...bounds,
        )
      : sql.rows<Columns>(
          // The driver binds numbers as floats, and the text index ignores a bound that is no integer.
          `SELECT ${COLUMNS} FROM ledger_keys k CROSS JOIN ledger ON seq = k.rowid
           WHERE ledger_keys MATCH ? AND k.rowid > CAST(? AS INTEGER) AND k.rowid < CAST(? AS INTEGER)
           AND +at BETWEEN ? AND ? ORDER BY k.rowid ${order} LIMIT ?`,
          keys.map((key) => `"${spell(key)}"`).join(' AND '),
          ...bounds,
        );
  return rows.map(([seq, at, playerID, actionID, type, changes, memo]) => ({
    seq,
    at,
    playerID,
    actionID: actionID && JSON.parse(actionID),
    type,
    changes: JSON.parse(changes),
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
