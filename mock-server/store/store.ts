import type { JsonObject } from '../../src/core/data/json.ts';
import type { HourlyTotals } from '../../src/core/protocol/admin.ts';
import type { FeedEvent, NumberedEvent } from '../../src/core/protocol/feed.ts';
import type { Outcome } from '../../src/core/protocol/socket.ts';
import type { Change, Patch } from '../../src/core/state/changes.ts';
import type { Memo } from '../../src/core/state/draft.ts';
import type { Counted, Entity, InventoryID, InventoryRecord, ItemRecord } from '../../src/core/state/records.ts';
import type { LedgerQuery } from './ledger-keys.ts';

/** One committed action. Replaying every entry's changes in order rebuilds the stored world. */
export interface LedgerEntry extends Memo {
  at: number;
  /** Null when the server or a plugin acted. */
  playerID: number | null;
  actionID: string | null;
  type: string;
  changes: Change[];
}

/** `seq` counts from 1, with no gaps. */
export type LedgerRow = LedgerEntry & { seq: number };

/** The answer that an action got, kept so that a repeat gets the same one. */
export interface Receipt {
  playerID: number;
  actionID: string;
  outcome: Outcome;
}

/** The answer that a request with an `Idempotency-Key` got. `id` and `fingerprint` are hashes, in ASCII. */
export interface RequestReceipt {
  id: string;
  fingerprint: string;
  at: number;
  answer: JsonObject;
}

/** The last id given out, for each kind that has had one. */
export type Counters = Partial<Record<Counted, number>>;

export interface Batch {
  entries: LedgerEntry[];
  receipts: Receipt[];
  /** One with an id that is already stored replaces it. */
  requests?: RequestReceipt[];
  /** For the game's feed. The store numbers them. */
  events?: FeedEvent[];
  counters: Counters;
}

export interface StoredWorld {
  /** Made once, with the store. */
  worldID: string;
  counters: Counters;
  /** Everything but inventories and items, which load on demand. */
  records: Patch[];
}

export interface Session {
  tokenHash: string;
  playerID: number;
  expiresAt: number;
}

/** By `serial` if it is given, in any case, and otherwise by type. */
export interface ItemQuery {
  uniqueID?: string;
  serial?: string;
  /** An item's id. */
  after?: number;
  limit: number;
}

export interface ItemCount {
  stacks: number;
  inventories: number;
}

/** The bytes of an uploaded image. They are stored before its record, and outlast it. */
export interface ImageFile {
  id: string;
  bytes: Uint8Array;
}

export interface Store {
  readWorld(): Promise<StoredWorld>;
  readInventory(id: InventoryID): Promise<InventoryRecord | undefined>;
  readItem(id: number): Promise<ItemRecord | undefined>;
  /** In id order. */
  readItemsIn(invID: InventoryID): Promise<ItemRecord[]>;
  readInventoryIDsOf(characterID: number): Promise<InventoryID[]>;
  /** In id order. */
  findItems(query: ItemQuery): Promise<ItemRecord[]>;
  countItems(uniqueID: string): Promise<ItemCount>;
  readRecord(entity: Entity, id: InventoryID): Promise<object | undefined>;
  /** Every stored record, some at a time. One that is changed meanwhile may come in either form, or not at all. */
  scanRecords(limit: number): AsyncIterable<Patch[]>;
  readReceipt(playerID: number, actionID: string): Promise<Outcome | undefined>;
  readRequestReceipt(id: string): Promise<RequestReceipt | undefined>;
  /** The changes in the ledger entry of one player's action. */
  readChangesOf(playerID: number, actionID: string): Promise<Change[] | undefined>;
  searchLedger(query: LedgerQuery): Promise<LedgerRow[]>;
  /** From that time on, oldest first. */
  readHourlyTotals(from: number): Promise<HourlyTotals[]>;
  /** Oldest first, and fewer than `limit` if they are large. */
  readEvents(after: number, limit: number): Promise<NumberedEvent[]>;
  /** 0 while the feed is empty. */
  readLastEventSeq(): Promise<number>;

  /** Writes the changes, their ledger entries and events, and both kinds of receipt durably, or nothing at all. */
  commit(batch: Batch): Promise<void>;

  readImageFile(id: string): Promise<Uint8Array | undefined>;
  readImageFileIDs(): Promise<string[]>;
  /** Durably, and all or none. One with an id that is already stored replaces it. */
  writeImageFiles(files: ImageFile[]): Promise<void>;
  deleteImageFiles(ids: string[]): Promise<void>;
  /** For each uploaded image that is the `icon` in items' own data: that icon, and how many stacks have it. */
  countOwnImages(): Promise<Map<string, number>>;

  readSession(tokenHash: string): Promise<Session | undefined>;
  writeSession(session: Session): Promise<void>;
  deleteSession(tokenHash: string): Promise<void>;
  deleteSessionsOf(playerID: number, exceptTokenHash?: string): Promise<void>;
  deleteExpiredSessions(now: number): Promise<void>;

  close(): Promise<void>;
}

/** How much long work reads at a time, so that it neither fills memory nor holds up the game. */
export const PAGE_BYTES = 512 * 1024;

/** A problem with the stored data that whoever runs the server has to resolve. */
export class StoreError extends Error {}

export function ownerOf(inventory: InventoryRecord): number | null {
  return typeof inventory.data.char === 'number' ? inventory.data.char : null;
}

export function serialOf({ data: { serial } }: Pick<ItemRecord, 'data'>): string | undefined {
  return typeof serial === 'string' || typeof serial === 'number' ? String(serial).toUpperCase() : undefined;
}
