import type { FeedEvent, NumberedEvent } from '../../../src/core/protocol/feed.ts';
import { PAGE_BYTES } from '../store.ts';
import type { Statements } from './statements.ts';

/** One statement for them all. SQLite gives each row the number after the highest. */
export function appendEvents(sql: Statements, events: FeedEvent[]): void {
  if (events.length === 0) return;
  const bodies = JSON.stringify(events.map((event) => JSON.stringify(event)));
  sql.run('INSERT INTO feed (body) SELECT value FROM json_each(?) ORDER BY key', bodies);
}

export function readEvents(sql: Statements, after: number, limit: number): NumberedEvent[] {
  const query = { columns: 'seq, body', from: 'feed WHERE seq > ? ORDER BY seq LIMIT ?', sized: 'body' };
  const rows = sql.rowsWithin<[number, string]>({ ...query, maxBytes: PAGE_BYTES }, after, limit);
  return sql.reading(() => rows.map(([seq, body]) => ({ seq, ...JSON.parse(body) })));
}

export function lastEventSeq(sql: Statements): number {
  return sql.rows<[number]>('SELECT coalesce(max(seq), 0) FROM feed')[0]?.[0] ?? 0;
}

/**
 * A backup has no feed. Numbering the restored one from the time puts it past any cursor that a game still holds,
 * so that the game is told of the restore, and misses nothing after it.
 */
export function beginAfterRestore(sql: Statements, now: number): void {
  const event: FeedEvent = { at: now, cause: 'restore', type: 'worldRestored' };
  sql.run('INSERT INTO feed VALUES (?, ?)', now, JSON.stringify(event));
}
