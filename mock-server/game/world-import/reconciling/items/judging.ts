import { jsonEqual } from '../../../../../src/core/data/json.ts';
import { LOST_AND_FOUND } from '../../../../../src/core/inventory/reflow.ts';
import { findingText } from '../../../../../src/core/messages/english/findings.ts';
import type { InventoryID, ItemRecord } from '../../../../../src/core/state/records.ts';
import type { Model } from '../../../../../src/core/world/model.ts';
import type { WantedItem } from '../../layout/holdings.ts';
import { type Holder, listChange } from './holder.ts';
import { cellOf, type ItemOrigin, isAsLeft } from './item-origins.ts';

// Whose version of an item counts: the game's, or the one that is here.

/** An item that is to be as the game has it. */
export interface Arrival {
  wanted: WantedItem;
  origin?: ItemOrigin;
  here?: ItemRecord;
  /** It has only been moved within its inventory here, and stays in that cell. */
  isRearranged: boolean;
}

/** Of an item that the game has in that inventory. Undefined if it stays as it is here. */
export function judgeWanted(holder: Holder, wanted: WantedItem, invID: InventoryID): Arrival | undefined {
  const { batch } = holder;
  const { model } = batch.run.parts;
  const origin = batch.items.claimedBy(wanted);
  if (!origin) return { wanted, isRearranged: false };

  const here = model.tables.item.get(origin.id);
  const isStuck = batch.isOutOfReach(origin) || (here !== undefined && isWithin(model, invID, here));
  const isChanged = isStuck || !here || !(isAsLeft(origin, here) || agrees(here, wanted, invID));
  const isRearranged = here?.invID === invID && ![origin.cell, cellOf(wanted.at)].includes(cellOf(here.at));
  const isKept = isStuck || !batch.run.overwrite;
  const sentence = here || isStuck ? findingText.itemChanged : findingText.deletedHere;
  if (isChanged || isRearranged) listChange(holder, wanted, (thing) => sentence({ thing, isKept }));
  return isChanged && isKept ? undefined : { wanted, origin, here, isRearranged: isRearranged && isKept };
}

/** `leaves` is for another holder, which takes it when its turn comes. */
export type Fate = 'stays' | 'leaves' | 'removed';

/** Of an item that lies in an inventory where the game does not have it. */
export function judgeOther(holder: Holder, record: ItemRecord, isPartial: boolean): Fate {
  const { items, run } = holder.batch;
  if (holder.settled.has(record.id)) return 'stays';
  const origin = items.of(record.id);
  const isUntouched = origin !== undefined && isAsLeft(origin, record);
  if (origin?.isClaimed) return isUntouched || run.overwrite ? 'leaves' : 'stays';
  if (isPartial) return 'stays';
  if (isUntouched) return 'removed';

  const isKept = !run.overwrite;
  if (!origin) listChange(holder, record, (thing) => findingText.addedHere({ thing, isKept }));
  // One that is kept is listed with the holder that it came from.
  else if (!isKept) listChange(holder, record, (thing) => findingText.goneButChanged({ thing, isKept }));
  return isKept ? 'stays' : 'removed';
}

/** Of an item that the game no longer has, and that is outside its holder's inventories. Returns whether it goes. */
export function judgeAbsent(holder: Holder, origin: ItemOrigin, record: ItemRecord): boolean {
  if (isAsLeft(origin, record)) return record.invID === LOST_AND_FOUND;
  const isKept = !holder.batch.run.overwrite;
  listChange(holder, record, (thing) => findingText.goneButChanged({ thing, isKept }));
  return !isKept;
}

export function agrees(here: ItemRecord, wanted: WantedItem, invID: InventoryID): boolean {
  return here.invID === invID && here.quantity === wanted.quantity && jsonEqual(here.data, wanted.data);
}

/** Whether an inventory is inside that bag, at any depth, so that the bag cannot go into it. */
function isWithin(model: Model, invID: InventoryID, bag: ItemRecord): boolean {
  if (bag.inner === undefined) return false;
  const outer = model.tables.item.get(model.tables.inventory.get(invID)?.bag ?? 0);
  return invID === bag.inner || (outer !== undefined && isWithin(model, outer.invID, bag));
}
