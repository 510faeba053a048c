import type { Layout } from '../../../src/core/layout/document.ts';
import { noteText } from '../../../src/core/messages/english/notes.ts';
import { refuse } from '../../../src/core/messages/refusal.ts';
import { withEnglish } from '../../../src/core/messages/says.ts';
import type { Player } from '../../../src/core/people/player.ts';
import type { SavedLayouts } from '../../../src/core/protocol/designer.ts';
import type { LayoutDraftRecord } from '../../../src/core/state/records.ts';
import type { Model } from '../../../src/core/world/model.ts';

const MOST_DRAFTS = 200;

export function studioOf({ tables }: Model): SavedLayouts {
  const newestFirst = <Saved extends { id: number; at: number; playerID: number }>(records: Saved[]) =>
    records
      .sort((a, b) => b.at - a.at || b.id - a.id)
      .map((record) => ({ ...record, author: tables.player.get(record.playerID)?.name ?? '' }));
  return { drafts: newestFirst(tables.layoutDraft.all()), versions: newestFirst(tables.layoutVersion.all()) };
}

/** The draft to replace, as its editor loaded it. A restore can hand out an id again, which only `at` shows. */
interface LoadedDraft {
  id: number;
  version: number;
  at?: number;
}

/** Inside an action. */
export function saveDraft(designer: Player, layout: Layout, over?: LoadedDraft): LayoutDraftRecord {
  const model = designer.world;
  const { nextID, now } = model.draft.environment;
  const old = over && model.tables.layoutDraft.get(over.id);
  const hasChanged = old && (old.version !== over.version || old.at !== (over.at ?? old.at));
  if (hasChanged) refuse('editConflict', { version: old.version });
  if (!old && model.tables.layoutDraft.all().length >= MOST_DRAFTS) refuse('tooManyDrafts', { max: MOST_DRAFTS });

  const id = old?.id ?? nextID('layoutDraft');
  const record = { id, version: (old?.version ?? 0) + 1, layout, at: now, playerID: designer.id };
  model.put('layoutDraft', record);
  model.draft.addToMemo(withEnglish({ note: noteText.savedDraft({ layout: layout.name }) }));
  return record;
}

/** Inside an action. */
export function deleteDraft(model: Model, id: number): void {
  const { layout } = model.tables.layoutDraft.get(id) ?? refuse('notFound');
  model.delete('layoutDraft', id);
  model.draft.addToMemo(withEnglish({ note: noteText.deletedDraft({ layout: layout.name }) }));
}
