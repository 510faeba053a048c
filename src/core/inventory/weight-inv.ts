import { Inventory } from './inventory.ts';

const DEFAULT_MAX_WEIGHT = 10;

/** A list limited by weight alone. Data: `maxWeight`. */
export class WeightInv extends Inventory {
  /** @internal */
  static override isBuiltIn = true;

  override get weightCap(): number {
    return super.weightCap ?? DEFAULT_MAX_WEIGHT;
  }
}
