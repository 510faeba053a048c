import { keyOf } from '../schema.ts';
import { referencesOf } from '../world/references.ts';
import type { Port } from './port.ts';

/** Notes each item, faction and class that an exported definition names, and that the export lacks. */
export function noteMissingNames({ placed, wanted, isSameFramework }: Port): void {
  for (const { definition, entry } of placed.values()) {
    for (const reference of referencesOf(definition)) {
      const { field, kind, uniqueID } = reference;
      // Its own file is as it was, and so is no worse than before.
      const isAsImported = isSameFramework && definition.source && !definition.edited;
      if (isAsImported || wanted.has(keyOf(reference))) continue;
      entry.note(
        'hand',
        undefined,
        `Its ${field} names the ${kind} "${uniqueID}", which is not in this export.`,
        `Add that ${kind}, unless the game has it from elsewhere, or take the name out.`,
      );
    }
  }
}
