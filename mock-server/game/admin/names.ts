import { FieldWording } from '../../../src/core/admin/field-wording.ts';
import type { JsonObject } from '../../../src/core/data/json.ts';
import { DEFAULT_SLOTS, slotsSchema } from '../../../src/core/inventory/equipment-inv.ts';
import { nameOf } from '../../../src/core/items/own-data.ts';
import { common } from '../../../src/core/messages/english/common.ts';
import { ledgerText } from '../../../src/core/messages/english/ledger.ts';
import { valueText } from '../../../src/core/messages/english/values.ts';
import type { Text } from '../../../src/core/messages/message.ts';
import { textOf } from '../../../src/core/messages/says.ts';
import type { InventoryID } from '../../../src/core/state/records.ts';
import { DETACHED } from '../../../src/core/state/records.ts';
import { ownerOf } from '../../store/store.ts';
import type { Kernel } from '../kernel/kernel.ts';

/** Names for an admin to read, also of what is not in memory. One of these serves one request. */
export class Names {
  readonly wording = new FieldWording({
    item: (uniqueID) => this.item({ uniqueID }),
    faction: (id) => this.#kernel.model.groups.faction.get(id)?.name ?? id,
    class: (id) => this.#kernel.model.groups.class.get(id)?.name ?? id,
    place: (id) => this.place(id),
    privilege: (id) => this.privilege(id),
    character: (id) => this.character(id),
  });

  readonly #kernel: Kernel;
  readonly #inventories = new Map<InventoryID, Promise<Text>>();

  constructor(kernel: Kernel) {
    this.#kernel = kernel;
  }

  player(id: number | null): Text {
    if (id === null) return common.server();
    return this.#kernel.model.tables.player.get(id)?.name ?? ledgerText.unnamedPlayer({ id });
  }

  character(id: number): Text {
    return this.#kernel.model.tables.character.get(id)?.name ?? valueText.character({ id });
  }

  privilege(id: string): Text {
    const privilege = this.#kernel.model.privileges.get(id);
    return privilege ? textOf(privilege, 'name') : id;
  }

  place(id: string): string {
    return this.#kernel.model.tables.place.get(id)?.name ?? id;
  }

  item({ uniqueID, data }: { uniqueID: string; data?: JsonObject }): string {
    const { catalogue } = this.#kernel.model;
    return catalogue.has(uniqueID) ? nameOf(catalogue.typeOf(uniqueID), data) : uniqueID;
  }

  /** Its id, if the slot has been removed since. */
  async slot(invID: InventoryID, id: string): Promise<string> {
    const { model, store } = this.#kernel;
    const record = await store.readInventory(invID);
    const usual = record?.carrier === undefined ? DEFAULT_SLOTS : model.settings.config.equipmentSlots;
    const slots = slotsSchema.safeParse(record?.data.slots).data ?? usual;
    return slots.find((slot) => slot.id === id)?.name || id;
  }

  inventory(id: InventoryID): Promise<Text> {
    const name = this.#inventories.get(id) ?? this.#lookUp(id);
    this.#inventories.set(id, name);
    return name;
  }

  async #lookUp(id: InventoryID): Promise<Text> {
    const { model, store } = this.#kernel;
    const { tables } = model;
    if (id === DETACHED) return ledgerText.noInventory();
    const container = tables.container.get(id);
    if (container) return ledgerText.container({ name: container.name, place: this.place(container.placeID) });

    const record = await store.readInventory(id);
    const bag = record?.bag === undefined ? undefined : await store.readItem(record.bag);
    if (bag) return ledgerText.bag({ item: this.item(bag), inventory: await this.inventory(bag.invID) });
    const name = typeof record?.data.name === 'string' ? record.data.name : ledgerText.unnamedInventory({ id });
    const owner = tables.character.get((record && ownerOf(record)) ?? 0);
    return owner ? ledgerText.ownedInventory({ owner: owner.name, name }) : name;
  }
}
