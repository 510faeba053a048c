import { useEffect, useLayoutEffect } from 'react';
import { readKey } from '../../core/data/json.ts';
import { readFragment } from '../../core/layout/file.ts';
import { DEFAULT_LAYOUT } from '../../core/layout/presets.ts';
import { say } from '../../core/messages/message.ts';
import type { SavedLayouts } from '../../core/protocol/designer.ts';
import { nameOfKey } from '../../ui/keys.ts';
import { toast } from '../../ui/Toasts.tsx';
import { isUnsaved, openWork, redo, undo, useEditor } from './editor.ts';
import { useSaveDraft } from './saved-layouts.ts';

function onKey(event: KeyboardEvent, shortcuts: Record<string, () => void>): void {
  const run = readKey(shortcuts, nameOfKey(event));
  if (!run || document.querySelector('dialog[open]')) return;
  event.preventDefault();
  run();
}

function warnOfLoss(event: Event): void {
  if (isUnsaved(useEditor.getState())) event.preventDefault();
}

/** Starts the editor on what is live, or on a link's layout, and connects its keys. */
export function useEditorSetup(saved: SavedLayouts): void {
  const live = saved.versions.find(({ faction }) => faction === null)?.layout ?? DEFAULT_LAYOUT;
  useLayoutEffect(() => {
    if (!useEditor.getState().kept) openWork({ layout: live });
  }, [live]);

  const { mutate: saveDraft } = useSaveDraft();
  useEffect(() => {
    const shortcuts = {
      'Ctrl Z': undo,
      'Ctrl Shift Z': redo,
      'Ctrl Y': redo,
      'Ctrl S': () => saveDraft({ asNew: false }),
    };
    const listening = new AbortController();
    const options = { signal: listening.signal };
    window.addEventListener('keydown', (event) => onKey(event, shortcuts), options);
    window.addEventListener('beforeunload', warnOfLoss, options);
    window.addEventListener('hashchange', followLink, options);
    followLink();
    return () => listening.abort();
  }, [saveDraft]);
}

function followLink(): void {
  const read = readFragment(location.hash);
  if (!read) return;
  // Or a reload would put the link's layout back over later edits.
  history.replaceState(null, '', location.pathname);
  if ('problem' in read) toast(`The layout in that link cannot be opened: ${say(read.problem)}.`, 'error');
  else openWork({ layout: read.value });
}
