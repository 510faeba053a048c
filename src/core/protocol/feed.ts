import type { JsonObject } from '../data/json.ts';
import type { InventoryID } from '../state/records.ts';

// What the game API's feed tells a game. These shapes are promised for ever.

export type Holder = { character: number } | { stash: string };

interface OfItem {
  character: number;
  item: number;
  uniqueID: string;
  data: JsonObject;
}

/** What only the code of an action can tell. The rest is worked out from its changes. */
export type Report =
  | (OfItem & { type: 'itemUsed'; action: string; health?: number; armor?: number })
  | (OfItem & { type: 'useRequested'; action: string; request: string; expiresAt: number });

export type Happening =
  | Report
  | (Holder & { type: 'itemGained' | 'itemLost'; uniqueID: string; quantity: number; data: JsonObject })
  | (OfItem & { type: 'itemEquipped' | 'itemUnequipped'; slot: string })
  | {
      type: 'traded';
      character: number;
      kind: 'buy' | 'sell' | 'craft';
      uniqueID: string;
      quantity: number;
      total: number;
      currency?: string;
      shop: string;
      log?: string;
    }
  | { type: 'moneyChanged'; character: number; amount: number; money: number }
  | {
      type: 'factionChanged';
      character: number;
      faction: string;
      class: string | null;
      oldFaction: string;
      oldClass: string | null;
    }
  | { type: 'characterChosen'; player: number; character: number | null }
  | { type: 'opened' | 'closed'; player: number; character: number | null; inventory: InventoryID; stash?: string }
  | { type: 'worldRestored' };

/** `cause` is the type of the action behind it. */
export type FeedEvent = Happening & { at: number; cause: string; isDataOmitted?: true };

export type NumberedEvent = FeedEvent & { seq: number };
