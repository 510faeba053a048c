import { ArrowRight } from 'lucide-react';
import { useCallback, useEffect, useState } from 'react';
import { useLocation, useSearchParams } from 'wouter';
import { signInAsPersona, useIdentity } from '../client/identity.ts';
import type { Persona } from '../core/protocol/http.ts';
import { GameIcon } from '../features/inventory/GameIcon.tsx';
import { Logo } from '../ui/Logo.tsx';
import { Loading } from '../ui/Placeholder.tsx';

export function SignIn() {
  const [, navigate] = useLocation();
  const linkedPersona = useSearchParams()[0].get('as');
  const personas = useIdentity((state) => state.personas) ?? [];
  const [error, setError] = useState<Error>();

  const signIn = useCallback(
    (persona: string) =>
      signInAsPersona(persona).then(() => navigate('/play', { replace: linkedPersona !== null }), setError),
    [navigate, linkedPersona],
  );

  useEffect(() => {
    if (linkedPersona) signIn(linkedPersona);
  }, [linkedPersona, signIn]);

  if (linkedPersona && !error) return <Loading className="h-dvh" text="Loading…" />;

  return (
    <main className="mx-auto flex min-h-dvh max-w-2xl flex-col justify-center gap-6 p-5">
      <header className="grid justify-items-center gap-2 text-center">
        <Logo size={56} />
        <h1 className="text-3xl font-semibold tracking-tight">Quartermaster</h1>
        <p className="max-w-md text-muted">
          {personas.length > 0
            ? 'Choose someone to play. Open a private window as someone else to watch each other’s moves.'
            : 'Nobody can sign in to this world. Start the server with --demo to play in the demo town.'}
        </p>
      </header>
      {error && (
        <p role="alert" className="text-center text-bad">
          {error.message}
        </p>
      )}
      <ul className="grid gap-2.5 sm:grid-cols-2">
        {personas.map((persona) => (
          <li key={persona.persona}>
            <PersonaButton {...persona} onClick={() => signIn(persona.persona)} />
          </li>
        ))}
      </ul>
      <p className="text-center text-xs text-muted">
        Icons by Lorc, Delapouite and the other artists of{' '}
        <a href="https://game-icons.net" className="underline">
          game-icons.net
        </a>
        , under CC BY 3.0.
      </p>
    </main>
  );
}

function PersonaButton({ persona, name, desc, icon, onClick }: Persona & { onClick(): void }) {
  return (
    <button
      type="button"
      onClick={onClick}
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
  );
}
