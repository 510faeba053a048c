import type { Player } from '../../../src/core/people/player.ts';
import type { Patch } from '../../../src/core/state/changes.ts';
import type { InventoryID } from '../../../src/core/state/records.ts';
import type { Connection } from './connection.ts';

/** A player's presence on the server, shared by all their tabs and HTTP requests. Its times are monotonic. */
export class OnlinePlayer {
  readonly player: Player;
  readonly connections = new Set<Connection>();
  /** Until then, a player without a socket counts as connected. */
  httpUntil = 0;
  /** Until then, a player without a socket keeps what they have open. */
  keepUntil = 0;

  /** What their browsers hold now. */
  watching = new Set<InventoryID>();
  placeID: string | undefined;
  /** In place of a place's containers, where the game decides access. */
  shownContainers: InventoryID[] = [];
  /** Inventories that a coded `repl` rule has shown them. */
  readonly granted = new Set<InventoryID>();
  /** Inventories that `sync` has sent them by name. */
  readonly shared = new Set<InventoryID>();

  constructor(player: Player) {
    this.player = player;
  }

  isConnected(now: number): boolean {
    return this.connections.size > 0 || now < this.httpUntil;
  }

  hasLeft(now: number): boolean {
    return this.connections.size === 0 && now >= this.keepUntil;
  }

  send(patch: Patch): void {
    for (const connection of this.connections) connection.queuePatch(patch);
  }
}
