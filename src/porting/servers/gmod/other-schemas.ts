import { gmodText } from '../../../core/messages/english/gmod-findings.ts';
import { finding } from '../../../core/snapshot/findings.ts';
import type { Snapshot } from '../../../core/snapshot/snapshot.ts';
import { FRAMEWORK_TITLES } from '../../schema.ts';
import { fullName, type SchemaChoice } from './choose-schema.ts';
import type { Stored } from './inventories.ts';

/** Takes out what the characters of other schemas carry, and says of each schema how much that is. */
export function leaveOutOtherSchemas(snapshot: Snapshot, stored: Stored, { chosen, others }: SchemaChoice): void {
  const schemaOf = schemasOfInventories(snapshot, stored);
  const itemCounts = new Map<string, number>();
  if (schemaOf.size > 0) {
    snapshot.inventories = snapshot.inventories.filter(({ id }) => !schemaOf.has(id));
    const subjects = new Set(snapshot.findings.map(({ item }) => item));
    snapshot.items = snapshot.items.filter(({ id, inventory = '' }) => {
      const schema = schemaOf.get(inventory);
      if (schema === undefined) return true;
      itemCounts.set(schema, (itemCounts.get(schema) ?? 0) + 1);
      subjects.delete(id);
      return false;
    });
    snapshot.findings = snapshot.findings.filter(
      ({ item, inventory = '' }) => subjects.has(item) && !schemaOf.has(inventory),
    );
  }

  for (const other of others) {
    const { name: schema, characters, layout } = other;
    const text =
      layout === chosen.layout
        ? gmodText.otherSchema({ schema, characters, items: itemCounts.get(schema) ?? 0 })
        : gmodText.otherFramework({
            schema,
            characters,
            framework: FRAMEWORK_TITLES[layout.framework],
            option: fullName(other),
          });
    snapshot.findings.push(finding('notImported', text));
  }
}

/** For each inventory that belongs to another schema's character, that schema. */
function schemasOfInventories({ inventories, items }: Snapshot, { rows, characters }: Stored): Map<string, string> {
  const schemaOf = new Map<string, string>();
  if (characters.elsewhere.size === 0) return schemaOf;
  const bagsIn = new Map<string | undefined, string[]>();
  for (const { inventory, inner } of items) {
    if (inner === undefined) continue;
    if (!bagsIn.has(inventory)) bagsIn.set(inventory, []);
    bagsIn.get(inventory)?.push(inner);
  }
  const insideBags = new Set([...bagsIn.values()].flat());

  // A bag's row goes on naming whoever had it first, so it goes by where the bag is.
  for (const { id, character, map } of inventories) {
    const schema = characters.elsewhere.get(character ?? rows.get(id)?.character ?? '');
    if (schema !== undefined && map === undefined && !insideBags.has(id)) schemaOf.set(id, schema);
  }
  // A map's iterator also visits what is added on the way, which here is the bags inside bags.
  for (const [id, schema] of schemaOf) {
    for (const inner of bagsIn.get(id) ?? []) schemaOf.set(inner, schema);
  }
  return schemaOf;
}
