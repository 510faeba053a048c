import type { Change } from '../../../src/core/state/changes.ts';
import type { Model } from '../../../src/core/world/model.ts';

/** Bags change hands, so the ledger has to note who had one when its contents changed. Call before the changes are applied. */
export function carriersOf(model: Model, changes: Change[]): number[] {
  const carriers = new Set<number>();
  for (const { entity, before, after } of changes) {
    if (entity !== 'item') continue;
    for (const item of [before, after]) {
      const inventory = model.inventory(item?.invID);
      if (inventory?.isBag && inventory.ownerID !== undefined) carriers.add(inventory.ownerID);
    }
  }
  return [...carriers];
}
