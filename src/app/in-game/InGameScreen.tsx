import { lazy, Suspense, useEffect, useRef } from 'react';
import { useStore } from 'zustand';
import { PlayPage } from '../../features/play/PlayPage.tsx';
import { type PlaySession, useSession } from '../../features/play/play-session.ts';
import { Loading } from '../../ui/Placeholder.tsx';
import { tellGame, whenGameSays } from './game-messages.ts';

const CharactersPage = lazy(() => import('../../features/characters/CharactersPage.tsx'));

/** The player screen, or the character menu until the player or the game has chosen somebody. */
export function InGameScreen() {
  const session = useSession();
  const isOnline = useStore(session.client.store, (state) => state.status === 'online');
  const hasNoCharacter = useStore(session.client.store, (state) => state.status === 'online' && !state.character);
  const wasOnline = useRef(false);

  useEffect(() => whenGameSays('hidden', () => putAway(session)), [session]);
  useEffect(() => {
    if (!isOnline || wasOnline.current) return;
    wasOnline.current = true;
    tellGame('ready');
  }, [isOnline]);

  if (!hasNoCharacter) return <PlayPage />;
  return (
    <Suspense fallback={<Loading className="h-dvh" text="Loading…" />}>
      <CharactersPage />
    </Suspense>
  );
}

function putAway({ drag, screen }: PlaySession): void {
  drag.cancel();
  screen.setState({ overlay: undefined });
  // Or the keys of the next visit would be typed into the search.
  if (document.activeElement instanceof HTMLInputElement) document.activeElement.blur();
}
