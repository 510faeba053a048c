import { X } from 'lucide-react';
import { useEffect } from 'react';
import { refreshIdentity, useIdentity } from '../../client/identity.ts';
import { IconButton } from '../../ui/Button.tsx';
import { IS_PREVIEW } from '../../ui/site.ts';
import { toast } from '../../ui/Toasts.tsx';
import { App } from '../App.tsx';
import { Entrance, RETRY_MS } from './Entrance.tsx';
import { tellGame, whenGameSays } from './game-messages.ts';
import { InGameScreen } from './InGameScreen.tsx';
import { onSpareEscape } from './spare-escape.ts';

/** The app in a game's frame. It has no router, so no address leads to the console. It can always be closed. */
export function InGameApp() {
  const isSignedIn = useIdentity((state) => Boolean(state.me));
  const isUnreachable = useIdentity((state) => state.worldID === undefined && state.problem !== undefined);

  useEffect(() => onSpareEscape(askToClose), []);
  useEffect(() => whenGameSays('shown', () => window.focus()), []);
  // The frame may be hidden, with nobody to press "Try again".
  useEffect(() => {
    if (!isUnreachable) return;
    const timer = setInterval(refreshIdentity, RETRY_MS);
    return () => clearInterval(timer);
  }, [isUnreachable]);

  return (
    <>
      <App>{isSignedIn ? <InGameScreen /> : <Entrance />}</App>
      <aside aria-label="Game" className="fixed top-0 right-3 z-20 flex h-12 items-center">
        <IconButton icon={X} label="Back to the game" onClick={askToClose} className="border border-line bg-raised" />
      </aside>
    </>
  );
}

function askToClose(): void {
  if (IS_PREVIEW) toast('In the game, this closes the screen.');
  else tellGame('close');
}
