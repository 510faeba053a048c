import { useQuery } from '@tanstack/react-query';
import { apiQuery, useWrite } from '../../client/query-client.ts';
import { write } from '../../client/write.ts';
import type { Layout } from '../../core/layout/document.ts';
import { Refused } from '../../core/messages/refusal.ts';
import type { PreviewSeed, SavedLayouts } from '../../core/protocol/designer.ts';
import type { LayoutDraftRecord } from '../../core/state/records.ts';
import { toast, toastError } from '../../ui/Toasts.tsx';
import { useEditor } from './editor.ts';

export function useSavedLayouts() {
  return useQuery(apiQuery<SavedLayouts>('layouts', '/designer/layouts'));
}

/** Fetched again when the window gets the focus, so that an admin's edits reach the preview. */
export function useSeed() {
  return useQuery(apiQuery<PreviewSeed>('previewSeed', '/designer/seed'));
}

/** A name may be blank while it is being typed. */
export function withFinalName(layout: Layout): Layout {
  return { ...layout, name: layout.name.trim() || 'Untitled' };
}

export function useSaveDraft() {
  return useWrite('layout', { mutationFn: saveDraft, onError: toastError });
}

/** If someone else has saved the draft meanwhile, this one is kept beside theirs. */
async function saveDraft({ asNew }: { asNew: boolean }): Promise<void> {
  const { work, savedVersions } = useEditor.getState();
  const draft = asNew ? undefined : work.draft;
  const over = draft && { id: draft.id, version: Math.max(draft.version, savedVersions[draft.id] ?? 0) };
  try {
    const body = { layout: withFinalName(work.layout), over };
    const { id, version } = await write<LayoutDraftRecord>('POST', '/designer/drafts', body);
    useEditor.setState((state) => ({
      work: { ...state.work, draft: { id, version } },
      kept: work.layout,
      savedVersions: { ...savedVersions, [id]: version },
    }));
    toast('Draft saved.');
  } catch (error) {
    if (!(error instanceof Refused && error.code === 'editConflict')) throw error;
    await saveDraft({ asNew: true });
    toast('Someone else had changed that draft, so yours is a new one beside it.');
  }
}

export function useDeleteDraft() {
  return useWrite('layout', { mutationFn: (id: number) => write('DELETE', `/designer/drafts/${id}`) });
}

/** A null `faction` is everyone, and a null layout withdraws theirs. */
export function usePublish(faction: string | null) {
  return useWrite('layout', {
    mutationFn: (layout: Layout | null) =>
      write('POST', '/designer/versions', { faction, layout: layout && withFinalName(layout) }),
  });
}
