import { jsonEqual, readKey } from '../../../src/core/data/json.ts';
import type { LedgerDetail, LedgerLine } from '../../../src/core/protocol/admin.ts';
import type { Change, ItemChange } from '../../../src/core/state/changes.ts';
import type { Entity, ItemRecord, Position } from '../../../src/core/state/records.ts';
import { counted } from '../../../src/core/text/counted.ts';
import { formatMoney } from '../../../src/core/text/formats.ts';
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

const HEADLINERS: Entity[] = ['faction', 'class', 'place', 'storage', 'itemType', 'container', 'shop'];
const NOUNS: Partial<Record<Entity, string>> = {
  itemType: 'item type',
  luaSource: 'kept Lua of',
  layoutDraft: 'layout draft',
  layoutVersion: 'published layout',
  stash: 'named inventory',
  account: 'password of player',
};

export async function lineOf(names: Names, row: LedgerRow): Promise<LedgerLine> {
  const { seq, at, playerID, type, log } = row;
  return { seq, at, who: names.player(playerID), type, log, summary: await summaryOf(names, row) };
}

export async function detailOf(kernel: Kernel, seq: number): Promise<LedgerDetail> {
  const names = new Names(kernel);
  const entry = await entryAt(kernel.store, seq);
  const row = withoutSecrets(entry);
  const changes = mainFirst(row.changes)
    .slice(0, MOST_LISTED)
    .map(async (change) => ({
      text: await describeChange(names, change),
      itemID: change.entity === 'item' ? change.id : undefined,
    }));
  return {
    ...(await lineOf(names, row)),
    changes: await Promise.all(changes),
    unlisted: Math.max(0, row.changes.length - MOST_LISTED),
    irreversible: whyIrreversible(entry),
    revertedBy: await revertOf(kernel.store, seq),
  };
}

/** An edit's own record comes before what followed from it. */
function mainFirst(changes: Change[]): Change[] {
  const rank = ({ entity }: Change) => (HEADLINERS.includes(entity) ? HEADLINERS.indexOf(entity) : HEADLINERS.length);
  return changes.toSorted((a, b) => rank(a) - rank(b));
}

async function summaryOf(names: Names, row: LedgerRow): Promise<string> {
  const { type, trade, note, reverts, changes } = row;
  if (reverts !== undefined) return `Reverted entry ${reverts}`;
  if (trade) {
    const verb = { buy: 'Bought', sell: 'Sold', craft: 'Made' }[trade.kind];
    const price = trade.kind === 'craft' ? '' : ` for ${formatMoney(trade.total)}`;
    return `${verb} ${names.item(trade)} ×${trade.quantity}${price} at ${trade.shop}`;
  }
  const plain = note || (await everydaySummary(names, row));
  if (plain) return plain;
  if (type === 'refresh') return `Applied the edits before this to ${counted(changes.length, 'living character')}`;
  const first = await Promise.all(
    mainFirst(changes)
      .slice(0, MOST_IN_SUMMARY)
      .map((change) => describeChange(names, change)),
  );
  const more = changes.length - first.length;
  return first.join('; ') + (more > 0 ? `; and ${more} more` : '') || 'An invitation';
}

async function describeChange(names: Names, change: Change): Promise<string> {
  if (change.entity === 'item') return describeItemChange(names, change);
  const { before, after } = change;
  const subject = await subjectOf(names, change);
  if (!before || !after) return `${after ? 'Created' : 'Deleted'} ${subject}`;
  return `Changed ${subject}: ${differences(before, after).join(', ') || 'nothing that is shown'}`;
}

/** Such as "faction Townsfolk". */
export async function subjectOf(names: Names, change: Change): Promise<string> {
  if (change.entity === 'item') return names.item((change.after ?? change.before) as ItemRecord);
  const record = (change.after ?? change.before) as { name?: string; fields?: { name?: unknown } };
  const sharesInventory = ['inventory', 'shop', 'stock', 'lock'].includes(change.entity);
  const name = sharesInventory ? await names.inventory(change.id) : (record.name ?? record.fields?.name ?? change.id);
  if (name === `inventory ${change.id}` && change.entity === 'inventory') return name;
  return change.entity === 'settings' ? 'the settings' : `${NOUNS[change.entity] ?? change.entity} ${name}`;
}

async function describeItemChange(names: Names, { before, after }: ItemChange): Promise<string> {
  const { quantity, invID, ...record } = (after ?? before) as ItemRecord;
  const goods = `${names.item(record)}${quantity > 1 ? ` ×${quantity}` : ''}`;
  const home = await names.inventory(invID);
  if (!before || !after) return after ? `New ${goods} in ${home}` : `${goods} gone from ${home}`;
  if (before.invID !== invID) return `${goods} from ${await names.inventory(before.invID)} to ${home}`;
  const toldApart = { at: null, pinnedIn: null };
  const changed = differences({ ...before, ...toldApart }, { ...after, ...toldApart });
  if (before.pinnedIn !== after.pinnedIn) changed.push(after.pinnedIn === invID ? 'pinned' : 'unpinned');
  if (changed.length > 0) return `${names.item(record)} in ${home}: ${changed.join(', ')}`;
  const [from, to] = [spotOf(before.at), spotOf(after.at)];
  return `${goods} moved within ${home}${from === to ? '' : `: ${from} → ${to}`}`;
}

function spotOf({ x, y, rotated, slot }: Position): string {
  if (x === undefined) return slot ?? 'no spot';
  return `(${x}, ${y})${rotated ? ' turned' : ''}`;
}

/** "pay 20 → 35", by the innermost names that differ. */
function differences(before: object, after: object, prefix = ''): string[] {
  return Object.keys({ ...before, ...after }).flatMap((key) => {
    const [old, next] = [before, after].map((record) => readKey(record as Record<string, unknown>, key));
    if (jsonEqual(old, next) || key === 'version') return [];
    const name = ['fields', 'data', 'invData', 'body'].includes(key) ? prefix : `${prefix}${key}.`;
    const areAlike =
      typeof old === 'object' && old && typeof next === 'object' && next && Array.isArray(old) === Array.isArray(next);
    return areAlike ? differences(old, next, name) : `${prefix}${key} ${shown(old)} → ${shown(next)}`;
  });
}

function shown(value: unknown): string {
  const text = JSON.stringify(value) ?? 'none';
  return text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}…` : text;
}
