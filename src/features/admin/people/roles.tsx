import { refreshIdentity } from '../../../client/identity.ts';
import { isAtLeast, ROLES } from '../../../core/people/privileges.ts';
import type { Role } from '../../../core/state/records.ts';
import { SETTINGS_ID } from '../../../core/world/settings.ts';
import { useOptions } from '../data.ts';
import type { KindView } from '../editing/kind-view.ts';
import { useField } from '../form/form-state.ts';
import { Section } from '../parts/layout.tsx';

function RolesForm() {
  return (
    <Section title="Who may do what" lead="Choose the least role for each privilege. The roles above it have it too.">
      <table className="col-span-full max-w-4xl text-center">
        <thead className="sticky -top-3 bg-panel text-xs text-muted">
          <tr className="*:px-1 *:py-2 *:font-normal">
            <th className="text-left">Privilege</th>
            {ROLES.map((role) => (
              <th key={role} className="sm:w-28">
                {role}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {useOptions().privileges.map(({ id, name }) => (
            <PrivilegeRow key={id} id={id} name={name} />
          ))}
        </tbody>
      </table>
    </Section>
  );
}

function PrivilegeRow({ id, name }: { id: string; name: string }) {
  const { value: least = 'superadmin', set } = useField<Role>(id);
  return (
    <tr className="border-t border-line">
      <th scope="row" className="px-1 text-left font-normal wrap-anywhere">
        {name}
      </th>
      {ROLES.map((role) => (
        <td key={role} className={isAtLeast(role, least) ? 'bg-accent/15' : ''}>
          <label className="grid h-9 cursor-pointer place-items-center">
            <input
              type="radio"
              name={id}
              aria-label={`${name}: ${role} and above`}
              checked={role === least}
              onChange={() => set(role)}
              className="size-4 accent-accent"
            />
          </label>
        </td>
      ))}
    </tr>
  );
}

export const ROLE_PRIVILEGES: KindView = {
  kind: 'roles',
  page: 'roles',
  title: 'Roles',
  noun: 'roles',
  onlyID: SETTINGS_ID,
  Form: RolesForm,
  // The admin's own privileges may be among those that moved.
  onSaved: refreshIdentity,
  history: () => ({ type: 'editRoles' }),
};
