import type { Inventory } from '../../../src/core/inventory/inventory.ts';
import { LOST_AND_FOUND } from '../../../src/core/inventory/reflow.ts';
import type { Model } from '../../../src/core/world/model.ts';
import { storeGroup } from '../factions/editing.ts';
import { insertInventory, stageInventory } from '../inventories/creating.ts';
import { SERVER } from '../kernel/actor.ts';
import type { Kernel } from '../kernel/kernel.ts';
import { createPlace } from './places.ts';

export const FIRST_PLACE = 'town';
const FIRST_FACTION = { id: 'citizen', fields: { name: 'Citizens', desc: 'Ordinary people.', logo: 'person' } };

/** A character needs somewhere to be and a faction to be in, so a world with none of either gets one. */
export async function makeHabitable(kernel: Kernel): Promise<void> {
  const { model } = kernel;
  await kernel.write(SERVER, 'firstStart', [LOST_AND_FOUND], () => {
    provideLostAndFound(model);
    providePlace(model);
    provideFaction(model);
  });
  // Any action may turn out to need it.
  kernel.loader.hold(model.inventory(LOST_AND_FOUND) as Inventory);
}

export function provideLostAndFound(model: Model): void {
  if (model.inventory(LOST_AND_FOUND)) return;
  const staged = stageInventory(model, model.inventoryTypes.get('Inventory'), { name: 'Lost and found' });
  insertInventory(staged, { id: LOST_AND_FOUND });
}

export function providePlace(model: Model): void {
  if (model.tables.place.all().length > 0) return;
  createPlace(model, { id: FIRST_PLACE, name: 'Town square', desc: 'Where everyone starts.', icon: 'village' });
}

export function provideFaction(model: Model): void {
  if (model.groups.faction.all().length > 0) return;
  storeGroup(model, 'faction', FIRST_FACTION.id, FIRST_FACTION.fields);
}

/** Whether it is the faction that a world starts with, and nobody has edited it. */
export function isFirstFaction({ tables }: Model, id: string): boolean {
  const stored = id === FIRST_FACTION.id ? tables.faction.get(id) : undefined;
  return stored?.version === 1 && stored.fields.desc === FIRST_FACTION.fields.desc;
}
