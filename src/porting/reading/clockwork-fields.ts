import { isPlainObject } from '../../core/data/json.ts';
import type { Definition } from '../schema.ts';

/** Clockwork scales a limit by the number of players online, out of this many. */
const FULL_SERVER = 128;
const MOST_OF_ONE_ITEM = 50;

/** Fields of Clockwork's that are turned into ours by more than a change of name. */
export const RESHAPED_FIELDS = {
  faction: ['whitelist', 'startingInv', 'limit', 'models'],
  class: ['factions'],
  item: [],
};

export function fromClockwork(definition: Definition, name: string | undefined): void {
  const { whitelist, startingInv, factions, ...fields } = definition.fields;
  // Its base takes the item's id for the weapon's class.
  if (fields.base === 'weapon') definition.fields.class ??= definition.uniqueID;
  if (definition.kind === 'item' || name === undefined) return;
  definition.fields = { name, ...fields };

  if (definition.kind === 'class') {
    const [first, ...others] = Array.isArray(factions) ? factions : [];
    if (first !== undefined) definition.fields.faction = first;
    if (others.length > 0) definition.fields.otherFactions = others;
    return;
  }
  const isWhitelistKnown = !definition.kept.some(({ field, kind }) => field === 'whitelist' && kind === 'unknown');
  if (isWhitelistKnown) definition.fields.isDefault = !whitelist;
  if (typeof fields.limit === 'number')
    definition.fields.limit = fields.limit < FULL_SERVER ? fields.limit / FULL_SERVER : 0;
  if (!isPlainObject(startingInv)) return;
  definition.fields.items = Object.entries(startingInv).flatMap(([uniqueID, count]) =>
    Array.from({ length: Math.min(Number(count) || 0, MOST_OF_ONE_ITEM) }, () => uniqueID),
  );
}
