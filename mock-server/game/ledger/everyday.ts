import { flowsOf } from '../../../src/core/inventory/flows.ts';
import { ledgerText } from '../../../src/core/messages/english/ledger.ts';
import type { Message } from '../../../src/core/messages/message.ts';
import type { Change } from '../../../src/core/state/changes.ts';
import type { LedgerRow } from '../../store/store.ts';
import type { Names } from '../admin/names.ts';

/** One sentence for the commonest entries, whose changes would read as raw data. Undefined for any other. */
export async function everydaySummary(names: Names, { type, changes }: LedgerRow): Promise<Message | undefined> {
  const character = changes.find((change) => change.entity === 'character')?.after;
  const player = changes.find((change) => change.entity === 'player')?.after;
  if (type === 'travel' && character) {
    return ledgerText.travelled({ name: character.name, place: names.place(character.placeID) });
  }
  if (type === 'hotbar' && character) return ledgerText.hotbar({ name: character.name });
  if (type === 'join' && player) return ledgerText.joined({ name: player.name, role: player.role });
  if (type === 'resetPassword') return ledgerText.resetPassword();
  if (type === 'revokeInvite') return ledgerText.revokedLink();
  return type === 'move' || type === 'undo' ? describePouring(names, changes) : undefined;
}

/** A split or a merge, whose two changes would read as goods made or destroyed. */
async function describePouring(names: Names, changes: Change[]): Promise<Message | undefined> {
  const [flow, another] = (changes.length === 2 && flowsOf(changes)) || [];
  if (!flow || another || flow.source.id === flow.target.id) return undefined;

  const { source, target, amount } = flow;
  const goods = { item: names.item(target), quantity: amount };
  const [from, to] = [await names.inventory(source.invID), await names.inventory(target.invID)];
  const staysInside = source.invID === target.invID;
  const isMerge = changes.some(({ id, before }) => id === target.id && before);
  if (isMerge) return ledgerText.merged({ ...goods, from: staysInside ? undefined : from, to });
  return ledgerText.split({ ...goods, from, to: staysInside ? undefined : to });
}
