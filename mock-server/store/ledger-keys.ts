import type { Entity } from '../../src/core/state/records.ts';
import type { LedgerEntry, LedgerRow } from './store.ts';

/** What a ledger entry can be looked up by: its player, type and trade log, and each record that it changed. */
export type LedgerKey = [kind: Entity | 'actor' | 'type' | 'log' | 'reverts' | 'carrier', value: string | number];

export interface LedgerQuery {
  /** An entry has to have all of these. */
  keys?: LedgerKey[];
  /** And at least one of these. */
  anyOf?: LedgerKey[];
  /** Exclusive bounds on `seq`. */
  after?: number;
  before?: number;
  /** Inclusive bounds on `at`. */
  from?: number;
  to?: number;
  newestFirst?: boolean;
  limit: number;
  /** A store may stop after the entry that takes it past this size. */
  maxBytes?: number;
}

/** A changed item also counts for its type and for the inventories that it left and reached. A key may come twice. */
export function keysOf({ playerID, type, log, reverts, carriers = [], changes }: LedgerEntry): string[] {
  const keys = [indexWord('type', type)];
  if (playerID !== null) keys.push(indexWord('actor', playerID));
  if (log !== undefined) keys.push(indexWord('log', log));
  if (reverts !== undefined) keys.push(indexWord('reverts', reverts));
  for (const id of carriers) keys.push(indexWord('carrier', id));
  for (const { entity, id, before, after } of changes) {
    keys.push(indexWord(entity, id));
    if (entity !== 'item') continue;
    const item = after ?? before;
    if (item) keys.push(indexWord('itemType', item.uniqueID), indexWord('inventory', item.invID));
    if (before && before.invID !== item?.invID) keys.push(indexWord('inventory', before.invID));
  }
  return keys;
}

/** One word of lower-case letters and digits, which a text index takes whole and no query can misread. */
export function indexWord(kind: LedgerKey[0], value: LedgerKey[1]): string {
  return `${kind.toLowerCase()}zz${typeof value === 'number' ? value : value.replace(/[^a-y\d]/g, escapeLetter)}`;
}

function escapeLetter(letter: string): string {
  return `z${letter.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/** For a store without an index. */
export function matchesQuery(row: LedgerRow, { keys = [], anyOf, after = 0, before, from, to }: LedgerQuery): boolean {
  const isInRange =
    row.seq > after && row.seq < (before ?? Infinity) && row.at >= (from ?? 0) && row.at <= (to ?? Infinity);
  if (!isInRange) return false;
  const own = keysOf(row);
  const has = (key: LedgerKey) => own.includes(indexWord(...key));
  return keys.every(has) && (anyOf?.some(has) ?? true);
}
