import { refuse } from '../messages/refusal.ts';
import type { Role } from '../state/records.ts';
import type { Model } from '../world/model.ts';
import type { Player } from './player.ts';

/** Each role has the privileges of those before it. */
export const ROLES: readonly Role[] = ['user', 'designer', 'admin', 'superadmin'];

export interface Privilege {
  name: string;
  minRole: Role;
}

export const BUILT_IN_PRIVILEGES: Record<string, Privilege> = {
  readDefinitions: { name: 'Read factions in full', minRole: 'designer' },
  designLayouts: { name: 'Open the designer and save drafts', minRole: 'designer' },
  publishLayouts: { name: 'Publish layouts to players', minRole: 'designer' },
  openConsole: { name: 'Open the admin console', minRole: 'admin' },
  editWorld: { name: 'Edit items, storage, shops, places and settings', minRole: 'admin' },
  editInventories: { name: 'Give, move and confiscate any item', minRole: 'admin' },
  portSchemas: { name: 'Import and export Lua schemas', minRole: 'admin' },
  revertLedger: { name: 'Revert ledger entries', minRole: 'admin' },
  editFactions: { name: 'Edit factions and classes', minRole: 'admin' },
  inspectInventories: { name: 'Read any inventory', minRole: 'admin' },
  knowEveryone: { name: 'See every name', minRole: 'admin' },
  manageAccounts: { name: 'Invite players, set their roles and end their sessions', minRole: 'admin' },
  readLedger: { name: 'Read the ledger', minRole: 'admin' },
  manageRoles: { name: 'Decide which role has each privilege', minRole: 'superadmin' },
  manageTokens: { name: 'Create and revoke game-server tokens', minRole: 'superadmin' },
  respawnOthers: { name: 'Respawn anyone', minRole: 'admin' },
};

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
  if (!player.hasPrivilege(id)) refuse('noPermission', { privilege: player.world.privileges.get(id)?.name ?? id });
}
