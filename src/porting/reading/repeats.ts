import { type Definition, keyOf } from '../schema.ts';

/** Of those with one id, the game uses the last. */
export function markRepeats(definitions: Definition[]): void {
  const last = new Map(definitions.map((definition) => [keyOf(definition), definition]));
  for (const definition of definitions) {
    const winner = last.get(keyOf(definition));
    if (winner !== definition)
      definition.skipped = `${winner?.source?.file} defines "${definition.uniqueID}" too, and the game uses that one.`;
  }
}
