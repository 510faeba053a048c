import type { Inventory } from '../../../src/core/inventory/inventory.ts';
import { editText } from '../../../src/core/messages/english/edits.ts';
import type { Message } from '../../../src/core/messages/message.ts';
import { refit } from '../../../src/core/people/pockets.ts';

/** Inside an action: makes room after a change of size, and says what that took. */
export function displace(inventories: Inventory[]): Message[] {
  // By the name of where they go, which is undefined for those that stay in their inventory.
  const counts = new Map<string | undefined, number>();
  for (const inventory of inventories) {
    for (const { inventory: home } of refit(inventory)) {
      const to = home === inventory ? undefined : home?.name;
      counts.set(to, (counts.get(to) ?? 0) + 1);
    }
  }
  return [...counts].map(([to, stacks]) => (to ? editText.moveOut({ stacks, to }) : editText.moveWithin({ stacks })));
}
