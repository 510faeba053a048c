import { type Membership, membershipOf, type Sourced, sourced } from '../../../src/core/factions/settings.ts';
import { noticeText } from '../../../src/core/messages/english/notices.ts';
import type { Player } from '../../../src/core/people/player.ts';
import { toVerdict } from '../../../src/core/plugins/answer.ts';
import type { Model } from '../../../src/core/world/model.ts';
import { serverFor } from '../kernel/actor.ts';
import { inSlices } from '../kernel/event-loop.ts';
import type { Kernel } from '../kernel/kernel.ts';
import type { OnlinePlayers } from '../presence/online-players.ts';

export const SALARY_TICK_MS = 1000;

/** A timer of 0 counts as unset. */
export function payIntervalOf({ settings: { config } }: Model, membership: Membership): Sourced<number> {
  const source = (['class', 'faction'] as const).find((kind) => membership[kind]?.payTimer);
  return { value: (source && membership[source]?.payTimer) ?? config.salaryInterval, source: source ?? 'default' };
}

/** A stretch of play in one job, since the last pay. */
interface Shift {
  job: string;
  since: number;
}

/** Pays each connected character once for every full interval that they have been played. */
export class Salaries {
  readonly #kernel: Kernel;
  readonly #online: OnlinePlayers;
  /** By player. */
  #shifts = new Map<number, Shift>();

  constructor(kernel: Kernel, online: OnlinePlayers) {
    this.#kernel = kernel;
    this.#online = online;
  }

  async tick(): Promise<void> {
    const { model, clock } = this.#kernel;
    const now = clock.monotonic();
    const shifts = new Map<number, Shift>();
    const due: Player[] = [];
    for (const online of this.#online.all()) {
      const { player } = online;
      const character = player.getChar();
      if (!character) continue;
      // A change of job starts the clock again, so nobody waits out a low wage and then collects a high one.
      const job = [character.id, character.record.faction, character.record.class].join('/');
      const known = this.#shifts.get(player.id);
      const shift = known?.job === job ? known : { job, since: now - SALARY_TICK_MS };
      shifts.set(player.id, shift);
      const interval = payIntervalOf(model, membershipOf(character)).value * 1000;
      if (!online.isConnected(now) || now - shift.since < interval) continue;
      shift.since = now;
      due.push(player);
    }
    this.#shifts = shifts;
    await inSlices(due, (players) => Promise.all(players.map((player) => this.#pay(player))));
  }

  async #pay(client: Player): Promise<void> {
    const { model, log } = this.#kernel;
    const pay = () => {
      const character = client.getChar();
      if (!character || toVerdict(model.hooks.run('CanPlayerEarnSalary', client))[0] === false) return;
      const wage = sourced(membershipOf(character), 'pay', 0).value;
      const amount = Math.floor(model.hooks.run('GetSalaryAmount', client, wage) ?? wage);
      if (amount <= 0) return;
      character.giveMoney(amount);
      client.notify(noticeText.paid({ amount }));
    };
    await this.#kernel
      .write(serverFor(client.id), 'salary', [], pay)
      .catch((error) => log(`The salary of ${client.name} could not be paid`, error));
  }
}
