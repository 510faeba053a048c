import { requirePlace } from '../../../../src/core/actions/travel.ts';
import type { FieldsOf } from '../../../../src/core/admin/schemas.ts';
import { placeItem } from '../../../../src/core/inventory/adding.ts';
import { closeForAll } from '../../../../src/core/inventory/panels.ts';
import { LOST_AND_FOUND } from '../../../../src/core/inventory/reflow.ts';
import { deleteInventory } from '../../../../src/core/inventory/removing.ts';
import { editText } from '../../../../src/core/messages/english/edits.ts';
import { noun } from '../../../../src/core/messages/english/nouns.ts';
import { deny, refuse } from '../../../../src/core/messages/refusal.ts';
import type { Row } from '../../../../src/core/protocol/admin.ts';
import type { ContainerRecord, InventoryID } from '../../../../src/core/state/records.ts';
import { toInventoryID } from '../../../../src/core/state/records.ts';
import type { Model } from '../../../../src/core/world/model.ts';
import { insertInventory } from '../../inventories/creating.ts';
import { placeContainer } from '../../places/places.ts';
import { containerFor, stageStorage } from '../../storage/spawning.ts';
import type { DefinitionKind, Edit } from '../kind.ts';

/** A container's inventory, and the ground that would take what no longer fits. */
export function withGround({ tables }: Model, { id, placeID }: ContainerRecord): InventoryID[] {
  return [id, tables.place.get(placeID)?.ground ?? []].flat();
}

export function containerRow(model: Model, { id, name, icon, placeID }: ContainerRecord): Row {
  return { id: String(id), name, icon, note: model.tables.place.get(placeID)?.name };
}

/** Whoever has it open loses it if it is carried off. */
export function updateContainer(model: Model, container: ContainerRecord, fields: Partial<ContainerRecord>): void {
  const placeID = requirePlace(model, fields.placeID ?? container.placeID).id;
  model.put('container', { ...container, ...fields });
  if (placeID !== container.placeID) closeForAll(model, container.id);
}

/** Deletes an inventory, but first moves what it holds to the lost and found. */
export function dismantle({ parts: { model }, warn }: Edit<unknown>, id: InventoryID): void {
  const inventory = model.inventory(id) ?? refuse('unavailable');
  const { contents, name } = inventory;
  for (const item of contents) placeItem(model.inventory(LOST_AND_FOUND) ?? refuse('unavailable'), item, {});
  if (contents.length > 0) warn(editText.emptied({ stacks: contents.length, from: name }));
  model.delete('container', id);
  deleteInventory(inventory);
}

const isSpawned = (container: ContainerRecord | undefined) => container?.model !== undefined;

export const containerKind: DefinitionKind<FieldsOf<'containers'>> = {
  /** The filter is a place's id or a model. */
  list: ({ model }, filter) =>
    model.tables.container
      .all()
      .filter((container) => isSpawned(container) && (!filter || [container.placeID, container.model].includes(filter)))
      .map((container) => containerRow(model, container)),

  read({ model }, id) {
    const container = model.tables.container.get(toInventoryID(id));
    if (!container || !isSpawned(container)) return undefined;
    return { fields: { model: container.model as string, placeID: container.placeID, name: container.name } };
  },

  needs: (_parts, id) => (id ? [toInventoryID(id)] : []),

  save({ parts, id }, { model: key, placeID, name }) {
    const { model } = parts;
    const existing = model.tables.container.get(toInventoryID(id));
    if (existing && isSpawned(existing))
      return updateContainer(model, existing, { placeID, name: name ?? existing.name });

    const storage = parts.storage.get(key) ?? refuse('noMatch', { what: noun.storage(), text: key });
    const type = model.inventoryTypes.find(storage.invType);
    if (!type || type.overrides('initializeStorage')) deny(editText.spawnedByPlugin());
    const container = containerFor(requirePlace(model, placeID).id, key, { ...storage, name: name ?? storage.name });
    const inventory = insertInventory(stageStorage(model, storage, container.name));
    placeContainer(inventory, container);
    return String(inventory.id);
  },

  remove: (edit) => dismantle(edit, toInventoryID(edit.id)),
};
