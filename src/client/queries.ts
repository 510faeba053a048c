import { QueryClient, queryOptions } from '@tanstack/react-query';
import type { NearbyPlayer } from '../core/protocol/http.ts';
import { request } from './http.ts';

/**
 * Passed to each `useQuery` rather than provided at the root, which keeps react-query out of the player
 * page's first download. "always", because a server on the local network is there even when the internet is not.
 */
export const queries = new QueryClient({ defaultOptions: { queries: { retry: false, networkMode: 'always' } } });

export const nearbyQuery = queryOptions({
  queryKey: ['nearby'],
  queryFn: () => request<NearbyPlayer[]>('/nearby'),
  gcTime: 0,
  refetchInterval: 3000,
});
