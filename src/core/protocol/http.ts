import type { InventoryID, Role } from '../state/records.ts';

export interface Me {
  player: { id: number; name: string; role: Role };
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
  /** Empty unless the server runs as a demo. */
  personas: Persona[];
}

export interface NearbyPlayer {
  id: number;
  name: string;
  icon: string;
}
