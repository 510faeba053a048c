import { IMAGE_PATH } from '../../../src/core/images/icon-path.ts';
import { coalesce, patchOf } from '../../../src/core/state/changes.ts';
import type { Entity, InventoryID } from '../../../src/core/state/records.ts';
import type { DurableStore, WorldHeader } from '../backup/archive.ts';
import { receiptRowsOf } from '../backup/archive.ts';
import { FeedInMemory } from '../feed-in-memory.ts';
import type { LedgerQuery } from '../ledger-keys.ts';
import { indexWord, matchesQuery } from '../ledger-keys.ts';
import { countOwnImages } from '../own-images.ts';
import type { Batch, ImageFile, ItemQuery, LedgerRow, Session } from '../store.ts';
import type { WorldDatabase } from './database.ts';
import { openDatabase, writeDurably } from './database.ts';
import { writeImageFiles, writeRows } from './writing.ts';

export async function openIndexedDbStore(name: string): Promise<DurableStore> {
  return new IndexedDbStore(await openDatabase(name));
}

/** Keeps a world in the browser. One worker at a time may have it open. */
class IndexedDbStore implements DurableStore {
  readonly #db: WorldDatabase;
  readonly #feed = new FeedInMemory();

  constructor(db: WorldDatabase) {
    this.#db = db;
  }

