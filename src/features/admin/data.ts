import { keepPreviousData, queryOptions, useInfiniteQuery, useQuery } from '@tanstack/react-query';
import { createContext, use, useMemo } from 'react';
import { request } from '../../client/http.ts';
import { change, queries } from '../../client/queries.ts';
import type { Kind } from '../../core/admin/schemas.ts';
import type { ConsoleOptions, Page } from '../../core/protocol/admin.ts';
import { toast } from '../../ui/Toasts.tsx';

const OPTIONS_REFRESH_MS = 15_000;

export type Params = Record<string, string | number | null | undefined>;

/** Leaves out what is not set. */
export function withQuery(path: string, params: Params = {}): string {
  const given = Object.entries(params).filter(([, value]) => value !== undefined && value !== null);
  const query = new URLSearchParams(given.map(([name, value]) => [name, String(value)])).toString();
  return query ? `${path}?${query}` : path;
}

/** A GET, or with a body a POST that only reads. */
export function adminQuery<Reply>(path: string, body?: object) {
  return queryOptions({ queryKey: [path, body], queryFn: () => request<Reply>(path, body) });
}

export function useResource<Reply>(path: string, body?: object) {
  return useQuery(adminQuery<Reply>(path, body), queries);
}

export function definitionPath(kind: Kind, id: string): string {
  return withQuery(`/admin/definitions/${kind}`, { id });
}

/** A list that the server hands out a page at a time. */
export interface ListSource {
  path: string;
  params?: Params;
  /** The parameter that names the next page, if not `from`. */
  cursor?: string;
}

export function listOf(kind: Kind, filter?: string): ListSource {
  return { path: `/admin/lists/${kind}`, params: { filter } };
}

export function usePages<Entry>({ path, params, cursor = 'from' }: ListSource) {
  const query = useInfiniteQuery(
    {
      queryKey: [withQuery(path, params), 'pages'],
      queryFn: ({ pageParam }) =>
        request<Page<Entry>>(withQuery(path, { ...params, ...(pageParam !== undefined && { [cursor]: pageParam }) })),
      initialPageParam: undefined as number | undefined,
      getNextPageParam: ({ next }) => next,
      placeholderData: keepPreviousData,
    },
    queries,
  );
  const rows = useMemo(() => query.data?.pages.flatMap((page) => page.rows), [query.data]);
  return { query, rows, total: query.data?.pages[0]?.total };
}

export type Pages<Entry> = ReturnType<typeof usePages<Entry>>;

export const optionsQuery = { ...adminQuery<ConsoleOptions>('/admin/options'), refetchInterval: OPTIONS_REFRESH_MS };

export const OptionsContext = createContext<ConsoleOptions | undefined>(undefined);

export function useOptions(): ConsoleOptions {
  const options = use(OptionsContext);
  if (!options) throw new Error('This component belongs in the admin console');
  return options;
}

/** Sends a change, and says how it went. */
export async function changeAndTell(done: string, ...call: Parameters<typeof change>): Promise<void> {
  try {
    await change(...call);
    toast(done);
  } catch (error) {
    toast((error as Error).message, 'error');
  }
}
