import { QueryClient, queryOptions } from '@tanstack/react-query';
import type { CharacterMenu, CharacterSheet, CommandList, ScoreboardGroup } from '../core/protocol/characters.ts';
import type { NearbyPlayer } from '../core/protocol/http.ts';
import { request } from './http.ts';

const LIVE_MS = 3000;

/**
 * Passed to each `useQuery` rather than provided at the root, which keeps react-query out of the player
 * page's first download. "always", because a server on the local network is there even when the internet is not.
 */
export const queries = new QueryClient({
  // Nothing is kept once it is off screen, since the next to look may be another character.
  defaultOptions: { queries: { retry: false, networkMode: 'always', gcTime: 0 }, mutations: { networkMode: 'always' } },
});

function resource<Reply>(path: string, refetchInterval?: number) {
  return queryOptions({ queryKey: [path], queryFn: () => request<Reply>(path), refetchInterval });
}

export const nearbyQuery = resource<NearbyPlayer[]>('/nearby', LIVE_MS);
export const scoreboardQuery = resource<ScoreboardGroup[]>('/scoreboard', LIVE_MS);
export const sheetQuery = resource<CharacterSheet>('/sheet', LIVE_MS);
export const charactersQuery = resource<CharacterMenu>('/characters');
export const commandsQuery = resource<CommandList>('/commands');

/** Sends a change, then refreshes whatever is on screen. */
export async function change<Reply>(path: string, body?: object, method?: string): Promise<Reply> {
  try {
    return await request<Reply>(path, body ?? {}, method);
  } finally {
    await queries.invalidateQueries();
  }
}
