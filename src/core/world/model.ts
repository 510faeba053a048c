import { GroupRegistry } from '../factions/registry.ts';
import type { Inventory } from '../inventory/inventory.ts';
import { traceCode } from '../inventory/rule-trace.ts';
import { InventoryTypeRegistry } from '../inventory/type-registry.ts';
import { Catalogue } from '../items/catalogue.ts';
import type { Item } from '../items/item.ts';
import { Character } from '../people/character.ts';
import { Player } from '../people/player.ts';
import { BUILT_IN_PRIVILEGES } from '../people/privileges.ts';
import { HookBus } from '../plugins/hooks.ts';
import { PluginOrigins, type SharedCode } from '../plugins/origins.ts';
import { RealmError } from '../plugins/realms.ts';
import { type Change, type Patch, patchOf } from '../state/changes.ts';
import { Draft, type Environment } from '../state/draft.ts';
import type { Entity, InventoryID, Records } from '../state/records.ts';
import { createTables, type Table } from '../state/tables.ts';
import type { Authority } from './authority.ts';
import { Settings } from './settings.ts';

type AnyRecord = Records[Entity];

/** The game's state and registries. The server holds the whole world in one, a browser its own part. */
export class Model {
  readonly tables = createTables();
  readonly catalogue = new Catalogue(this.tables.itemType, () => this.#authority?.definitionsChanged());
  readonly hooks = new HookBus({
    onChange: () => this.#authority?.definitionsChanged(),
    onAnswer: (name, listener, answer) => traceCode(this, name, listener, answer),
  });
  readonly groups = {
    faction: new GroupRegistry(this, 'faction', () => this.#authority?.definitionsChanged()),
    class: new GroupRegistry(this, 'class', () => this.#authority?.definitionsChanged()),
  };
  readonly settings: Settings = new Settings(this);
  readonly privileges = new Map(Object.entries(BUILT_IN_PRIVILEGES));
  readonly inventoryTypes: InventoryTypeRegistry;
  readonly plugins = new PluginOrigins();
  /** Set in a browser, once it has run the plugins' shared code. */
  sharedCode: SharedCode | undefined;
  /** Set in a browser that runs plugins, where it is what `inventory.show` does. */
  showOnScreen: ((inventory: Inventory, parent: never) => unknown) | undefined;

  readonly #constructInventory = (record: Records['inventory']) => this.inventoryTypes.construct(record);
  #authority: Authority | undefined;
  #draft: Draft | undefined;

  constructor() {
    this.inventoryTypes = new InventoryTypeRegistry(this);
  }

  /** Makes this the server's model. */
  attach(authority: Authority): void {
    this.#authority = authority;
  }

  get isServer(): boolean {
    return this.#authority !== undefined;
  }

  get authority(): Authority {
    if (!this.#authority) throw new RealmError('Changing or loading the world', 'server');
    return this.#authority;
  }

  get draft(): Draft {
    if (!this.#draft) throw new Error('The world can change only inside an action');
    return this.#draft;
  }

  item(id: number): Item | undefined {
    return this.tables.item.objectOf(id, (record) => new this.catalogue.Item(this, record));
  }

  inventory(id: InventoryID | undefined): Inventory | undefined {
    return id === undefined ? undefined : this.tables.inventory.objectOf(id, this.#constructInventory);
  }

  player(id: number): Player | undefined {
    return this.tables.player.objectOf(id, (record) => new Player(this, record));
  }

  character(id: number): Character | undefined {
    return this.tables.character.objectOf(id, (record) => new Character(this, record));
  }

  /** Makes `inventory` the object that stands for its record from now on. */
  adopt(inventory: Inventory): void {
    const slot = this.tables.inventory.slotOf(inventory.id);
    if (slot) slot.object = inventory;
  }

  put<E extends Entity>(entity: E, record: Records[E]): void {
    this.draft.write(patchOf(entity, record.id, record));
  }

  delete<E extends Entity>(entity: E, id: Records[E]['id']): void {
    this.draft.write(patchOf(entity, id, null));
  }

  /** Joins the action being planned, or else has the server run `work` as an action of its own. */
  transact<Result>(type: string, work: () => Result, needs: InventoryID[] = []): Promise<Result> {
    return this.#draft ? this.#draft.join(work) : this.authority.transact(type, work, needs);
  }

  createDraft(environment: Environment): Draft {
    return new Draft(environment, (patch) => this.#set(patch));
  }

  /** Finds out what `work` would change, without changing it. */
  rehearse<Result>(draft: Draft, work: () => Result): { result: Result; changes: Change[] } {
    if (this.#draft) throw new Error('An action cannot be planned inside another');
    this.#draft = draft;
    try {
      return draft.run(work);
    } finally {
      this.#draft = undefined;
    }
  }

  get isPlanning(): boolean {
    return this.#draft !== undefined;
  }

  apply(patches: readonly Patch[]): Change[] {
    return patches.map((patch) => this.#set(patch));
  }

  /** An import can make a list of a grid, and its object is then of the wrong class. */
  #followType({ id, type }: Records['inventory']): void {
    const slot = this.tables.inventory.slotOf(id);
    if (slot && slot.row.type !== type) slot.object = undefined;
  }

  #set(patch: Patch): Change {
    const { entity, id, after } = patch;
    const table = this.tables[entity] as unknown as Table<AnyRecord>;
    const before = table.set(id, after);
    if (patch.entity === 'inventory' && before) this.#followType(before as Records['inventory']);
    if (patch.entity === 'itemType') this.catalogue.typeChanged(patch.id);
    if (entity === 'settings' || entity === 'layoutVersion' || entity === 'privilege') {
      this.#authority?.definitionsChanged();
    }
    if (entity === 'faction' || entity === 'class') this.groups[entity].invalidate();
    return { entity, id, before, after } as Change;
  }
}
