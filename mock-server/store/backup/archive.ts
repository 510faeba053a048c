import CRC32 from 'crc-32';
import type { Patch } from '../../../src/core/state/changes.ts';
import type { Counters, ImageFile, LedgerRow, Receipt, RequestReceipt, Store } from '../store.ts';

/** A receipt, with the ledger entry of its action if that changed anything. */
export type ReceiptRow = Receipt & { seq: number | null };

/** Some of a stored world, exactly as it is stored. */
export interface StoredRows {
  records: Patch[];
  entries: LedgerRow[];
  receipts: ReceiptRow[];
  requests: RequestReceipt[];
  /** Only a backup has them. A commit never does. */
  imageFiles?: ImageFile[];
}

export interface WorldHeader {
  worldID: string;
  counters: Counters;
}

/** A store that can be backed up. Nothing may be committed to it meanwhile. */
export interface DurableStore extends Store {
  scanReceipts(limit: number): AsyncIterable<ReceiptRow[]>;
  scanRequestReceipts(limit: number): AsyncIterable<RequestReceipt[]>;
}

/** A backup being read. Its pages throw a `StoreError` at the first damage, which may be at the very end. */
export interface Archive {
  header: WorldHeader;
  pages: AsyncIterable<StoredRows>;
}

export const BACKUP_MARK = 'quartermaster-backup';
/** Format 2 added the `request` lines and format 3 the `imageFile` lines, so an older backup reads as one that has none. */
export const BACKUP_FORMAT = 3;

/** Each line but the last is added to it, without its line break. */
export function addToChecksum(checksum: number, line: string): number {
  return CRC32.str(line, checksum);
}

export function receiptRowsOf(receipts: Receipt[], rows: LedgerRow[]): ReceiptRow[] {
  const seqs = new Map(rows.map(({ playerID, actionID, seq }) => [`${playerID}:${actionID}`, seq]));
  return receipts.map(({ playerID, actionID, outcome }) => ({
    playerID,
    actionID,
    outcome,
    seq: seqs.get(`${playerID}:${actionID}`) ?? null,
  }));
}
