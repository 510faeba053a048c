import { gmodText } from '../../../core/messages/english/gmod-findings.ts';
import { finding } from '../../../core/snapshot/findings.ts';
import type { SnapshotItem } from '../../../core/snapshot/snapshot.ts';
import { idOf } from './cells.ts';
import type { InventoryRow } from './inventory-rows.ts';
import type { Reading } from './reading.ts';

/**
 * Gives each bag its `inner`, and returns the bags by that. An ID card has a `data.id` too, so an item counts as a bag
 * only if its definition says so, or the inventory names the item or its type. `isTaken` says which cannot be a bag's.
 */
export function linkBags(
  { names, findings }: Reading,
  items: SnapshotItem[],
  rows: Map<string, InventoryRow>,
  isTaken: (inventory: string) => boolean,
): Map<string, SnapshotItem> {
  const namedBy = new Map([...rows.values()].flatMap(({ id, item }) => (item === undefined ? [] : [[item, id]])));
  const bags = new Map<string, SnapshotItem>();
  const noteShared = ({ id, uniqueID }: SnapshotItem, inventory: string) =>
    findings.push(finding('oddValue', gmodText.bagShared({ id, type: uniqueID, inventory }), { item: id }));

  for (const item of items) {
    // An item whose data was cut off has lost its `id`, and in Parallax it never had one.
    const inner = idOf(item.data?.id) ?? namedBy.get(item.id);
    if (inner === undefined) continue;
    const row = rows.get(inner);
    const isNamed = row?.item === item.id;
    const isOfType = row?.type !== undefined && names.item(row.type) === item.uniqueID;
    if (!isNamed && !isOfType && !names.isBag(item.uniqueID)) continue;

    const rival = bags.get(inner);
    if (isTaken(inner) || (rival && !isNamed && rival.inventory !== inner)) {
      noteShared(item, inner);
      continue;
    }
    if (rival) noteShared(rival, inner);
    bags.set(inner, item);
  }
  for (const [inner, bag] of bags) bag.inner = inner;
  return bags;
}
