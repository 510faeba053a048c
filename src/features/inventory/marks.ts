import { createContext } from 'react';

/** The ids of the selected items. */
export const SelectionContext = createContext<ReadonlySet<number>>(new Set());

export interface TileMarks {
  isSelected: boolean;
  isLifted: boolean;
}

/** The attributes that make an element an item's tile, for dragging, clicking and styling. */
export function tileAttributes(itemID: number, { isSelected, isLifted }: TileMarks) {
  return { 'data-item-id': itemID, 'data-selected': isSelected || undefined, 'data-lifted': isLifted || undefined };
}
