import type { Entity } from '../../src/core/state/records.ts';
import type { LedgerEntry, LedgerRow } from './store.ts';

/** What a ledger entry can be looked up by: its player, type and trade log, and each record that it changed. */
export type LedgerKey = [kind: Entity | 'actor' | 'type' | 'log' | 'reverts', value: string | number];

export interface LedgerQuery {
  /** An entry has to have all of these. */
  keys?: LedgerKey[];
  /** Exclusive bounds on `seq`. */
  after?: number;
  before?: number;
  /** Inclusive bounds on `at`. */
  from?: number;
  to?: number;
  newestFirst?: boolean;
  limit: number;
}

/** A changed item also counts for its type and for the inventories that it left and reached. */
export function keysOf({ playerID, type, log, reverts, changes }: LedgerEntry): Set<string> {
  const keys = new Set<string>();
  const add = (...key: LedgerKey) => keys.add(spell(key));
  add('type', type);
  if (playerID !== null) add('actor', playerID);
  if (log !== undefined) add('log', log);
  if (reverts !== undefined) add('reverts', reverts);
  for (const change of changes) {
    add(change.entity, change.id);
    if (change.entity !== 'item') continue;
    for (const item of [change.before, change.after]) {
      if (!item) continue;
      add('itemType', item.uniqueID);
      add('inventory', item.invID);
    }
  }
  return keys;
}

/** One word of lower-case letters and digits, which a text index takes whole and no query can misread. */
export function spell([kind, value]: LedgerKey): string {
  const escaped = (letter: string) => `z${letter.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return `${kind.toLowerCase()}zz${typeof value === 'number' ? value : value.replace(/[^a-y\d]/g, escaped)}`;
}

/** For a store without an index. */
export function matchesQuery(row: LedgerRow, { keys = [], after = 0, before, from, to }: LedgerQuery): boolean {
  const isInRange =
    row.seq > after && row.seq < (before ?? Infinity) && row.at >= (from ?? 0) && row.at <= (to ?? Infinity);
  if (!isInRange) return false;
  const own = keysOf(row);
  return keys.every((key) => own.has(spell(key)));
}
