import { createContext, use } from 'react';
import { useStore } from 'zustand';
import type { InventoryID } from '../../../core/state/records.ts';
import type { Aim, Hand, Held } from './hand.ts';

export const HandContext = createContext<Hand | undefined>(undefined);

export function useHand(): Hand {
  const hand = use(HandContext);
  if (!hand) throw new Error('This component needs a DragArea around it');
  return hand;
}

export function useHandState<Value>(select: (state: { held?: Held; aim?: Aim }) => Value): Value {
  return useStore(useHand().store, select);
}

export function useAimAt(invID: InventoryID): Aim | undefined {
  return useHandState(({ aim }) => (aim?.target.invID === invID ? aim : undefined));
}
