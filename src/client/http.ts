import { isRefusalCode, type Refusal, Refused } from '../core/messages/refusal.ts';
import { rewordedAll } from '../core/messages/says.ts';
import { backend } from './backend.ts';

/**
 * A GET, or with a body a POST that is safe to repeat: a question, or an action with its own id. Anything else
 * goes through `write`. Rejects with a `Refused`, or an error that says the server is away.
 */
export function request<Reply>(path: string, body?: object): Promise<Reply> {
  return replyTo(backend.fetch(path, body && { method: 'POST', body: JSON.stringify(body) }));
}

/** `request`, for a reply with texts of the server's, which it puts in the reader's words. */
export async function requestWorded<Reply>(path: string, body?: object): Promise<Reply> {
  return rewordedAll(await request<Reply>(path, body));
}

export async function replyTo<Reply>(sent: Promise<Response>): Promise<Reply> {
  const response = await sent.catch(() => undefined);
  const reply = await response?.json().catch(() => undefined);
  if (response?.ok && reply) return reply;
  throw reply?.error?.code ? refusedBy(reply.error) : new Error('The server cannot be reached.');
}

/** A reply's `error`. One that this page has no sentence for keeps the server's. */
export function refusedBy(error: Refusal & { message?: string }): Refused {
  const { code, message = code } = error;
  return new Refused(isRefusalCode(code) ? error : message);
}
