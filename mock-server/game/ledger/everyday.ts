import { named } from '../../../src/core/admin/field-wording.ts';
import { flowsOf } from '../../../src/core/inventory/flows.ts';
import { ledgerText, refusalCause } from '../../../src/core/messages/english/ledger.ts';
import type { Message } from '../../../src/core/messages/message.ts';
import { isRefusalCode } from '../../../src/core/messages/refusal.ts';
import type { Change } from '../../../src/core/state/changes.ts';
import type { LedgerRow } from '../../store/store.ts';
import type { Names } from '../admin/names.ts';

/** One sentence for the commonest entries, whose changes would read as raw data. Undefined for any other. */
export async function everydaySummary(names: Names, { type, changes }: LedgerRow): Promise<Message | undefined> {
  const { before: earlier, after: character } = changes.find((change) => change.entity === 'character') ?? {};
  const player = changes.find((change) => change.entity === 'player')?.after;
  if (type === 'travel' && character) {
    return ledgerText.travelled({ name: character.name, place: names.place(character.placeID) });
  }
  if (type === 'hotbar' && character) return ledgerText.hotbar({ name: character.name });
  if (type === 'salary' && earlier && character) {
    return ledgerText.paid({ name: character.name, amount: character.money - earlier.money });
  }
  if (type === 'introduce' && character && changes.length === 1) {
    return ledgerText.introduced({ name: names.character(character.knows.at(-1) ?? 0), to: character.name });
  }
  if (type === 'switchCharacter' && player?.characterID) {
    return ledgerText.nowPlays({ player: player.name, character: names.character(player.characterID) });
  }
  if (type === 'createCharacter' && character && !earlier) {
    return ledgerText.created({ subject: ledgerText.record({ entity: 'character', name: character.name }) });
  }
  if (type === 'firstStart' || type === 'createDemo') return ledgerText.founded();
  if (type === 'join' && player) return ledgerText.joined({ name: player.name, role: player.role });
  if (type === 'resetPassword') return ledgerText.resetPassword();
  if (type === 'revokeInvite') return ledgerText.revokedLink();
  return type === 'move' || type === 'undo' ? describePouring(names, changes) : undefined;
}

/** The note of a refused command has the refusal's code in brackets, which only a program would know. */
export function refusalSummary(note: Message): Message {
  const text = String(note.params?.text);
  const [, line = text, code = ''] = text.match(/^(.*) \((\w+)\)$/s) ?? [];
  const attempt = { ...note, params: { ...note.params, text: isRefusalCode(code) ? line : text } };
  return ledgerText.refused({ attempt, why: named(refusalCause, code) });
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
