import type { StoredRows } from '../backup/archive.ts';
import { writeImageFiles } from './image-file-table.ts';
import { appendEntries } from './ledger-table.ts';
import { addReceipts } from './receipt-table.ts';
import { writeRecords } from './record-tables.ts';
import { writeRequestReceipts } from './request-receipt-table.ts';
import type { Statements } from './statements.ts';

/** For a commit, or a page of a backup. Call inside a transaction. */
export function writeRows(
  sql: Statements,
  { records, entries, receipts, requests, imageFiles = [] }: StoredRows,
): void {
  writeRecords(sql, records);
  appendEntries(sql, entries);
  addReceipts(sql, receipts);
  writeRequestReceipts(sql, requests);
  writeImageFiles(sql, imageFiles);
}
