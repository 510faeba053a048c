import type { Inventory } from '../../../src/core/inventory/inventory.ts';
import { LOST_AND_FOUND } from '../../../src/core/inventory/reflow.ts';
import { storeGroup } from '../factions/editing.ts';
import { insertInventory, stageInventory } from '../inventories/creating.ts';
import { SERVER } from '../kernel/actor.ts';
import type { Kernel } from '../kernel/kernel.ts';
import { createPlace } from './places.ts';

/** A character needs somewhere to be and a faction to be in, so a world with none of either gets one. */
export async function makeHabitable(kernel: Kernel): Promise<void> {
  const { model } = kernel;
  await kernel.write(SERVER, 'firstStart', [LOST_AND_FOUND], () => {
    if (!model.inventory(LOST_AND_FOUND)) {
      insertInventory(stageInventory(model, model.inventoryTypes.get('Inventory'), { name: 'Lost and found' }), {
        id: LOST_AND_FOUND,
      });
    }
    if (model.tables.place.all().length === 0) {
      createPlace(model, { id: 'town', name: 'Town square', desc: 'Where everyone starts.', icon: 'village' });
    }
    if (model.groups.faction.all().length === 0) {
      storeGroup(model, 'faction', 'citizen', { name: 'Citizens', desc: 'Ordinary people.', logo: 'person' });
    }
  });
  // Any action may turn out to need it.
  kernel.loader.hold(model.inventory(LOST_AND_FOUND) as Inventory);
}
