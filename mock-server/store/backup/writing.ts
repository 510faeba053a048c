import { Gzip, strToU8 } from 'fflate';
import { toBase64 } from '../../../src/core/data/base64.ts';
import { PAGE_BYTES } from '../store.ts';
import type { DurableStore } from './archive.ts';
import { addToChecksum, BACKUP_FORMAT, BACKUP_MARK } from './archive.ts';

const PAGE = 1000;

/** The bytes of a backup: gzipped lines of JSON, ending in a checksum. Sessions are left out. */
export async function* writeBackup(store: DurableStore): AsyncGenerator<Uint8Array<ArrayBuffer>> {
  const packed: Uint8Array<ArrayBuffer>[] = [];
  const gzip = new Gzip({ level: 4 }, (chunk) => packed.push(chunk as Uint8Array<ArrayBuffer>));
  let checksum = 0;

  for await (const values of pagesOf(store)) {
    const lines = values.map((value) => JSON.stringify(value));
    checksum = lines.reduce(addToChecksum, checksum);
    if (lines.length > 0) gzip.push(strToU8(`${lines.join('\n')}\n`));
    yield* packed.splice(0);
  }
  gzip.push(strToU8(`${JSON.stringify(['end', checksum])}\n`), true);
  yield* packed;
}

async function* pagesOf(store: DurableStore): AsyncGenerator<unknown[]> {
  const { worldID, counters } = await store.readWorld();
  yield [[BACKUP_MARK, { format: BACKUP_FORMAT, worldID, counters }]];
  for await (const records of store.scanRecords(PAGE)) yield records.map((record) => ['record', record]);

  let entries = await store.searchLedger({ limit: PAGE, maxBytes: PAGE_BYTES });
  while (entries.length > 0) {
    yield entries.map((entry) => ['entry', entry]);
    entries = await store.searchLedger({ after: entries.at(-1)?.seq, limit: PAGE, maxBytes: PAGE_BYTES });
  }
  for await (const receipts of store.scanReceipts(PAGE)) yield receipts.map((receipt) => ['receipt', receipt]);
  for await (const requests of store.scanRequestReceipts(PAGE)) yield requests.map((request) => ['request', request]);
  for (const id of await store.readImageFileIDs()) {
    const bytes = await store.readImageFile(id);
    if (bytes) yield [['imageFile', { id, bytes: toBase64(bytes) }]];
  }
}
