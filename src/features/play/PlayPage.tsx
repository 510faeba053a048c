import { useQuery, useQueryClient } from '@tanstack/react-query';
import { useEffect, useState } from 'react';
import { useStore } from 'zustand';
import { dialSocket } from '../../client/dial-socket.ts';
import { meQuery, signOut } from '../../client/queries.ts';
import { toast } from '../../ui/Toasts.tsx';
import { PlayScreen } from './PlayScreen.tsx';
import { PlaySession } from './play-session.ts';

const SESSION_CHECK_MS = 3000;

/** The player screen, connected to the server that sent the page. The default export is for `lazy`. */
export default function PlayPage() {
  const queries = useQueryClient();
  const [session] = useState(() => new PlaySession(dialSocket));
  const status = useStore(session.client.store, (state) => state.status);
  const hasUnsent = useStore(session.client.store, (state) => state.status !== 'online' && state.pendingCount > 0);

  useEffect(() => {
    session.client.connect();
    return () => session.client.disconnect();
  }, [session]);

  // A browser is not told why a socket was refused, so HTTP has to find out whether the session ended.
  useQuery({
    ...meQuery,
    enabled: status === 'reconnecting' || status === 'signedOut',
    staleTime: 0,
    refetchInterval: SESSION_CHECK_MS,
  });

  useEffect(() => {
    if (!hasUnsent) return;
    const warn = (event: Event) => event.preventDefault();
    window.addEventListener('beforeunload', warn);
    return () => window.removeEventListener('beforeunload', warn);
  }, [hasUnsent]);

  function leave() {
    signOut().then(
      () => queries.setQueryData(meQuery.queryKey, null),
      (error) => toast(error.message, 'error'),
    );
  }

  return <PlayScreen session={session} onSignOut={leave} />;
}
