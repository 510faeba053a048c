import { type ReactNode, useMemo } from 'react';
import { useStore } from 'zustand';
import { HighlightsContext } from '../inventory/highlights.ts';
import { useScreen, useSession } from './play-session.ts';

/** Tells the tiles which of them are selected, and which a search has found. */
export function HighlightsProvider({ children }: { children: ReactNode }) {
  const session = useSession();
  const selection = useScreen((state) => state.selection);
  const inspectedID = useScreen((state) => state.inspectedID);
  const isKeyboardInUse = useStore(session.cursor, (cursor) => cursor.isShown);
  const matches = useStore(session.search.store, (state) => state.lit);
  // The cursor already marks the item that the keyboard is on.
  const clickedID = selection.size > 0 || isKeyboardInUse ? undefined : inspectedID;

  const highlights = useMemo(() => {
    function onBoxSelect(itemIDs: number[], isAdding: boolean) {
      const boxed = itemIDs.flatMap((id) => session.client.item(id) ?? []);
      session.select(isAdding ? [...session.selectedItems(), ...boxed] : boxed);
      session.inspect(undefined);
    }
    return { selected: clickedID === undefined ? selection : new Set([clickedID]), matches, onBoxSelect };
  }, [session, selection, clickedID, matches]);

  return <HighlightsContext value={highlights}>{children}</HighlightsContext>;
}
