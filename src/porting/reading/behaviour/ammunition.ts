import type { Definition } from '../../schema.ts';
import { suggestedWeight } from '../../suggested-weight.ts';
import { STRANGER } from './admission.ts';
import type { ActionReader } from './item-actions.ts';
import type { ItemFunction } from './item-functions.ts';
import type { Behaviour, Reading } from './reading.ts';

interface Ammunition {
  fields: Behaviour;
  /** The action that loading a weapon stands for here. */
  loading?: ItemFunction;
}

/** Ammunition is whatever only gives the player rounds, or has the framework's base that does. */
export function ammunitionOf(
  { registry }: Reading,
  { fields }: Definition,
  reader: ActionReader,
  all: ItemFunction[],
): Ammunition | undefined {
  const isWeapon = fields.base === 'weapon' || fields.isWeapon === true;
  const [given] = isWeapon ? [] : all.flatMap((action) => roundsGivenBy(reader, action) ?? []);
  const calibre = given?.calibre ?? (fields.base === 'ammo' ? fields.ammo : undefined);
  if (typeof calibre !== 'string') return undefined;

  const { id } = registry.dialect;
  const isByRound = given?.isByRound ?? (id === 'nutscript' || (id === 'lilia' && fields.ammoAmount === undefined));
  const packing = isByRound ? looseRounds(fields) : boxOf(fields, Number(given?.amount ?? fields.ammoAmount));
  return { loading: given?.loading, fields: { base: 'ammo', calibre: calibre.toLowerCase(), ...packing } };
}

function roundsGivenBy(reader: ActionReader, loading: ItemFunction) {
  const trial = reader.run(loading, { asker: STRANGER });
  const [rounds, ...others] = trial?.ammo ?? [];
  if (!trial || rounds?.calibre === undefined || trial.gifts.length + trial.health.length > 0) return undefined;
  if (others.some(({ calibre }) => calibre !== rounds.calibre)) return undefined;
  return { ...rounds, loading, isByRound: trial.itemKeys.has('quantity') };
}

/** The item's quantity counts rounds, so its size stands for a full stack. */
function looseRounds(fields: Definition['fields']): Behaviour {
  const maxQuantity = Math.max(1, Number(fields.maxQuantity) || 1);
  return { maxQuantity, weight: fields.weight ?? Number((suggestedWeight(fields) / maxQuantity).toPrecision(2)) };
}

function boxOf({ isStackable }: Definition['fields'], rounds: number): Behaviour {
  return { boxSize: rounds >= 1 ? Math.floor(rounds) : undefined, maxQuantity: isStackable === true ? undefined : 1 };
}
