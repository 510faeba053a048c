import { create } from 'zustand';
import { persist } from 'zustand/middleware';
import { followAccount, inThisTab } from '../../client/account-storage.ts';
import { jsonEqual } from '../../core/data/json.ts';
import type { Area, Layout, PanelName, ScreenLayout, ScreenName } from '../../core/layout/document.ts';
import { DEFAULT_LAYOUT } from '../../core/layout/presets.ts';
import type { LayoutDraftRecord } from '../../core/state/records.ts';
import { toast } from '../../ui/Toasts.tsx';

const MOST_UNDONE = 200;

/** Which saving of which draft. After a restore, the id and version alone may be another draft's. */
export type DraftStamp = Pick<LayoutDraftRecord, 'id' | 'version' | 'at'>;

/** The layout on the canvas, and where it came from. */
export interface WorkingCopy {
  layout: Layout;
  /** Shared by all the copies that were edited from one opening of a layout. */
  opening: number;
  /** How it was when last opened, saved or published. */
  kept: Layout;
  /** What saving it would replace. */
  draft?: DraftStamp;
}

/** A save whose answer has not come, which may have made or changed a draft. */
export interface UnansweredSave {
  idempotencyKey: string;
  sent: WorkingCopy;
  over?: DraftStamp;
}

interface EditorState {
  unanswered?: UnansweredSave;
  work: WorkingCopy;
  past: WorkingCopy[];
  future: WorkingCopy[];
  /** How many layouts have been opened. */
  openings: number;
  /** Edits in a row under one name are undone together. */
  gesture?: string;
  selected?: PanelName;
}

const BEFORE_OPENING: EditorState = {
  work: { layout: DEFAULT_LAYOUT, kept: DEFAULT_LAYOUT, opening: 0 },
  past: [],
  future: [],
  openings: 0,
};

/** Outlives a reload, so that nothing is lost by one. */
export const useEditor = create<EditorState>()(
  persist(() => BEFORE_OPENING, {
    ...inThisTab(),
    partialize: (state) => ({
      unanswered: state.unanswered,
      work: state.work,
      openings: state.openings,
      past: replacedUnsaved(state),
    }),
  }),
);

followAccount(useEditor, 'designer');

export function useLayout(): Layout {
  return useEditor((state) => state.work.layout);
}

export function isUnsaved({ layout, kept }: WorkingCopy): boolean {
  return !jsonEqual(layout, kept);
}

/** The unsaved layouts that others were opened over. */
function replacedUnsaved({ past, work }: EditorState): WorkingCopy[] {
  return past.filter((copy, index) => copy.opening !== (past[index + 1] ?? work).opening && isUnsaved(copy));
}

function advance(next: WorkingCopy, gesture?: string): void {
  const state = useEditor.getState();
  if (jsonEqual(next, state.work)) return;
  const isContinued = gesture !== undefined && gesture === state.gesture;
  if (isContinued && jsonEqual(next, state.past.at(-1))) {
    // The gesture has come back to where it began, and leaves nothing to undo.
    useEditor.setState({ work: next, past: state.past.slice(0, -1), gesture: undefined });
    return;
  }
  const past = isContinued ? state.past : [...state.past, state.work].slice(-MOST_UNDONE);
  useEditor.setState({ work: next, past, future: [], gesture });
}

export function edit(changes: Partial<Layout>, gesture?: string): void {
  const { work } = useEditor.getState();
  advance({ ...work, layout: { ...work.layout, ...changes } }, gesture);
}

export function editScreen(screen: ScreenName, changes: Partial<ScreenLayout>, gesture?: string): void {
  const { screens } = useEditor.getState().work.layout;
  edit({ screens: { ...screens, [screen]: { ...screens[screen], ...changes } } }, gesture && `${screen} ${gesture}`);
}

export function editAreas(screen: ScreenName, change: (areas: Area[]) => Area[], gesture?: string): void {
  editScreen(screen, { areas: change(useEditor.getState().work.layout.screens[screen].areas) }, gesture);
}

export function endGesture(): void {
  useEditor.setState({ gesture: undefined });
}

/** Gives an editor that has had nothing open its first layout. */
export function startWith(layout: Layout): void {
  if (useEditor.getState().openings > 0) return;
  useEditor.setState({ work: { layout, kept: layout, opening: 1 }, openings: 1 });
}

/** Opening can be undone like any edit, even after a reload, so it needs no question first. */
export function openLayout(layout: Layout, draft?: DraftStamp): void {
  const { work, openings } = useEditor.getState();
  advance({ layout, kept: layout, opening: openings + 1, draft });
  useEditor.setState({ openings: openings + 1 });
  toast(`Opened “${layout.name}”.${isUnsaved(work) ? ' Undo brings back your unsaved changes.' : ''}`);
}

/** Saving is not an edit, so an undo must not take it back: every copy of that opening hears of it. */
export function markKept(sent: WorkingCopy, savedAs?: DraftStamp): void {
  function update(copy: WorkingCopy): WorkingCopy {
    const isOverwritten = savedAs && savedAs.id === sent.draft?.id && jsonEqual(copy.draft, sent.draft);
    if (copy.opening !== sent.opening && !isOverwritten) return copy;
    return { ...copy, kept: sent.layout, draft: savedAs ?? copy.draft };
  }
  useEditor.setState(({ work, past, future }) => ({
    work: update(work),
    past: past.map(update),
    future: future.map(update),
    // So that what is typed next is undone back to what was saved.
    gesture: undefined,
  }));
}

export function select(selected: PanelName | undefined): void {
  useEditor.setState({ selected });
}

export function undo(): void {
  const { work, past, future } = useEditor.getState();
  const previous = past.at(-1);
  if (previous)
    useEditor.setState({ work: previous, past: past.slice(0, -1), future: [...future, work], gesture: undefined });
}

export function redo(): void {
  const { work, past, future } = useEditor.getState();
  const next = future.at(-1);
  if (next) useEditor.setState({ work: next, past: [...past, work], future: future.slice(0, -1), gesture: undefined });
}
