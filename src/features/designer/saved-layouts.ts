import '../../core/messages/english/staff-refusals.ts';
import { useQuery } from '@tanstack/react-query';
import { apiQuery, useWrite } from '../../client/query-client.ts';
import { leavesUnknown, newKey, write, writeUnderKey } from '../../client/write.ts';
import { jsonEqual } from '../../core/data/json.ts';
import type { Layout } from '../../core/layout/document.ts';
import { Refused } from '../../core/messages/refusal.ts';
import type { PreviewSeed, SavedLayouts } from '../../core/protocol/designer.ts';
import type { LayoutDraftRecord } from '../../core/state/records.ts';
import { toast, toastError } from '../../ui/Toasts.tsx';
import { type DraftStamp, markKept, type UnansweredSave, useEditor } from './editor.ts';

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

/** Saves take turns, so that each knows which draft the one before it made. */
export function useSaveDraft() {
  return useWrite('layout', { mutationFn: saveDraft, scope: { id: 'draft' }, onError: toastError });
}

/** If the draft has changed meanwhile, this one is kept beside it. */
async function saveDraft({ asNew }: { asNew: boolean }): Promise<void> {
  if (await finishUnanswered()) return toast('Draft saved.');
  const { work } = useEditor.getState();
  const saveOver = (over: DraftStamp | undefined) => send({ idempotencyKey: newKey(), sent: work, over });

  try {
    await saveOver(asNew ? undefined : work.draft);
    toast('Draft saved.');
  } catch (error) {
    if (!(error instanceof Refused && error.code === 'editConflict')) throw error;
    await saveOver(undefined);
    toast('That draft has changed since you opened it, so yours is saved as a new one.');
  }
}

/** Or the next save would conflict with it. Resolves to whether it has saved what is on the canvas. */
async function finishUnanswered(): Promise<boolean> {
  const { unanswered, work } = useEditor.getState();
  if (!unanswered) return false;
  try {
    await send(unanswered);
  } catch (error) {
    if (leavesUnknown(error)) throw error;
    return false;
  }
  return unanswered.sent.opening === work.opening && jsonEqual(unanswered.sent.layout, work.layout);
}

async function send(save: UnansweredSave): Promise<void> {
  const { idempotencyKey, sent, over } = save;
  const body = { layout: withFinalName(sent.layout), over };
  useEditor.setState({ unanswered: save });
  try {
    const { id, version, at } = await writeUnderKey<LayoutDraftRecord>(
      idempotencyKey,
      'POST',
      '/designer/drafts',
      body,
    );
    markKept(sent, { id, version, at });
    useEditor.setState({ unanswered: undefined });
  } catch (error) {
    if (!leavesUnknown(error)) useEditor.setState({ unanswered: undefined });
    throw error;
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
