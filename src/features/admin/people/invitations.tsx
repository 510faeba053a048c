import { useState } from 'react';
import { useIdentity } from '../../../client/identity.ts';
import { change } from '../../../client/queries.ts';
import type { OpenLink } from '../../../core/protocol/admin.ts';
import { Button } from '../../../ui/Button.tsx';
import { ConfirmButton } from '../../../ui/Confirm.tsx';
import { CopyField } from '../../../ui/CopyField.tsx';
import { Dialog } from '../../../ui/Dialog.tsx';
import { Invitation } from '../../account/Account.tsx';
import { changeAndTell, useResource } from '../data.ts';
import { AddButton } from '../form/list-fields.tsx';
import { formatTime } from '../ledger/time.ts';

export function Invite() {
  const [isOpen, setOpen] = useState(false);
  const role = useIdentity((state) => state.me?.player.role ?? 'user');
  return (
    <>
      <AddButton onClick={() => setOpen(true)}>Invite</AddButton>
      {isOpen && (
        <Dialog title="Invite someone" onClose={() => setOpen(false)}>
          <Invitation role={role} />
          <OpenLinks />
        </Dialog>
      )}
    </>
  );
}

function OpenLinks() {
  const { data: links = [] } = useResource<OpenLink[]>('/admin/invites');
  if (links.length === 0) return null;
  return (
    <section aria-label="Unused links">
      <h3 className="eyebrow">Unused links</h3>
      <ul className="divide-y divide-line">
        {links.map(({ id, role, name, expiresAt }) => (
          <li key={id} className="flex items-center gap-3 py-2">
            <p className="min-w-0 flex-1 wrap-anywhere">
              {name === undefined ? `A new ${role}` : `A password for ${name}`}
              <span className="block text-xs text-muted">Until {formatTime(expiresAt)}</span>
            </p>
            <Button onClick={() => changeAndTell('That link no longer works.', `/admin/invites/${id}`, {}, 'DELETE')}>
              Revoke
            </Button>
          </li>
        ))}
      </ul>
    </section>
  );
}

export function PasswordReset({ playerID }: { playerID: string }) {
  const [url, setURL] = useState<string>();
  const makeLink = async () => setURL((await change<{ url: string }>(`/players/${playerID}/password-reset`)).url);
  return (
    <>
      <ConfirmButton label="Reset their password" title="Make a reset link?" verb="Make the link" onConfirm={makeLink}>
        <p className="text-muted">Whoever follows it chooses the password. The old one works until then.</p>
      </ConfirmButton>
      {url && (
        <Dialog title="Reset their password" onClose={() => setURL(undefined)}>
          <CopyField label="Reset link" value={url} hint="It works once, within a day." />
        </Dialog>
      )}
    </>
  );
}
