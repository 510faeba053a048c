import { privilegeName } from '../messages/english/privileges.ts';
import { type Message, toMessage } from '../messages/message.ts';
import { refuse } from '../messages/refusal.ts';
import { textOf, type Worded, withEnglish } from '../messages/says.ts';
import type { Role } from '../state/records.ts';
import type { Model } from '../world/model.ts';
import type { Player } from './player.ts';

/** Each role has the privileges of those before it. */
export const ROLES: readonly Role[] = ['user', 'designer', 'admin', 'superadmin'];

export interface Privilege extends Worded {
  name: string;
  minRole: Role;
}

const BUILT_IN_ROLES = {
  readDefinitions: 'designer',
  designLayouts: 'designer',
  publishLayouts: 'designer',
  openConsole: 'admin',
  editWorld: 'admin',
  editInventories: 'admin',
  portSchemas: 'admin',
  manageImages: 'admin',
  revertLedger: 'admin',
  editFactions: 'admin',
  inspectInventories: 'admin',
  knowEveryone: 'admin',
  manageAccounts: 'admin',
  readLedger: 'admin',
  manageRoles: 'superadmin',
  manageTokens: 'superadmin',
  respawnOthers: 'admin',
} as const;

export const BUILT_IN_PRIVILEGES: Record<string, Privilege> = Object.fromEntries(
  Object.entries(BUILT_IN_ROLES).map(([id, minRole]) => {
    const name = privilegeName[id as keyof typeof BUILT_IN_ROLES]();
    return [id, withEnglish({ name, minRole })];
  }),
);

export function isAtLeast(role: Role, least: Role): boolean {
  return ROLES.indexOf(role) >= ROLES.indexOf(least);
}

/** A superadmin may act on any role, and others only on roles below their own. */
export function outranks(role: Role, other: Role): boolean {
  return role === 'superadmin' || !isAtLeast(other, role);
}

/** Undefined for a privilege that does not exist. */
export function leastRoleFor({ privileges, tables }: Model, id: string): Role | undefined {
  const registered = privileges.get(id);
  return registered && (tables.privilege.get(id) ?? registered).minRole;
}

export function requirePrivilege(player: Player, id: string): void {
  if (!player.hasPrivilege(id)) refuse('noPermission', { privilege: nameOfPrivilege(player.world, id) });
}

export function nameOfPrivilege({ privileges }: Model, id: string): Message {
  const privilege = privileges.get(id);
  return privilege ? textOf(privilege, 'name') : toMessage(id);
}
