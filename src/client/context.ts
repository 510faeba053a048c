import { createContext, use } from 'react';
import { useStore } from 'zustand';
import type { InventoryID } from '../core/state/records.ts';
import type { GameClient, GameState } from './game-client.ts';
import type { InventoryView } from './snapshot.ts';

export const GameContext = createContext<GameClient | undefined>(undefined);

export function useClient(): GameClient {
  const client = use(GameContext);
  if (!client) throw new Error('This component needs a GameContext');
  return client;
}

export function useGame<Value>(select: (state: GameState) => Value): Value {
  return useStore(useClient().store, select);
}

export function useInventory(id: InventoryID): InventoryView | undefined {
  return useGame((state) => state.inventories.get(id));
}
