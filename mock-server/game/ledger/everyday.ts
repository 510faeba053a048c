import type { Change, ItemChange } from '../../../src/core/state/changes.ts';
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
  return type === 'move' || type === 'undo' ? describePouring(names, changes) : undefined;
}

/** A split or a merge, whose two changes would read as goods made or destroyed. */
async function describePouring(names: Names, changes: Change[]): Promise<string | undefined> {
  const items = changes.filter((change) => change.entity === 'item');
  const source = items.find((change) => gainOf(change) < 0);
  const target = items.find((change) => gainOf(change) > 0);
  if (changes.length !== 2 || !source?.before || !target?.after) return undefined;
  if (gainOf(source) !== -gainOf(target) || source.before.uniqueID !== target.after.uniqueID) return undefined;

  const goods = `${names.item(target.after)} ×${gainOf(target)}`;
  const [from, to] = [await names.inventory(source.before.invID), await names.inventory(target.after.invID)];
  const staysInside = source.before.invID === target.after.invID;
  if (target.before) return `${goods}${staysInside ? '' : ` from ${from}`} joined a stack in ${to}`;
  return `${goods} split off in ${from}${staysInside ? '' : `, to ${to}`}`;
}

function gainOf({ before, after }: ItemChange): number {
  return (after?.quantity ?? 0) - (before?.quantity ?? 0);
}
