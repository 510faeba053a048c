import { queryOptions } from '@tanstack/react-query';
import type { Me, NearbyPlayer, ServerInfo } from '../core/protocol/http.ts';
import { Refused } from '../core/refusal.ts';

async function request<Reply>(path: string, body?: object): Promise<Reply> {
  const init = body && { method: 'POST', body: JSON.stringify(body), headers: { 'content-type': 'application/json' } };
  const response = await fetch(`/api${path}`, init).catch(() => undefined);
  const reply = await response?.json().catch(() => undefined);
  if (response?.ok && reply) return reply;
  throw reply?.error?.code ? new Refused(reply.error) : new Error('The server cannot be reached.');
}

/** Null when nobody is signed in. */
export const meQuery = queryOptions({
  queryKey: ['me'],
  queryFn: () =>
    request<Me>('/me').catch((error) => {
      if (error instanceof Refused && error.code === 'notSignedIn') return null;
      throw error;
    }),
});

export const serverQuery = queryOptions({ queryKey: ['server'], queryFn: () => request<ServerInfo>('/server') });

export const nearbyQuery = queryOptions({
  queryKey: ['nearby'],
  queryFn: () => request<NearbyPlayer[]>('/nearby'),
  gcTime: 0,
  refetchInterval: 3000,
});

export function signInAsPersona(persona: string): Promise<Me> {
  return request('/login', { demo: persona });
}

export function signOut(): Promise<unknown> {
  return request('/logout', {});
}
