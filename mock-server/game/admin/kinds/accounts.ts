import type { FieldsOf } from '../../../../src/core/admin/schemas.ts';
import { editText } from '../../../../src/core/messages/english/edits.ts';
import { listText } from '../../../../src/core/messages/english/lists.ts';
import { noun } from '../../../../src/core/messages/english/nouns.ts';
import { deny, refuse } from '../../../../src/core/messages/refusal.ts';
import { textOf, withEnglish } from '../../../../src/core/messages/says.ts';
import type { Player } from '../../../../src/core/people/player.ts';
import { leastRoleFor, outranks, requirePrivilege } from '../../../../src/core/people/privileges.ts';
import type { Row } from '../../../../src/core/protocol/admin.ts';
import type { PlayerRecord, Role } from '../../../../src/core/state/records.ts';
import { SETTINGS_ID } from '../../../../src/core/world/settings.ts';
import { isSuspended } from '../../accounts/tokens.ts';
import type { DefinitionKind, Edit } from '../kind.ts';
import { allByName } from '../listing.ts';
import type { AdminParts } from '../parts.ts';

/** Nobody can raise themselves, or touch anyone but a lower role. So a world never loses its last superadmin. */
export function requireMayChangeRole(admin: Player, player: Player, role: Role): void {
  if (role === player.role) return;
  if (player === admin) deny(editText.ownRole());
  if (!outranks(admin.role, player.role) || !outranks(admin.role, role)) refuse('outranked');
}

function accountRow(
  { model, online }: AdminParts,
  { id, name, role, identity, isResident = false }: PlayerRecord,
): Row {
  const characters = model.tables.character.group(id);
  const note = listText.account({
    role,
    isOnline: isResident || (online.get(id) !== undefined && online.isConnected(model.player(id) as Player)),
    isSimulated: isResident,
    characters: characters.map((character) => character.name),
    identity,
  });
  return withEnglish({ id: String(id), name, icon: characters[0]?.icon ?? 'person', note });
}

export const accountKind: DefinitionKind<FieldsOf<'accounts'>> = {
  async list(parts, wantedRole) {
    const players = await allByName(parts.model.tables.player);
    return players
      .filter(({ role }) => !wantedRole || role === wantedRole)
      .map((player) => () => accountRow(parts, player));
  },

  read({ model }, id) {
    const { role, whitelists = [], name } = model.tables.player.get(Number(id)) ?? {};
    return role && { name, fields: { role, whitelists } };
  },

  save(edit, fields) {
    const {
      parts: { model },
      admin,
      id,
    } = edit;
    const player = model.player(Number(id)) ?? refuse('notFound');
    requireMayChangeRole(admin ?? refuse('outranked'), player, fields.role);
    const removed = player.record.whitelists?.filter((faction) => !fields.whitelists?.includes(faction)) ?? [];
    const staying = model.tables.character.group(player.id).filter(({ faction }) => removed.includes(faction));
    if (staying.length > 0) edit.warn(editText.stayPlayable({ names: staying.map(({ name }) => name) }));
    warningOfTokens(edit, () => model.put('player', { ...player.record, ...fields }));
  },
};

export const rolesKind: DefinitionKind<FieldsOf<'roles'>> = {
  list: () => [withEnglish({ id: SETTINGS_ID, name: listText.roles() })],

  read: ({ model }) => ({
    fields: Object.fromEntries([...model.privileges.keys()].map((id) => [id, leastRoleFor(model, id) as Role])),
  }),

  save: (edit, fields) => warningOfTokens(edit, () => assignPrivileges(edit, fields)),
};

function assignPrivileges({ parts: { model }, admin, warn }: Edit<unknown>, fields: FieldsOf<'roles'>): void {
  for (const [id, minRole] of Object.entries(fields)) {
    const privilege = model.privileges.get(id) ?? refuse('noMatch', { what: noun.privilege(), text: id });
    if (minRole === leastRoleFor(model, id)) continue;
    // Or whoever may edit roles could hand themselves the rest.
    requirePrivilege(admin ?? refuse('outranked'), id);
    if (minRole === 'user') warn(editText.openToAll({ privilege: textOf(privilege, 'name') }));
    if (id === 'manageTokens' && minRole !== 'superadmin') warn(editText.tokensArePowerful());
    if (minRole === privilege.minRole) model.delete('privilege', id);
    else model.put('privilege', { id, minRole });
  }
}

function warningOfTokens({ parts: { model }, warn }: Edit<unknown>, change: () => void): void {
  const working = model.tables.token.all().filter((token) => !isSuspended(model, token));
  change();
  const names = working.filter((token) => isSuspended(model, token)).map(({ name }) => name);
  if (names.length > 0) warn(editText.tokensStop({ names }));
}
