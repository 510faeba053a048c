import { listOf } from '../../../src/core/admin/field-wording.ts';
import { jsonEqual } from '../../../src/core/data/json.ts';
import { ledgerText } from '../../../src/core/messages/english/ledger.ts';
import type { Message, Text } from '../../../src/core/messages/message.ts';
import type { Change, ItemChange } from '../../../src/core/state/changes.ts';
import type { Memo } from '../../../src/core/state/draft.ts';
import type { ItemRecord } from '../../../src/core/state/records.ts';
import type { Names } from '../admin/names.ts';
import { differencesOf } from './differences.ts';

export async function describeChange(names: Names, change: Change): Promise<Message> {
  const sentence = await ownSentenceFor(names, change);
  if (sentence) return sentence;
  const { entity, after } = change;
  // These have no record until something in them is set.
  const before = change.before ?? (entity === 'settings' || entity === 'stock' ? {} : null);
  const subject = await subjectOf(names, change);
  if (!before || !after) return after ? ledgerText.created({ subject }) : ledgerText.deleted({ subject });
  const differences = differencesOf(names.wording, entity, before, after);
  return ledgerText.changed({ subject, differences: differences.length > 0 ? joined(differences) : undefined });
}

/** The unit that a use wore and split off its stack, which would read as a new item. Undefined for any other change. */
export async function describeWornUnit(names: Names, { use }: Memo, change: Change): Promise<Message | undefined> {
  if (change.entity !== 'item' || change.before || !change.after) return undefined;
  const { uniqueID, quantity, invID, data } = change.after;
  const { condition } = data;
  if (uniqueID !== use?.uniqueID || quantity !== 1 || typeof condition !== 'number' || condition >= 100)
    return undefined;
  return ledgerText.itemWorn({ item: names.item(change.after), inventory: await names.inventory(invID), condition });
}

/** For the changes that would say little as a list of fields. */
async function ownSentenceFor(names: Names, change: Change): Promise<Message | undefined> {
  switch (change.entity) {
    case 'item':
      return describeItemChange(names, change);
    case 'player':
      return describeSwitch(names, change);
    case 'account':
    case 'lock': {
      const name = change.entity === 'lock' ? await names.inventory(change.id) : names.player(change.id);
      return change.after ? ledgerText.passwordSet({ name }) : ledgerText.passwordRemoved({ name });
    }
    case 'privilege': {
      const privilege = names.privilege(change.id);
      const role = change.after?.minRole;
      return role ? ledgerText.privilegeMoved({ privilege, role }) : ledgerText.privilegeReset({ privilege });
    }
    case 'layoutVersion':
      return change.after?.layout === null ? ledgerText.withdrewLayout() : undefined;
    case 'stock':
      return change.after ? undefined : ledgerText.restocked({ shop: await names.inventory(change.id) });
    default:
      return undefined;
  }
}

/** Undefined unless the player's character is all that changed. */
function describeSwitch(names: Names, { before, after }: Extract<Change, { entity: 'player' }>): Message | undefined {
  if (!before || !after || !jsonEqual({ ...before, characterID: after.characterID }, after)) return undefined;
  const { name: player, characterID } = after;
  if (characterID === null) return ledgerText.playsNobody({ player });
  return ledgerText.nowPlays({ player, character: names.character(characterID) });
}

/** Such as "faction Townsfolk". */
export async function subjectOf(names: Names, change: Change): Promise<Text> {
  const { entity, id } = change;
  if (entity === 'item') return names.item((change.after ?? change.before) as ItemRecord);
  if (entity === 'settings') return ledgerText.settings();
  const name = await nameOf(names, change);
  const saysWhatItIs = entity === 'inventory' && jsonEqual(name, ledgerText.unnamedInventory({ id }));
  return saysWhatItIs ? name : ledgerText.record({ entity, name });
}

async function nameOf(names: Names, change: Change): Promise<Text> {
  if (change.entity === 'account') return names.player(change.id);
  if (change.entity === 'privilege') return names.privilege(change.id);
  if (['inventory', 'shop', 'stock', 'lock'].includes(change.entity)) return names.inventory(change.id);
  type Named = { name?: unknown };
  const record = (change.after ?? change.before) as Named & { fields?: Named; layout?: Named | null };
  return String(record.name ?? record.fields?.name ?? record.layout?.name ?? change.id);
}

function joined(differences: Message[]): Message {
  return listOf(differences, (difference) => difference);
}

async function describeItemChange(names: Names, { before, after }: ItemChange): Promise<Message> {
  const { quantity, invID, ...record } = (after ?? before) as ItemRecord;
  const stack = { item: names.item(record), quantity, inventory: await names.inventory(invID) };
  if (!before || !after) return after ? ledgerText.itemCreated(stack) : ledgerText.itemDeleted(stack);
  if (before.invID !== invID)
    return ledgerText.itemTransferred({ ...stack, from: await names.inventory(before.invID) });
  const changed = itemDifferences(names, before, after);
  if (before.pinnedIn !== after.pinnedIn) {
    changed.push(after.pinnedIn === invID ? ledgerText.pinned() : ledgerText.unpinned());
  }
  if (changed.length > 0)
    return ledgerText.itemChanged({ ...stack, item: names.item(before), differences: joined(changed) });
  const [from, to] = [await spotOf(names, before), await spotOf(names, after)];
  return ledgerText.itemMoved(jsonEqual(from, to) ? stack : { ...stack, from, to });
}

/** Without a name of its own an item has its type's, so the stored field would tell only half of a rename. */
function itemDifferences(names: Names, before: ItemRecord, after: ItemRecord): Message[] {
  const name = names.item(after);
  const isRenamed = before.data.name !== after.data.name && names.item(before) !== name;
  if (!isRenamed) return differencesOf(names.wording, 'item', before, after);
  const unnamed = ({ data: { name: _name, ...data }, ...record }: ItemRecord) => ({ ...record, data });
  return [ledgerText.renamed({ name }), ...differencesOf(names.wording, 'item', unnamed(before), unnamed(after))];
}

async function spotOf(names: Names, { invID, at }: ItemRecord): Promise<Text> {
  const { x, y = 0, rotated = false, slot } = at;
  if (x !== undefined) return ledgerText.cell({ x, y, isTurned: rotated });
  return slot === undefined ? ledgerText.noSpot() : ledgerText.slot({ slot: await names.slot(invID, slot) });
}
