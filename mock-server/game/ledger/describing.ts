import { jsonEqual, readKey } from '../../../src/core/data/json.ts';
import { ledgerText } from '../../../src/core/messages/english/ledger.ts';
import type { Message, Text } from '../../../src/core/messages/message.ts';
import { textOf, withEnglish } from '../../../src/core/messages/says.ts';
import type { LedgerDetail, LedgerLine } from '../../../src/core/protocol/admin.ts';
import type { Change, ItemChange } from '../../../src/core/state/changes.ts';
import type { Entity, ItemRecord, Position } from '../../../src/core/state/records.ts';
import type { LedgerRow } from '../../store/store.ts';
import { Names } from '../admin/names.ts';
import type { Kernel } from '../kernel/kernel.ts';
import { everydaySummary } from './everyday.ts';
import { withoutSecrets } from './feed.ts';
import { entryAt, revertOf } from './reading.ts';
import { whyIrreversible } from './revertibility.ts';

const MOST_LISTED = 200;
const MOST_IN_SUMMARY = 2;
const LONGEST_VALUE = 60;

const TRADES = { buy: ledgerText.bought, sell: ledgerText.sold, craft: ledgerText.crafted };
const HEADLINERS: Entity[] = ['faction', 'class', 'place', 'storage', 'itemType', 'container', 'shop'];

export async function lineOf(names: Names, row: LedgerRow): Promise<LedgerLine> {
  return withEnglish(await headingOf(names, row));
}

async function headingOf(names: Names, row: LedgerRow) {
  const { seq, at, playerID, type, log } = row;
  return { seq, at, who: names.player(playerID), type, log, summary: await summaryOf(names, row) };
}

export async function detailOf(kernel: Kernel, seq: number): Promise<LedgerDetail> {
  const names = new Names(kernel);
  const entry = await entryAt(kernel.store, seq);
  const row = withoutSecrets(entry);
  const changes = mainFirst(row.changes)
    .slice(0, MOST_LISTED)
    .map(async (change) =>
      withEnglish({
        text: await describeChange(names, change),
        itemID: change.entity === 'item' ? change.id : undefined,
      }),
    );
  return withEnglish({
    ...(await headingOf(names, row)),
    changes: await Promise.all(changes),
    unlisted: Math.max(0, row.changes.length - MOST_LISTED),
    irreversible: whyIrreversible(entry),
    revertedBy: await revertOf(kernel.store, seq),
  });
}

/** An edit's own record comes before what followed from it. */
function mainFirst(changes: Change[]): Change[] {
  const rank = ({ entity }: Change) => (HEADLINERS.includes(entity) ? HEADLINERS.indexOf(entity) : HEADLINERS.length);
  return changes.toSorted((a, b) => rank(a) - rank(b));
}

async function summaryOf(names: Names, row: LedgerRow): Promise<Message> {
  const { type, trade, note, reverts, changes } = row;
  if (reverts !== undefined) return ledgerText.reverted({ seq: reverts });
  if (trade) {
    const { kind, quantity, total, shop } = trade;
    return TRADES[kind]({ item: names.item(trade), quantity, total, shop });
  }
  const plain = note ? textOf(row, 'note') : await everydaySummary(names, row);
  if (plain) return plain;
  if (type === 'refresh') return ledgerText.refreshed({ characters: changes.length });
  // Invitations are the only changes that are hidden whole.
  if (changes.length === 0) return ledgerText.invitation();
  const first = await Promise.all(
    mainFirst(changes)
      .slice(0, MOST_IN_SUMMARY)
      .map((change) => describeChange(names, change)),
  );
  return ledgerText.changes({ first, more: changes.length - first.length });
}

async function describeChange(names: Names, change: Change): Promise<Message> {
  if (change.entity === 'item') return describeItemChange(names, change);
  const { before, after } = change;
  const subject = await subjectOf(names, change);
  if (!before || !after) return after ? ledgerText.created({ subject }) : ledgerText.deleted({ subject });
  return ledgerText.changed({ subject, differences: differences(before, after) });
}

/** Such as "faction Townsfolk". */
export async function subjectOf(names: Names, change: Change): Promise<Text> {
  const { entity, id } = change;
  if (entity === 'item') return names.item((change.after ?? change.before) as ItemRecord);
  if (entity === 'settings') return ledgerText.settings();
  const record = (change.after ?? change.before) as { name?: string; fields?: { name?: unknown } };
  const sharesInventory = ['inventory', 'shop', 'stock', 'lock'].includes(entity);
  const name = sharesInventory ? await names.inventory(id) : String(record.name ?? record.fields?.name ?? id);
  const saysWhatItIs = entity === 'inventory' && jsonEqual(name, ledgerText.unnamedInventory({ id }));
  return saysWhatItIs ? name : ledgerText.record({ entity, name });
}

async function describeItemChange(names: Names, { before, after }: ItemChange): Promise<Message> {
  const { quantity, invID, ...record } = (after ?? before) as ItemRecord;
  const stack = { item: names.item(record), quantity, inventory: await names.inventory(invID) };
  if (!before || !after) return after ? ledgerText.itemCreated(stack) : ledgerText.itemDeleted(stack);
  if (before.invID !== invID)
    return ledgerText.itemTransferred({ ...stack, from: await names.inventory(before.invID) });
  const toldApart = { at: null, pinnedIn: null, pinnedBy: null };
  const changed = differences({ ...before, ...toldApart }, { ...after, ...toldApart });
  if (before.pinnedIn !== after.pinnedIn) {
    changed.push(after.pinnedIn === invID ? ledgerText.pinned() : ledgerText.unpinned());
  }
  if (changed.length > 0) return ledgerText.itemChanged({ ...stack, differences: changed });
  const [from, to] = [spotOf(before.at), spotOf(after.at)];
  return ledgerText.itemMoved(jsonEqual(from, to) ? stack : { ...stack, from, to });
}

function spotOf({ x, y = 0, rotated = false, slot }: Position): Text {
  if (x === undefined) return slot ?? ledgerText.noSpot();
  return ledgerText.cell({ x, y, isTurned: rotated });
}

/** "pay 20 → 35", by the innermost names that differ. */
function differences(before: object, after: object, prefix = ''): Message[] {
  return Object.keys({ ...before, ...after }).flatMap((key) => {
    const [old, next] = [before, after].map((record) => readKey(record as Record<string, unknown>, key));
    if (jsonEqual(old, next) || key === 'version') return [];
    const name = ['fields', 'data', 'invData', 'body'].includes(key) ? prefix : `${prefix}${key}.`;
    const areAlike =
      typeof old === 'object' && old && typeof next === 'object' && next && Array.isArray(old) === Array.isArray(next);
    if (areAlike) return differences(old, next, name);
    return ledgerText.difference({ field: prefix + key, from: shown(old), to: shown(next) });
  });
}

function shown(value: unknown): string | undefined {
  if (value === undefined) return undefined;
  const text = JSON.stringify(value);
  return text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}…` : text;
}
