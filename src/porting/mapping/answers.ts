import type { GamemodeFramework } from '../schema.ts';

/** What a framework makes of the value that a guard returns. */
export type Reading =
  /** Only a true value allows. */
  | 'needsTrue'
  /** Only `false` refuses. */
  | 'needsFalse'
  /** Only `false` with a text after it refuses. */
  | 'needsReason'
  /** `false` refuses, a true value allows whatever else would be checked, and nothing leaves it to those checks. */
  | 'decides'
  /** A true value allows, and nothing refuses. */
  | 'grants';

export type Readings = Partial<Record<GamemodeFramework, Reading>>;

export const COMMAND_GUARD: Record<GamemodeFramework, Reading> = {
  helix: 'needsTrue',
  nutscript: 'needsTrue',
  lilia: 'decides',
  parallax: 'needsFalse',
  clockwork: 'needsTrue',
};

export const ACTION_GUARD: Readings = {
  helix: 'needsFalse',
  nutscript: 'needsTrue',
  lilia: 'needsTrue',
  parallax: 'needsFalse',
};

export const CLASS_GUARD: Readings = {
  helix: 'needsTrue',
  nutscript: 'needsTrue',
  lilia: 'needsTrue',
  parallax: 'needsReason',
};

const JOINING: Readings = {
  helix: 'needsFalse',
  nutscript: 'needsFalse',
  lilia: 'needsFalse',
  parallax: 'needsReason',
};
// In NutScript and Lilia a listener's answer keeps the item's own guard from being asked.
const TRANSFERRING: Readings = { helix: 'needsFalse', nutscript: 'decides', lilia: 'decides', parallax: 'needsFalse' };

/** By each of its names, a hook whose answer the frameworks read differently. The others refuse on `false` in all. */
export const HOOK_GUARDS = new Map<string, Readings>([
  ['CanPlayerJoinClass', JOINING],
  ['CanPlayerBecomeClass', JOINING],
  ['CanTransferItem', TRANSFERRING],
  ['CanItemBeTransfered', TRANSFERRING],
  ['CanPlayerUseCommand', { nutscript: 'grants', lilia: 'decides' }],
  ['CanPlayerAccessDoor', { helix: 'grants', nutscript: 'grants', lilia: 'grants', parallax: 'decides' }],
]);

/** Helix keeps these for admins by itself, and so any command that names one. */
export const HELIX_PRIVILEGES = new Map<string, 'adminOnly' | 'superAdminOnly'>([
  ['Ban Character', 'adminOnly'],
  ['Bypass OOC Timer', 'adminOnly'],
  ['Bypass Prop Protection', 'adminOnly'],
  ['Logs', 'adminOnly'],
  ['Manage Character Attributes', 'adminOnly'],
  ['Manage Character Flags', 'superAdminOnly'],
  ['Manage Character Whitelist', 'superAdminOnly'],
  ['Manage Config', 'superAdminOnly'],
  ['Manage Doors', 'adminOnly'],
  ['Manage Map Scenes', 'adminOnly'],
  ['Manage PAC', 'superAdminOnly'],
  ['Manage Panels', 'adminOnly'],
  ['Manage Spawn Points', 'adminOnly'],
  ['Manage Vendors', 'adminOnly'],
  ['Observer', 'adminOnly'],
]);
