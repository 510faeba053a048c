import { useState } from 'react';
import { request } from '../../client/http.ts';
import { refreshIdentity, useIdentity } from '../../client/identity.ts';
import { change } from '../../client/queries.ts';
import { outranks, ROLES } from '../../core/people/privileges.ts';
import type { Role } from '../../core/state/records.ts';
import { CopyField } from '../../ui/CopyField.tsx';
import { Field, Form, SelectField } from '../../ui/Form.tsx';
import { chosenPassword, NewPassword } from './NewPassword.tsx';

export function Account() {
  const player = useIdentity((state) => state.me?.player);
  if (!player) return null;
  const signOutEverywhere = () => request(`/players/${player.id}/sessions`, {}, 'DELETE').then(refreshIdentity);
  return (
    <div className="grid grid-cols-1 divide-y divide-line *:py-3 *:first:pt-0 *:last:pb-0">
      <p className="text-muted wrap-anywhere">
        Signed in as <span className="font-semibold text-text">{player.name}</span>, with the role {player.role}.
      </p>
      {player.privileges.includes('manageAccounts') && <Invitation role={player.role} />}
      {player.hasPassword && <PasswordChange />}
      <Form submitLabel="Sign out everywhere" onSubmit={signOutEverywhere} />
    </div>
  );
}

export function Invitation({ role }: { role: Role }) {
  const [url, setURL] = useState<string>();
  return (
    <Form
      submitLabel="Make an invitation link"
      onSubmit={async (fields) => setURL((await change<{ url: string }>('/invites', fields)).url)}
    >
      <SelectField label="Invite someone as" name="role">
        {ROLES.filter((other) => outranks(role, other)).map((other) => (
          <option key={other}>{other}</option>
        ))}
      </SelectField>
      {url && <CopyField label="Invitation link" value={url} hint="It works once, within seven days." />}
    </Form>
  );
}

function PasswordChange() {
  const [isChanged, setChanged] = useState(false);
  if (isChanged) return <p role="status">Your password is changed, and your other sessions have ended.</p>;

  async function changePassword(fields: Record<string, string>) {
    await request('/password', { password: fields.current, newPassword: chosenPassword(fields) });
    setChanged(true);
  }

  return (
    <Form submitLabel="Change password" onSubmit={changePassword}>
      <Field label="Current password" name="current" type="password" required autoComplete="current-password" />
      <NewPassword label="New password" />
    </Form>
  );
}
