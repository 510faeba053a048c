import type { Player } from '../../../src/core/people/player.ts';
import type { Clock } from '../kernel/clock.ts';
import { NoticeDelivery } from './notice-delivery.ts';
import { OnlinePlayer } from './online-player.ts';

/** Who is here. `Presence` adds and removes them; features only ask. */
export class OnlinePlayers {
  /** Simulated players, who count as online. */
  readonly residents: Player[] = [];
  readonly notices = new NoticeDelivery((playerID) => [...(this.get(playerID)?.connections ?? [])]);
  readonly #clock: Clock;
  readonly #byID = new Map<number, OnlinePlayer>();

  constructor(clock: Clock) {
    this.#clock = clock;
  }

  get size(): number {
    return this.#byID.size;
  }

  get(playerID: number | undefined): OnlinePlayer | undefined {
    return playerID === undefined ? undefined : this.#byID.get(playerID);
  }

  all(): OnlinePlayer[] {
    return [...this.#byID.values()];
  }

  /** Gives the one that there is, if the player is here already. */
  add(player: Player): OnlinePlayer {
    const online = this.#byID.get(player.id) ?? new OnlinePlayer(player);
    this.#byID.set(player.id, online);
    return online;
  }

  remove({ player }: OnlinePlayer): void {
    this.#byID.delete(player.id);
  }

  isConnected(player: Player): boolean {
    return this.get(player.id)?.isConnected(this.#clock.monotonic()) ?? false;
  }

  connected(): Player[] {
    const now = this.#clock.monotonic();
    return this.all().flatMap((online) => (online.isConnected(now) ? [online.player] : []));
  }

  /** With residents, and those who are briefly away, so that a reload costs nobody their place in a full faction. */
  present(): Player[] {
    const now = this.#clock.monotonic();
    return [...this.all().flatMap((online) => (online.hasLeft(now) ? [] : [online.player])), ...this.residents];
  }
}
