import { messageOf, refusal } from '../../../src/core/messages/refusal.ts';
import type { Player } from '../../../src/core/people/player.ts';
import { finishRound } from '../../../src/core/trade/crafting.ts';
import type { JobRecord } from '../../../src/core/trade/shop.ts';
import { SERVER, serverFor } from '../kernel/actor.ts';
import type { Kernel } from '../kernel/kernel.ts';
import { ownInventoryIDs } from '../presence/visibility.ts';

export const CRAFT_TICK_MS = 100;

/** Ends each round of crafting that is due, as one action in the crafter's name. */
export async function finishDueRounds(kernel: Kernel): Promise<void> {
  const due = kernel.model.tables.job.all().filter(({ dueAt }) => dueAt <= kernel.clock.monotonic());
  await Promise.all(due.map((job) => finish(kernel, job)));
}

async function finish(kernel: Kernel, job: JobRecord): Promise<void> {
  const { model } = kernel;
  const client = model.player(job.id) as Player;
  // It may be cancelled while this waits its turn.
  const ifCurrent = (work: () => void) => () => model.tables.job.get(job.id) === job && work();
  const abandon = () => {
    model.delete('job', job.id);
    client.notify(messageOf(refusal('codeFailed')));
  };
  try {
    const round = ifCurrent(() => finishRound(client, job));
    await kernel.write(serverFor(client.id), 'craft', ownInventoryIDs(client), round);
  } catch (error) {
    kernel.log(`A craft by ${client.name} failed`, error);
    await kernel.write(SERVER, 'cancelCraft', [], ifCurrent(abandon));
  }
}
