import { useQuery } from '@tanstack/react-query';
import { request } from '../../client/http.ts';
import { queries } from '../../client/queries.ts';
import type { Layout } from '../../core/layout/document.ts';
import { Refused } from '../../core/messages/refusal.ts';
import type { PreviewSeed, SavedLayouts } from '../../core/protocol/designer.ts';
import type { LayoutDraftRecord } from '../../core/state/records.ts';
import { toast } from '../../ui/Toasts.tsx';
import { useEditor } from './editor.ts';

export function useSavedLayouts() {
  return useQuery(
    { queryKey: ['/designer/layouts'], queryFn: () => request<SavedLayouts>('/designer/layouts') },
    queries,
  );
}

/** Fetched again when the window gets the focus, so that an admin's edits reach the preview. */
export function useSeed() {
  return useQuery({ queryKey: ['preview seed'], queryFn: () => request<PreviewSeed>('/designer/seed') }, queries);
}

/** A name may be blank while it is being typed. */
export function withFinalName(layout: Layout): Layout {
  return { ...layout, name: layout.name.trim() || 'Untitled' };
}

async function send<Reply>(path: string, body: object, method?: string): Promise<Reply> {
  try {
    return await request<Reply>(path, body, method);
  } finally {
    await queries.invalidateQueries({ queryKey: ['/designer/layouts'] });
  }
}

/** If someone else has saved the draft meanwhile, this one is kept beside theirs. */
export async function saveDraft(asNew = false): Promise<void> {
  const { work, savedVersions } = useEditor.getState();
  const draft = asNew ? undefined : work.draft;
  const over = draft && { id: draft.id, version: Math.max(draft.version, savedVersions[draft.id] ?? 0) };
  try {
    const { id, version } = await send<LayoutDraftRecord>('/designer/drafts', {
      layout: withFinalName(work.layout),
      over,
    });
    useEditor.setState((state) => ({
      work: { ...state.work, draft: { id, version } },
      kept: work.layout,
      savedVersions: { ...savedVersions, [id]: version },
    }));
    toast('Draft saved.');
  } catch (error) {
    if (!(error instanceof Refused && error.code === 'editConflict')) return toast((error as Error).message, 'error');
    await saveDraft(true);
    toast('Someone else had changed that draft, so yours is a new one beside it.');
  }
}

export function deleteDraft(id: number): Promise<unknown> {
  return send(`/designer/drafts/${id}`, {}, 'DELETE');
}

export function publish(faction: string | null, layout: Layout | null): Promise<unknown> {
  return send('/designer/versions', { faction, layout: layout && withFinalName(layout) });
}
