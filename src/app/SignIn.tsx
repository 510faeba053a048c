import { lazy, useCallback, useEffect, useState } from 'react';
import { Redirect, useLocation, useSearchParams } from 'wouter';
import { useLocationProperty } from 'wouter/use-browser-location';
import { signIn, useIdentity } from '../client/identity.ts';
import { Loading } from '../ui/Placeholder.tsx';

const SignInChoices = lazy(() => import('./SignInChoices.tsx'));

/**
 * Also where `/?as=persona` and a game server's `/enter#token` link lead. It stands in for the admin console
 * and the designer under their own addresses, so that a deep link survives signing in.
 */
export function SignIn() {
  const [path, navigate] = useLocation();
  const demo = useSearchParams()[0].get('as');
  const link = useLocationProperty(() => (path === '/enter' ? location.hash.slice(1) : ''));
  const isLinked = Boolean(demo || link);
  const isSignedIn = useIdentity((state) => Boolean(state.me));
  const [error, setError] = useState<Error>();
  const isWaitingForLink = isLinked && !error;

  const enter = useCallback(
    (credentials: object) =>
      signIn('/login', credentials).then(() => {
        const home = demo === 'admin' || demo === 'designer' ? `/${demo}` : '/play';
        if (path === '/enter' || (path === '/' && isLinked)) navigate(home, { replace: isLinked });
      }),
    [navigate, isLinked, path, demo],
  );

  useEffect(() => {
    if (demo || link) enter(demo ? { demo } : { link }).catch(setError);
  }, [demo, link, enter]);

  if (path === '/' && isSignedIn && !isLinked) return <Redirect to="/play" replace />;
  if (isWaitingForLink) return <Loading className="h-dvh" text="Loading…" />;
  return <SignInChoices error={error} onEnter={enter} onError={setError} />;
}
