import { jsonEqual } from '../../../../src/core/data/json.ts';
import { Occupancy, rectAt } from '../../../../src/core/inventory/grid-geometry.ts';
import { GridInv } from '../../../../src/core/inventory/grid-inv.ts';
import { LOST_AND_FOUND } from '../../../../src/core/inventory/reflow.ts';
import { deleteItem } from '../../../../src/core/inventory/removing.ts';
import type { Item } from '../../../../src/core/items/item.ts';
import { findingText, wentTo } from '../../../../src/core/messages/english/findings.ts';
import type { Message } from '../../../../src/core/messages/message.ts';
import { relocated } from '../../../../src/core/state/item-index.ts';
import type { InventoryID, InventoryRecord, ItemRecord, Position } from '../../../../src/core/state/records.ts';
import type { Model } from '../../../../src/core/world/model.ts';
import { describeStack, sizeOfType } from '../groundwork/facts.ts';
import { fitInto } from '../layout/fitting.ts';
import { listOf, type WantedInventory, type WantedItem } from '../layout/holdings.ts';
import type { Batch } from './batch.ts';
import { cellOf, checksumOfData, type ItemOrigin, isAsLeft } from './item-origins.ts';
import { countMoney, shapeOf, withShape } from './shapes.ts';

/** One holding's place in the world. */
export interface Home {
  originID: string;
  /** What findings call it. */
  name: Message;
  /** Takes what has no room. Left out, that is the lost and found. */
  overflow?: { id: InventoryID; went: Message };
}

/** An item that is to be as the game has it. */
interface Arrival {
  wanted: WantedItem;
  origin?: ItemOrigin;
  here?: ItemRecord;
  /** It has only been moved within its inventory here, and stays in that cell. */
  isRearranged: boolean;
}

/** Inside an action: makes one holding's inventories hold what the game's do, around what has been changed here. */
export class Contents {
  readonly #batch: Batch;
  readonly #model: Model;
  readonly #home: Home;
  /** The items that have been dealt with, wherever they have ended up. */
  readonly #settled = new Set<number>();

  constructor(batch: Batch, home: Home) {
    this.#batch = batch;
    this.#model = batch.run.parts.model;
    this.#home = home;
  }

