import { type Membership, membershipOf, type Sourced, sourced } from '../../../src/core/factions/settings.ts';
import type { Player } from '../../../src/core/people/player.ts';
import { toVerdict } from '../../../src/core/plugins/answer.ts';
import type { Game } from '../game.ts';
import { inSlices } from '../kernel/event-loop.ts';

export const SALARY_TICK_MS = 1000;

/** A timer of 0 counts as unset. */
export function payIntervalOf({ config }: Game, membership: Membership): Sourced<number> {
  const source = (['class', 'faction'] as const).find((kind) => membership[kind]?.payTimer);
  return { value: (source && membership[source]?.payTimer) ?? config.salaryInterval, source: source ?? 'default' };
}

/** Pays each connected character once for every full interval that they have been played. */
export class Salaries {
  readonly #game: Game;
  /** When each player's current spell of work began, and in which job. */
  #spells = new Map<number, { job: string; since: number }>();

  constructor(game: Game) {
    this.#game = game;
  }

  async tick(): Promise<void> {
    const { presence, clock } = this.#game;
    const now = clock.now();
    const spells = new Map<number, { job: string; since: number }>();
    const due: Player[] = [];
    for (const seat of presence.seats()) {
      const character = seat.player.getChar();
      if (!character) continue;
      // A change of job starts the clock again, so nobody waits out a low wage and then collects a high one.
      const job = [character.id, character.record.faction, character.record.class].join('/');
      const known = this.#spells.get(seat.player.id);
      const spell = known?.job === job ? known : { job, since: now - SALARY_TICK_MS };
      spells.set(seat.player.id, spell);

      if (!seat.isConnected(now) || now - spell.since < payIntervalOf(this.#game, membershipOf(character)).value * 1000)
        continue;
      spell.since = now;
      due.push(seat.player);
    }
    this.#spells = spells;
    await inSlices(due, (players) => Promise.all(players.map((player) => this.#pay(player))));
  }

  async #pay(client: Player): Promise<void> {
    const { model, log } = this.#game;
    const pay = () => {
      const character = client.getChar();
      if (!character || toVerdict(model.hooks.run('CanPlayerEarnSalary', client))[0] === false) return;
      const wage = sourced(membershipOf(character), 'pay', 0).value;
      const amount = Math.floor(model.hooks.run('GetSalaryAmount', client, wage) ?? wage);
      if (amount <= 0) return;
      character.giveMoney(amount);
      client.notify(`You have been paid ${amount.toLocaleString('en')}.`);
    };
    await this.#game
      .transact('salary', pay, [], { playerID: client.id })
      .catch((error) => log(`The salary of ${client.name} could not be paid`, error));
  }
}
