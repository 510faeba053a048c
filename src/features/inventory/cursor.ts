import { createContext, use } from 'react';
import { useStore } from 'zustand';
import { createStore, type StoreApi } from 'zustand/vanilla';
import type { Cell } from '../../core/inventory/grid-geometry.ts';
import type { InventoryID } from '../../core/state/records.ts';

/** The keyboard's place. It is drawn only once the keyboard is in use. */
export interface Cursor {
  invID?: InventoryID;
  cell: Cell;
  isShown: boolean;
}

export type CursorStore = StoreApi<Cursor>;

export function createCursor(): CursorStore {
  return createStore<Cursor>(() => ({ cell: { x: 1, y: 1 }, isShown: false }));
}

export const CursorContext = createContext(createCursor());

export function useCursorIn(invID: InventoryID): Cell | undefined {
  return useStore(use(CursorContext), (cursor) => (cursor.isShown && cursor.invID === invID ? cursor.cell : undefined));
}
