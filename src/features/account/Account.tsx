import { useIdentity } from '../../client/identity.ts';
import { useWrite } from '../../client/query-client.ts';
import { write } from '../../client/write.ts';
import { outranks, ROLES } from '../../core/people/privileges.ts';
import type { Role } from '../../core/state/records.ts';
import { CopyField } from '../../ui/CopyField.tsx';
import { Field, Form, SelectField } from '../../ui/Form.tsx';
import { chosenPassword, NewPassword } from './NewPassword.tsx';
import { useEndSessions } from './use-end-sessions.ts';

export function Account() {
  const player = useIdentity((state) => state.me?.player);
  const endSessions = useEndSessions(player?.id);
  if (!player) return null;
  return (
    <div className="grid grid-cols-1 divide-y divide-line *:py-3 *:first:pt-0 *:last:pb-0">
      <p className="text-muted wrap-anywhere">
        Signed in as <span className="font-semibold text-text">{player.name}</span>, with the role {player.role}.
      </p>
      {player.privileges.includes('manageAccounts') && <Invitation role={player.role} />}
      {player.hasPassword && <PasswordChange />}
      <Form submitLabel="Sign out everywhere" onSubmit={() => endSessions.mutateAsync()} />
    </div>
  );
}

export function Invitation({ role }: { role: Role }) {
  const invite = useWrite('invite', {
    mutationFn: (fields: Record<string, string>) => write<{ url: string }>('POST', '/invites', fields),
  });
  return (
    <Form submitLabel="Make an invitation link" onSubmit={invite.mutateAsync}>
      <SelectField label="Invite someone as" name="role" onChange={invite.reset}>
        {ROLES.filter((other) => outranks(role, other)).map((other) => (
          <option key={other}>{other}</option>
        ))}
      </SelectField>
      {invite.isSuccess && (
        <CopyField
          label="Invitation link"
          value={invite.data.url}
          hint={`It makes one ${invite.variables.role} account, and expires in seven days.`}
        />
      )}
    </Form>
  );
}

function PasswordChange() {
  const change = useWrite('session', {
    mutationFn: (fields: Record<string, string>) =>
      write('POST', '/password', { password: fields.current, newPassword: chosenPassword(fields) }),
  });
  if (change.isSuccess) return <p role="status">Your password is changed, and your other sessions have ended.</p>;

  return (
    <Form submitLabel="Change password" onSubmit={change.mutateAsync}>
      <Field label="Current password" name="current" type="password" required autoComplete="current-password" />
      <NewPassword label="New password" />
    </Form>
  );
}
