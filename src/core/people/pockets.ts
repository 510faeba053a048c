import { type JsonObject, jsonEqual } from '../data/json.ts';
import { type Membership, membershipOf, settingOf } from '../factions/settings.ts';
import type { Inventory } from '../inventory/inventory.ts';
import { reflow } from '../inventory/reflow.ts';
import type { Item } from '../items/item.ts';
import type { InventoryRecord } from '../state/records.ts';
import type { PocketFields } from './pocket-fields.ts';
import { DEFAULT_POCKETS, type PocketSize } from './pocket-size.ts';

const KEYS = ['w', 'h', 'maxWeight'] as const;

/** Each value is the class's, or else the faction's, or else the world's. */
export function pocketSizeFor(config: PocketFields, membership: Membership): PocketSize {
  return {
    w: settingOf(membership, 'pocketWidth') ?? config.pocketWidth,
    h: settingOf(membership, 'pocketHeight') ?? config.pocketHeight,
    maxWeight: settingOf(membership, 'pocketMaxWeight') ?? config.pocketMaxWeight,
  };
}

/** As a grid's data, where no limit is no `maxWeight`. */
export function pocketData({ w, h, maxWeight }: PocketSize): JsonObject {
  return maxWeight > 0 ? { w, h, maxWeight } : { w, h };
}

/** What the record of pockets notes about the size that they were given. */
export function noteOfGiven(given: Partial<PocketSize>): Pick<InventoryRecord, 'given'> {
  return jsonEqual(given, DEFAULT_POCKETS) ? {} : { given };
}

/** Whether it is a character's pockets, and the settings or their groups have changed since it was sized. */
export function needsResizing(inventory: Inventory): boolean {
  return resized(inventory) !== undefined;
}

/** Inside an action: gives pockets the size that is due, and makes any inventory's contents fit. Returns what moved. */
export function refit(inventory: Inventory): Item[] {
  const model = inventory.world;
  const old = inventory.data;
  const record = resized(inventory);
  // All at once, since a key at a time could displace items on the way from a tall grid to a wide one.
  if (record) model.put('inventory', record);
  const moved = reflow(inventory);
  if (!record || model.draft.isTrial) return moved;
  for (const key of KEYS) {
    if (old[key] !== record.data[key]) inventory.onDataChanged(key, old[key], record.data[key]);
  }
  return moved;
}

/** A value that is not the one which was last given has been set for this character alone, and stays. */
function resized(inventory: Inventory): InventoryRecord | undefined {
  const due = sizeDue(inventory);
  if (!due) return undefined;
  const { given: lastGiven = DEFAULT_POCKETS, ...record } = inventory.record;
  const data = { ...record.data };
  const given: Partial<PocketSize> = {};
  for (const key of KEYS) {
    const holds = (value: number | undefined) => value !== undefined && record.data[key] === (value || undefined);
    const isOwn = !holds(lastGiven[key]);
    // Left out where the two happen to agree, so that the character's own value does not pass for a given one.
    if (!isOwn || !holds(due[key])) given[key] = due[key];
    if (isOwn) continue;
    if (due[key] > 0) data[key] = due[key];
    else delete data[key];
  }
  if (jsonEqual(given, lastGiven) && jsonEqual(data, record.data)) return undefined;
  return { ...record, data: Object.freeze(data), ...noteOfGiven(given) };
}

function sizeDue({ id, data, world: model }: Inventory): PocketSize | undefined {
  const character = typeof data.char === 'number' ? model.character(data.char) : undefined;
  if (character?.record.inventory !== id) return undefined;
  const membership = membershipOf(character);
  // A group whose plugin has gone may come back, and its members' things should then be where they were.
  const lacksGroup = !membership.faction || (character.record.class !== undefined && !membership.class);
  return lacksGroup ? undefined : pocketSizeFor(model.settings.config, membership);
}
