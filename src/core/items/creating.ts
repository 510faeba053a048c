import { copyJsonObject, describeValue } from '../data/json.ts';
import { refuse } from '../messages/refusal.ts';
import type { Draft } from '../state/draft.ts';
import { DETACHED, type ItemRecord } from '../state/records.ts';
import type { Model } from '../world/model.ts';
import type { ItemType } from './definition.ts';
import type { Item } from './item.ts';

export const DEFAULT_BAG_SIDE = 2;

export function bagSizeOf({ invWidth, invHeight }: ItemType): { w: number; h: number } {
  return { w: invWidth ?? DEFAULT_BAG_SIDE, h: invHeight ?? DEFAULT_BAG_SIDE };
}

/** What one request can make. A small one could otherwise fill the disk, by asking for many copies of large data. */
const MOST_MADE = { stacks: 5000, megabytes: 4 };

export function requireType(model: Model, uniqueID: string): ItemType {
  if (typeof uniqueID !== 'string') {
    throw new TypeError(`Expected an item or a uniqueID, not ${describeValue(uniqueID)}`);
  }
  if (!model.catalogue.has(uniqueID)) throw new Error(`"${uniqueID}" is not a registered item type`);
  return model.catalogue.typeOf(uniqueID);
}

/** Makes one detached stack, and for a bag its inside with it. */
export function createItem(model: Model, type: ItemType, quantity: number, data: unknown = {}): Item {
  const { nextID } = model.draft.environment;
  const record: ItemRecord = {
    id: nextID('item'),
    uniqueID: type.uniqueID,
    invID: DETACHED,
    quantity,
    at: {},
    data: copyJsonObject(data, 'Item data'),
  };
  countTowardLimit(model.draft, record);
  if (type.isBag) {
    record.inner = nextID('inventory');
    model.put('inventory', {
      id: record.inner,
      type: 'GridInv',
      data: bagSizeOf(type),
      rules: type.invRules ?? [],
      bag: record.id,
    });
  }
  model.put('item', record);
  return model.item(record.id) as Item;
}

function countTowardLimit({ environment, made }: Draft, { data }: ItemRecord): void {
  if (environment.isUnlimited) return;
  made.stacks++;
  made.bytes += JSON.stringify(data).length;
  if (made.stacks > MOST_MADE.stacks || made.bytes > MOST_MADE.megabytes * 2 ** 20) refuse('tooMuchAtOnce', MOST_MADE);
}
