import { groupBy } from '../../../../../src/core/data/grouping.ts';
import type { JsonObject } from '../../../../../src/core/data/json.ts';
import type { SnapshotItem } from '../../../../../src/core/snapshot/snapshot.ts';
import type { InventoryID, ItemRecord, OriginRecord, Position } from '../../../../../src/core/state/records.ts';
import type { Model } from '../../../../../src/core/world/model.ts';
import { serialOf } from '../../../../store/store.ts';
import type { WantedItem } from '../../layout/holdings.ts';
import { inLongSlices } from '../../layout/snapshot-index.ts';
import { storableName } from '../../layout/values.ts';
import { checksumOfValue } from '../aspects.ts';

/** How an import left one item. */
export interface ItemOrigin {
  gameID: string;
  id: number;
  uniqueID: string;
  invID: InventoryID;
  quantity: number;
  cell: string;
  /** The checksums of its data, and of the data of its inside. */
  data: number;
  inside: number;
  /** The id of the origin that lists it. Empty once it is forgotten. */
  home: string;
  /** The snapshot still has it. */
  isClaimed: boolean;
}

/** As `OriginRecord.items` lists it. */
type Stored = [
  gameID: string,
  id: number,
  uniqueID: string,
  invID: InventoryID,
  quantity: number,
  cell: string,
  data: number,
  inside: number,
];

export function cellOf({ x, y, rotated }: Position): string {
  return x === undefined ? '' : `${x},${y}${rotated ? 'r' : ''}`;
}

export function checksumOfData(data: JsonObject = {}): number {
  return Object.keys(data).length === 0 ? 0 : checksumOfValue(data);
}

/** Where it lies within its inventory is not asked. */
export function isAsLeft(origin: ItemOrigin, { invID, quantity, data }: ItemRecord): boolean {
  return invID === origin.invID && quantity === origin.quantity && checksumOfData(data) === origin.data;
}

type KeyOf = (item: Pick<ItemOrigin, 'gameID' | 'uniqueID' | 'data'>) => string;

const sameID: KeyOf = ({ gameID, uniqueID }) => `${gameID}\n${uniqueID}`;
const sameGoods: KeyOf = ({ uniqueID, data }) => `${uniqueID}\n${data}`;
const sameType: KeyOf = ({ uniqueID }) => uniqueID;

/** Tells which item here each of the game's is, and keeps the origins' lists of them. */
export class ItemOrigins {
  readonly #model: Model;
  readonly #hasSlotIDs: boolean;
  readonly #byID = new Map<number, ItemOrigin>();
  /** May also have those that have moved on to another home. */
  readonly #byHome = new Map<string, ItemOrigin[]>();
  /** By the game's id in this snapshot. */
  readonly #claims = new Map<string, ItemOrigin>();
  readonly #touchedHomes = new Set<string>();
  /** Those that have been updated since the last `store`, as they were before. */
  readonly #former = new Map<ItemOrigin, ItemOrigin>();

  constructor(model: Model, hasSlotIDs: boolean) {
    this.#model = model;
    this.#hasSlotIDs = hasSlotIDs;
  }

  read({ id: home, items }: OriginRecord): void {
    const listed = (JSON.parse(items) as Stored[]).map(
      ([gameID, id, uniqueID, invID, quantity, cell, data, inside]) => {
        const origin = { gameID, id, uniqueID, invID, quantity, cell, data, inside, home, isClaimed: false };
        this.#byID.set(id, origin);
        return origin;
      },
    );
    this.#byHome.set(home, listed);
  }

