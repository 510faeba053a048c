import { type JsonObject, jsonEqual, readKey } from '../../core/data/json.ts';
import type { Inventory } from '../../core/inventory/inventory.ts';
import type { Update, Welcome } from '../../core/protocol/socket.ts';
import type { InventoryID } from '../../core/state/records.ts';
import type { Model } from '../../core/world/model.ts';

type OnError = (inventory: Inventory, error: unknown) => void;

/** Calls `onDataChanged` in a browser: once for each change that the server confirms, and never for a prediction. */
export class DataChanges {
  readonly #model: Model;
  readonly #onError: OnError;
  readonly #known = new Map<InventoryID, { inventory: Inventory; data: Readonly<JsonObject> }>();

  constructor(model: Model, onError: OnError) {
    this.#model = model;
    this.#onError = onError;
    for (const { id, data } of model.tables.inventory.all()) this.#remember(id, data);
  }

  /** After the model has taken the message in. */
  follow({ type, patches }: Welcome | Update): void {
    for (const patch of patches) {
      if (patch.entity !== 'inventory' || !patch.after) continue;
      const known = this.#known.get(patch.id);
      const isSame = known?.inventory.getType() === patch.after.type && known;
      // A welcome makes new objects, which would lack the proxies that plugins gave the old ones.
      if (isSame && type === 'welcome') this.#model.adopt(isSame.inventory);
      this.#remember(patch.id, patch.after.data);
      if (isSame) this.#tell(isSame.inventory, isSame.data, patch.after.data);
    }
    for (const id of this.#known.keys()) if (!this.#model.tables.inventory.get(id)) this.#known.delete(id);
  }

  #remember(id: InventoryID, data: Readonly<JsonObject>): void {
    const inventory = this.#model.inventory(id);
    if (inventory) this.#known.set(id, { inventory, data });
  }

  #tell(inventory: Inventory, before: Readonly<JsonObject>, after: Readonly<JsonObject>): void {
    for (const key of new Set([...Object.keys(before), ...Object.keys(after)])) {
      const [oldValue, newValue] = [readKey(before, key), readKey(after, key)];
      if (jsonEqual(oldValue, newValue)) continue;
      try {
        inventory.onDataChanged(key, oldValue, newValue);
      } catch (error) {
        this.#onError(inventory, error);
      }
    }
  }
}
