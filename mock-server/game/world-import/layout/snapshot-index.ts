import { findingText } from '../../../../src/core/messages/english/findings.ts';
import type {
  Snapshot,
  SnapshotCharacter,
  SnapshotInventory,
  SnapshotItem,
} from '../../../../src/core/snapshot/snapshot.ts';
import type { Report } from '../report.ts';

/** A snapshot's lists, by what refers to what. Every id in it is unique. */
export class SnapshotIndex {
  readonly characters: SnapshotCharacter[];
  readonly items: SnapshotItem[];
  readonly inventories: Map<string, SnapshotInventory>;
  /** By inventory, also one that does not exist. */
  readonly contents: Map<string | undefined, SnapshotItem[]>;
  /** Pockets and overflows, by character. */
  readonly owned: Map<string | undefined, SnapshotInventory[]>;

  constructor(snapshot: Snapshot, report: Report) {
    const inventories = withUniqueIDs(snapshot.inventories, 'inventories', report);
    this.characters = withUniqueIDs(snapshot.characters, 'characters', report);
    this.items = withUniqueIDs(snapshot.items, 'items', report);
    this.inventories = new Map(inventories.map((inventory) => [inventory.id, inventory]));
    this.contents = groupBy(this.items, ({ inventory }) => inventory);
    const personal = inventories.filter(({ kind }) => kind === 'pockets' || kind === 'overflow');
    this.owned = groupBy(personal, ({ character }) => character);
  }
}

export function groupBy<Entry, Key>(entries: Iterable<Entry>, keyOf: (entry: Entry) => Key): Map<Key, Entry[]> {
  const groups = new Map<Key, Entry[]>();
  for (const entry of entries) {
    const key = keyOf(entry);
    const group = groups.get(key);
    if (group) group.push(entry);
    else groups.set(key, [entry]);
  }
  return groups;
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

/** What refers to a repeated id means the first that has it. */
export function withUniqueIDs<Entry extends { id: string }>(entries: Entry[], what: string, report: Report): Entry[] {
  const names = new UniqueNames();
  return entries.map((entry) => {
    const renamed = names.take(entry.id);
    if (renamed === entry.id) return entry;
    report.find('repeatedRow', findingText.repeatedID({ what, id: entry.id, renamed }));
    return { ...entry, id: renamed };
  });
}
