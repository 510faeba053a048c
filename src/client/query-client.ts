import { QueryClient, queryOptions, type UseMutationOptions, useMutation, useQueryClient } from '@tanstack/react-query';
import { request, requestWorded } from './http.ts';
import { OUTDATED_BY, type QueryTopic, queryKeys, type WriteKind } from './query-keys.ts';

export function createQueryClient(): QueryClient {
  return new QueryClient({
    defaultOptions: {
      queries: {
        retry: false,
        // A server on the local network is there even when the internet is not.
        networkMode: 'always',
        // Nothing is kept once it is off screen, since the next to look may be another character.
        gcTime: 0,
        // Not "when stale": react-query judges that by the wall clock, which can be set back.
        refetchOnMount: 'always',
        refetchOnWindowFocus: 'always',
      },
      // `write` does the retrying, since it has the key.
      mutations: { networkMode: 'always' },
    },
  });
}

/** A GET, or with a body a POST that only reads. */
export function apiQuery<Reply>(topic: QueryTopic, path: string, body?: object) {
  return queryOptions({ queryKey: [...queryKeys[topic], path, body], queryFn: () => request<Reply>(path, body) });
}

/** `apiQuery`, for a reply with texts of the server's. */
export function wordedQuery<Reply>(topic: QueryTopic, path: string, body?: object) {
  return queryOptions({ ...apiQuery<Reply>(topic, path, body), queryFn: () => requestWorded<Reply>(path, body) });
}

/** Resolves once whatever is on screen, of all that such a write outdates, has been read again. */
export async function invalidateAfter(kind: WriteKind, queryClient: QueryClient): Promise<void> {
  await Promise.all(OUTDATED_BY[kind].map((topic) => queryClient.invalidateQueries({ queryKey: queryKeys[topic] })));
}

interface WriteOptions<Reply, Input> extends Omit<UseMutationOptions<Reply, Error, Input>, 'onSettled'> {
  /** The mutation ends with the server's answer, rather than once the screen has caught up. */
  refreshInBackground?: boolean;
}

/** A mutation that invalidates what it outdates. So does a failure, which may be a lost answer or an outdated screen. */
export function useWrite<Reply, Input = void>(
  kind: WriteKind,
  { refreshInBackground, ...options }: WriteOptions<Reply, Input>,
) {
  const queryClient = useQueryClient();
  return useMutation({
    ...options,
    async onSettled() {
      const refreshed = invalidateAfter(kind, queryClient);
      if (!refreshInBackground) await refreshed;
    },
  });
}
