import { gmodText } from '../../../core/messages/english/gmod-findings.ts';
import { finding } from '../../../core/snapshot/findings.ts';
import type { SnapshotInventory, SnapshotItem } from '../../../core/snapshot/snapshot.ts';
import { linkBags } from './bags.ts';
import { numberOf, textOf, withoutUndefined } from './cells.ts';
import type { Characters } from './characters.ts';
import { at } from './formats/lua-table.ts';
import type { InventoryRow } from './inventory-rows.ts';
import { overflowItems } from './items.ts';
import { withoutPersonal } from './personal.ts';
import type { PocketConfig } from './pocket-config.ts';
import type { Reading } from './reading.ts';
import type { SavedContainer, SavedEntities } from './saved-entities.ts';

const CONTAINER_PREFIX = 'container:';

type Given = Omit<SnapshotInventory, 'id'>;

export interface Stored {
  rows: Map<string, InventoryRow>;
  items: SnapshotItem[];
  characters: Characters;
  entities: SavedEntities;
  config: PocketConfig;
}

/** Works out what each inventory is for, and moves `items` to those that the game has no row for. */
export function describeInventories(reading: Reading, stored: Stored): SnapshotInventory[] {
  return new Describer(reading, stored).describe();
}

class Describer {
  readonly #reading: Reading;
  readonly #stored: Stored;
  readonly #described = new Map<string, SnapshotInventory>();
  readonly #counts = new Map<string | undefined, number>();
  readonly #itemTypes = new Set<string>();
  /** The overflow that takes the items of each surplus pair of pockets. */
  readonly #emptiedInto = new Map<string | undefined, string>();
  #emptyContainers = 0;

  constructor(reading: Reading, stored: Stored) {
    this.#reading = reading;
    this.#stored = stored;
    for (const { inventory, uniqueID } of stored.items) {
      this.#counts.set(inventory, this.#countIn(inventory) + 1);
      this.#itemTypes.add(uniqueID);
    }
  }

