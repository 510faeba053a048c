import type { Outcome } from '../../src/core/protocol/socket.ts';
import { type Patch, patchOf } from '../../src/core/state/changes.ts';
import type { Entity, InventoryID, InventoryRecord, ItemRecord } from '../../src/core/state/records.ts';
import { Table } from '../../src/core/state/tables.ts';
import { sumByHour } from './economy-totals.ts';
import { FeedInMemory } from './feed-in-memory.ts';
import type { LedgerQuery } from './ledger-keys.ts';
import { matchesQuery } from './ledger-keys.ts';
import { countOwnImages } from './own-images.ts';
import type { ImageFile, ItemQuery, LedgerRow, RequestReceipt } from './store.ts';
import { type Batch, type Counters, ownerOf, type Session, type Store, serialOf } from './store.ts';

/** Keeps a world for as long as the process lives: for the library, previews and tests. */
export class MemoryStore implements Store {
  readonly #worldID: string;
  readonly #items = new Table<ItemRecord>((item) => [item.invID]);
  readonly #inventories = new Table<InventoryRecord>((inventory) => [ownerOf(inventory) ?? 'nobody']);
  readonly #records = new Map<string, Patch>();
  readonly #ledger: LedgerRow[] = [];
  readonly #receipts = new Map<string, Outcome>();
  readonly #requests = new Map<string, RequestReceipt>();
  readonly #sessions = new Map<string, Session>();
  readonly #imageFiles = new Map<string, Uint8Array>();
  readonly #feed = new FeedInMemory();
  #counters: Counters = {};

  constructor(worldID: string = crypto.randomUUID()) {
    this.#worldID = worldID;
  }

  async readWorld() {
    return { worldID: this.#worldID, counters: { ...this.#counters }, records: [...this.#records.values()] };
  }

  async readInventory(id: InventoryID) {
    // A fresh object each time, as from a real store: the model ties its instances to record identity.
    return structuredClone(this.#inventories.get(id));
  }

  async readItem(id: number) {
    return structuredClone(this.#items.get(id));
  }

  async readItemsIn(invID: InventoryID) {
    return structuredClone(this.#items.group(invID).sort((a, b) => a.id - b.id));
  }

  async readInventoryIDsOf(characterID: number) {
    return this.#inventories.group(characterID).map(({ id }) => id);
  }

  async findItems({ uniqueID, serial, after = 0, limit }: ItemQuery) {
    const matches = (item: ItemRecord) =>
      serial === undefined ? item.uniqueID === uniqueID : serialOf(item) === serial.toUpperCase();
    const found = this.#items.all().filter((item) => item.id > after && matches(item));
    return structuredClone(found.sort((a, b) => a.id - b.id).slice(0, limit));
  }

  async countItems(uniqueID: string) {
    const stacks = this.#items.all().filter((item) => item.uniqueID === uniqueID);
    return { stacks: stacks.length, inventories: new Set(stacks.map(({ invID }) => invID)).size };
  }

  async readRecord(entity: Entity, id: InventoryID) {
    if (entity === 'item') return this.#items.get(id);
    return entity === 'inventory'
      ? this.#inventories.get(id)
      : (this.#records.get(`${entity}:${id}`)?.after ?? undefined);
  }

  async *scanRecords() {
    yield [...this.#records.values()];
    yield this.#inventories.all().map((record) => patchOf('inventory', record.id, record));
    yield this.#items.all().map((record) => patchOf('item', record.id, record));
  }

  async readHourlyTotals(from: number) {
    const sums = sumByHour(this.#ledger).filter(({ at }) => at >= from);
    return sums.sort((a, b) => a.at - b.at);
  }

  async readReceipt(playerID: number, actionID: string) {
    return this.#receipts.get(`${playerID}:${actionID}`);
  }

  async readRequestReceipt(id: string) {
    return structuredClone(this.#requests.get(id));
  }

  async readChangesOf(playerID: number, actionID: string) {
    const entry = this.#ledger.findLast((each) => each.playerID === playerID && each.actionID === actionID);
    return structuredClone(entry?.changes);
  }

  async searchLedger(query: LedgerQuery) {
    const rows = this.#ledger.filter((row) => matchesQuery(row, query));
    return structuredClone((query.newestFirst ? rows.reverse() : rows).slice(0, query.limit));
  }

  async readEvents(after: number, limit: number) {
    return this.#feed.read(after, limit);
  }

  async readLastEventSeq() {
    return this.#feed.lastSeq;
  }

  async commit(batch: Batch) {
    const { entries, receipts, requests = [], events = [], counters } = structuredClone(batch);
    const keyed = new Map(receipts.map(({ playerID, actionID, outcome }) => [`${playerID}:${actionID}`, outcome]));
    if (keyed.size < receipts.length || [...keyed.keys()].some((key) => this.#receipts.has(key))) {
      throw new Error('An action already has a receipt');
    }

    for (const [key, outcome] of keyed) this.#receipts.set(key, outcome);
    for (const request of requests) this.#requests.set(request.id, request);
    for (const entry of entries) {
      this.#ledger.push({ ...entry, seq: this.#ledger.length + 1 });
      for (const change of entry.changes) this.#write(change);
    }
    this.#feed.append(events);
    this.#counters = counters;
  }

  async readImageFile(id: string) {
    return this.#imageFiles.get(id);
  }

  async readImageFileIDs() {
    return [...this.#imageFiles.keys()];
  }

  async writeImageFiles(files: ImageFile[]) {
    for (const { id, bytes } of files) this.#imageFiles.set(id, new Uint8Array(bytes));
  }

  async deleteImageFiles(ids: string[]) {
    for (const id of ids) this.#imageFiles.delete(id);
  }

  async countOwnImages() {
    return countOwnImages(this.#items.all());
  }

  async readSession(tokenHash: string) {
    return this.#sessions.get(tokenHash);
  }

  async writeSession(session: Session) {
    this.#sessions.set(session.tokenHash, session);
  }

  async deleteSession(tokenHash: string) {
    this.#sessions.delete(tokenHash);
  }

  async deleteSessionsOf(playerID: number, exceptTokenHash?: string) {
    for (const [tokenHash, session] of this.#sessions) {
      if (session.playerID === playerID && tokenHash !== exceptTokenHash) this.#sessions.delete(tokenHash);
    }
  }

  async deleteExpiredSessions(now: number) {
    for (const [tokenHash, { expiresAt }] of this.#sessions) {
      if (expiresAt <= now) this.#sessions.delete(tokenHash);
    }
  }

  async close() {}

  #write(patch: Patch): void {
    const key = `${patch.entity}:${patch.id}`;
    if (patch.entity === 'item') this.#items.set(patch.id, patch.after);
    else if (patch.entity === 'inventory') this.#inventories.set(patch.id, patch.after);
    else if (patch.after) this.#records.set(key, patchOf(patch.entity, patch.id, patch.after));
    else this.#records.delete(key);
  }
}
