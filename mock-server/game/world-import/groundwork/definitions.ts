import { jsonEqual } from '../../../../src/core/data/json.ts';
import { findingText, importedThing } from '../../../../src/core/messages/english/findings.ts';
import type { Message } from '../../../../src/core/messages/message.ts';
import { messageOf, type Refusal, Refused } from '../../../../src/core/messages/refusal.ts';
import type { Player } from '../../../../src/core/people/player.ts';
import { PORTED_KINDS } from '../../../../src/core/protocol/porting.ts';
import type { ReviewedDefinitions } from '../../../../src/core/protocol/world-import.ts';
import type { Model } from '../../../../src/core/world/model.ts';
import { type PreparedEdit, prepareSave } from '../../admin/editing.ts';
import type { AdminParts } from '../../admin/parts.ts';
import { inSlices } from '../../kernel/event-loop.ts';
import type { Report } from '../report.ts';

export interface DefinitionEdit extends PreparedEdit {
  thing: Message;
  isNew: boolean;
}

/** One that the world refuses is a finding, and costs no other. `placeID` is where new shops will stand. */
export async function prepareDefinitions(
  { parts, admin, report }: { parts: AdminParts; admin: Player | undefined; report: Report },
  reviewed: ReviewedDefinitions,
  placeID: string,
): Promise<DefinitionEdit[]> {
  report.count('definitions', 'same', reviewed.same);
  report.count('definitions', 'kept', reviewed.kept.length);
  for (const { kind, name, definedInCode } of reviewed.kept) {
    const thing = importedThing.definition({ kind, name });
    if (definedInCode) report.find('definition', findingText.definedInCode({ thing }));
    else report.find('changedHere', findingText.differsHere({ thing }));
  }

  const inOrder = reviewed.definitions.toSorted((a, b) => PORTED_KINDS.indexOf(a.kind) - PORTED_KINDS.indexOf(b.kind));
  const edits: DefinitionEdit[] = [];
  await inSlices(inOrder, async (slice) => {
    for (const { kind, id, base, fields } of slice) {
      const thing = importedThing.definition({ kind, name: String(fields.name ?? id) });
      const placed = kind === 'shops' && !base ? { ...fields, placeID } : fields;
      try {
        edits.push({ thing, isNew: !base, ...(await prepareSave(parts, admin, kind, { id, base }, placed)) });
      } catch (error) {
        if (!(error instanceof Refused)) throw error;
        reportRefused(report, thing, error.refusal);
      }
    }
  });
  return edits;
}

/** Inside an action. */
export function saveDefinitions(model: Model, report: Report, edits: DefinitionEdit[]): void {
  for (const { thing, isNew, apply } of edits) {
    const refusal = model.draft.attempt(() =>
      apply((text) => report.find('definition', findingText.affects({ thing, text }))),
    );
    if (refusal) reportRefused(report, thing, refusal);
    else report.count('definitions', isNew ? 'added' : 'updated');
  }
}

/** Inside an action. The same source again keeps its date, so that nothing changes. */
export function keepSource(model: Model, source: ReviewedDefinitions['source']): void {
  const kept = model.tables.luaSource.get(source.id);
  if (kept && jsonEqual(kept, { ...source, at: kept.at })) return;
  model.put('luaSource', { ...source, at: model.draft.environment.now });
}

export function reportRefused(report: Report, thing: Message, refusal: Refusal): void {
  report.find('notImported', findingText.notSaved({ thing, reason: messageOf(refusal) }));
}