  /** By id. Where ids are only slots, one that is alone of its kind is also followed to another holder. */
  async claimAnywhere(items: SnapshotItem[]): Promise<void> {
    if (this.#byID.size === 0) return;
    const byGameID = new Map<string, SnapshotItem>();
    await inLongSlices(items, (item) => byGameID.set(item.id, item));
    await inLongSlices([...this.#byID.values()], (origin) => {
      const item = byGameID.get(origin.gameID);
      if (!item || storableName(item.uniqueID) !== origin.uniqueID || this.#claims.has(item.id)) return;
      if (!this.#hasSlotIDs || checksumOfData(item.data) === origin.data) this.#grant(item.id, origin);
    });
    if (!this.#hasSlotIDs) return;

    const outline = ({ id, uniqueID, data }: SnapshotItem) => ({ gameID: id, uniqueID, data: checksumOfData(data) });
    const isSingular = ({ inner, data = {} }: SnapshotItem) => inner !== undefined || serialOf({ data });
    const singular = items.filter((item) => isSingular(item) && !this.#claims.has(item.id));
    this.#claim(this.#byID.values(), singular, outline, sameGoods);
  }

  /** Where ids are only slots, an item that its holder has moved or used is the likeliest of those that they had. */
  claimWithin(home: string, items: WantedItem[]): void {
    if (!this.#hasSlotIDs || !this.#byHome.has(home)) return;
    const unclaimed = items.filter(({ gameID }) => !this.#claims.has(gameID));
    const outline = ({ gameID, uniqueID, data }: WantedItem) => ({ gameID, uniqueID, data: checksumOfData(data) });
    for (const keyOf of [sameGoods, sameID, sameType]) this.#claim(this.unclaimedOf(home), unclaimed, outline, keyOf);
  }

  claimedBy({ gameID }: WantedItem): ItemOrigin | undefined {
    return this.#claims.get(gameID);
  }

  of(itemID: number): ItemOrigin | undefined {
    const origin = this.#byID.get(itemID);
    return origin?.home ? origin : undefined;
  }

  unclaimedOf(home: string): ItemOrigin[] {
    return (this.#byHome.get(home) ?? []).filter((origin) => origin.home === home && !origin.isClaimed);
  }

  listsAny(home: string): boolean {
    return (this.#byHome.get(home) ?? []).some((origin) => origin.home === home);
  }

  add(home: string, gameID: string, record: ItemRecord): ItemOrigin {
    const { id, uniqueID, invID, quantity } = record;
    const left = { cell: cellOf(record.at), data: checksumOfData(record.data), inside: 0 };
    const origin = { gameID, id, uniqueID, invID, quantity, ...left, home: '', isClaimed: true };
    this.moveTo(home, origin, gameID);
    return origin;
  }

  update(origin: ItemOrigin, fields: Partial<ItemOrigin>): void {
    this.#touchedHomes.add(origin.home);
    if (origin.home && !this.#former.has(origin)) this.#former.set(origin, { ...origin });
    Object.assign(origin, fields);
  }

  /** Lists it under that home and that id of the game's. */
  moveTo(home: string, origin: ItemOrigin, gameID: string): void {
    if (origin.gameID !== gameID) this.update(origin, { gameID });
    if (origin.home === home) return;
    this.update(origin, { home });
    this.#touchedHomes.add(home);
    const listed = this.#byHome.get(home);
    if (listed) listed.push(origin);
    else this.#byHome.set(home, [origin]);
  }

  forget(origin: ItemOrigin): void {
    this.update(origin, { home: '' });
  }

  /** Inside an action, at its end. */
  store(): void {
    for (const home of this.#touchedHomes) {
      const record = this.#model.tables.origin.get(home);
      const listed = (this.#byHome.get(home) ?? []).filter((origin) => origin.home === home);
      if (record) this.#model.put('origin', { ...record, items: JSON.stringify(listed.sort(byID).map(toStored)) });
      // A first import never comes back to a home, and need not hold a million of these.
      if (this.#byID.size === 0) this.#byHome.delete(home);
    }
    this.#touchedHomes.clear();
    // A trial's changes are thrown away, and the next one finds the items where they were.
    if (this.#model.draft.isTrial) for (const [origin, former] of this.#former) Object.assign(origin, former);
    this.#former.clear();
  }

  #claim<Item>(
    origins: Iterable<ItemOrigin>,
    items: Item[],
    outline: (item: Item) => Parameters<KeyOf>[0],
    keyOf: KeyOf,
  ) {
    const free = groupBy(
      [...origins].filter(({ isClaimed }) => !isClaimed),
      keyOf,
    );
    for (const item of items) {
      const wanted = outline(item);
      const origin = this.#claims.has(wanted.gameID) ? undefined : free.get(keyOf(wanted))?.pop();
      if (origin) this.#grant(wanted.gameID, origin);
    }
  }

  #grant(gameID: string, origin: ItemOrigin): void {
    origin.isClaimed = true;
    this.#claims.set(gameID, origin);
  }
}

function byID(a: ItemOrigin, b: ItemOrigin): number {
  return a.id - b.id;
}

function toStored({ gameID, id, uniqueID, invID, quantity, cell, data, inside }: ItemOrigin): Stored {
  return [gameID, id, uniqueID, invID, quantity, cell, data, inside];
}
