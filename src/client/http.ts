import { Refused } from '../core/refusal.ts';

/** A GET, or with a body a POST. Rejects with a `Refused`, or an error that says the server is away. */
export async function request<Reply>(path: string, body?: object, method = 'POST'): Promise<Reply> {
  const init = body && { method, body: JSON.stringify(body), headers: { 'content-type': 'application/json' } };
  const response = await fetch(`/api${path}`, init).catch(() => undefined);
  const reply = await response?.json().catch(() => undefined);
  if (response?.ok && reply) return reply;
  throw reply?.error?.code ? new Refused(reply.error) : new Error('The server cannot be reached.');
}
