import { advanceUse, finishConfirmedUse, lapseOfUse, stopUse } from '../../../src/core/items/pending-uses.ts';
import { type Refusal, Refused, refusal, refuse } from '../../../src/core/messages/refusal.ts';
import type { Player } from '../../../src/core/people/player.ts';
import type { UseRecord } from '../../../src/core/state/records.ts';
import { serverFor, type TokenActor } from '../kernel/actor.ts';
import type { Kernel } from '../kernel/kernel.ts';
import { tidyUp } from '../kernel/tidy-up.ts';
import { ownInventoryIDs } from '../presence/visibility.ts';

export const USE_TICK_MS = 100;

export interface Verdict {
  allow: boolean;
  reason?: string;
}

/** Moves on each use whose time has run, and stops each that has lapsed. */
export async function advanceUses(kernel: Kernel): Promise<void> {
  const now = kernel.clock.monotonic();
  await Promise.all(
    kernel.model.tables.use.all().map((use) => {
      const lapse = lapseOfUse(userOf(kernel, use), use, now);
      if (lapse) return stop(kernel, use, lapse);
      return use.dueAt <= now && advance(kernel, use);
    }),
  );
}

/** The game's answer to a `useRequested`. If a yes resolves, the use has happened in that write. */
export async function answerUse(kernel: Kernel, actor: TokenActor, request: string, verdict: Verdict): Promise<void> {
  const use = kernel.model.tables.use.group(request)[0] ?? refuse('unknownUse');
  const client = userOf(kernel, use);
  try {
    await kernel.write({ ...actor, onBehalfOf: client.id }, 'item', ownInventoryIDs(client), () => {
      if (!isCurrent(kernel, use)) refuse('unknownUse');
      if (kernel.model.draft.environment.monotonic >= use.dueAt) refuse('unknownUse');
      if (verdict.allow) finishConfirmedUse(client, use);
      else stopUse(client, use, refusal('gameRefused', { reason: verdict.reason || undefined }));
    });
  } catch (error) {
    // After a failed commit the game may try again, and the next tick tells the player of a late answer.
    const isFinal = error instanceof Refused && error.code !== 'storeFailed' && error.code !== 'unknownUse';
    if (isFinal) await stop(kernel, use, error.refusal);
    throw error;
  }
}

async function advance(kernel: Kernel, use: UseRecord): Promise<void> {
  const client = userOf(kernel, use);
  try {
    const work = () => isCurrent(kernel, use) && advanceUse(client, use);
    await kernel.write(serverFor(client.id), 'item', ownInventoryIDs(client), work);
  } catch (error) {
    kernel.log(`A use of ${use.name} by ${client.name} failed`, error);
    await stop(kernel, use, error instanceof Refused ? error.refusal : refusal('codeFailed'));
  }
}

function stop(kernel: Kernel, use: UseRecord, why: Refusal): Promise<void> {
  const select = () => (isCurrent(kernel, use) ? [use] : []);
  return tidyUp(kernel, 'cancelUse', select, () => stopUse(userOf(kernel, use), use, why));
}

/** It may be cancelled or answered while a write waits its turn. */
function isCurrent({ model }: Kernel, use: UseRecord): boolean {
  return model.tables.use.get(use.id) === use;
}

function userOf({ model }: Kernel, use: UseRecord): Player {
  return model.player(use.id) as Player;
}
