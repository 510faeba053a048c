import { isPlainObject, jsonEqual, readKey } from '../../../src/core/data/json.ts';
import type { Change } from '../../../src/core/state/changes.ts';
import type { LedgerRow } from '../../store/store.ts';
import type { StoreReader } from '../kernel/kernel.ts';

const MOST_ENTRIES_READ = 500;
const MOST_BYTES_READ = 4 * 2 ** 20;

/** The entry to revert first, when `change` of entry `seq` cannot be put back. */
export async function entryInTheWay(store: StoreReader, seq: number, change: Change): Promise<number | undefined> {
  const later = await store.searchLedger({
    keys: [[change.entity, change.id]],
    after: seq,
    newestFirst: true,
    limit: MOST_ENTRIES_READ,
    maxBytes: MOST_BYTES_READ,
  });
  // Any use of what the entry made is in the way, such as filling a new bag.
  const isInTheWay = ({ changes }: LedgerRow) => !change.before || changes.some((other) => clashes(change, other));
  return stillInForce(later).find(isInTheWay)?.seq;
}

/** A revert cancels its entry, and reverting the revert brings it back. Only the newest of such a chain can be reverted. */
function stillInForce(newestFirst: LedgerRow[]): LedgerRow[] {
  const isInForce = new Map<number, boolean>();
  for (const { seq, reverts } of newestFirst.toReversed()) {
    const cancelsAnother = reverts !== undefined && isInForce.get(reverts) === true;
    if (reverts !== undefined) isInForce.set(reverts, false);
    isInForce.set(seq, !cancelsAnother);
  }
  return newestFirst.filter(({ seq }) => isInForce.get(seq));
}

function clashes(change: Change, other: Change): boolean {
  if (other.entity !== change.entity || other.id !== change.id) return false;
  // An item is put back whole, and anything else field by field.
  return change.entity === 'item' || shareAField([change.before, change.after, other.before, other.after]);
}

/** Takes the before and after of one change, then those of the other. */
function shareAField(values: unknown[]): boolean {
  const [before, after, otherBefore, otherAfter] = values;
  if (jsonEqual(before, after) || jsonEqual(otherBefore, otherAfter)) return false;
  if (!values.every(isPlainObject)) return true;
  const fields = new Set(values.flatMap(Object.keys));
  fields.delete('version');
  return [...fields].some((field) => shareAField(values.map((record) => readKey(record, field))));
}
