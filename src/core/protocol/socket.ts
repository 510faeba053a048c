import type { Effect } from '../actions/define.ts';
import type { Action } from '../actions/registry.ts';
import type { Refusal } from '../messages/refusal.ts';
import type { Patch } from '../state/changes.ts';
import type { Notice } from '../state/draft.ts';
import type { Definitions } from './definitions.ts';

export const SOCKET_PATH = '/api/socket';
export const MAX_MESSAGE_BYTES = 64 * 1024;

/** The server pings this often. Either side gives up on the other after `SILENCE_LIMIT_MS`. */
export const PING_INTERVAL_MS = 5000;
export const SILENCE_LIMIT_MS = 15_000;

/** The close code that tells a browser to sign in again rather than reconnect. */
export const SESSION_ENDED = 4401;

/** The close code for a socket that sends too much, or is one too many. It mirrors HTTP's 429. */
export const TOO_MANY = 4429;

/** The answer to an action. `created` has the ids of new items, in the order they were made. */
export type Outcome = { ok: true; created: number[] } | { ok: false; refusal: Refusal };

/** `id` is null when the message was too malformed to have one. */
export type Reply = Outcome & { id: string | null };

export interface DefinitionNews {
  definitions: Definitions;
  /** If set, `definitions` has only the item types that differ from those at /api/catalogues/ID. */
  catalogueID?: string;
}

export interface Update extends Partial<DefinitionNews> {
  type: 'update';
  patches: Patch[];
  /** In the same message as their patches, so a browser swaps prediction for fact in one step. */
  replies: Reply[];
  notices: Notice[];
}

export interface Welcome extends DefinitionNews {
  type: 'welcome';
  playerID: number;
  patches: Patch[];
}

/** What an action would come to, if it were sent now. */
export type ServerVerdict = { ok: true; effect?: Effect; changesAnything: boolean } | { ok: false; refusal: Refusal };

/** The answer to an `ask`, under its action's id. It has no verdict if the server cannot or will not say. */
export interface VerdictMessage {
  type: 'verdict';
  id: string | null;
  verdict?: ServerVerdict;
}

export type ServerMessage = Welcome | Update | VerdictMessage | { type: 'ping' };
export type ClientMessage = Action | { type: 'ask'; action: Action } | { type: 'pong' };
