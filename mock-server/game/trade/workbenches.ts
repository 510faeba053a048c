import { describeRefusal, refusal } from '../../../src/core/messages/refusal.ts';
import type { Player } from '../../../src/core/people/player.ts';
import { finishRound } from '../../../src/core/trade/crafting.ts';
import type { JobRecord } from '../../../src/core/trade/shop.ts';
import type { Game } from '../game.ts';
import { ownInventoryIDs } from '../presence/presence.ts';

export const CRAFT_TICK_MS = 100;

/** Ends each round of crafting that is due, as one action in the crafter's name. */
export async function finishDueRounds(game: Game): Promise<void> {
  const due = game.model.tables.job.all().filter(({ dueAt }) => dueAt <= game.clock.now());
  await Promise.all(due.map((job) => finish(game, job)));
}

async function finish(game: Game, job: JobRecord): Promise<void> {
  const { model } = game;
  const client = model.player(job.id) as Player;
  // It may be cancelled, or finished by an earlier tick, while this waits its turn.
  const ifCurrent = (work: () => void) => () => model.tables.job.get(job.id) === job && work();
  const abandon = () => {
    model.delete('job', job.id);
    client.notify(describeRefusal(refusal('codeFailed')));
  };
  try {
    const round = ifCurrent(() => finishRound(client, job));
    await game.transact('craft', round, ownInventoryIDs(client), { playerID: client.id });
  } catch (error) {
    game.log(`A craft by ${client.name} failed`, error);
    await game.transact('cancelCraft', ifCurrent(abandon));
  }
}
