import { useEffect } from 'react';
import { Redirect } from 'wouter';
import { useStore } from 'zustand';
import { signOut } from '../../client/identity.ts';
import { toastError } from '../../ui/Toasts.tsx';
import { useWebImages } from '../../webimage/use-web-image.ts';
import { PlayScreen } from './PlayScreen.tsx';
import { useSession } from './play-session.ts';

/** The player screen, connected to the server that sent the page. */
export function PlayPage() {
  const images = useWebImages();
  const session = useSession();
  const hasNoCharacter = useStore(session.client.store, (state) => state.status === 'online' && !state.character);
  const status = useStore(session.client.store, (state) => state.status);

  // Icons that failed while the server was away can be had again.
  useEffect(() => {
    if (status === 'online') images.retryFailures();
  }, [status, images]);

  if (hasNoCharacter) return <Redirect to="/characters" replace />;
  return <PlayScreen onSignOut={() => signOut().catch(toastError)} />;
}
