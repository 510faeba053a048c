import { refreshIdentity } from '../../client/identity.ts';
import { useWrite } from '../../client/query-client.ts';
import { write } from '../../client/write.ts';

/** Signs a player out everywhere, which may be here too. */
export function useEndSessions(playerID: number | string | undefined) {
  return useWrite('session', {
    // Also after a failure: if the first answer was lost, the retry found this session ended.
    mutationFn: () => write('DELETE', `/players/${playerID}/sessions`).finally(refreshIdentity),
  });
}
