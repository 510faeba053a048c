import type { JsonObject } from '../data/json.ts';
import type { ItemType } from './definition.ts';

/** What a weapon is loaded with. Garry's Mod stores -1 for one that has no magazine. */
export function roundsIn({ data }: { data: JsonObject }): number {
  return typeof data.ammo === 'number' ? Math.max(0, data.ammo) : 0;
}

/** The rounds in one unit of ammunition. */
export function roundsPerUnit({ boxSize }: ItemType, { rounds }: JsonObject): number {
  return boxSize !== undefined && typeof rounds === 'number' ? Math.max(0, rounds) : (boxSize ?? 1);
}

/** That many rounds as full units of a type, and then an opened box. */
export function packedAs({ boxSize = 1 }: ItemType, rounds: number): { quantity: number; data?: JsonObject }[] {
  const rest = rounds % boxSize;
  const stacks = [{ quantity: (rounds - rest) / boxSize }, { quantity: Math.sign(rest), data: { rounds: rest } }];
  return stacks.filter(({ quantity }) => quantity > 0);
}
