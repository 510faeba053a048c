import type { InventoryID, ItemRecord } from '../state/records.ts';
import type { Model } from '../world/model.ts';

/** To the milligram, so that a limit met exactly is not missed by a rounding error. */
export function roundWeight(kilograms: number): number {
  return Math.round(kilograms * 1e6) / 1e6;
}

export function unitWeightOf(model: Model, item: ItemRecord): number {
  const { weight, ammoType } = model.catalogue.typeOf(item.uniqueID);
  const { weight: own, ammo } = item.data;
  const rounds =
    ammoType !== undefined && typeof ammo === 'number' ? ammo * model.catalogue.typeOf(ammoType).weight : 0;
  return (typeof own === 'number' && own >= 0 ? own : weight) + rounds;
}

/** Summed afresh each time: a running total would drift when an item's own weight changes. */
export function weightIn(model: Model, invID: InventoryID | undefined): number {
  if (invID === undefined) return 0;
  let total = weightIn(model, model.tables.inventory.get(invID)?.equipment);
  for (const item of model.tables.item.group(invID)) {
    total += unitWeightOf(model, item) * item.quantity + weightIn(model, item.inner);
  }
  return roundWeight(total);
}
