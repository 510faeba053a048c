import { useQuery } from '@tanstack/react-query';
import { type DBSchema, type IDBPDatabase, openDB } from 'idb';
import { useIdentity } from '../../../client/identity.ts';
import { queryKeys } from '../../../client/query-keys.ts';
import type { UploadedServer } from './requests.ts';

// A server's definitions and pictures wait in the browser's storage, so that a preview can be confirmed after a reload.

interface Schema extends DBSchema {
  servers: { key: string; value: UploadedServer };
}

/** Undefined if the browser has no storage to give, which costs only that. */
async function withStorage<Result>(work: (db: IDBPDatabase<Schema>, key: string) => Promise<Result>) {
  const { worldID, me } = useIdentity.getState();
  try {
    const db = await openDB<Schema>('quartermaster-server-imports', 1, {
      upgrade: (made) => made.createObjectStore('servers'),
    });
    return await work(db, `${worldID} ${me?.player.id}`).finally(() => db.close());
  } catch {
    return undefined;
  }
}

export async function keepServer(server: UploadedServer): Promise<void> {
  await withStorage((db, key) => db.put('servers', server, key));
}

export async function forgetServer(): Promise<void> {
  await withStorage((db, key) => db.delete('servers', key));
}

/** Its data is null if there is none. */
export function useKeptServer() {
  return useQuery({
    queryKey: queryKeys.keptServer,
    queryFn: async () => (await withStorage((db, key) => db.get('servers', key))) ?? null,
    refetchOnWindowFocus: false,
    structuralSharing: false,
  });
}
