import { useQuery } from '@tanstack/react-query';
import { Link, useLocation } from 'wouter';
import { request } from '../client/http.ts';
import { signIn } from '../client/identity.ts';
import { queries } from '../client/queries.ts';
import { MAX_ACCOUNT_PASSWORD, MIN_ACCOUNT_PASSWORD } from '../core/protocol/http.ts';
import { Field, Form } from '../ui/Form.tsx';
import { Loading } from '../ui/Placeholder.tsx';
import { Doorway } from './Doorway.tsx';

/** Where an invitation link, or the server's first-start link, leads. The default export is for `lazy`. */
export default function Join() {
  const [, navigate] = useLocation();
  const token = location.hash.slice(1);
  const queryFn = () => request<{ role: string }>('/invites/check', { token });
  const { data: invite, error } = useQuery(
    { queryKey: ['invite', token], queryFn, refetchOnWindowFocus: false },
    queries,
  );

  async function join({ name, password, again }: Record<string, string>) {
    if (password !== again) throw new Error('The two passwords differ.');
    await signIn('/join', { token, name, password });
    navigate('/characters', { replace: true });
  }

  if (error) {
    return (
      <Doorway lead={error.message}>
        <Link href="/" className="text-center text-accent underline">
          Sign in
        </Link>
      </Doorway>
    );
  }
  if (!invite) return <Loading className="h-dvh" text="Checking the link…" />;

  const password = {
    type: 'password',
    required: true,
    autoComplete: 'new-password',
    minLength: MIN_ACCOUNT_PASSWORD,
    maxLength: MAX_ACCOUNT_PASSWORD,
  };
  return (
    <Doorway lead={`This link makes one account, with the role ${invite.role}.`}>
      <div className="mx-auto w-full max-w-xs">
        <Form submitLabel="Create account" onSubmit={join}>
          <Field
            label="Name"
            name="name"
            required
            maxLength={40}
            autoComplete="username"
            hint="For signing in. Your characters get their own."
          />
          <Field label="Password" name="password" {...password} hint={`At least ${MIN_ACCOUNT_PASSWORD} characters.`} />
          <Field label="Repeat it" name="again" {...password} />
        </Form>
      </div>
    </Doorway>
  );
}
