import { useQuery } from '@tanstack/react-query';
import { ArrowRight } from 'lucide-react';
import { useIdentity } from '../client/identity.ts';
import { apiQuery } from '../client/query-client.ts';
import type { Persona } from '../core/protocol/http.ts';
import { GameIcon } from '../features/inventory/GameIcon.tsx';
import { Fetched } from '../ui/Fetched.tsx';
import { Field, Form } from '../ui/Form.tsx';
import { SignInLayout } from './SignInLayout.tsx';

interface SignInChoicesProps {
  error: Error | undefined;
  onEnter(credentials: object): Promise<void>;
  onError(error: Error): void;
}

/** The password form, and the demo's personas. The default export is for `lazy`. */
export default function SignInChoices({ error, onEnter, onError }: SignInChoicesProps) {
  const isDemo = useIdentity((state) => state.isDemo);
  const personas = useQuery({ ...apiQuery<Persona[]>('signIn', '/personas'), enabled: isDemo === true });

  const form = (
    <Form submitLabel="Sign in" onSubmit={onEnter}>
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
          {(list) => <Personas personas={list} onChoose={(demo) => onEnter({ demo }).catch(onError)} />}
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