  reconcile(invID: InventoryID, { contents, isPartial }: WantedInventory): void {
    const kept: WantedItem[] = [];
    const arrivals: Arrival[] = [];
    for (const wanted of contents) {
      const arrival = this.#decide(wanted, invID);
      if (arrival) arrivals.push(arrival);
      else kept.push(wanted);
    }
    const arriving = new Set(arrivals.map(({ here }) => here?.id));
    const others = this.#model.tables.item.group(invID).filter(({ id }) => !arriving.has(id));
    const fates = others
      .sort((a, b) => a.id - b.id)
      .map((record) => ({ record, fate: this.#fateOf(record, isPartial) }));
    const withFate = (wanted: string) => fates.flatMap(({ record, fate }) => (fate === wanted ? record : []));

    for (const record of withFate('removed')) this.#remove(record);
    const placed = this.#place(invID, withFate('stays'), arrivals, withFate('leaves'));
    for (const [wanted, origin] of placed) this.#reconcileInside(wanted, origin);
    for (const wanted of kept) this.#reconcileInside(wanted, this.#batch.items.claimedBy(wanted) as ItemOrigin);
  }

  /** Once its inventories are done: deals with the items that the game no longer has, and that have left them. */
  settleAbsent(isPartial: boolean): void {
    const { items, run } = this.#batch;
    for (const origin of isPartial ? [] : items.unclaimedOf(this.#home.originID)) {
      const record = this.#model.tables.item.get(origin.id);
      if (!record && !this.#batch.isOutOfReach(origin)) items.forget(origin);
      if (!record || this.#settled.has(record.id) || !origin.home) continue;
      const isParked = record.invID === LOST_AND_FOUND && isAsLeft(origin, record);
      if (!isParked && isAsLeft(origin, record)) continue;
      if (!isParked) this.#tell(findingText.goneButChanged({ thing: this.#describe(record), isKept: !run.overwrite }));
      if (isParked || run.overwrite) this.#remove(record);
    }
  }

  /** Undefined if it stays as it is here. */
  #decide(wanted: WantedItem, invID: InventoryID): Arrival | undefined {
    const { items, run } = this.#batch;
    const origin = items.claimedBy(wanted);
    if (!origin) return { wanted, isRearranged: false };
    items.moveTo(this.#home.originID, origin);
    if (origin.gameID !== wanted.gameID) items.update(origin, { gameID: wanted.gameID });

    const here = this.#model.tables.item.get(origin.id);
    const isFixed = this.#batch.isOutOfReach(origin) || (here !== undefined && this.#isWithin(invID, here));
    const isChanged = !here || !(isAsLeft(origin, here) || agrees(here, wanted, invID));
    const isRearranged = here?.invID === invID && ![origin.cell, cellOf(wanted.at)].includes(cellOf(here.at));
    const isKept = isFixed || !run.overwrite;
    if (isFixed || isChanged || isRearranged) {
      const sentence = here || isFixed ? findingText.itemChanged : findingText.deletedHere;
      this.#tell(sentence({ thing: this.#describe(wanted), isKept }), wanted.gameID);
    }
    if (!isFixed && !(isChanged && isKept)) return { wanted, origin, here, isRearranged: isRearranged && isKept };
    this.#settled.add(origin.id);
    run.report.count('items', 'kept');
    run.report.countStack('kept', wanted.quantity);
    return undefined;
  }

  /** Of an item that lies in an inventory where the game does not have it. */
  #fateOf(record: ItemRecord, isPartial: boolean): 'stays' | 'leaves' | 'removed' {
    const { items, run } = this.#batch;
    if (this.#settled.has(record.id)) return 'stays';
    const origin = items.of(record.id);
    const isUntouched = origin !== undefined && isAsLeft(origin, record);
    if (origin?.isClaimed) return isUntouched || run.overwrite ? 'leaves' : 'stays';
    if (isPartial) return 'stays';
    if (isUntouched) return 'removed';
    // One that was imported is listed with the holding that it came from.
    const sentence = origin ? run.overwrite && findingText.goneButChanged : findingText.addedHere;
    if (sentence) this.#tell(sentence({ thing: this.#describe(record), isKept: !run.overwrite }));
    return run.overwrite ? 'removed' : 'stays';
  }

  /** What is here keeps its cell before what arrives. One that leaves for a later holding waits where it is, if it can. */
  #place(invID: InventoryID, stayers: ItemRecord[], arrivals: Arrival[], leavers: ItemRecord[]) {
    const inventory = this.#model.inventory(invID);
    const grid = inventory instanceof GridInv ? inventory.getSize() : undefined;
    const pieceOf = ({ uniqueID, at }: Pick<ItemRecord, 'uniqueID' | 'at'>) => ({
      size: sizeOfType(this.#batch.facts, uniqueID),
      at,
    });
    const inOrder = arrivals.toSorted((a, b) => Number(b.isRearranged) - Number(a.isRearranged));
    const coming = inOrder.map(({ wanted, here, isRearranged }) => (isRearranged && here) || wanted);
    const pieces = [...stayers, ...coming].map(pieceOf);
    const positions = grid ? fitInto(grid, pieces) : pieces.map((): Position => ({}));

    if (grid && leavers.length > 0) {
      const taken = new Occupancy(
        grid,
        pieces.flatMap(({ size }, index) => (positions[index] ? rectAt(size, positions[index]) : [])),
      );
      for (const leaver of leavers) if (!taken.isFree(rectAt(pieceOf(leaver).size, leaver.at))) this.#park(leaver);
    }
    for (const [index, record] of stayers.entries()) {
      const spot = this.#spot(record, invID, positions[index]);
      if (spot.invID !== invID || cellOf(spot.at) !== cellOf(record.at))
        this.#model.put('item', relocated(record, spot.invID, spot.at));
    }
    return inOrder.map((arrival, index): [WantedItem, ItemOrigin] => {
      const spot = this.#spot(coming[index] as WantedItem, invID, positions[stayers.length + index]);
      return [arrival.wanted, this.#put(arrival, spot.invID, spot.at)];
    });
  }

  /** Where it ends up, with a finding if that is not where it was meant to be. */
  #spot(item: WantedItem | ItemRecord, invID: InventoryID, at: Position | undefined) {
    const { overflow } = this.#home;
    if (at && (at === item.at || at.x === undefined || item.at.x === undefined)) return { invID, at };
    const went = at ? wentTo.cell({ x: at.x ?? 0, y: at.y ?? 0 }) : (overflow?.went ?? wentTo.lostAndFound());
    this.#tell(findingText.displaced({ thing: this.#describe(item), went }));
    return at ? { invID, at } : { invID: overflow?.id ?? LOST_AND_FOUND, at: {} };
  }

  #put({ wanted, origin, here, isRearranged }: Arrival, invID: InventoryID, at: Position): ItemOrigin {
    const { items, run } = this.#batch;
    const { gameID, uniqueID, quantity, data } = wanted;
    const id = here?.id ?? this.#model.draft.environment.nextID('item');
    const record = Object.assign({ id, uniqueID }, here, { invID, quantity, at, data });
    const isSame = here !== undefined && agrees(here, wanted, invID) && cellOf(here.at) === cellOf(at);
    if (!isSame) this.#model.put('item', record);
    run.report.count('items', !here ? 'added' : isRearranged ? 'kept' : isSame ? 'same' : 'updated');
    this.#settled.add(id);
    this.#batch.placedItems.push(id);

    if (origin && !here) items.forget(origin);
    if (!origin || !here) return items.add(this.#home.originID, gameID, record);
    const cell = isRearranged ? origin.cell : cellOf(at);
    items.update(origin, { invID, quantity, cell, data: checksumOfData(data) });
    return origin;
  }

  #reconcileInside({ inside, gameID }: WantedItem, origin: ItemOrigin): void {
    const { items, run } = this.#batch;
    const bag = this.#model.tables.item.get(origin.id);
    if (!inside && bag?.inner === undefined) return;
    if (!bag) {
      // The bag is no longer here, but what the game has put in it must go somewhere.
      countMoney(run, 'kept', inside?.data);
      this.reconcile(this.#home.overflow?.id ?? LOST_AND_FOUND, { ...listOf(inside?.contents ?? []), isPartial: true });
      return;
    }
    const here = this.#model.tables.inventory.get(bag.inner ?? '');
    const record = here ?? this.#addInside(bag, inside as WantedInventory);
    if (inside) {
      const [ours, theirs] = [checksumOfData(shapeOf(record)), checksumOfData(shapeOf(inside))];
      const isChanged = here !== undefined && ours !== theirs && ours !== origin.inside;
      const isKept = isChanged && !run.overwrite;
      const thing = this.#describe(bag);
      if (isChanged) this.#tell(findingText.changedHere({ thing, aspects: ['shape'], isKept }), gameID);
      if (!isKept && ours !== theirs) this.#model.put('inventory', withShape(record, shapeOf(inside)));
      if (!isKept) items.update(origin, { inside: theirs });
      countMoney(
        run,
        isKept ? 'kept' : 'placed',
        isKept ? inside.data : this.#model.tables.inventory.get(record.id)?.data,
      );
    }
    this.reconcile(record.id, inside ?? listOf([]));
  }

  #addInside(bag: ItemRecord, { type, data, rules }: WantedInventory): InventoryRecord {
    const record = { id: this.#model.draft.environment.nextID('inventory'), type, data, rules, bag: bag.id };
    this.#model.put('inventory', record);
    this.#model.put('item', Object.assign({}, bag, { inner: record.id }));
    return record;
  }

  /** Of a bag's contents, only what the game has lost with it goes too. */
  #remove(record: ItemRecord): void {
    const { items, run } = this.#batch;
    if (record.inner !== undefined) this.clear(record.inner);
    for (const stayer of this.#model.tables.item.group(record.inner ?? '')) this.#setAside(stayer);
    deleteItem(this.#model.item(record.id) as Item);
    const origin = items.of(record.id);
    if (origin) items.forget(origin);
    run.report.count('items', 'removed');
  }

  /** For an inventory that the game no longer has. Only what has been changed here stays in it. */
  clear(invID: InventoryID): void {
    this.reconcile(invID, listOf([]));
    for (const record of this.#model.tables.item.group(invID)) {
      if (this.#fateOf(record, true) === 'leaves') this.#park(record);
    }
  }

  #setAside(record: ItemRecord): void {
    const { invID, at } = this.#spot(record, record.invID, undefined);
    this.#model.put('item', relocated(record, invID, at));
  }

  /** Where an admin would find it, should the import stop before it reaches the item's new holder. */
  #park(record: ItemRecord): void {
    const origin = this.#batch.items.of(record.id) as ItemOrigin;
    if (isAsLeft(origin, record)) this.#batch.items.update(origin, { invID: LOST_AND_FOUND, cell: '' });
    this.#model.put('item', relocated(record, LOST_AND_FOUND, {}));
  }

  /** Whether an inventory is inside that bag, at any depth, so that the bag cannot go into it. */
  #isWithin(invID: InventoryID, bag: ItemRecord): boolean {
    if (bag.inner === undefined) return false;
    const { tables } = this.#model;
    const holder = tables.item.get(tables.inventory.get(invID)?.bag ?? 0);
    return invID === bag.inner || (holder !== undefined && this.#isWithin(holder.invID, bag));
  }

  #describe(item: WantedItem | ItemRecord): Message {
    return describeStack(this.#batch.facts, item, this.#home.name);
  }

  #tell(text: Message, item?: string): void {
    this.#batch.run.report.find('changedHere', text, { item });
  }
}

function agrees(here: ItemRecord, wanted: WantedItem, invID: InventoryID): boolean {
  return here.invID === invID && here.quantity === wanted.quantity && jsonEqual(here.data, wanted.data);
}
