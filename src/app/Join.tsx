import { useQuery } from '@tanstack/react-query';
import { Link, useLocation } from 'wouter';
import { useLocationProperty } from 'wouter/use-browser-location';
import { signIn } from '../client/identity.ts';
import { apiQuery } from '../client/query-client.ts';
import { chosenPassword, NewPassword } from '../features/account/NewPassword.tsx';
import { Field, Form } from '../ui/Form.tsx';
import { Loading } from '../ui/Placeholder.tsx';
import { SignInLayout } from './SignInLayout.tsx';

/** Where an invitation, a password reset or the server's first-start link leads. The default export is for `lazy`. */
export default function Join() {
  const [, navigate] = useLocation();
  const token = useLocationProperty(() => location.hash.slice(1));
  const inviteQuery = apiQuery<{ role: string; name?: string }>('signIn', '/invites/check', { token });
  const { data: invite, error } = useQuery({ ...inviteQuery, refetchOnWindowFocus: false });

  async function join(fields: Record<string, string>) {
    await signIn('/join', { token, name: invite?.name ?? fields.name, password: chosenPassword(fields) });
    navigate('/characters', { replace: true });
  }

  if (error) {
    return (
      <SignInLayout lead={error.message}>
        <Link href="/" className="text-center text-accent underline">
          Sign in
        </Link>
      </SignInLayout>
    );
  }
  if (!invite) return <Loading className="h-dvh" text="Checking the link…" />;

  const isReset = invite.name !== undefined;
  return (
    <SignInLayout
      lead={
        isReset
          ? `Choose a new password for ${invite.name}.`
          : `This link makes one account, with the role ${invite.role}.`
      }
    >
      <div className="mx-auto w-full max-w-xs">
        <Form submitLabel={isReset ? 'Set the password' : 'Create account'} onSubmit={join}>
          {!isReset && (
            <Field
              label="Name"
              name="name"
              required
              maxLength={40}
              autoComplete="username"
              hint="For signing in. Your characters get their own."
            />
          )}
          <NewPassword label="Password" />
        </Form>
      </div>
    </SignInLayout>
  );
}
