import { type ComponentProps, type ReactNode, useState } from 'react';
import { useGame } from '../../../client/context.ts';
import { MAX_PASSWORD_LENGTH } from '../../../core/actions/containers.ts';
import type { Intent } from '../../../core/actions/registry.ts';
import { Refused } from '../../../core/messages/refusal.ts';
import type { InventoryID } from '../../../core/state/records.ts';
import { Dialog } from '../../../ui/Dialog.tsx';
import { Field, Form } from '../../../ui/Form.tsx';
import { useSession } from '../play-session.ts';

interface PasswordDialogProps {
  invID: InventoryID;
  onClose(): void;
}

type Passwords = { password?: string; newPassword?: string };

export function UnlockDialog({ invID, onClose }: PasswordDialogProps) {
  const container = useContainer(invID);
  return (
    <Dialog title={`Unlock ${container?.name ?? ''}`} onClose={onClose}>
      {container?.desc && <p className="text-muted">{container.desc}</p>}
      <PasswordForm
        submitLabel="Unlock"
        toIntent={({ password }) => ({ type: 'open', inventory: invID, password })}
        onDone={onClose}
      >
        <PasswordField label="Password" name="password" required data-autofocus />
      </PasswordForm>
    </Dialog>
  );
}

export function LockDialog({ invID, onClose }: PasswordDialogProps) {
  const container = useContainer(invID);
  // Fixed when the dialog opens, or the form would change shape while its own action is pending.
  const [wasLocked] = useState(container?.locked);
  return (
    <Dialog title={`${wasLocked ? 'Change the password of' : 'Lock'} ${container?.name ?? ''}`} onClose={onClose}>
      <PasswordForm
        submitLabel={wasLocked ? 'Save' : 'Lock'}
        toIntent={(passwords) => ({ type: 'lock', inventory: invID, ...passwords })}
        onDone={onClose}
      >
        {wasLocked && <PasswordField label="Current password" name="password" required data-autofocus />}
        <PasswordField label="New password" name="newPassword" required={!wasLocked} data-autofocus />
        <p className="text-xs text-muted">
          {wasLocked
            ? 'Leave the new password empty to remove the lock.'
            : 'Anyone who opens it from now on will need this.'}
        </p>
      </PasswordForm>
    </Dialog>
  );
}

function useContainer(invID: InventoryID) {
  return useGame((state) => state.containers.find(({ id }) => id === invID));
}

interface PasswordFormProps {
  submitLabel: string;
  toIntent(passwords: Passwords): Intent;
  onDone(): void;
  children: ReactNode;
}

function PasswordForm({ submitLabel, toIntent, onDone, children }: PasswordFormProps) {
  const { client } = useSession();

  async function submit(passwords: Passwords) {
    const outcome = await client.act(toIntent(passwords));
    if (!outcome.ok) throw new Refused(outcome.refusal);
    onDone();
  }

  return (
    <Form submitLabel={submitLabel} onSubmit={submit}>
      {children}
    </Form>
  );
}

function PasswordField(props: ComponentProps<typeof Field>) {
  return <Field type="password" autoComplete="off" maxLength={MAX_PASSWORD_LENGTH} {...props} />;
}
