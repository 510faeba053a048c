import { createContext, use } from 'react';
import type { InventoryID } from '../../core/state/records.ts';
import { useDragState } from './drag/drag-context.ts';
import type { HeldItem } from './drag/drag-controller.ts';

export interface Highlights {
  selected: ReadonlySet<number>;
  /** While a search is on: the items that match it, and the bags that hold one. */
  matches?: ReadonlySet<number>;
  /** A box was drawn around these items. */
  onBoxSelect?(itemIDs: number[], isAdding: boolean): void;
}

export const HighlightsContext = createContext<Highlights>({ selected: new Set() });

export interface TileHighlights {
  isSelected: boolean;
  isLifted: boolean;
  isDimmed: boolean;
}

export function useHighlights(invID: InventoryID): (itemID: number) => TileHighlights {
  const { selected, matches } = use(HighlightsContext);
  const lifted = useDragState(({ held }) => liftedFrom(invID, held));
  return (id) => ({
    isSelected: selected.has(id),
    isLifted: lifted?.has(id) ?? false,
    isDimmed: matches?.has(id) === false,
  });
}

/** Nothing for an inventory that is not involved, so that its tiles are not even compared. */
function liftedFrom(invID: InventoryID, held: HeldItem | undefined): ReadonlySet<number> | undefined {
  // Part of a stack leaves its tile in place.
  if (!held || held.quantity !== undefined) return undefined;
  return held.item.invID === invID || held.itemIDs.size > 1 ? held.itemIDs : undefined;
}

/** The attributes that make an element an item's tile, for dragging, clicking and styling. */
export function tileAttributes(itemID: number, { isSelected, isLifted, isDimmed }: TileHighlights) {
  return {
    'data-item-id': itemID,
    'data-selected': isSelected || undefined,
    'data-lifted': isLifted || undefined,
    'data-dimmed': isDimmed || undefined,
  };
}
