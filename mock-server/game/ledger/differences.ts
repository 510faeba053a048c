import { isEntry, type Part, partsOf, type Step } from '../../../src/core/admin/field-parts.ts';
import { type FieldWording, shortened } from '../../../src/core/admin/field-wording.ts';
import { type Json, type JsonObject, jsonEqual } from '../../../src/core/data/json.ts';
import { ledgerText } from '../../../src/core/messages/english/ledger.ts';
import { valueText } from '../../../src/core/messages/english/values.ts';
import type { Message, Text } from '../../../src/core/messages/message.ts';
import type { CharacterRecord, Entity } from '../../../src/core/state/records.ts';
import { DEFAULT_SETTINGS } from '../../../src/core/world/settings.ts';

/** Ids that tie records together, and what other words already tell. */
const UNSHOWN = [
  'id',
  'version',
  'at',
  'pinnedIn',
  'pinnedBy',
  'inner',
  'bag',
  'carrier',
  'given',
  'inventory',
  'equipment',
  'overflow',
];

/** Their insides are for a program to read. */
const OPAQUE: Entity[] = ['loadout', 'layoutDraft', 'layoutVersion', 'luaSource'];

/** "salary 20 → 35", by the innermost fields and entries that differ. */
export function differencesOf(wording: FieldWording, entity: Entity, before: object, after: object): Message[] {
  if (OPAQUE.includes(entity)) return [];
  const values = [before, after].map((record) => shownFields(entity, record));
  return describePart(wording, { path: [{ key: entity }], values });
}

/** A record as its form has it, without the wrappers that it is stored in. */
function shownFields(entity: Entity, record: object): JsonObject {
  const stored = entity === 'character' ? withoutBody(record as CharacterRecord) : record;
  const { fields, data, ...others } = stored as { fields?: object; data?: object };
  const own = Object.entries(others).filter(([name]) => !UNSHOWN.includes(name));
  // So that the first edit of the slots reads as what it changed, and not as a whole new list.
  const implied = entity === 'settings' ? { equipmentSlots: DEFAULT_SETTINGS.equipmentSlots } : {};
  return { ...implied, ...data, ...fields, ...Object.fromEntries(own) } as JsonObject;
}

/** What a spawn gave goes beside the other fields, without where each value came from. */
function withoutBody({ body, model, ...character }: CharacterRecord): object {
  const { health, spawn, NPCRelations, ...others } = body;
  const valuesOf = (sourced: Record<string, { value: Json }>) =>
    Object.fromEntries(Object.entries(sourced).map(([name, { value }]) => [name, value]));
  return {
    ...character,
    ...valuesOf(others),
    model: model.path,
    maxHealth: health.value,
    spawn: spawn.value?.position,
    NPCRelations: valuesOf(NPCRelations),
  };
}

function describePart(wording: FieldWording, part: Part): Message[] {
  const [before, after] = part.values;
  if (jsonEqual(before, after)) return [];
  if (isEntry(part) && (before === undefined || after === undefined)) return [describeEntry(wording, part)];

  const parts = partsOf(part);
  if (!parts) return [describeValue(wording, part)];
  const inner = parts.flatMap((each) => describePart(wording, each));
  const isReordered = inner.length === 0 && Array.isArray(before) && Array.isArray(after);
  return isReordered ? [ledgerText.reordered({ field: wording.label(part.path) })] : inner;
}

function describeEntry(wording: FieldWording, { path, values: [before, after] }: Part): Message {
  const field = wording.label(path.slice(0, -1));
  if (after === undefined) return ledgerText.removed({ field, entry: wording.entry(path, before as Json) });
  return ledgerText.added({ field, entry: wording.value(path, after, 1) });
}

function describeValue(wording: FieldWording, { path, values: [before, after] }: Part): Message {
  const field = wording.label(path);
  if (typeof after === 'boolean') return ledgerText.switched({ field, isOn: after });
  const [from, to] = [shownValue(wording, path, before), shownValue(wording, path, after)];
  if (before === undefined || before === null) return ledgerText.set({ field, to });
  if (after === undefined || after === null) return ledgerText.cleared({ field, from });
  return jsonEqual(from, to) ? ledgerText.edited({ field }) : ledgerText.difference({ field, from, to });
}

/** Typed text is quoted, since it can hold the commas and arrows that the line is built with. */
function shownValue(wording: FieldWording, path: Step[], value: Json | undefined): Text {
  const shown = wording.value(path, value);
  const isTyped = typeof value === 'string' && shown === value && /[^\w-]/.test(value);
  if (isTyped) return valueText.quoted({ text: shortened(value) });
  return typeof value === 'string' ? wording.value(path, value, 1) : shown;
}
