import { checksumOf } from '../../../../src/core/data/checksum.ts';
import { isUniqueID } from '../../../../src/core/factions/validate-group.ts';

/** A game's name for a faction or a map as an id, with a number to tell apart names that differ only in what is left out. */
export function usableID(name: string): string {
  if (isUniqueID(name) && name === name.trim()) return name;
  const letters = name.replace(/[^a-z\d]+/gi, '_').slice(0, 80);
  return `${letters}_${(checksumOf(name) >>> 0).toString(36)}`;
}
