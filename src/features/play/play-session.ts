import { createContext, use } from 'react';
import { useStore } from 'zustand';
import { createStore } from 'zustand/vanilla';
import { GameClient } from '../../client/game-client.ts';
import type { Dial } from '../../client/link.ts';
import type { Intent } from '../../core/actions/registry.ts';
import { describeRefusal, type Refusal } from '../../core/refusal.ts';
import type { InventoryID } from '../../core/state/records.ts';
import { toast } from '../../ui/Toasts.tsx';
import { Hand, type Point } from '../inventory/drag/hand.ts';

export type Overlay =
  | { kind: 'menu'; itemID: number; at: Point }
  | { kind: 'sheet' | 'split' | 'give'; itemID: number }
  | { kind: 'unlock' | 'lock'; invID: InventoryID }
  | { kind: 'page'; title: string; text: string };

interface ScreenState {
  selection: ReadonlySet<number>;
  overlay: Overlay | undefined;
  /** Inventories that the server shares unasked, and that the player has put away. */
  hidden: InventoryID[];
}

/** Everything behind one player screen: the game, the held item, and the screen's own state. */
export class PlaySession {
  readonly client: GameClient;
  readonly hand: Hand;
  readonly screen = createStore<ScreenState>(() => ({ selection: new Set(), overlay: undefined, hidden: [] }));

  constructor(dial: Dial) {
    this.client = new GameClient(dial, ({ title, text }) =>
      title ? this.show({ kind: 'page', title, text }) : toast(text),
    );
    this.hand = new Hand(this.client, this);
  }

  /** Sends an action, and tells the player if it is refused. Resolves to whether it was done. */
  async act(intent: Intent): Promise<boolean> {
    const outcome = await this.client.act(intent);
    if (!outcome.ok) this.refuse(outcome.refusal);
    return outcome.ok;
  }

  refuse(reason: Refusal): void {
    toast(describeRefusal(reason), 'error');
  }

  show(overlay: Overlay): void {
    this.screen.setState({ overlay });
  }

  /** With `overlay`, only if that one is still showing: its command may have opened the next. */
  dismiss(overlay?: Overlay): void {
    if (!overlay || this.screen.getState().overlay === overlay) this.screen.setState({ overlay: undefined });
  }

  select(itemIDs: Iterable<number>): void {
    this.screen.setState({ selection: new Set(itemIDs) });
  }

  toggleHidden(invID: InventoryID): void {
    this.screen.setState(({ hidden }) => ({
      hidden: hidden.includes(invID) ? hidden.filter((id) => id !== invID) : [...hidden, invID],
    }));
  }
}

export const SessionContext = createContext<PlaySession | undefined>(undefined);

export function useSession(): PlaySession {
  const session = use(SessionContext);
  if (!session) throw new Error('This component belongs on the player screen');
  return session;
}

export function useScreen<Value>(select: (state: ScreenState) => Value): Value {
  return useStore(useSession().screen, select);
}
