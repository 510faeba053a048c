import { useEffect, useState } from 'react';
import { Redirect } from 'wouter';
import { useStore } from 'zustand';
import { backend } from '../../client/backend.ts';
import { refreshIdentity, signOut } from '../../client/identity.ts';
import { toastError } from '../../ui/Toasts.tsx';
import { useWebImages } from '../../webimage/use-web-image.ts';
import { PlayScreen } from './PlayScreen.tsx';
import { PlaySession } from './play-session.ts';

const SESSION_CHECK_MS = 3000;

/** The player screen, connected to the server that sent the page. */
export function PlayPage() {
  const images = useWebImages();
  const [session] = useState(() => new PlaySession(backend.openSocket, images));
  const hasNoCharacter = useStore(session.client.store, (state) => state.status === 'online' && !state.character);
  const status = useStore(session.client.store, (state) => state.status);
  const hasUnsent = useStore(session.client.store, (state) => state.status !== 'online' && state.pendingCount > 0);

  useEffect(() => {
    session.client.connect();
    return () => session.client.disconnect();
  }, [session]);

  // A browser is not told why a socket was refused, so HTTP has to find out whether the session ended.
  useEffect(() => {
    if (status === 'signedOut') refreshIdentity();
    if (status !== 'reconnecting') return;
    const timer = setInterval(refreshIdentity, SESSION_CHECK_MS);
    return () => clearInterval(timer);
  }, [status]);

  // Icons that failed while the server was away can be had again.
  useEffect(() => {
    if (status === 'online') images.retryFailures();
  }, [status, images]);

  useEffect(() => {
    if (!hasUnsent) return;
    const warn = (event: Event) => event.preventDefault();
    window.addEventListener('beforeunload', warn);
    return () => window.removeEventListener('beforeunload', warn);
  }, [hasUnsent]);

  if (hasNoCharacter) return <Redirect to="/characters" replace />;
  return <PlayScreen session={session} onSignOut={() => signOut().catch(toastError)} />;
}
