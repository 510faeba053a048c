import { WifiOff } from 'lucide-react';
import { type ReactNode, useEffect, useMemo } from 'react';
import { Link, useRoute } from 'wouter';
import { useStore } from 'zustand';
import { backend } from '../../client/backend.ts';
import { refreshIdentity, useIdentity } from '../../client/identity.ts';
import { counted } from '../../core/text/counted.ts';
import { isInGame } from '../../ui/site.ts';
import { useWarnOnClose } from '../../ui/use-warn-on-close.ts';
import { useWebImages } from '../../webimage/use-web-image.ts';
import { PlaySession, SessionContext } from './play-session.ts';

const SESSION_CHECK_MS = 3000;

const loadPluginCode = () => import('../plugins/running-plugins.ts');

/**
 * Keeps a player's session while they visit other pages, with its messages and recent moves. It is connected on the
 * player screen, and elsewhere until its last action has been answered.
 */
export function PlaySessionProvider({ children }: { children: ReactNode }) {
  const images = useWebImages();
  const playerID = useIdentity((state) => state.me?.player.id);
  // biome-ignore lint/correctness/useExhaustiveDependencies: the next to sign in must not inherit it
  const session = useMemo(() => new PlaySession(backend.openSocket, images, loadPluginCode), [images, playerID]);
  // In the game it is always connected, to hear when the game chooses a character.
  const isOnScreen = useRoute('/play')[0] || isInGame();
  const status = useStore(session.client.store, (state) => state.status);
  const hasPending = useStore(session.client.store, (state) => state.pendingCount > 0);
  const unsent = useStore(session.client.store, (state) => (state.status === 'online' ? 0 : state.pendingCount));
  const isNeeded = playerID !== undefined && (isOnScreen || hasPending);

  useEffect(() => {
    if (!isNeeded) return;
    session.client.connect();
    return () => session.leave();
  }, [session, isNeeded]);

  // A browser is not told why a socket was refused, so HTTP has to find out whether the session ended.
  useEffect(() => {
    if (status === 'signedOut') refreshIdentity();
    if (status !== 'reconnecting') return;
    const timer = setInterval(refreshIdentity, SESSION_CHECK_MS);
    return () => clearInterval(timer);
  }, [status]);

  // A game's browser may have no way to show the question.
  useWarnOnClose(unsent > 0 && !isInGame());

  return (
    <SessionContext value={session}>
      {children}
      {unsent > 0 && !isOnScreen && <UnsentActions count={unsent} />}
    </SessionContext>
  );
}

function UnsentActions({ count }: { count: number }) {
  return (
    <p
      role="status"
      className="floating fixed inset-x-3 bottom-3 z-30 mx-auto flex w-fit items-center gap-2 border-bad px-3 py-2"
    >
      <WifiOff size={16} className="shrink-0 text-bad" aria-hidden />
      <span>
        {counted(count, 'action')} waiting for the connection. Keep this tab open.{' '}
        <Link href="/play" className="text-accent underline">
          Back to the game
        </Link>
      </span>
    </p>
  );
}
