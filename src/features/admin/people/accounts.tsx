import { Link } from 'wouter';
import { ROLES } from '../../../core/people/privileges.ts';
import { ConfirmButton } from '../../../ui/Confirm.tsx';
import { toast } from '../../../ui/Toasts.tsx';
import { useEndSessions } from '../../account/use-end-sessions.ts';
import { useOptions } from '../data.ts';
import type { KindView } from '../editing/kind-view.ts';
import { FieldGroup } from '../form/FieldFrame.tsx';
import type { Choices } from '../form/fields.tsx';
import { ChoiceField, choicesOf } from '../form/fields.tsx';
import { useField, useForm } from '../form/form-state.ts';
import { ChoiceChips } from '../form/list-fields.tsx';
import { LINK_CLASSES, Section } from '../parts/layout.tsx';
import { adminHref } from '../url-params.ts';
import { Invite, PasswordReset } from './invitations.tsx';

const ROLE_CHOICES: Choices = ROLES.map((role) => [role, role]);

function AccountForm() {
  const { id } = useForm();
  const endSessions = useEndSessions(id);
  async function signOutEverywhere() {
    await endSessions.mutateAsync();
    toast('Their sessions have ended.');
  }
  return (
    <>
      <Section title="Account" lead={`Game servers know this player as ${id}.`}>
        <ChoiceField at="role" label="Role" choices={ROLE_CHOICES} />
        <AccountWhitelists />
      </Section>
      <Section title="Activity">
        <div className="col-span-full flex flex-wrap items-center gap-3">
          <ConfirmButton
            label="Sign out everywhere"
            title="Sign them out everywhere?"
            verb="Sign out"
            onConfirm={signOutEverywhere}
          >
            <p className="text-muted">They can sign in again.</p>
          </ConfirmButton>
          {id !== undefined && <PasswordReset playerID={id} />}
          <Link href={adminHref('ledger', { player: id })} className={LINK_CLASSES}>
            Everything that they have done
          </Link>
        </div>
      </Section>
    </>
  );
}

function AccountWhitelists() {
  const { value = [], set } = useField<string[]>('whitelists');
  return (
    <FieldGroup at="whitelists" label="Whitelisted for">
      <ChoiceChips addLabel="Add a faction" choices={choicesOf(useOptions().factions)} values={value} onChange={set} />
    </FieldGroup>
  );
}

export const ACCOUNTS: KindView = {
  kind: 'accounts',
  page: 'accounts',
  title: 'Accounts',
  noun: 'account',
  filters: () => ({ all: 'All roles', choices: ROLE_CHOICES }),
  Create: Invite,
  Form: AccountForm,
  history: (id) => ({ record: `player:${id}` }),
};
