import type { Context } from 'hono';
import type { ContentfulStatusCode } from 'hono/utils/http-status';
import { canonicalJson, isJson, type Json } from '../../src/core/data/json.ts';
import { faultAt } from '../../src/core/data/validation.ts';
import { faultText } from '../../src/core/messages/english/faults.ts';
import { Refused, refuse } from '../../src/core/messages/refusal.ts';
import { REPLAYED_HEADER } from '../../src/core/protocol/http.ts';
import type { Actor } from '../game/kernel/actor.ts';
import type { KeyedRequest, RequestReceipts } from '../game/kernel/request-receipts.ts';
import { responseTo } from './errors.ts';

export const KEY_HEADER = 'Idempotency-Key';
export const KEY_PATTERN = /^[ -~]{1,255}$/;

/** What a route's request or reply holds that no receipt may store. */
export interface Secrets {
  inRequest?: boolean;
  inReply?: boolean;
}

export const secretRequest = (): Secrets => ({ inRequest: true });
export const secretReply = (): Secrets => ({ inReply: true });

export function keyOf(c: Context): string | undefined {
  const key = c.req.header(KEY_HEADER);
  if (key === undefined || KEY_PATTERN.test(key)) return key;
  return refuse('badRequest', { detail: faultAt(KEY_HEADER, faultText.badKey()) });
}

interface Repeatable {
  key: string;
  actor: Actor;
  /** Tells apart callers who are not signed in. */
  address: string;
  input: unknown;
  secrets: Secrets;
  longestStored: number | undefined;
}

/** Has `respond` answer the first request with a key, and gives every repeat that answer. */
export async function respondOnce(
  c: Context,
  receipts: RequestReceipts,
  repeatable: Repeatable,
  respond: (actor: Actor) => Promise<Response>,
): Promise<Response> {
  let first: Response | undefined;
  const answer = await receipts.answerOnce(await describe(c, repeatable), async (request) => {
    first = await respond({ ...repeatable.actor, request }).catch((error) => {
      if (error instanceof Refused) return responseTo(c, error);
      throw error;
    });
    return { status: first.status, body: (await first.clone().json()) as Json, headers: [...first.headers] };
  });
  if (first) return first;
  for (const [name, value] of answer.headers ?? []) c.header(name, value);
  return c.body(JSON.stringify(answer.body), answer.status as ContentfulStatusCode, {
    'Content-Type': 'application/json',
    [REPLAYED_HEADER]: 'true',
  });
}

async function describe(
  c: Context,
  { key, actor, address, input, secrets, longestStored }: Repeatable,
): Promise<KeyedRequest> {
  const { pathname, search } = new URL(c.req.url);
  // Lua writes a table's keys in any order. What is nested too deeply to sort is compared as it came.
  const body = input === undefined || isJson(input) ? canonicalJson(input) : await c.req.text();
  return {
    caller: callerOf(actor, address),
    key,
    content: `${c.req.method} ${pathname}${search}\n${body ?? ''}`,
    isAnonymous: actor.kind === 'server',
    isContentSecret: secrets.inRequest ?? false,
    isAnswerSecret: secrets.inReply ?? false,
    longestStored,
  };
}

function callerOf(actor: Actor, address: string): string {
  if (actor.kind === 'player') return `player ${actor.player.id}`;
  return actor.kind === 'token' ? `token ${actor.tokenID}` : `address ${address}`;
}
