import { useQuery } from '@tanstack/react-query';
import { ArrowRight } from 'lucide-react';
import { useCallback, useEffect, useState } from 'react';
import { Redirect, useLocation, useSearchParams } from 'wouter';
import { useLocationProperty } from 'wouter/use-browser-location';
import { signIn, useIdentity } from '../client/identity.ts';
import { apiQuery } from '../client/query-client.ts';
import type { Persona } from '../core/protocol/http.ts';
import { GameIcon } from '../features/inventory/GameIcon.tsx';
import { Fetched } from '../ui/Fetched.tsx';
import { Field, Form } from '../ui/Form.tsx';
import { Loading } from '../ui/Placeholder.tsx';
import { SignInLayout } from './SignInLayout.tsx';

/**
 * Also where `/?as=persona` and a game server's `/enter#token` link lead. It stands in for the admin console
 * and the designer under their own addresses, so that a deep link survives signing in.
 */
export function SignIn() {
  const [path, navigate] = useLocation();
  const demo = useSearchParams()[0].get('as');
  const link = useLocationProperty(() => (path === '/enter' ? location.hash.slice(1) : ''));
  const isLinked = Boolean(demo || link);
  const isDemo = useIdentity((state) => state.isDemo);
  const isSignedIn = useIdentity((state) => Boolean(state.me));
  const [error, setError] = useState<Error>();
  const isWaitingForLink = isLinked && !error;
  const personas = useQuery({
    ...apiQuery<Persona[]>('signIn', '/personas'),
    enabled: isDemo === true && !isWaitingForLink,
  });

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

  const form = (
    <Form submitLabel="Sign in" onSubmit={enter}>
      <Field label="Name" name="name" required autoComplete="username" autoCapitalize="none" />
      <Field label="Password" name="password" type="password" required autoComplete="current-password" />
    </Form>
  );
  const lead = isDemo
    ? `Choose someone to play. Open ${import.meta.env.MODE === 'static' ? 'another tab' : 'a private window'} as someone else to watch each other’s moves.`
    : 'Sign in. For an account, or a new password, ask an admin for a link.';
  return (
    <SignInLayout lead={lead}>
      {error && (
        <p role="alert" className="text-center text-bad">
          {error.message}
        </p>
      )}
      {isDemo && (
        <Fetched query={personas}>
          {(list) => <Personas personas={list} onChoose={(demo) => enter({ demo }).catch(setError)} />}
        </Fetched>
      )}
      <div className="mx-auto w-full max-w-xs">
        {isDemo ? (
          <details>
            <summary className="mb-3 cursor-pointer text-center text-muted">I have an account</summary>
            {form}
          </details>
        ) : (
          form
        )}
      </div>
    </SignInLayout>
  );
}

function Personas({ personas, onChoose }: { personas: Persona[]; onChoose(persona: string): void }) {
  return (
    <ul className="grid grid-cols-1 gap-2.5 sm:grid-cols-2">
      {personas.map(({ persona, name, desc, icon }) => (
        <li key={persona}>
          <button
            type="button"
            onClick={() => onChoose(persona)}
            className="card flex w-full items-center gap-3 p-3 text-left hover:border-accent"
          >
            <span className="grid size-16 shrink-0 place-items-center rounded-md bg-raised text-accent">
              <GameIcon icon={icon} className="size-11" />
            </span>
            <span className="grid min-w-0 flex-1">
              <span className="eyebrow">{persona}</span>
              <span className="truncate text-base font-semibold">{name}</span>
              <span className="truncate text-muted">{desc}</span>
            </span>
            <ArrowRight size={16} className="text-muted" aria-hidden />
          </button>
        </li>
      ))}
    </ul>
  );
}
