import { DEFAULT_ICONS } from '../../../src/core/admin/schemas.ts';
import type { Inventory } from '../../../src/core/inventory/inventory.ts';
import type { Model } from '../../../src/core/world/model.ts';
import { stageInventory } from '../inventories/creating.ts';
import type { NewContainer } from '../places/places.ts';
import type { RegisteredStorage } from './registry.ts';

export function stageStorage(model: Model, storage: RegisteredStorage, name: string): Inventory {
  return stageInventory(model, model.inventoryTypes.get(storage.invType), { name, ...storage.invData }, storage.rules);
}

export function containerFor(placeID: string, model: string, storage: RegisteredStorage): NewContainer {
  return {
    placeID,
    model: model.toLowerCase(),
    kind: storage.isTrunk ? 'vehicle' : 'container',
    name: storage.name,
    desc: storage.desc ?? '',
    icon: storage.icon ?? DEFAULT_ICONS[storage.isTrunk ? 'vehicle' : 'container'],
    exclusive: storage.exclusive ?? false,
    ...(storage.lockable === false && { lockable: false }),
  };
}
