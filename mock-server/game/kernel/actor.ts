import type { Refusal } from '../../../src/core/messages/refusal.ts';
import type { Player } from '../../../src/core/people/player.ts';
import type { Change } from '../../../src/core/state/changes.ts';
import type { Memo } from '../../../src/core/state/draft.ts';
import type { Model } from '../../../src/core/world/model.ts';
import type { Receipt, RequestReceipt } from '../../store/store.ts';

/** Who is behind a write. */
export type Actor = PlayerActor | TokenActor | ServerActor;

export interface PlayerActor {
  kind: 'player';
  player: Player;
  request?: RepeatableRequest;
}

export interface TokenActor {
  kind: 'token';
  /** Null for the token that the environment sets. */
  tokenID: number | null;
  /** The player whose name the ledger entry bears. */
  onBehalfOf?: number;
  request?: RepeatableRequest;
}

/** The server's own upkeep, a plugin, or a program that uses the library. */
export interface ServerActor {
  kind: 'server';
  onBehalfOf?: number;
  request?: RepeatableRequest;
}

export type Planned = { ok: true; result: unknown; changes: Change[] } | { ok: false; refusal: Refusal };

/** What is committed together with a write, so that a repeat of it gets the same answer. */
export interface Receipts {
  ofAction?: Receipt;
  ofRequest?: RequestReceipt;
}

/** A player's action or an HTTP request, which its sender may send again. It follows its one write through the kernel. */
export interface RepeatableRequest {
  actionID?: string;
  /** For work that takes several writes: stores that it has begun, so that no repeat starts it over. */
  markBegun?(): Promise<void>;
  onPlanned(planned: Planned): Receipts | undefined;
  /** Runs in the same turn as the broadcast, so that an answer can travel with the changes. */
  onCommit?(isCommitted: boolean): void;
}

export const SERVER: ServerActor = Object.freeze({ kind: 'server' });

/** The player, or the server where there is none. */
export function actorOf(player: Player | undefined): PlayerActor | ServerActor {
  return player ? { kind: 'player', player } : SERVER;
}

export function serverFor(playerID: number): ServerActor {
  return { kind: 'server', onBehalfOf: playerID };
}

export function playerOf(actor: Actor): Player | undefined {
  return actor.kind === 'player' ? actor.player : undefined;
}

/** For a write whose result is not the request's answer, such as the log line of a refusal. */
export function withoutRequest<Who extends Actor>(actor: Who): Who {
  return { ...actor, request: undefined };
}

export function describeTokenOf({ tables }: Model, { tokenID }: TokenActor): Memo['token'] {
  return { id: tokenID, name: tokenID === null ? 'QUARTERMASTER_API_TOKEN' : (tables.token.get(tokenID)?.name ?? '') };
}

export function ledgerPlayerID(actor: Actor): number | null {
  return actor.kind === 'player' ? actor.player.id : (actor.onBehalfOf ?? null);
}
