import { addTo } from '../../../../src/core/data/grouping.ts';
import { findingText } from '../../../../src/core/messages/english/findings.ts';
import type {
  Snapshot,
  SnapshotCharacter,
  SnapshotInventory,
  SnapshotItem,
} from '../../../../src/core/snapshot/snapshot.ts';
import { inSlices } from '../../kernel/event-loop.ts';
import type { Report } from '../report.ts';

/** A snapshot's lists, by what refers to what. Every id in it is unique. */
export interface SnapshotIndex {
  characters: SnapshotCharacter[];
  items: SnapshotItem[];
  inventories: Map<string, SnapshotInventory>;
  /** By inventory, also one that does not exist. */
  contents: Map<string | undefined, SnapshotItem[]>;
  /** Pockets and overflows, by character. */
  owned: Map<string | undefined, SnapshotInventory[]>;
  /** The inventories that some item names as its inside. */
  insides: Set<string>;
}

/** Goes through a million entries without holding up the game. */
export function inLongSlices<Entry>(entries: Entry[], visit: (entry: Entry) => void): Promise<void> {
  const visitAll = (slice: Entry[]) => {
    for (const entry of slice) visit(entry);
  };
  return inSlices(entries, visitAll, 20_000);
}

export async function indexSnapshot(snapshot: Snapshot, report: Report): Promise<SnapshotIndex> {
  const index: SnapshotIndex = {
    characters: snapshot.characters.map(uniqueIDs('characters', report)),
    items: [],
    inventories: new Map(),
    contents: new Map(),
    owned: new Map(),
    insides: new Set(),
  };
  const [uniqueInventory, uniqueItem] = [uniqueIDs('inventories', report), uniqueIDs('items', report)];
  await inLongSlices(snapshot.inventories, (given) => {
    const inventory = uniqueInventory(given);
    index.inventories.set(inventory.id, inventory);
    if (inventory.kind === 'pockets' || inventory.kind === 'overflow')
      addTo(index.owned, inventory.character, inventory);
  });
  await inLongSlices(snapshot.items, (given) => {
    const item = uniqueItem(given);
    index.items.push(item);
    addTo(index.contents, item.inventory, item);
    if (item.inner !== undefined) index.insides.add(item.inner);
  });
  return index;
}

/** Gives each name once, and numbers it when it is asked for again. */
export class UniqueNames {
  readonly #uses = new Map<string, number>();

  take(name: string): string {
    let free = name;
    while (this.#uses.has(free)) {
      const uses = (this.#uses.get(name) ?? 0) + 1;
      this.#uses.set(name, uses);
      free = `${name}~${uses}`;
    }
    this.#uses.set(free, 1);
    return free;
  }
}

/** Gives an entry another id if an earlier one had its own. What refers to that id means the first. */
export function uniqueIDs(what: string, report: Report) {
  const names = new UniqueNames();
  return <Entry extends { id: string }>(entry: Entry): Entry => {
    const renamed = names.take(entry.id);
    if (renamed === entry.id) return entry;
    report.find('repeatedRow', findingText.repeatedID({ what, id: entry.id, renamed }));
    return { ...entry, id: renamed };
  };
}
