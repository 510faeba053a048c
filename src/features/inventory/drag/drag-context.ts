import { createContext, use } from 'react';
import { useStore } from 'zustand';
import type { InventoryID } from '../../../core/state/records.ts';
import type { DragController, HeldItem } from './drag-controller.ts';
import type { DropPreview } from './drop-preview.ts';

export const DragContext = createContext<DragController | undefined>(undefined);

export function useDragController(): DragController {
  const drag = use(DragContext);
  if (!drag) throw new Error('This component needs a DragProvider around it');
  return drag;
}

export function useDragState<Value>(select: (state: { held?: HeldItem; preview?: DropPreview }) => Value): Value {
  return useStore(useDragController().store, select);
}

export function useDropPreviewIn(invID: InventoryID): DropPreview | undefined {
  return useDragState(({ preview }) => (preview?.target.invID === invID ? preview : undefined));
}
