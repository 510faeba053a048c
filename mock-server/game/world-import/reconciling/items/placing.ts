import { Occupancy, rectAt } from '../../../../../src/core/inventory/grid-geometry.ts';
import { GridInv } from '../../../../../src/core/inventory/grid-inv.ts';
import { LOST_AND_FOUND } from '../../../../../src/core/inventory/reflow.ts';
import { findingText, wentTo } from '../../../../../src/core/messages/english/findings.ts';
import { relocated } from '../../../../../src/core/state/item-index.ts';
import type { InventoryID, ItemRecord, Position } from '../../../../../src/core/state/records.ts';
import { sizeOfType } from '../../groundwork/facts.ts';
import { fitInto, type Piece } from '../../layout/fitting.ts';
import type { WantedItem } from '../../layout/holdings.ts';
import { type Holder, listChange } from './holder.ts';
import { cellOf, checksumOfData, type ItemOrigin, isAsLeft } from './item-origins.ts';
import { type Arrival, agrees } from './judging.ts';

// Inside an action: writes items where they are to be.

type Spot = Pick<ItemRecord, 'invID' | 'at'>;

export interface Occupants {
  stayers: ItemRecord[];
  arrivals: Arrival[];
  leavers: ItemRecord[];
}

/** What is here keeps its cell before what arrives. One that leaves waits where it is, if it can. */
export function place(holder: Holder, invID: InventoryID, { stayers, arrivals, leavers }: Occupants) {
  const { facts, run } = holder.batch;
  const inventory = run.parts.model.inventory(invID);
  const grid = inventory instanceof GridInv ? inventory.getSize() : undefined;
  const pieceOf = ({ uniqueID, at }: WantedItem | ItemRecord): Piece => ({ size: sizeOfType(facts, uniqueID), at });
  const inOrder = arrivals.toSorted((a, b) => Number(b.isRearranged) - Number(a.isRearranged));
  const coming = inOrder.map(({ wanted, here, isRearranged }) => (isRearranged && here) || wanted);
  const pieces = [...stayers, ...coming].map(pieceOf);
  const positions = grid ? fitInto(grid, pieces) : pieces.map((): Position => ({}));

  if (grid && leavers.length > 0) {
    const rects = pieces.flatMap(({ size }, index) => (positions[index] ? rectAt(size, positions[index]) : []));
    const taken = new Occupancy(grid, rects);
    for (const leaver of leavers) if (!taken.isFree(rectAt(pieceOf(leaver).size, leaver.at))) park(holder, leaver);
  }
  for (const [index, record] of stayers.entries()) shift(holder, record, positions[index]);
  return inOrder.map((arrival, index): [WantedItem, ItemOrigin] => {
    const spot = spotFor(holder, coming[index] as WantedItem, invID, positions[stayers.length + index]);
    return [arrival.wanted, put(holder, arrival, spot)];
  });
}

/** Moves an item that stays as it is to another position, or without one out of its inventory. */
export function shift(holder: Holder, record: ItemRecord, position?: Position): void {
  const { invID, at } = spotFor(holder, record, record.invID, position);
  if (invID === record.invID && cellOf(at) === cellOf(record.at)) return;
  holder.batch.run.parts.model.put('item', relocated(record, invID, at));
}

/** Where an admin would find it, should the import stop before it reaches the item's new holder. */
export function park({ batch: { items, run } }: Holder, record: ItemRecord): void {
  const origin = items.of(record.id) as ItemOrigin;
  if (isAsLeft(origin, record)) items.update(origin, { invID: LOST_AND_FOUND, cell: '' });
  run.parts.model.put('item', relocated(record, LOST_AND_FOUND, {}));
}

/** With a finding, if that is not where it was meant to be. */
function spotFor(holder: Holder, item: WantedItem | ItemRecord, invID: InventoryID, at: Position | undefined): Spot {
  if (at && (at === item.at || at.x === undefined || item.at.x === undefined)) return { invID, at };
  const went = at ? wentTo.cell({ x: at.x ?? 0, y: at.y ?? 0 }) : holder.spill.went;
  listChange(holder, item, (thing) => findingText.displaced({ thing, went }));
  return at ? { invID, at } : { invID: holder.spill.id, at: {} };
}

function put(holder: Holder, { wanted, origin, here, isRearranged }: Arrival, { invID, at }: Spot): ItemOrigin {
  const { items, run, placedItems } = holder.batch;
  const { model } = run.parts;
  const { gameID, uniqueID, quantity, data } = wanted;
  const id = here?.id ?? model.draft.environment.nextID('item');
  const record = Object.assign({ id, uniqueID }, here, { invID, quantity, at, data });
  const isSame = here !== undefined && agrees(here, wanted, invID) && cellOf(here.at) === cellOf(at);
  if (!isSame) model.put('item', record);
  const change = isSame ? 'same' : 'updated';
  run.report.count('items', here ? (isRearranged ? 'kept' : change) : 'added');
  holder.settled.add(id);
  placedItems.push(id);

  if (origin && !here) items.forget(origin);
  if (!origin || !here) return items.add(holder.originID, gameID, record);
  items.update(origin, { invID, quantity, cell: isRearranged ? origin.cell : cellOf(at), data: checksumOfData(data) });
  return origin;
}
