import type { Inventory } from '../../../src/core/inventory/inventory.ts';
import type { Change } from '../../../src/core/state/changes.ts';
import type { Notice } from '../../../src/core/state/draft.ts';
import type { InventoryID } from '../../../src/core/state/records.ts';

/** Whoever is watching the world. The kernel calls it only while memory equals the store. */
export interface Audience {
  /** How many players there are, which decides how long a commit waits for company. */
  readonly size: number;
  publish(changes: Change[], notices: Notice[]): void;
  /** The inventory has come into memory, or left it. */
  review(inventory: Inventory): void;
  /** A watched inventory stays in memory. */
  isWatched(id: InventoryID): boolean;
}
