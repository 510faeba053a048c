import { create } from 'zustand';
import { persist } from 'zustand/middleware';
import { followAccount, inThisTab } from '../../client/account-storage.ts';
import { jsonEqual } from '../../core/data/json.ts';
import type { Area, Layout, PanelName, ScreenLayout, ScreenName } from '../../core/layout/document.ts';
import { DEFAULT_LAYOUT } from '../../core/layout/presets.ts';

const MOST_UNDONE = 200;

/** The layout on the canvas, and the draft that saving it would replace. */
export interface WorkingCopy {
  layout: Layout;
  draft?: { id: number; version: number };
}

interface EditorState {
  work: WorkingCopy;
  past: WorkingCopy[];
  future: WorkingCopy[];
  /** What was last opened, saved or published. Undefined until something has been. */
  kept?: Layout;
  /** The newest version of each draft saved here, which an undo must not forget. */
  savedVersions: Record<number, number>;
  /** Edits in a row under one name are undone together. */
  gesture?: string;
  selected?: PanelName;
}

/** Outlives a reload, so that nothing is lost by one. */
export const useEditor = create<EditorState>()(
  persist((): EditorState => ({ work: { layout: DEFAULT_LAYOUT }, past: [], future: [], savedVersions: {} }), {
    ...inThisTab(),
    partialize: ({ work, kept, savedVersions }) => ({ work, kept, savedVersions }),
  }),
);

followAccount(useEditor, 'designer');

export function useLayout(): Layout {
  return useEditor((state) => state.work.layout);
}

export function isUnsaved({ work, kept = work.layout }: EditorState): boolean {
  return !jsonEqual(work.layout, kept);
}

function advance(next: WorkingCopy, gesture?: string): void {
  const state = useEditor.getState();
  if (jsonEqual(next, state.work)) return;
  const isContinued = gesture !== undefined && gesture === state.gesture;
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

/** Opening can be undone like any edit, so it needs no question first. */
export function openWork(work: WorkingCopy): void {
  if (useEditor.getState().kept) advance(work);
  useEditor.setState({ work, kept: work.layout });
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
