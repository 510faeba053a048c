import { ledgerText } from '../../../src/core/messages/english/ledger.ts';
import type { Message, Text } from '../../../src/core/messages/message.ts';
import { textOf, withEnglish } from '../../../src/core/messages/says.ts';
import type { LedgerDetail, LedgerLine } from '../../../src/core/protocol/admin.ts';
import type { Change } from '../../../src/core/state/changes.ts';
import type { Entity, ItemRecord } from '../../../src/core/state/records.ts';
import type { Trade } from '../../../src/core/trade/shop.ts';
import type { LedgerRow } from '../../store/store.ts';
import { Names } from '../admin/names.ts';
import type { Kernel } from '../kernel/kernel.ts';
import { describeChange, describeWornUnit } from './describing-changes.ts';
import { everydaySummary, refusalSummary } from './everyday.ts';
import { withoutSecrets } from './feed.ts';
import { entryAt, revertOf } from './reading.ts';
import { whyIrreversible } from './revertibility.ts';

const MOST_LISTED = 200;
const MOST_IN_SUMMARY = 2;

const TRADES = { buy: ledgerText.bought, sell: ledgerText.sold, craft: ledgerText.crafted };
const HEADLINERS: Entity[] = ['faction', 'class', 'place', 'storage', 'itemType', 'container', 'shop', 'character'];

export async function lineOf(names: Names, row: LedgerRow): Promise<LedgerLine> {
  return withEnglish(await headingOf(names, row));
}

async function headingOf(names: Names, row: LedgerRow) {
  const { seq, at, type, log } = row;
  return { seq, at, who: whoDid(names, row), type, log, summary: await summaryOf(names, row) };
}

function whoDid(names: Names, { playerID, token, type }: LedgerRow): Text {
  const player = names.player(playerID);
  if (!token) return player;
  const { name } = token;
  if (playerID === null) return ledgerText.byToken({ name });
  // A use is the player's own doing, which the game only confirms.
  return type === 'item' ? ledgerText.allowedByToken({ name, player }) : ledgerText.byTokenFor({ name, player });
}

export async function detailOf(kernel: Kernel, seq: number): Promise<LedgerDetail> {
  const names = new Names(kernel);
  const entry = await entryAt(kernel.store, seq);
  const row = withoutSecrets(entry);
  const changes = mainFirst(row.changes)
    .slice(0, MOST_LISTED)
    .map(async (change) =>
      withEnglish({
        text: (await describeWornUnit(names, row, change)) ?? (await describeChange(names, change)),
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

/** For a name of the item's own. By its direction, since the currency or an ingredient can be of the same type. */
function tradedStack({ kind, uniqueID }: Trade, changes: Change[]): ItemRecord | undefined {
  for (const { entity, before, after } of changes) {
    if (entity !== 'item') continue;
    const [more, less] = kind === 'sell' ? [before, after] : [after, before];
    if (more?.uniqueID === uniqueID && more.quantity > (less?.quantity ?? 0)) return more;
  }
  return undefined;
}

async function summaryOf(names: Names, row: LedgerRow): Promise<Message> {
  const { type, trade, use, note, reverts, changes } = row;
  if (reverts !== undefined) return ledgerText.reverted({ seq: reverts });
  if (trade) {
    const { kind, quantity, total, shop } = trade;
    const currency = trade.currency && names.item({ uniqueID: trade.currency });
    return TRADES[kind]({ item: names.item(tradedStack(trade, changes) ?? trade), quantity, total, currency, shop });
  }
  if (use && type === 'item') return ledgerText.used({ item: use.name, action: use.label });
  if (note && (type === 'commandRefused' || type === 'eventRefused')) return refusalSummary(textOf(row, 'note'));
  if (note && type === 'transaction' && changes.length > 0) {
    return ledgerText.withReason({ reason: note, what: await summaryOf(names, { ...row, note: undefined }) });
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
