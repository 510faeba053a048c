import { fold } from '../fold.ts';
import { itemKeys } from './item-index.ts';
import type { Entity, Records } from './records.ts';
import { type Key, RowGroup } from './row-group.ts';

/** Immutable rows by id, and by any number of group keys. */
export class Table<Row extends { id: Key }> {
  readonly #rows = new Map<Key, Row>();
  readonly #groups = new Map<Key, RowGroup<Row>>();
  readonly #groupsOf: (row: Row) => Key[];
  #sweepAt = 0;

  constructor(groupsOf: (row: Row) => Key[] = () => []) {
    this.#groupsOf = groupsOf;
  }

  get(id: Key): Row | undefined {
    return this.#rows.get(id);
  }

  all(): Row[] {
    return [...this.#rows.values()];
  }

  /** In no particular order: sort wherever the browser and the server have to agree. */
  group(key: Key): Row[] {
    return this.#groups.get(key)?.rows() ?? [];
  }

  set(id: Key, row: Row | null): void {
    const old = this.#rows.get(id);
    const keys = row ? this.#groupsOf(row) : [];
    for (const key of old ? this.#groupsOf(old) : []) {
      if (!keys.includes(key)) this.#groups.get(key)?.remove(id);
    }
    if (!row) {
      this.#rows.delete(id);
      return;
    }
    this.#rows.set(id, row);
    for (const key of keys) (this.#groups.get(key) ?? this.#addGroup(key)).set(id, row);
    if (this.#groups.size > this.#sweepAt) this.#sweep();
  }

  #addGroup(key: Key): RowGroup<Row> {
    const group = new RowGroup<Row>();
    this.#groups.set(key, group);
    return group;
  }

  /** Empty groups go only now and then: deleting one key and adding it again, as every move would, is slow in a large Map. */
  #sweep(): void {
    for (const [key, group] of this.#groups) if (group.size === 0) this.#groups.delete(key);
    this.#sweepAt = 2 * this.#groups.size;
  }
}

export type Tables = { [E in Entity]: Table<Records[E]> };

// Players are indexed by persona, and by these.
export const identityKey = (identity: string) => `identity:${identity}`;
export const nameKey = (name: string) => `name:${fold(name)}`;

export function createTables(): Tables {
  return {
    item: new Table(itemKeys),
    inventory: new Table(),
    itemType: new Table(),
    player: new Table(({ persona, identity, name }) =>
      [persona ?? [], identity ? identityKey(identity) : [], nameKey(name)].flat(),
    ),
    character: new Table((character) => [character.playerID]),
    place: new Table(),
    container: new Table((container) => [container.placeID]),
    lock: new Table(),
    account: new Table(),
    invite: new Table(),
    faction: new Table(),
    class: new Table(),
    loadout: new Table((loadout) => [loadout.characterID]),
    view: new Table((view) => view.panels.map((panel) => panel.invID)),
    offer: new Table((offer) => [offer.giverID, offer.receiverID]),
    token: new Table((token) => [token.hash]),
    settings: new Table(),
    storage: new Table(),
    privilege: new Table(),
    stash: new Table((stash) => [stash.invID]),
    shop: new Table(),
    stock: new Table(),
    job: new Table(),
    luaSource: new Table(),
    layoutDraft: new Table(),
    layoutVersion: new Table((version) => [version.faction ?? '']),
  };
}