  describe(): SnapshotInventory[] {
    const { rows, items, characters, entities } = this.#stored;
    for (const [id, saved] of entities.containers) {
      const row = rows.get(id) ?? { id };
      this.#add(row, this.#containerOf(row, saved));
    }
    for (const [character, owned] of this.#possiblePockets()) this.#addPockets(character, owned);
    for (const [character, saved] of characters.overflows) {
      for (const item of overflowItems(this.#reading, this.#overflowOf(character), saved)) items.push(item);
    }

    const isTaken = (id: string) => this.#described.has(id) || this.#emptiedInto.has(id);
    for (const id of linkBags(this.#reading, items, rows, isTaken).keys())
      this.#add(rows.get(id) ?? { id }, { kind: 'bag' });
    for (const row of rows.values()) {
      if (!isTaken(row.id)) this.#addUnclaimed(row);
    }
    const count = this.#emptyContainers;
    if (count > 0) this.#reading.findings.push(finding('orphan', gmodText.emptyContainersOnNoMap({ count })));
    for (const item of items) this.#place(item);
    return [...this.#described.values()];
  }

  /** By character, the best first. */
  #possiblePockets(): Map<string, InventoryRow[]> {
    const { rows, characters } = this.#stored;
    const named = [...characters.pocketOwners].map(([id, character]) => ({
      ...(rows.get(id) ?? { id, isList: true }),
      character,
    }));
    const owned = [...rows.values()].filter(({ id, item }) => item === undefined && !characters.pocketOwners.has(id));
    const plain = owned
      .filter(({ type }) => type === undefined)
      .sort((a, b) => this.#countIn(b.id) - this.#countIn(a.id));

    const byCharacter = new Map<string, InventoryRow[]>();
    for (const row of [...named, ...plain]) {
      if (row.character === undefined || this.#described.has(row.id)) continue;
      if (!byCharacter.has(row.character)) byCharacter.set(row.character, []);
      byCharacter.get(row.character)?.push(row);
    }
    // Where inventories have classes, a schema can give pockets a class of its own.
    for (const row of this.#reading.tables.has('invdata') ? owned : []) {
      const isFree = row.character !== undefined && !byCharacter.has(row.character) && !this.#described.has(row.id);
      if (isFree && !this.#isOfItem(row)) byCharacter.set(row.character as string, [row]);
    }
    return byCharacter;
  }

  #addPockets(character: string, [pockets, ...surplus]: InventoryRow[]): void {
    if (!pockets) return;
    const { width, height, maxWeight } = this.#stored.config;
    this.#add(pockets, { kind: 'pockets', character, ...(pockets.isList ? { maxWeight } : { width, height }) });
    for (const { id } of surplus) {
      const count = this.#countIn(id);
      this.#emptiedInto.set(id, count > 0 ? this.#overflowOf(character) : pockets.id);
      if (count === 0 || this.#stored.characters.elsewhere.has(character)) continue;
      const text = gmodText.pocketsRepeated({ inventory: id, count });
      this.#reading.findings.push(finding('repeatedRow', text, { character }));
    }
  }

  #overflowOf(character: string): string {
    const id = `overflow:${character}`;
    this.#described.set(id, { id, kind: 'overflow', character });
    return id;
  }

  #containerOf(row: InventoryRow, { model: savedModel, name, ...saved }: Partial<SavedContainer>): Given {
    const inType = row.type?.startsWith(CONTAINER_PREFIX) ? row.type.slice(CONTAINER_PREFIX.length) : undefined;
    const model = (savedModel ?? inType)?.toLowerCase().replaceAll('\\', '/');
    const fields = model === undefined ? undefined : this.#reading.names.definition('storage', model)?.fields;
    const size = (key: string) => numberOf(at(fields?.invData, key));
    return {
      kind: 'container',
      model,
      name: name ?? textOf(fields?.name),
      ...saved,
      money: saved.money || undefined,
      ...(row.isList ? { maxWeight: saved.maxWeight ?? size('maxWeight') } : { width: size('w'), height: size('h') }),
    };
  }

  /** Nobody can reach it in the game, and its password is not known, so it is not stood where players could open it. */
  #addLostContainer(row: InventoryRow): void {
    const [stash, count] = [CONTAINER_PREFIX + row.id, this.#countIn(row.id)];
    if (count === 0) {
      this.#emptyContainers++;
      return;
    }
    this.#add(row, { ...this.#containerOf(row, {}), kind: 'stash', stash });
    const text = gmodText.containerOnNoMap({ inventory: row.id, count, stash });
    this.#reading.findings.push(finding('orphan', text, { inventory: row.id }));
  }

  /** It is on no map, in no bag and nobody's pockets. */
  #addUnclaimed(row: InventoryRow): void {
    const { type, character } = row;
    if (row.item !== undefined || this.#isOfItem(row)) this.#add(row, { kind: 'bag' });
    else if (type === undefined || character === undefined || type.startsWith(CONTAINER_PREFIX))
      this.#addLostContainer(row);
    // With no definitions, a bag that is gone cannot be told from a plugin's bank, and is far likelier.
    else if (!this.#reading.names.hasItems) this.#add(row, { kind: 'bag' });
    else this.#add(row, { kind: 'stash', stash: `${type}:${row.id}`, name: type });
  }

  #isOfItem({ type }: InventoryRow): boolean {
    const { names } = this.#reading;
    return type !== undefined && (this.#itemTypes.has(type) || names.definition('item', type) !== undefined);
  }

  /** The row's own size overrules the one that is given. */
  #add({ id, isList, width, height, maxWeight, others }: InventoryRow, given: Given): void {
    const own = withoutUndefined({ isList: isList || undefined, width, height, maxWeight });
    const data = others && withoutPersonal(Object.fromEntries(others));
    this.#described.set(id, withoutUndefined({ id, ...given, ...own, data }));
  }

  #place(item: SnapshotItem): void {
    const map = item.inventory === undefined ? this.#stored.entities.ground.get(item.id) : undefined;
    if (map !== undefined) this.#described.set(`ground:${map}`, { id: `ground:${map}`, kind: 'ground', map });
    const movedTo = map === undefined ? this.#emptiedInto.get(item.inventory) : `ground:${map}`;
    item.inventory = movedTo ?? item.inventory;
    // Its cell is one that it had somewhere else.
    if (movedTo !== undefined || this.#described.get(item.inventory ?? '')?.isList) {
      item.x = undefined;
      item.y = undefined;
    }
  }

  #countIn(inventory: string | undefined): number {
    return this.#counts.get(inventory) ?? 0;
  }
}
