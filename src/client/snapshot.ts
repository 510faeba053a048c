import type { Inventory } from '../core/inventory/inventory.ts';
import { oldestFirst } from '../core/inventory/inventory-state.ts';
import type { ItemType } from '../core/items/definition.ts';
import type { Item } from '../core/items/item.ts';
import type { Change } from '../core/state/changes.ts';
import type {
  CharacterRecord,
  ContainerRecord,
  InventoryID,
  ItemRecord,
  LoadoutRecord,
  OfferRecord,
  PanelRecord,
  PlaceRecord,
  UseRecord,
} from '../core/state/records.ts';
import type { JobRecord } from '../core/trade/shop.ts';
import type { Model } from '../core/world/model.ts';
import type { Replica } from './replica.ts';

/** A new object only when the item has changed, so that a tile can skip rendering otherwise. */
export interface ItemView {
  item: Item;
  record: ItemRecord;
  type: ItemType;
}

/** A new object whenever anything in the inventory, its bags or its carrier has changed. */
export interface InventoryView {
  inventory: Inventory;
}

/** The replica as immutable values, for React. */
export interface Snapshot {
  character: CharacterRecord | undefined;
  job: JobRecord | undefined;
  use: UseRecord | undefined;
  places: PlaceRecord[];
  containers: ContainerRecord[];
  panels: PanelRecord[];
  /** What has been open since the last time that nothing was pending. One that was closed stays here until the server takes it. */
  recentlyOpen: InventoryID[];
  offers: OfferRecord[];
  loadouts: LoadoutRecord[];
  inventories: ReadonlyMap<InventoryID, InventoryView>;
}

export const EMPTY_SNAPSHOT: Snapshot = {
  character: undefined,
  job: undefined,
  use: undefined,
  places: [],
  containers: [],
  panels: [],
  recentlyOpen: [],
  offers: [],
  loadouts: [],
  inventories: new Map(),
};

const itemViews = new WeakMap<ItemRecord, ItemView>();

export function viewOf(item: Item): ItemView {
  const { record, type } = item;
  const cached = itemViews.get(record);
  if (cached?.type === type) return cached;
  const view = { item, record, type };
  itemViews.set(record, view);
  return view;
}

/** `changes` is "everything" after new definitions, which can alter any item. */
export function nextSnapshot(
  previous: Snapshot,
  { model, player, pendingCount }: Replica,
  changes: Change[] | 'everything',
): Snapshot {
  if (!player) return EMPTY_SNAPSHOT;
  const { tables } = model;
  const character = player.getChar()?.record;
  const changedRoots = changes === 'everything' ? undefined : rootsChangedBy(model, changes);

  const inventories = new Map<InventoryID, InventoryView>();
  for (const { id } of tables.inventory.all()) {
    const inventory = model.inventory(id) as Inventory;
    const old = previous.inventories.get(id);
    const isCurrent = old?.inventory === inventory && changedRoots?.has(inventory.root.id) === false;
    inventories.set(id, isCurrent ? old : { inventory });
  }
  return {
    character,
    job: tables.job.get(player.id),
    use: tables.use.get(player.id),
    places: unlessEqual(previous.places, tables.place.all()),
    containers: unlessEqual(previous.containers, character ? inOrder(tables.container.group(character.placeID)) : []),
    panels: unlessEqual(previous.panels, tables.view.get(player.id)?.panels ?? []),
    recentlyOpen:
      pendingCount > 0 ? [...new Set([...previous.recentlyOpen, ...previous.panels.map(({ invID }) => invID)])] : [],
    offers: unlessEqual(previous.offers, tables.offer.group(player.id)),
    loadouts: unlessEqual(previous.loadouts, character ? tables.loadout.group(character.id).sort(oldestFirst) : []),
    inventories,
  };
}

function rootsChangedBy(model: Model, changes: Change[]): Set<InventoryID | undefined> {
  const ids = changes.flatMap((change) => {
    if (change.entity === 'item') return [change.before?.invID, change.after?.invID];
    return ['inventory', 'container', 'shop'].includes(change.entity) ? [change.id] : [];
  });
  return new Set([...new Set(ids)].map((id) => model.inventory(id)?.root.id));
}

/** Oldest first, with the ground last. */
function inOrder(containers: ContainerRecord[]): ContainerRecord[] {
  const isGround = (container: ContainerRecord) => Number(container.kind === 'ground');
  return containers.sort(
    (a, b) => isGround(a) - isGround(b) || String(a.id).localeCompare(String(b.id), 'en', { numeric: true }),
  );
}

function unlessEqual<Entry>(old: Entry[], next: Entry[]): Entry[] {
  return old.length === next.length && old.every((entry, index) => entry === next[index]) ? old : next;
}
