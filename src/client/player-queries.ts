import type { CharacterMenu, CharacterSheet, CommandList, ScoreboardGroup } from '../core/protocol/characters.ts';
import type { NearbyPlayer } from '../core/protocol/http.ts';
import { wordedQuery } from './query-client.ts';

/** For what other players change. */
const LIVE = { refetchInterval: 3000 };

export const nearbyQuery = { ...wordedQuery<NearbyPlayer[]>('player', '/nearby'), ...LIVE };
export const scoreboardQuery = { ...wordedQuery<ScoreboardGroup[]>('player', '/scoreboard'), ...LIVE };
export const sheetQuery = { ...wordedQuery<CharacterSheet>('player', '/sheet'), ...LIVE };
export const charactersQuery = wordedQuery<CharacterMenu>('player', '/characters');
export const commandsQuery = wordedQuery<CommandList>('player', '/commands');
