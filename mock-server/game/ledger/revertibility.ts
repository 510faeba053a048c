import { ledgerText } from '../../../src/core/messages/english/ledger.ts';
import type { Message } from '../../../src/core/messages/message.ts';
import type { Player } from '../../../src/core/people/player.ts';
import { requirePrivilege } from '../../../src/core/people/privileges.ts';
import type { Change } from '../../../src/core/state/changes.ts';
import type { Entity } from '../../../src/core/state/records.ts';
import type { LedgerEntry } from '../../store/store.ts';
import { requireMayChangeRole } from '../admin/kinds/accounts.ts';

/** What it takes to put each kind of record back. Any other, such as a password or a token, never is. */
const PRIVILEGES: Partial<Record<Entity, string>> = {
  item: 'editInventories',
  inventory: 'editInventories',
  character: 'editInventories',
  stock: 'editInventories',
  stash: 'editInventories',
  lock: 'editInventories',
  loadout: 'editInventories',
  faction: 'editFactions',
  class: 'editFactions',
  itemType: 'editWorld',
  storage: 'editWorld',
  container: 'editWorld',
  shop: 'editWorld',
  place: 'editWorld',
  settings: 'editWorld',
  luaSource: 'portSchemas',
  image: 'manageImages',
  origin: 'portSchemas',
  layoutDraft: 'designLayouts',
  layoutVersion: 'publishLayouts',
  player: 'manageAccounts',
  privilege: 'manageRoles',
};

/** Undefined for an entry that can be reverted, as long as nothing later depends on it. */
export function whyIrreversible({ type, changes }: LedgerEntry): Message | undefined {
  if (changes.length === 0) return ledgerText.changedNothing();
  if (type === 'firstStart') return ledgerText.foundedWorld();
  const isPrivate = ({ entity, before }: Change) => !PRIVILEGES[entity] || (entity === 'player' && !before);
  return changes.some(isPrivate) ? ledgerText.holdsSecrets() : undefined;
}

export function requireMayRevert(admin: Player, type: string, change: Change): void {
  requirePrivilege(admin, PRIVILEGES[change.entity] as string);
  if (change.entity === 'lock' && type.startsWith('command')) requirePrivilege(admin, 'command_storagepasswordchange');
  if (change.entity === 'privilege') requirePrivilege(admin, change.id);
  if (change.entity === 'player' && change.before && change.before.role !== change.after?.role) {
    requireMayChangeRole(admin, admin.world.player(change.id) as Player, change.before.role);
  }
}
