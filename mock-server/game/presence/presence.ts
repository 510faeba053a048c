import { panelRecordsOf } from '../../../src/core/inventory/panels.ts';
import type { Player } from '../../../src/core/people/player.ts';
import { SILENCE_LIMIT_MS } from '../../../src/core/protocol/socket.ts';
import { putCharacterAway } from '../characters/characters.ts';
import { refreshBodies } from '../characters/spawning.ts';
import { requireRoom } from '../factions/membership.ts';
import type { Game } from '../game.ts';
import { inSlices } from '../kernel/event-loop.ts';
import type { Connection } from './connection.ts';
import { Seat } from './online-player.ts';

/** How long a player keeps what is open after their last request, or their last socket closing. */
export const LINGER_MS = 60_000;

/** Who is here, and the clean-up after those who have gone. */
export class Presence {
  readonly #game: Game;
  readonly #seats = new Map<number, Seat>();

  constructor(game: Game) {
    this.#game = game;
  }

  seatOf(playerID: number | undefined): Seat | undefined {
    return playerID === undefined ? undefined : this.#seats.get(playerID);
  }

  seats(): Seat[] {
    return [...this.#seats.values()];
  }

  get seatCount(): number {
    return this.#seats.size;
  }

  connectedPlayers(): Player[] {
    const now = this.#game.clock.now();
    return this.seats().flatMap((seat) => (seat.isConnected(now) ? [seat.player] : []));
  }

  /** With those who are briefly away, so that a reload does not cost anyone their place in a full faction. */
  presentPlayers(): Player[] {
    const now = this.#game.clock.now();
    return this.seats().flatMap((seat) => (seat.connections.size > 0 || now < seat.keepUntil ? [seat.player] : []));
  }

  /** Notes an HTTP request. */
  async touch(player: Player): Promise<void> {
    const known = this.#seats.get(player.id);
    const isNew = !known || (known.connections.size === 0 && known.keepUntil <= this.#game.clock.now());
    const seat = this.#seat(player);
    seat.httpUntil = seat.keepUntil;
    if (!isNew) return;
    await this.#enforceLimit(player);
    await refreshBodies(this.#game, [player]);
    await this.#admit(seat);
  }

  async connect(player: Player, connection: Connection): Promise<void> {
    const { replicator, definitions } = this.#game;
    const seat = this.#seat(player);
    await this.#admit(seat, () => {
      seat.connections.add(connection);
      const patches = replicator.snapshotFor(seat);
      connection.send({ type: 'welcome', playerID: player.id, definitions: definitions.all, patches });
    });
    this.#game.events.announce('fetchOpenInventory', [undefined, player.id]);
  }

  async disconnect(player: Player, connection: Connection): Promise<void> {
    const seat = this.#seats.get(player.id);
    if (!seat?.connections.delete(connection) || seat.connections.size > 0) return;
    seat.httpUntil = 0;
    if (seat.keepUntil > 0) seat.keepUntil = this.#game.clock.now() + LINGER_MS;
    await this.#release(seat, 'exclusive');
    this.#game.events.announce('exitedInventory', [player.id, true]);
  }

  /** After signing out. A socket of another session keeps the player here. */
  async leave(player: Player): Promise<void> {
    const seat = this.#seats.get(player.id);
    if (!seat) return;
    seat.httpUntil = 0;
    seat.keepUntil = 0;
    if (seat.connections.size === 0) await this.#release(seat, 'everything');
  }

  /** Pings every socket, cuts the silent ones, and clears up after players who have not come back. */
  async sweep(): Promise<void> {
    const { clock } = this.#game;
    await inSlices(this.seats(), (seats) => Promise.all(seats.map((seat) => this.#sweepSeat(seat, clock.now()))));
  }

  async #sweepSeat(seat: Seat, now: number): Promise<void> {
    for (const connection of [...seat.connections]) {
      if (now - connection.lastHeardAt < SILENCE_LIMIT_MS) {
        connection.pingIfQuiet(now);
      } else {
        await this.disconnect(seat.player, connection);
        connection.transport.close();
      }
    }
    const hasLeft = () => seat.connections.size === 0 && now >= seat.keepUntil;
    if (!hasLeft()) {
      // Brings back a player's own inventories if a plugin has destroyed them.
      if (!this.#game.loader.isReady(ownInventoryIDs(seat.player))) await this.#admit(seat);
      return;
    }
    await this.#release(seat, 'everything');
    if (!hasLeft()) return;
    this.#seats.delete(seat.player.id);
    this.#game.replicator.forget(seat);
  }

  /** A player who comes back to find their faction full is sent to the character menu. */
  async #enforceLimit(player: Player): Promise<void> {
    const { model, log } = this.#game;
    const enforce = () => {
      const character = player.getChar();
      if (character && model.draft.attempt(() => requireRoom(character.getFaction(), character, player)))
        putCharacterAway(player);
    };
    const faction = player.getChar()?.getFaction();
    if (!faction?.limit && !faction?.OnCheckLimitReached) return;
    await this.#game
      .transact('factionFull', enforce)
      .catch((error) => log(`The limit of ${faction.name} could not be checked`, error));
  }

  #seat(player: Player): Seat {
    const seat = this.#seats.get(player.id) ?? new Seat(player);
    seat.keepUntil = this.#game.clock.now() + LINGER_MS;
    this.#seats.set(player.id, seat);
    return seat;
  }

  async #admit(seat: Seat, welcome?: () => void): Promise<void> {
    const { loader, pipeline, replicator } = this.#game;
    await loader.ensure(ownInventoryIDs(seat.player));
    await pipeline.exclusive(() => {
      replicator.reviewSeat(seat);
      welcome?.();
    });
  }

  async #release({ player }: Seat, what: 'exclusive' | 'everything'): Promise<void> {
    const { model } = this.#game;
    await this.#game.closePanels(player, () =>
      panelRecordsOf(player)
        .map(({ invID }) => invID)
        .filter((invID) => what === 'everything' || model.tables.container.get(invID)?.exclusive),
    );
    await this.#game.deleteOffers(() => model.tables.offer.group(player.id));
  }
}

export function ownInventoryIDs(player: Player) {
  return player.getChar()?.inventoryIDs ?? [];
}
