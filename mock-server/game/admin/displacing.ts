import type { Inventory } from '../../../src/core/inventory/inventory.ts';
import { reflow } from '../../../src/core/inventory/reflow.ts';
import { counted } from '../../../src/core/text/counted.ts';

/** Inside an action: makes room after a change of size, and says what that took. */
export function displace(inventories: Inventory[]): string[] {
  const counts = new Map<string, number>();
  for (const inventory of inventories) {
    for (const { inventory: home } of reflow(inventory)) {
      const where = home === inventory ? 'to a free cell' : `to the ${home?.name.toLowerCase()}`;
      counts.set(where, (counts.get(where) ?? 0) + 1);
    }
  }
  return [...counts].map(([where, count]) => `${counted(count, 'stack')} will move ${where}.`);
}
