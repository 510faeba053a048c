import type { Change } from '../../../src/core/state/changes.ts';
import type { LedgerRow } from '../../store/store.ts';
import type { Names } from '../admin/names.ts';

/** One sentence for the commonest entries, whose changes would read as raw data. Undefined for any other. */
export async function everydaySummary(names: Names, { type, changes }: LedgerRow): Promise<string | undefined> {
  const character = changes.find((change) => change.entity === 'character')?.after;
  const player = changes.find((change) => change.entity === 'player')?.after;
  if (type === 'travel' && character) return `${character.name} went to ${names.place(character.placeID)}`;
  if (type === 'hotbar' && character) return `${character.name} changed their hotbar`;
  if (type === 'join' && player) return `${player.name} joined, with the role ${player.role}`;
  if (type === 'resetPassword') return 'Chose a new password by a reset link';
  if (type === 'revokeInvite') return 'Revoked a link';
  return type === 'move' ? describeSplit(names, changes) : undefined;
}

async function describeSplit(names: Names, changes: Change[]): Promise<string | undefined> {
  const items = changes.filter((change) => change.entity === 'item');
  const part = items.find(({ before }) => !before)?.after;
  const { before, after } = items.find((change) => change.before) ?? {};
  const isSplit = changes.length === 2 && part && before && after && before.quantity - after.quantity === part.quantity;
  if (!isSplit || part.uniqueID !== after.uniqueID) return undefined;
  const destination = part.invID === after.invID ? '' : `, to ${await names.inventory(part.invID)}`;
  return `${names.item(part)} ×${part.quantity} split off in ${await names.inventory(after.invID)}${destination}`;
}
