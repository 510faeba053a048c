import type { Inventory } from '../../../src/core/inventory/inventory.ts';
import { type Character, changesMembership } from '../../../src/core/people/character.ts';
import { needsResizing, refit } from '../../../src/core/people/pockets.ts';
import type { Change } from '../../../src/core/state/changes.ts';
import type { CharacterRecord } from '../../../src/core/state/records.ts';
import type { Model } from '../../../src/core/world/model.ts';
import type { Kernel } from '../kernel/kernel.ts';

/** Their pockets, if those and the overflow are in memory, so that the action under way can refit them. */
export function pocketsAtHand(model: Model, record: CharacterRecord): Inventory | undefined {
  return model.inventory(record.overflow) && model.inventory(record.inventory);
}

/** Inside an action. Pockets that are not at hand are resized after it, or when they are next loaded. */
export function resizePockets(character: Character): void {
  const pockets = pocketsAtHand(character.world, character.record);
  if (pockets && needsResizing(pockets)) refit(pockets);
}

/** After a commit: catches up with the changes of faction or class whose own action could not resize the pockets. */
export function settleNewMembers({ model, loader }: Kernel, changes: Change[]): void {
  for (const { entity, before, after } of changes) {
    if (entity !== 'character' || !before || !after || !changesMembership(before, after)) continue;
    const pockets = model.inventory(after.inventory);
    if (pockets) loader.settle(pockets);
  }
}
