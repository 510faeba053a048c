import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { useIdentity } from '../../../client/identity.ts';
import { apiQuery, useWrite } from '../../../client/query-client.ts';
import { write } from '../../../client/write.ts';
import type { OpenLink } from '../../../core/protocol/admin.ts';
import { Button } from '../../../ui/Button.tsx';
import { ConfirmButton } from '../../../ui/Confirm.tsx';
import { CopyField } from '../../../ui/CopyField.tsx';
import { Dialog } from '../../../ui/Dialog.tsx';
import { toast, toastError } from '../../../ui/Toasts.tsx';
import { Invitation } from '../../account/Account.tsx';
import { AddButton } from '../form/list-fields.tsx';
import { formatTime } from '../ledger/time.ts';

export function Invite() {
  const [isOpen, setOpen] = useState(false);
  const role = useIdentity((state) => state.me?.player.role ?? 'user');
  // The link on show may be the one that was revoked, so each revocation starts the form afresh.
  const [revocations, setRevocations] = useState(0);
  return (
    <>
      <AddButton onClick={() => setOpen(true)}>Invite</AddButton>
      {isOpen && (
        <Dialog title="Invite someone" onClose={() => setOpen(false)}>
          <Invitation key={revocations} role={role} />
          <OpenLinks onRevoked={() => setRevocations(revocations + 1)} />
        </Dialog>
      )}
    </>
  );
}

function OpenLinks({ onRevoked }: { onRevoked(): void }) {
  const { data: links = [] } = useQuery(apiQuery<OpenLink[]>('invites', '/admin/invites'));
  const revoke = useWrite('invite', {
    mutationFn: (id: OpenLink['id']) => write('DELETE', `/admin/invites/${id}`),
    onSuccess() {
      onRevoked();
      toast('That link no longer works.');
    },
    onError: toastError,
  });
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
            <Button onClick={() => revoke.mutate(id)}>Revoke</Button>
          </li>
        ))}
      </ul>
    </section>
  );
}

export function PasswordReset({ playerID }: { playerID: string }) {
  const [url, setURL] = useState<string>();
  const reset = useWrite('invite', {
    mutationFn: () => write<{ url: string }>('POST', `/players/${playerID}/password-reset`),
  });
  const makeLink = async () => setURL((await reset.mutateAsync()).url);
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
