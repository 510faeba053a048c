import { useEffect, useLayoutEffect } from 'react';
import { namesOf } from '../../core/layout/document.ts';
import { readFragment } from '../../core/layout/file.ts';
import { DEFAULT_LAYOUT } from '../../core/layout/presets.ts';
import { say } from '../../core/messages/message.ts';
import type { SavedLayouts } from '../../core/protocol/designer.ts';
import { nameOfKey } from '../../ui/keys.ts';
import { toast } from '../../ui/Toasts.tsx';
import { isUnsaved, openLayout, redo, startWith, undo, useEditor } from './editor.ts';
import { EDITOR_KEYS } from './editor-keys.ts';
import { useSaveDraft } from './saved-layouts.ts';

function onKey(event: KeyboardEvent, save: () => void): void {
  const action = namesOf(EDITOR_KEYS).find((name) => EDITOR_KEYS[name].includes(nameOfKey(event)));
  if (!action) return;
  const isInDialog = document.querySelector('dialog[open]') !== null;
  // A dialog's own fields keep their undo, but the browser never gets to offer saving the page.
  if (!isInDialog || action === 'save') event.preventDefault();
  if (isInDialog || (action === 'save' && event.repeat)) return;
  const actions = { undo, redo, save };
  actions[action]();
}

function warnOfLoss(event: Event): void {
  if (isUnsaved(useEditor.getState().work)) event.preventDefault();
}

/** Starts the editor on what is live, or on a link's layout, and connects its keys. */
export function useEditorSetup(saved: SavedLayouts): void {
  const live = saved.versions.find(({ faction }) => faction === null)?.layout ?? DEFAULT_LAYOUT;
  useLayoutEffect(() => startWith(live), [live]);

  const { mutate: saveDraft } = useSaveDraft();
  useEffect(() => {
    const save = () => saveDraft({ asNew: false });
    const listening = new AbortController();
    const options = { signal: listening.signal };
    window.addEventListener('keydown', (event) => onKey(event, save), options);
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
  else openLayout(read.value);
}
