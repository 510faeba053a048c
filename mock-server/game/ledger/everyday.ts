import { flowsOf } from '../../../src/core/inventory/flows.ts';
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
  return type === 'move' || type === 'undo' ? describePouring(names, changes) : undefined;
}

/** A split or a merge, whose two changes would read as goods made or destroyed. */
async function describePouring(names: Names, changes: Change[]): Promise<string | undefined> {
  const [flow, another] = (changes.length === 2 && flowsOf(changes)) || [];
  if (!flow || another || flow.source.id === flow.target.id) return undefined;

  const { source, target, amount } = flow;
  const goods = `${names.item(target)} ×${amount}`;
  const [from, to] = [await names.inventory(source.invID), await names.inventory(target.invID)];
  const staysInside = source.invID === target.invID;
  const isMerge = changes.some(({ id, before }) => id === target.id && before);
  if (isMerge) return `${goods}${staysInside ? '' : ` from ${from}`} joined a stack in ${to}`;
  return `${goods} split off in ${from}${staysInside ? '' : `, to ${to}`}`;
}
