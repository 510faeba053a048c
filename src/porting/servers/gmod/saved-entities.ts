import type { Json } from '../../../core/data/json.ts';
import { gmodText } from '../../../core/messages/english/gmod-findings.ts';
import { finding } from '../../../core/snapshot/findings.ts';
import { idOf, numberOf, textOf } from './cells.ts';
import { readDataFile } from './data-files.ts';
import { asObject, at, isTable, pairs } from './formats/lua-table.ts';
import { decodeTable } from './formats/stored-table.ts';
import { isOfSchema, type Reading } from './reading.ts';

export interface SavedContainer {
  map: string;
  model?: string;
  name?: string;
  password?: string;
  money?: number;
  maxWeight?: number;
}

export interface SavedVendor {
  map: string;
  /** As the game saved them. */
  fields: Json;
}

/** What stands on the schema's maps. */
export interface SavedEntities {
  /** By the id of the inventory. */
  containers: Map<string, SavedContainer>;
  /** The map of each item that lies on one, by id. */
  ground: Map<string, string>;
  vendors: SavedVendor[];
}

export async function readSavedEntities(reading: Reading): Promise<SavedEntities> {
  const collector = new Collector(reading);
  await collector.readTables();
  for (const file of reading.dataFiles) {
    if (file.map === undefined || !collector.reads(file.key)) continue;
    collector.addList(file.key, file.map, await readDataFile(file, reading.findings));
  }
  return collector.saved;
}

class Collector {
  readonly saved: SavedEntities = { containers: new Map(), ground: new Map(), vendors: [] };
  readonly #reading: Reading;
  /** By the name that a list is saved under. */
  readonly #adders = new Map<string, (map: string, entry: Json, key: string) => void>([
    ['containers', (map, entry) => this.#addListedContainer(map, entry)],
    ['storage', (map, entry) => this.#addListedContainer(map, entry)],
    ['module_containers', (map, entry) => this.#addParallaxContainer(map, entry)],
    ['vendor', (map, fields) => this.saved.vendors.push({ map, fields })],
    ['vendors', (map, fields) => this.saved.vendors.push({ map, fields })],
    ['saveitems', (map, entry) => this.#addGroundItem(map, at(entry, 1))],
    ['world_items', (map, _entry, id) => this.#addGroundItem(map, id)],
    ['persistence', (map, entry) => this.#addLiliaEntity(map, entry)],
  ]);

  constructor(reading: Reading) {
    this.#reading = reading;
  }

  reads(list: string): boolean {
    return this.#adders.has(list);
  }

  addList(list: string, map: string, entries: Json | undefined): void {
    for (const [key, entry] of pairs(entries)) {
      if (isTable(entry)) this.#adders.get(list)?.(map, entry, key);
    }
  }

  /** Only Lilia has these, and its versions differ in which. */
  async readTables(): Promise<void> {
    const { tables, findings } = this.#reading;
    const scope = ['gamemode', 'folder', 'schema'];
    for (const table of ['persistence', 'vendors', 'saveditems', 'data']) {
      await tables.each(table, [...scope, 'map', 'class', 'model', 'pos', 'data', 'itemid'], (cell) => {
        const map = textOf(cell('map'))?.toLowerCase();
        if (map === undefined || !scope.every((column) => isOfSchema(this.#reading, textOf(cell(column))))) return;
        const { value: data = [], isWhole } = decodeTable(textOf(cell('data')) ?? '[]');
        if (!isWhole) findings.push(finding('unreadableData', gmodText.entityDamaged({ table, map })));

        if (table === 'saveditems') this.#addGroundItem(map, cell('itemid'));
        else if (table === 'data') for (const [list, entries] of pairs(data)) this.addList(list, map, entries);
        else {
          const [kind = null, model = null, pos = null] = [cell('class'), cell('model'), cell('pos')];
          this.#addLiliaEntity(map, { class: kind, model, pos, data });
        }
      });
    }
  }

  /** Position, angles, inventory, model and password, and in Helix a name and money too. */
  #addListedContainer(map: string, entry: Json): void {
    const [model, name, money] = [textOf(at(entry, 4)), textOf(at(entry, 6)), numberOf(at(entry, 7))];
    this.#addContainer(at(entry, 3), { map, model, password: passwordOf(at(entry, 5)), name, money });
  }

  #addParallaxContainer(map: string, entry: Json): void {
    this.#addContainer(at(entry, 'inventoryID'), {
      map,
      model: textOf(at(entry, 'model')),
      password: passwordOf(at(entry, 'password')),
      name: textOf(at(entry, 'displayName')),
      money: numberOf(at(entry, 'money')),
      maxWeight: numberOf(at(entry, 'maxWeight')),
    });
  }

  #addLiliaEntity(map: string, entity: Json): void {
    const [kind, model, data] = [at(entity, 'class'), textOf(at(entity, 'model')), at(entity, 'data')];
    if (kind === 'lia_storage')
      this.#addContainer(at(data, 'id'), { map, model, password: passwordOf(at(data, 'password')) });
    if (kind === 'lia_vendor')
      this.saved.vendors.push({ map, fields: { ...asObject(data), pos: at(entity, 'pos') ?? null } });
  }

  #addContainer(inventory: Json | undefined, container: SavedContainer): void {
    const { findings } = this.#reading;
    const id = idOf(inventory);
    const about = { name: container.name ?? container.model ?? '', map: container.map };
    const first = id === undefined ? undefined : this.saved.containers.get(id);
    if (id === undefined)
      findings.push(
        finding('notImported', gmodText.containerWithoutInventory({ ...about, money: container.money ?? 0 })),
      );
    else if (!first) this.saved.containers.set(id, container);
    else {
      // The game would keep each one's lock and money. As one container, it stays locked and has all the money.
      first.password ??= container.password;
      if (container.money) first.money = (first.money ?? 0) + container.money;
      const text = gmodText.containerRepeated({ ...about, firstMap: first.map });
      findings.push(finding('repeatedRow', text, { inventory: id }));
    }
  }

  #addGroundItem(map: string, item: Json | undefined): void {
    const id = idOf(item);
    if (id !== undefined && !this.saved.ground.has(id)) this.saved.ground.set(id, map);
  }
}

/** Even "nil" is a password here. */
function passwordOf(stored: Json | undefined): string | undefined {
  return (typeof stored === 'string' && stored !== '') || typeof stored === 'number' ? String(stored) : undefined;
}
