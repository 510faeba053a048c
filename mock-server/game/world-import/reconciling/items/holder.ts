import type { Message } from '../../../../../src/core/messages/message.ts';
import type { InventoryID, ItemRecord } from '../../../../../src/core/state/records.ts';
import { describeStack } from '../../groundwork/facts.ts';
import type { WantedItem } from '../../layout/holdings.ts';
import type { Batch } from '../batch.ts';

/** A character, a container, a stash or the ground, while its items are being reconciled. */
export interface Holder {
  batch: Batch;
  originID: string;
  /** What findings call it. */
  name: Message;
  /** Takes what has no room. */
  spill: { id: InventoryID; went: Message };
  /** The items that have been dealt with, wherever they have ended up. */
  settled: Set<number>;
}

/** Lists an item among what has been changed here. */
export function listChange(
  { batch, name }: Holder,
  item: WantedItem | ItemRecord,
  sentence: (thing: Message) => Message,
): void {
  const text = sentence(describeStack(batch.facts, item, name));
  batch.run.report.find('changedHere', text, 'gameID' in item ? { item: item.gameID } : {});
}
