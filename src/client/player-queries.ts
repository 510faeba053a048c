import type { CharacterMenu, CharacterSheet, CommandList, ScoreboardGroup } from '../core/protocol/characters.ts';
import type { NearbyPlayer } from '../core/protocol/http.ts';
import { apiQuery } from './query-client.ts';

/** For what other players change. */
const LIVE = { refetchInterval: 3000 };

export const nearbyQuery = { ...apiQuery<NearbyPlayer[]>('player', '/nearby'), ...LIVE };
export const scoreboardQuery = { ...apiQuery<ScoreboardGroup[]>('player', '/scoreboard'), ...LIVE };
export const sheetQuery = { ...apiQuery<CharacterSheet>('player', '/sheet'), ...LIVE };
export const charactersQuery = apiQuery<CharacterMenu>('player', '/characters');
export const commandsQuery = apiQuery<CommandList>('player', '/commands');
