import { create } from 'zustand';
import type { Me, ServerInfo } from '../core/protocol/http.ts';
import { request } from './http.ts';
import { write } from './write.ts';

interface Identity extends Partial<ServerInfo> {
  /** Why the last attempt to find out failed. */
  problem?: string;
}

/** Which world this page belongs to, and who is signed in to it. */
export const useIdentity = create<Identity>(() => ({}));

export async function refreshIdentity(): Promise<void> {
  try {
    useIdentity.setState(await request<ServerInfo>('/server'), true);
  } catch (error) {
    useIdentity.setState({ problem: (error as Error).message });
  }
}

export async function signIn(route: '/login' | '/join', credentials: object): Promise<void> {
  useIdentity.setState({ me: await write<Me>('POST', route, credentials) });
}

export async function signOut(): Promise<void> {
  await write('POST', '/logout');
  useIdentity.setState({ me: null });
}

export function usePrivilege(id: string): boolean {
  return useIdentity((state) => state.me?.player.privileges.includes(id) ?? false);
}