  async readWorld() {
    return { ...((await this.#db.get('meta', 'world')) as WorldHeader), records: await this.#db.getAll('records') };
  }

  async readInventory(id: InventoryID) {
    return isKey(id) ? (await this.#db.get('inventories', id))?.record : undefined;
  }

  async readItem(id: number) {
    return isKey(id) ? (await this.#db.get('items', id))?.record : undefined;
  }

  async readItemsIn(invID: InventoryID) {
    return (await this.#db.getAllFromIndex('items', 'inventory', invID)).map(({ record }) => record);
  }

  readInventoryIDsOf(characterID: number) {
    return this.#db.getAllKeysFromIndex('inventories', 'owner', characterID);
  }

  async findItems({ uniqueID = '', serial, after = 0, limit }: ItemQuery) {
    const [index, value] =
      serial === undefined ? (['type', uniqueID] as const) : (['serial', serial.toUpperCase()] as const);
    const range = IDBKeyRange.bound([value, after], [value, Infinity], true);
    return (await this.#db.getAllFromIndex('items', index, range, Math.min(limit, MOST_AT_ONCE))).map(
      ({ record }) => record,
    );
  }

  async countItems(uniqueID: string) {
    const stacks = await this.findItems({ uniqueID, limit: MOST_AT_ONCE });
    return { stacks: stacks.length, inventories: new Set(stacks.map(({ invID }) => invID)).size };
  }

  async readRecord(entity: Entity, id: InventoryID) {
    if (entity === 'item') return this.readItem(Number(id));
    if (entity === 'inventory') return this.readInventory(id);
    return (await this.#db.getFromIndex('records', 'identity', [entity, id]))?.after ?? undefined;
  }

  async *scanRecords(limit: number) {
    yield await this.#db.getAll('records');
    for (const [table, entity] of [
      ['inventories', 'inventory'],
      ['items', 'item'],
    ] as const) {
      const pages = pagesAfter(
        (range) => this.#db.getAll(table, range, limit),
        ({ record }) => record.id,
      );
      for await (const page of pages) yield page.map(({ record }) => patchOf(entity, record.id, record));
    }
  }

  scanReceipts(limit: number) {
    return pagesAfter(
      (range) => this.#db.getAll('receipts', range, limit),
      ({ playerID, actionID }) => [playerID, actionID],
    );
  }

  scanRequestReceipts(limit: number) {
    return pagesAfter(
      (range) => this.#db.getAll('requestReceipts', range, limit),
      ({ id }) => id,
    );
  }

  readRequestReceipt(id: string) {
    return this.#db.get('requestReceipts', id);
  }

  async readReceipt(playerID: number, actionID: string) {
    return (await this.#db.get('receipts', [playerID, actionID]))?.outcome;
  }

  async readChangesOf(playerID: number, actionID: string) {
    const seq = (await this.#db.get('receipts', [playerID, actionID]))?.seq;
    return seq ? (await this.#db.get('ledger', seq))?.row.changes : undefined;
  }

  async searchLedger(query: LedgerQuery) {
    const { keys: [key] = [], after = 0, before = Infinity, limit } = query;
    if (after >= before) return [];
    const { store } = this.#db.transaction('ledger');
    const direction = query.newestFirst ? 'prev' : 'next';
    const entries = key
      ? store
          .index('keys')
          .iterate(IDBKeyRange.bound([indexWord(...key), after], [indexWord(...key), before]), direction)
      : store.iterate(IDBKeyRange.bound(after, before), direction);

    const rows: LedgerRow[] = [];
    for await (const { value } of entries) {
      if (matchesQuery(value.row, query)) rows.push(value.row);
      if (rows.length >= limit) break;
    }
    return rows;
  }

  readHourlyTotals(from: number) {
    return this.#db.getAll('hourlyTotals', IDBKeyRange.lowerBound([from]));
  }

  async readEvents(after: number, limit: number) {
    return this.#feed.read(after, limit);
  }

  async readLastEventSeq() {
    return this.#feed.lastSeq;
  }

  async commit({ entries, receipts, requests = [], events = [], counters }: Batch) {
    await writeDurably(this.#db, async (writing) => {
      const meta = writing.objectStore('meta');
      const [header, newest] = await Promise.all([
        meta.get('world'),
        writing.objectStore('ledger').openKeyCursor(null, 'prev'),
      ]);
      const rows = entries.map((entry, index) => ({ ...entry, seq: (newest?.key ?? 0) + index + 1 }));
      await meta.put({ ...(header as WorldHeader), counters }, 'world');
      await writeRows(writing, {
        records: coalesce(entries.flatMap(({ changes }) => changes)),
        entries: rows,
        receipts: receiptRowsOf(receipts, rows),
        requests,
      });
    });
    this.#feed.append(events);
  }

  async readImageFile(id: string) {
    return (await this.#db.get('imageFiles', id))?.bytes;
  }

  readImageFileIDs() {
    return this.#db.getAllKeys('imageFiles');
  }

  writeImageFiles(files: ImageFile[]) {
    return writeDurably(this.#db, (writing) => writeImageFiles(writing, files));
  }

  deleteImageFiles(ids: string[]) {
    return writeDurably(this.#db, (writing) =>
      Promise.all(ids.map((id) => writing.objectStore('imageFiles').delete(id))),
    );
  }

  async countOwnImages() {
    const rows = await this.#db.getAllFromIndex('items', 'icon', IDBKeyRange.bound(IMAGE_PATH, `${IMAGE_PATH}\uffff`));
    return countOwnImages(rows.map(({ record }) => record));
  }

  readSession(tokenHash: string) {
    return this.#db.get('sessions', tokenHash);
  }

  async writeSession(session: Session) {
    await this.#db.put('sessions', session);
  }

  deleteSession(tokenHash: string) {
    return this.#db.delete('sessions', tokenHash);
  }

  deleteSessionsOf(playerID: number, exceptTokenHash?: string) {
    return this.#deleteSessions((session) => session.playerID === playerID && session.tokenHash !== exceptTokenHash);
  }

  deleteExpiredSessions(now: number) {
    return this.#deleteSessions(({ expiresAt }) => expiresAt <= now);
  }

  async close() {
    this.#db.close();
  }

  async #deleteSessions(isEnded: (session: Session) => boolean): Promise<void> {
    const ended = (await this.#db.getAll('sessions')).filter(isEnded);
    await Promise.all(ended.map(({ tokenHash }) => this.deleteSession(tokenHash)));
  }
}

/** The largest count that IndexedDB takes. */
const MOST_AT_ONCE = 2 ** 32 - 1;

/** IndexedDB throws on NaN, where the other stores find nothing. */
function isKey(id: InventoryID): boolean {
  return !Number.isNaN(id);
}

async function* pagesAfter<Row>(
  read: (range: IDBKeyRange | null) => Promise<Row[]>,
  keyOf: (row: Row) => IDBValidKey,
): AsyncGenerator<Row[]> {
  let page = await read(null);
  while (page.length > 0) {
    yield page;
    page = await read(IDBKeyRange.lowerBound(keyOf(page.at(-1) as Row), true));
  }
}
