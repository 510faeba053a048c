import { plan } from '../../../src/core/actions/plan.ts';
import { type Action, rulesOf } from '../../../src/core/actions/registry.ts';
import { Refused } from '../../../src/core/messages/refusal.ts';
import type { Player } from '../../../src/core/people/player.ts';
import type { ServerVerdict } from '../../../src/core/protocol/socket.ts';
import type { Kernel } from '../kernel/kernel.ts';
import { ownInventoryIDs } from '../presence/visibility.ts';
import type { PlayerActions } from './player-actions.ts';

/** For each player, over all their tabs. A pointer has to rest before it asks, so no drag reaches this. */
export const ASK_RATE = { count: 10, milliseconds: 1000 };

const QUIET_MS = 10_000;

/** Tells players what an action would come to, by planning it and keeping nothing. */
export class Verdicts {
  readonly #kernel: Kernel;
  readonly #actions: PlayerActions;
  readonly #recent = new WeakMap<Player, { since: number; count: number }>();
  #quietUntil = 0;

  constructor(kernel: Kernel, actions: PlayerActions) {
    this.#kernel = kernel;
    this.#actions = actions;
  }

  /** Undefined if the player is asking too often, or about an action that cannot be asked about. */
  async ask(player: Player, action: Action): Promise<ServerVerdict | undefined> {
    const rules = rulesOf(action);
    if (!this.#admits(player) || !rules.canBeAsked?.(action)) return undefined;
    // The question is about the world as the player's earlier actions leave it.
    await this.#actions.planned(player);
    if (this.#kernel.isClosed) return undefined;
    try {
      const needs = [...ownInventoryIDs(player), ...(rules.needs?.(player, action, {}) ?? [])];
      return await this.#kernel.read(needs, () => this.#tryOut(player, action));
    } catch (error) {
      if (error instanceof Refused) return { ok: false, refusal: error.refusal };
      this.#kernel.log(`The question of ${player.name} about a "${action.type}" failed`, error);
      return undefined;
    }
  }

  #tryOut(player: Player, action: Action): ServerVerdict | undefined {
    const planned = plan(player, action, this.#kernel.createTrial());
    if (!planned.ok) {
      if (planned.error) this.#logFailure(player, action, planned.error);
      return { ok: false, refusal: planned.refusal };
    }
    const { undecided, effect, changes } = planned;
    return undecided ? undefined : { ok: true, effect, changesAnything: changes.length > 0 };
  }

  /** Only now and then, or each cell of a drag would add a line. */
  #logFailure(player: Player, action: Action, error: unknown): void {
    const now = this.#kernel.clock.monotonic();
    if (now < this.#quietUntil) return;
    this.#quietUntil = now + QUIET_MS;
    this.#kernel.log(`A rule or hook failed on a question about "${action.type}" by ${player.name}`, error);
  }

  #admits(player: Player): boolean {
    const now = this.#kernel.clock.monotonic();
    const known = this.#recent.get(player);
    const recent = known && now - known.since < ASK_RATE.milliseconds ? known : { since: now, count: 0 };
    this.#recent.set(player, recent);
    return ++recent.count <= ASK_RATE.count;
  }
}
