import { keepPreviousData, useInfiniteQuery } from '@tanstack/react-query';
import { createContext, use, useMemo } from 'react';
import { requestWorded } from '../../client/http.ts';
import { apiQuery, wordedQuery } from '../../client/query-client.ts';
import type { QueryTopic } from '../../client/query-keys.ts';
import { queryKeys } from '../../client/query-keys.ts';
import type { Kind } from '../../core/admin/schemas.ts';
import type { ConsoleOptions, Definition, Page } from '../../core/protocol/admin.ts';

const OPTIONS_REFRESH_MS = 15_000;

export type Params = Record<string, string | number | null | undefined>;

/** Leaves out what is not set. */
export function withQuery(path: string, params: Params = {}): string {
  const given = Object.entries(params).filter(([, value]) => value !== undefined && value !== null);
  const query = new URLSearchParams(given.map(([name, value]) => [name, String(value)])).toString();
  return query ? `${path}?${query}` : path;
}

export function definitionQuery(kind: Kind, id: string) {
  return apiQuery<Definition>('definitions', withQuery(`/admin/definitions/${kind}`, { id }));
}

/** A list that the server hands out a page at a time. */
export interface ListSource {
  topic: QueryTopic;
  path: string;
  params?: Params;
  /** The parameter that names the next page, if not `from`. */
  cursor?: string;
}

export function listOf(kind: Kind, filter?: string): ListSource {
  return { topic: 'definitions', path: `/admin/lists/${kind}`, params: { filter } };
}

export function usePages<Entry>({ topic, path, params, cursor = 'from' }: ListSource) {
  const query = useInfiniteQuery({
    queryKey: [...queryKeys[topic], withQuery(path, params), 'pages'],
    queryFn: ({ pageParam }) =>
      requestWorded<Page<Entry>>(
        withQuery(path, { ...params, ...(pageParam !== undefined && { [cursor]: pageParam }) }),
      ),
    initialPageParam: undefined as number | undefined,
    getNextPageParam: ({ next }) => next,
    placeholderData: keepPreviousData,
  });
  const rows = useMemo(() => query.data?.pages.flatMap((page) => page.rows), [query.data]);
  return { query, rows, total: query.data?.pages[0]?.total };
}

export type Pages<Entry> = ReturnType<typeof usePages<Entry>>;

export const optionsQuery = {
  ...wordedQuery<ConsoleOptions>('definitions', '/admin/options'),
  refetchInterval: OPTIONS_REFRESH_MS,
};

export const OptionsContext = createContext<ConsoleOptions | undefined>(undefined);

export function useOptions(): ConsoleOptions {
  const options = use(OptionsContext);
  if (!options) throw new Error('This component belongs in the admin console');
  return options;
}
