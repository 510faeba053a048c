import { isPlainObject } from '../../../src/core/data/json.ts';
import type { Group, GroupFields, GroupKind } from '../../../src/core/factions/definition.ts';
import { faultText } from '../../../src/core/messages/english/faults.ts';
import { refuse } from '../../../src/core/messages/refusal.ts';
import { describeGroup } from '../factions/editing.ts';
import type { PlayerActor } from '../kernel/actor.ts';
import { groupKind } from './kinds/groups.ts';
import { type AdminParts, writeAsAdmin } from './parts.ts';

/**
 * Saves a faction or class for a program, through the console's save. A program names the `version` that it read in
 * place of the fields that it read, and is not asked to confirm what follows.
 */
export function saveGroup(parts: AdminParts, actor: PlayerActor, kind: GroupKind, id: string, input: unknown) {
  const { model } = parts;
  if (!isPlainObject(input)) refuse('badRequest', { detail: faultText.notObject() });
  return writeAsAdmin(parts, actor, `edit_${kind}`, [], () => {
    const { version = 0, fields: old } = model.tables[kind].get(id) ?? {};
    const edit = { parts, admin: actor.player, id, old, survey: { inventories: [] }, warn() {} };
    groupKind(kind).save(edit, input as GroupFields);
    // After the save, which a refusal unwinds, so that a bad field is reported before a stale version.
    const { version: seen = 0 } = input;
    if (seen !== version) refuse('editConflict', { version });
    return describeGroup(model, kind, model.groups[kind].get(id) as Group);
  });
}
