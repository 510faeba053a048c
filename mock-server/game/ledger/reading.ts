import { refuse } from '../../../src/core/messages/refusal.ts';
import type { Overview } from '../../../src/core/protocol/admin.ts';
import type { LedgerQuery } from '../../store/ledger-keys.ts';
import { type LedgerRow, PAGE_BYTES } from '../../store/store.ts';
import { pause } from '../kernel/event-loop.ts';
import type { Kernel, StoreReader } from '../kernel/kernel.ts';
import type { OnlinePlayers } from '../presence/online-players.ts';

export async function entryAt(store: StoreReader, seq: number): Promise<LedgerRow> {
  const [row] = Number.isSafeInteger(seq) ? await store.searchLedger({ after: seq - 1, limit: 1 }) : [];
  return row?.seq === seq ? row : refuse('notFound');
}

/** The entry that reverted this one. */
export async function revertOf(store: StoreReader, seq: number): Promise<number | undefined> {
  return (await store.searchLedger({ keys: [['reverts', seq]], limit: 1 }))[0]?.seq;
}

/** Fewer than `limit` if they are large, so only `hasMore` tells whether the end has been reached. */
export async function pageOfLedger(store: StoreReader, query: LedgerQuery) {
  const rows = await store.searchLedger(query);
  const seq = rows.at(-1)?.seq;
  const beyond = { ...query, ...(query.newestFirst ? { before: seq } : { after: seq }), limit: 1 };
  return { rows, hasMore: seq !== undefined && (await store.searchLedger(beyond)).length > 0 };
}

export async function* pagesOfLedger(
  store: StoreReader,
  query: Omit<LedgerQuery, 'limit'>,
  limit: number,
): AsyncGenerator<LedgerRow[]> {
  let { after } = query;
  for (;;) {
    const rows = await store.searchLedger({ ...query, after, limit, maxBytes: PAGE_BYTES, newestFirst: false });
    if (rows.length === 0) return;
    yield rows;
    after = rows.at(-1)?.seq;
    await pause();
  }
}

export async function overviewOf({ model, store }: Kernel, online: OnlinePlayers, from: number): Promise<Overview> {
  const characters = model.tables.character.all();
  const [newest] = await store.searchLedger({ newestFirst: true, limit: 1 });
  return {
    isNewWorld: model.tables.player.all().length < 2 || model.catalogue.all().length < 2,
    playersOnline: online.present().length,
    characters: characters.length,
    money: characters.reduce((sum, { money }) => sum + money, 0),
    entries: newest?.seq ?? 0,
    turnover: await store.readHourlyTotals(from),
  };
}
