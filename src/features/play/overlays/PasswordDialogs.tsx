import { type ComponentProps, type ReactNode, type SubmitEvent, useState } from 'react';
import { useGame } from '../../../client/context.ts';
import { MAX_PASSWORD_LENGTH } from '../../../core/actions/containers.ts';
import type { Intent } from '../../../core/actions/registry.ts';
import { describeRefusal } from '../../../core/refusal.ts';
import type { InventoryID } from '../../../core/state/records.ts';
import { Button } from '../../../ui/Button.tsx';
import { Dialog } from '../../../ui/Dialog.tsx';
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
  const [problem, setProblem] = useState<string>();
  const [isChecking, setChecking] = useState(false);

  async function submit(event: SubmitEvent<HTMLFormElement>) {
    event.preventDefault();
    const form = event.currentTarget;
    const filledIn = [...new FormData(form)].filter(([, value]) => value !== '');
    setChecking(true);
    const outcome = await client.act(toIntent(Object.fromEntries(filledIn)));
    setChecking(false);
    if (outcome.ok) return onDone();
    setProblem(describeRefusal(outcome.refusal));
    form.querySelector('input')?.select();
  }

  return (
    <form onSubmit={submit} className="grid gap-3">
      {children}
      {problem && (
        <p role="alert" className="text-bad">
          {problem}
        </p>
      )}
      <Button type="submit" look="primary" disabled={isChecking}>
        {submitLabel}
      </Button>
    </form>
  );
}

function PasswordField({ label, ...input }: ComponentProps<'input'> & { label: string }) {
  return (
    <label className="grid gap-1">
      <span className="text-xs text-muted">{label}</span>
      <input type="password" autoComplete="off" maxLength={MAX_PASSWORD_LENGTH} className="field" {...input} />
    </label>
  );
}
