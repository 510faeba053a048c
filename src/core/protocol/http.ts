import type { Worded } from '../messages/says.ts';
import type { InventoryID, Role } from '../state/records.ts';

export const MIN_ACCOUNT_PASSWORD = 8;
export const MAX_ACCOUNT_PASSWORD = 200;

export interface Me {
  player: { id: number; name: string; role: Role; privileges: string[]; hasPassword: boolean };
  character: { id: number; name: string; money: number; inventory: InventoryID } | null;
}

export interface Persona {
  persona: string;
  name: string;
  desc: string;
  icon: string;
}

export interface ServerInfo {
  worldID: string;
  /** Null when nobody is signed in. */
  me: Me | null;
  isDemo: boolean;
}

export interface NearbyPlayer extends Worded {
  id: number;
  name: string;
  icon: string;
}

/** On an answer that was first given to an earlier request with the same `Idempotency-Key`. */
export const REPLAYED_HEADER = 'Idempotent-Replayed';
