import { useEffect, useState } from 'react';
import { useLocationProperty } from 'wouter/use-browser-location';
import { signIn } from '../../client/identity.ts';
import { leavesUnknown } from '../../client/write.ts';
import { Loading, Placeholder } from '../../ui/Placeholder.tsx';
import { credentialsInAddress } from './frame-session.ts';
import { tellGame } from './game-messages.ts';

export const RETRY_MS = 3000;

/** Signs in by the link in the address, or else asks the game for one. A frame never asks for a password. */
export function Entrance() {
  const credentials = useLocationProperty(credentialsInAddress);
  const [refused, setRefused] = useState('');
  const needsLink = credentials === '' || credentials === refused;

  useEffect(() => {
    if (needsLink) return tellGame('signedOut');
    let isWanted = true;
    async function enter() {
      if (!isWanted) return;
      try {
        await signIn('/login', JSON.parse(credentials));
        history.replaceState(null, '', '/play');
      } catch (error) {
        if (leavesUnknown(error)) setTimeout(enter, RETRY_MS);
        else if (isWanted) setRefused(credentials);
      }
    }
    enter();
    return () => {
      isWanted = false;
    };
  }, [credentials, needsLink]);

  if (!needsLink) return <Loading className="h-dvh" text="Signing in…" />;
  return (
    <Placeholder className="h-dvh">
      <p role="status">You are signed out. Waiting for the game to sign you in.</p>
    </Placeholder>
  );
}
