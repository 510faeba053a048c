import { fold } from '../text/fold.ts';
import { itemKeys } from './item-index.ts';
import type { Entity, Records } from './records.ts';
import { type Key, RowGroup, type Tally } from './row-group.ts';
import { Slot } from './slot.ts';

/** Immutable rows by id, and by any number of group keys. */
export class Table<Row extends { id: Key }> {
  readonly #slots = new Map<Key, Slot<Row>>();
  readonly #groups = new Map<Key, RowGroup<Row>>();
  readonly #groupsOf: (row: Row) => Key[];
  readonly #formerSlot = Symbol();
  #sweepAt = 0;

  constructor(groupsOf: (row: Row) => Key[] = () => []) {
    this.#groupsOf = groupsOf;
  }

  get(id: Key): Row | undefined {
    return this.#slots.get(id)?.row;
  }

  slotOf(id: Key): Slot<Row> | undefined {
    return this.#slots.get(id);
  }

  /** The slot that has that record now, or if it is gone, the same one. */
  follow(slot: Slot<Row>): Slot<Row> {
    return slot.isInTable ? slot : (this.#slots.get(slot.row.id) ?? slot);
  }

  objectOf<Wrapper extends object>(id: Key, wrap: (row: Row) => Wrapper): Wrapper | undefined {
    const slot = this.#slots.get(id);
    if (slot) slot.object ??= wrap(slot.row);
    return slot?.object as Wrapper | undefined;
  }

  all(): Row[] {
    return [...this.#slots.values()].map(({ row }) => row);
  }

  /** In no particular order: sort wherever the browser and the server have to agree. */
  group(key: Key): Row[] {
    return this.#groups.get(key)?.rows() ?? [];
  }

  countIn(key: Key): number {
    return this.#groups.get(key)?.size ?? 0;
  }

  /** See `RowGroup.tally`. Read it at once, and do not change it. */
  tally<Kind extends Tally<Row>>(key: Key, name: string, basis: string, create: () => Kind): Kind {
    return this.#groups.get(key)?.tally(name, basis, create) ?? create();
  }

  /** Returns the row that was there. */
  set(id: Key, row: Row | null): Row | null {
    const slot = this.#slots.get(id);
    const old = slot?.row ?? null;
    if (row) this.#fill(slot ?? this.#addSlot(id, row), id, row);
    else if (slot) this.#remove(slot, id);
    return old;
  }

  #fill(slot: Slot<Row>, id: Key, row: Row): void {
    const groups = this.#groupsOf(row).map((key) => this.#groups.get(key) ?? this.#addGroup(key));
    for (const group of slot.groups) if (!groups.includes(group)) group.remove(id);
    for (const group of groups) group.set(id, row);
    slot.row = row;
    slot.groups = groups;
    if (this.#groups.size > this.#sweepAt) this.#sweep();
  }

  #addSlot(id: Key, row: Row): Slot<Row> {
    const slot = (row as Record<symbol, Slot<Row> | undefined>)[this.#formerSlot] ?? new Slot(row);
    slot.isInTable = true;
    this.#slots.set(id, slot);
    return slot;
  }

  /**
   * The slot stays on the removed row, hidden from copies and from JSON, so that putting it back brings back its object.
   * A WeakMap would do too, but stalls a busy server each time that it grows.
   */
  #remove(slot: Slot<Row>, id: Key): void {
    for (const group of slot.groups.splice(0)) group.remove(id);
    slot.isInTable = false;
    this.#slots.delete(id);
    if (slot.object) Object.defineProperty(slot.row, this.#formerSlot, { value: slot, writable: true });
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

// Players are indexed by persona and by these, and characters by their player, their name and a game's id.
export const identityKey = (identity: string) => `identity:${identity}`;
export const externalKey = (externalID: string) => `external:${externalID}`;
export const nameKey = (name: string) => `name:${fold(name)}`;

export function createTables(): Tables {
  return {
    item: new Table(itemKeys),
    inventory: new Table(),
    itemType: new Table(),
    player: new Table(({ persona, identity, name }) =>
      [persona ?? [], identity ? identityKey(identity) : [], nameKey(name)].flat(),
    ),
    character: new Table(({ playerID, name, externalID }) =>
      [playerID, nameKey(name), externalID ? externalKey(externalID) : []].flat(),
    ),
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
    use: new Table(({ request }) => (request ? [request] : [])),
    luaSource: new Table(),
    image: new Table(),
    origin: new Table(),
    layoutDraft: new Table(),
    layoutVersion: new Table((version) => [version.faction ?? '']),
  };
}
