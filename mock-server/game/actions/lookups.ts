import type { Lookups } from '../../../src/core/actions/define.ts';
import { Backoff, doublingAfter } from '../kernel/backoff.ts';
import type { Kernel } from '../kernel/kernel.ts';
import { hashPassword, verifyPassword } from '../kernel/secrets.ts';

const doubling = doublingAfter(5);

export function createLookups(kernel: Kernel): Lookups {
  const { store, clock } = kernel;
  // Kept apart from the connection, so that reconnecting does not reset it.
  const guesses = new Backoff(clock, (failures) => Math.max(1000, doubling(failures)));
  return {
    isLockPassword: (client, invID, password, hash) =>
      guesses.attempt(`${client.id}:${invID}`, () => verifyPassword(password, hash)),

    hashLockPassword: hashPassword,

    // In a read, since the pending commit may hold the very action.
    readOwnAction: (client, actionID) =>
      kernel.read([], async () => {
        const undone = await store.readChangesOf(client.id, actionID);
        const revivedIDs: number[] = [];
        for (const { entity, id, after } of undone ?? []) {
          if (entity === 'item' && !after && (await store.readItem(id))) revivedIDs.push(id);
        }
        return { undone, revivedIDs };
      }),
  };
}
