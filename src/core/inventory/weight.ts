import type { ItemType } from '../items/definition.ts';
import { roundsIn, roundsPerUnit } from '../items/rounds.ts';
import { bagsIn } from '../state/item-index.ts';
import type { InventoryID, ItemRecord } from '../state/records.ts';
import type { Tally } from '../state/row-group.ts';
import type { Model } from '../world/model.ts';

/** To the milligram, so that a limit met exactly is not missed by a rounding error. */
export function roundWeight(kilograms: number): number {
  return Math.round(kilograms * 1e6) / 1e6;
}

export function unitWeightOf(model: Model, item: ItemRecord): number {
  const type = model.catalogue.typeOf(item.uniqueID);
  const { weight: own } = item.data;
  const ammo = type.ammoType === undefined ? undefined : model.catalogue.typeOf(type.ammoType);
  const loaded = ammo ? roundsIn(item) * weightOfRound(ammo) : 0;
  // An opened box weighs what is left in it, so that loading a weapon changes nobody's load.
  const usual = type.boxSize ? roundsPerUnit(type, item.data) * weightOfRound(type) : type.weight;
  return (typeof own === 'number' && own >= 0 ? own : usual) + loaded;
}

function weightOfRound({ weight, boxSize = 1 }: ItemType): number {
  return weight / boxSize;
}

export function weightIn(model: Model, invID: InventoryID | undefined): number {
  if (invID === undefined) return 0;
  const { tables, catalogue } = model;
  let total = tables.item.tally(invID, 'weight', `${catalogue.version}`, () => new Load(model)).kilograms;
  for (const bag of bagsIn(tables.item, invID)) total += weightIn(model, bag.inner);
  return roundWeight(total + weightIn(model, tables.inventory.get(invID)?.equipment));
}

const MICROGRAMS_PER_KILOGRAM = 1e9;

/** Adds up whole micrograms, since a sum of floats would drift as items come and go. */
class Load implements Tally<ItemRecord> {
  readonly #model: Model;
  #micrograms = 0n;

  constructor(model: Model) {
    this.#model = model;
  }

  get kilograms(): number {
    return Number(this.#micrograms) / MICROGRAMS_PER_KILOGRAM;
  }

  count(item: ItemRecord, sign: 1 | -1): void {
    // An item's own data can hold a weight too large to multiply.
    const micrograms = unitWeightOf(this.#model, item) * item.quantity * MICROGRAMS_PER_KILOGRAM;
    const finite = Math.max(-Number.MAX_VALUE, Math.min(Number.MAX_VALUE, micrograms || 0));
    this.#micrograms += BigInt(sign * Math.round(finite));
  }
}
