import type { Inventory } from '../../../src/core/inventory/inventory.ts';
import type { ContainerRecord, PlaceRecord } from '../../../src/core/state/records.ts';
import type { Model } from '../../../src/core/world/model.ts';
import { insertInventory, stageInventory } from '../inventories/creating.ts';

export const GROUND = { w: 8, h: 6 };

export type NewContainer = Omit<ContainerRecord, 'id' | 'locked'> & { passwordHash?: string };

/** Makes a place with its ground pile. */
export function createPlace(model: Model, place: Omit<PlaceRecord, 'ground'>): void {
  if (model.tables.place.get(place.id)) throw new Error(`The place "${place.id}" already exists`);
  const ground = insertInventory(stageInventory(model, model.inventoryTypes.get('GridInv'), GROUND));
  model.put('place', { ...place, ground: ground.id });
  placeContainer(ground, {
    placeID: place.id,
    kind: 'ground',
    name: 'Ground',
    desc: 'Whatever has been dropped here.',
    icon: 'path-tile',
    exclusive: false,
  });
}

export function placeContainer(inventory: Inventory, { passwordHash, ...container }: NewContainer): void {
  const { id, world: model } = inventory;
  if (!model.tables.place.get(container.placeID)) throw new Error(`There is no place "${container.placeID}"`);
  model.put('container', { ...container, id, locked: passwordHash !== undefined });
  if (passwordHash !== undefined) model.put('lock', { id, hash: passwordHash });
}
