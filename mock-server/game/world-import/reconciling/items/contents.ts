import { groupBy } from '../../../../../src/core/data/grouping.ts';
import { LOST_AND_FOUND } from '../../../../../src/core/inventory/reflow.ts';
import { deleteItem } from '../../../../../src/core/inventory/removing.ts';
import type { Item } from '../../../../../src/core/items/item.ts';
import { findingText, wentTo } from '../../../../../src/core/messages/english/findings.ts';
import type { InventoryID, InventoryRecord, ItemRecord } from '../../../../../src/core/state/records.ts';
import type { Model } from '../../../../../src/core/world/model.ts';
import { listOf, type WantedInventory, type WantedItem } from '../../layout/holdings.ts';
import type { Batch } from '../batch.ts';
import { countMoney, shapeOf, withShape } from '../shapes.ts';
import { type Holder, listChange } from './holder.ts';
import { checksumOfData, type ItemOrigin } from './item-origins.ts';
import { type Arrival, judgeAbsent, judgeOther, judgeWanted } from './judging.ts';
import { park, place, shift } from './placing.ts';

/** Inside an action: makes one holder's inventories hold what the game's do, around what has been changed here. */
export class Contents {
  readonly #batch: Batch;
  readonly #model: Model;
  readonly #holder: Holder;

  /** Without a `spill`, what has no room goes to the lost and found. */
  constructor(batch: Batch, holder: Pick<Holder, 'originID' | 'name'> & Partial<Pick<Holder, 'spill'>>) {
    this.#batch = batch;
    this.#model = batch.run.parts.model;
    this.#holder = { spill: { id: LOST_AND_FOUND, went: wentTo.lostAndFound() }, ...holder, batch, settled: new Set() };
  }

  reconcile(invID: InventoryID, { contents, isPartial }: WantedInventory): void {
    const { items, run } = this.#batch;
    const kept: [WantedItem, ItemOrigin][] = [];
    const arrivals: Arrival[] = [];
    for (const wanted of contents) {
      const origin = items.claimedBy(wanted);
      if (origin) items.moveTo(this.#holder.originID, origin, wanted.gameID);
      const arrival = judgeWanted(this.#holder, wanted, invID);
      if (arrival) arrivals.push(arrival);
      else kept.push([wanted, origin as ItemOrigin]);
    }
    for (const [{ quantity }, { id }] of kept) {
      this.#holder.settled.add(id);
      run.report.count('items', 'kept');
      run.report.countStack('kept', quantity);
    }

    const arriving = new Set(arrivals.map(({ here }) => here?.id));
    const others = this.#model.tables.item.group(invID).filter(({ id }) => !arriving.has(id));
    others.sort((a, b) => a.id - b.id);
    const fates = groupBy(others, (record) => judgeOther(this.#holder, record, isPartial));
    for (const record of fates.get('removed') ?? []) this.#remove(record);
    const occupants = { arrivals, stayers: fates.get('stays') ?? [], leavers: fates.get('leaves') ?? [] };
    for (const [wanted, origin] of [...place(this.#holder, invID, occupants), ...kept])
      this.#reconcileBag(wanted, origin);
  }

  /** For an inventory that the game no longer has. Only what has been changed here stays in it. */
  clear(invID: InventoryID): void {
    this.reconcile(invID, listOf([]));
    for (const record of this.#model.tables.item.group(invID)) {
      if (judgeOther(this.#holder, record, true) === 'leaves') park(this.#holder, record);
    }
  }

  /** Once its inventories are done: deals with the items that the game no longer has, and that have left them. */
  settleAbsent(): void {
    const { items } = this.#batch;
    for (const origin of items.unclaimedOf(this.#holder.originID)) {
      const record = this.#model.tables.item.get(origin.id);
      if (!record && !this.#batch.isOutOfReach(origin)) items.forget(origin);
      if (record && judgeAbsent(this.#holder, origin, record)) this.#remove(record);
    }
  }

  #reconcileBag(wanted: WantedItem, origin: ItemOrigin): void {
    const { inside } = wanted;
    const bag = this.#model.tables.item.get(origin.id);
    if (bag && inside) {
      this.reconcile(this.#reshape(bag, wanted, inside, origin), inside);
    } else if (bag?.inner !== undefined) {
      this.reconcile(bag.inner, listOf([]));
    } else if (inside) {
      // The bag is no longer here, but what the game has put in it must go somewhere.
      countMoney(this.#batch.run, 'kept', inside.data);
      this.reconcile(this.#holder.spill.id, { ...listOf(inside.contents), isPartial: true });
    }
  }

  /** Gives a bag the inside that it has in the game, and returns its id. */
  #reshape(bag: ItemRecord, wanted: WantedItem, inside: WantedInventory, origin: ItemOrigin): InventoryID {
    const { items, run } = this.#batch;
    const record = this.#model.tables.inventory.get(bag.inner ?? '') ?? this.#addInside(bag, inside);
    const [ours, theirs] = [checksumOfData(shapeOf(record)), checksumOfData(shapeOf(inside))];
    const isChanged = ours !== theirs && ours !== origin.inside;
    const isKept = isChanged && !run.overwrite;
    if (isChanged)
      listChange(this.#holder, wanted, (thing) => findingText.changedHere({ thing, aspects: ['shape'], isKept }));
    if (isKept) {
      countMoney(run, 'kept', inside.data);
      return record.id;
    }
    if (ours !== theirs) this.#model.put('inventory', withShape(record, shapeOf(inside)));
    items.update(origin, { inside: theirs });
    countMoney(run, 'placed', this.#model.tables.inventory.get(record.id)?.data);
    return record.id;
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
    if (record.inner !== undefined) {
      this.clear(record.inner);
      for (const stayer of this.#model.tables.item.group(record.inner)) shift(this.#holder, stayer);
    }
    deleteItem(this.#model.item(record.id) as Item);
    const origin = items.of(record.id);
    if (origin) items.forget(origin);
    run.report.count('items', 'removed');
  }
}
