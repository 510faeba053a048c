import { panelRecordsOf } from '../../../src/core/inventory/panels.ts';
import type { Player } from '../../../src/core/people/player.ts';
import { PING_INTERVAL_MS, SILENCE_LIMIT_MS, TOO_MANY } from '../../../src/core/protocol/socket.ts';
import { inSlices } from '../kernel/event-loop.ts';
import type { Kernel } from '../kernel/kernel.ts';
import type { Connection } from './connection.ts';
import type { DefinitionFeed } from './definition-feed.ts';
import type { OnlinePlayer } from './online-player.ts';
import type { OnlinePlayers } from './online-players.ts';
import { closePanels, endLapsedOffers, endOffersOf } from './releasing.ts';
import type { Replicator } from './replicator.ts';
import { ownInventoryIDs } from './visibility.ts';

/** How long a player keeps what is open after their last request, or their last socket closing. */
export const LINGER_MS = 60_000;

/** For one player. Each costs a snapshot, and a copy of every update. */
export const MOST_SOCKETS = 16;

interface PresenceParts {
  kernel: Kernel;
  online: OnlinePlayers;
  replicator: Replicator;
  definitions: DefinitionFeed;
  /** The player was away. It runs before they are shown anything. */
  onArrive(player: Player): Promise<void>;
  onConnect(player: Player): void;
  /** Their last socket has closed. */
  onDisconnect(player: Player): void;
}

/** As when a plugin has destroyed them while the player was briefly away. */
function lacksOwnInventories(player: Player): boolean {
  return !ownInventoryIDs(player).every((id) => player.world.inventory(id));
}

/** Players' coming and going, and the clean-up after those who have gone. */
export class Presence {
  readonly #parts: PresenceParts;
  #lastSweptAt: number;

  constructor(parts: PresenceParts) {
    this.#parts = parts;
    this.#lastSweptAt = this.#now();
  }

  /** Notes an HTTP request. */
  async touch(player: Player): Promise<void> {
    const wasAway = this.#parts.online.get(player.id)?.hasLeft(this.#now()) ?? true;
    const online = this.#keep(player);
    online.httpUntil = online.keepUntil;
    if (wasAway) await this.#parts.onArrive(player);
    if (wasAway || lacksOwnInventories(player)) await this.#admit(online);
  }

  async connect(player: Player, connection: Connection): Promise<void> {
    const { replicator, definitions, onConnect } = this.#parts;
    const online = this.#keep(player);
    await this.#admit(online, () => {
      if (online.connections.size >= MOST_SOCKETS) return connection.transport.close(TOO_MANY);
      online.connections.add(connection);
      const patches = replicator.snapshotFor(online);
      connection.send({ type: 'welcome', playerID: player.id, ...definitions.greeting, patches });
      this.#parts.online.notices.sendHeld(player.id);
    });
    if (online.connections.has(connection)) onConnect(player);
  }

  async disconnect(player: Player, connection: Connection): Promise<void> {
    const online = this.#parts.online.get(player.id);
    if (!online?.connections.delete(connection) || online.connections.size > 0) return;
    online.httpUntil = 0;
    if (online.keepUntil > 0) online.keepUntil = this.#now() + LINGER_MS;
    await this.#release(player, 'exclusive');
    this.#parts.onDisconnect(player);
  }

  /** After signing out. A socket of another session keeps the player here. */
  async leave(player: Player): Promise<void> {
    const online = this.#parts.online.get(player.id);
    if (!online) return;
    online.httpUntil = 0;
    online.keepUntil = 0;
    if (online.connections.size === 0) await this.#release(player, 'everything');
  }

  /** Pings every socket, cuts the silent ones, and clears up after absent players and unanswered offers. */
  async sweep(): Promise<void> {
    const { kernel, online, replicator } = this.#parts;
    const now = this.#now();
    this.#forgiveStall(now);
    await inSlices(online.all(), (slice) => Promise.all(slice.map((each) => this.#sweepOne(each, now))));
    await endLapsedOffers(kernel);
    await kernel.read([], () => replicator.recheckCodedRules());
  }

  /** Time in which the server could neither ping nor listen is not the browsers' silence. */
  #forgiveStall(now: number): void {
    const stalledFor = now - this.#lastSweptAt - PING_INTERVAL_MS;
    this.#lastSweptAt = now;
    if (stalledFor <= 0) return;
    for (const { connections } of this.#parts.online.all()) {
      for (const connection of connections) connection.lastHeardAt = Math.min(now, connection.lastHeardAt + stalledFor);
    }
  }

  async #sweepOne(online: OnlinePlayer, now: number): Promise<void> {
    const { player, connections } = online;
    for (const connection of [...connections]) {
      if (now - connection.lastHeardAt < SILENCE_LIMIT_MS) {
        connection.pingIfQuiet(now);
      } else {
        await this.disconnect(player, connection);
        connection.transport.close();
        for (const notice of connection.unconfirmedNotices) this.#parts.online.notices.send(notice);
      }
    }
    if (!online.hasLeft(now)) {
      if (lacksOwnInventories(player)) await this.#admit(online);
      return;
    }
    await this.#release(player, 'everything');
    if (!online.hasLeft(now)) return;
    this.#parts.online.remove(online);
    this.#parts.replicator.forget(online);
  }

  #now(): number {
    return this.#parts.kernel.clock.monotonic();
  }

  #keep(player: Player): OnlinePlayer {
    const online = this.#parts.online.add(player);
    online.keepUntil = this.#now() + LINGER_MS;
    return online;
  }

  #admit(online: OnlinePlayer, welcome?: () => void): Promise<void> {
    return this.#parts.kernel.read(ownInventoryIDs(online.player), () => {
      this.#parts.replicator.reviewPlayer(online);
      welcome?.();
    });
  }

  async #release(player: Player, what: 'exclusive' | 'everything'): Promise<void> {
    const { kernel } = this.#parts;
    const { tables } = kernel.model;
    await closePanels(kernel, player, () =>
      panelRecordsOf(player)
        .map(({ invID }) => invID)
        .filter((invID) => what === 'everything' || tables.container.get(invID)?.exclusive),
    );
    await endOffersOf(kernel, player);
  }
}
