import { Inventory } from '../inventory/inventory.ts';
import { refuse } from '../messages/refusal.ts';
import type { Position } from '../state/records.ts';

/** The panel of a shop. What it lists is no item until it is bought, so it never holds any. */
export class ShopInv extends Inventory {
  /** @internal */
  static override isBuiltIn = true;

  /** @internal */
  override locate(): Position {
    return refuse('notStorage');
  }
}
