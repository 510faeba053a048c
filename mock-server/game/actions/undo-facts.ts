import type { Facts } from '../../../src/core/actions/define.ts';
import type { Player } from '../../../src/core/people/player.ts';
import type { Game } from '../game.ts';

/** Reads what an action changed from the ledger, so a browser never gets to say what "back" means. */
export function factsForUndo({ pipeline, store }: Game, player: Player, actionID: string): Promise<Facts> {
  // After the pending commit, which may hold the very action.
  return pipeline.exclusive(async () => {
    const undone = await store.readChangesOf(player.id, actionID);
    const revivedIDs: number[] = [];
    for (const change of undone ?? []) {
      if (change.entity === 'item' && !change.after && (await store.readItem(change.id))) revivedIDs.push(change.id);
    }
    return { undone, revivedIDs };
  });
}
