import type { Change } from '../../../src/core/state/changes.ts';
import type { Entity } from '../../../src/core/state/records.ts';
import type { LedgerRow } from '../../store/store.ts';

/** What a change may hold that nobody is shown. */
const SECRET_FIELDS: Partial<Record<Entity, string>> = { lock: 'hash', account: 'passwordHash', token: 'hash' };

/** No invitation or origin is shown, and what ends with a connection is never stored. */
type ShownChange = Exclude<Change, { entity: 'invite' | 'origin' | 'view' | 'offer' | 'job' | 'use' }>;

/** A ledger entry as it leaves the server: without any hash of a password, a token or a link. */
export function withoutSecrets(row: LedgerRow) {
  const changes = row.changes.flatMap((change): Change[] => {
    // An invitation's very id is its hash, and an origin is only the import's own book-keeping.
    if (change.entity === 'invite' || change.entity === 'origin') return [];
    const field = SECRET_FIELDS[change.entity];
    const hide = (record: object | null) => record && { ...record, [field as string]: undefined };
    return [field ? ({ ...change, before: hide(change.before), after: hide(change.after) } as Change) : change];
  });
  return { ...row, changes: changes as ShownChange[] };
}
