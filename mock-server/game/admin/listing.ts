import type { Page, Row } from '../../../src/core/protocol/admin.ts';
import { wordMatcher } from '../../../src/core/text/fold.ts';
import { inSlices } from '../kernel/event-loop.ts';

const PAGE_SIZE = 100;
const ROWS_PER_SLICE = 2000;
const ALPHABET = new Intl.Collator('en', { numeric: true });

export interface Search {
  q?: string;
  filter?: string;
  from?: number;
}

/** A long list holds functions that make its rows, since most are never shown. */
export type Listed<Entry extends Row = Row> = Entry | (() => Entry);

export function byName<Entry extends { name: string }>(rows: Entry[]): Entry[] {
  return rows.sort((a, b) => ALPHABET.compare(a.name, b.name));
}

interface Table<Record extends { id: unknown }> {
  all(): Record[];
  get(id: Record['id']): Record | undefined;
}

const lastOrders = new WeakMap<object, unknown[]>();

export function allByName<Record extends { id: unknown; name: string }>(table: Table<Record>): Promise<Record[]> {
  return allSortedBy(table, ({ name }) => name);
}

/** All of a long table. It starts from its last order, since sorting what is nearly sorted is quick. */
export async function allSortedBy<Record extends { id: unknown }>(
  table: Table<Record>,
  nameOf: (record: Record) => string,
): Promise<Record[]> {
  const sort = (records: Record[]) => records.sort((a, b) => ALPHABET.compare(nameOf(a), nameOf(b)));
  const known = new Set(lastOrders.get(table));
  let sorted = sort([...known].flatMap((id) => table.get(id) ?? []));
  const newcomers = table.all().filter(({ id }) => !known.has(id));
  await inSlices(
    newcomers,
    (slice) => {
      sorted = sort(sorted.concat(slice));
    },
    ROWS_PER_SLICE,
  );
  lastOrders.set(
    table,
    sorted.map(({ id }) => id),
  );
  return sorted;
}

export function rowsOf<Entry extends Row>(list: Listed<Entry>[]): Entry[] {
  return list.map((listed) => (typeof listed === 'function' ? listed() : listed));
}

export async function pageOf<Entry extends Row>(
  list: Listed<Entry>[],
  { q = '', from = 0 }: Search,
): Promise<Page<Entry>> {
  const found = q.trim() ? await search(list, q) : list;
  const end = from + PAGE_SIZE;
  return { rows: rowsOf(found.slice(from, end)), total: found.length, next: end < found.length ? end : undefined };
}

async function search<Entry extends Row>(list: Listed<Entry>[], query: string): Promise<Entry[]> {
  const matches = wordMatcher(query);
  const found: Entry[] = [];
  const searchSlice = (slice: Listed<Entry>[]) =>
    found.push(...rowsOf(slice).filter(({ id, name, note }) => matches(`${id} ${name} ${note ?? ''}`)));
  await inSlices(list, searchSlice, ROWS_PER_SLICE);
  return found;
}
