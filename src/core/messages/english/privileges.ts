import { defineMessages } from '../message.ts';

/** What each built-in privilege is called, under its id. */
export const privilegeName = defineMessages('privilege', {
  readDefinitions: () => 'Read factions in full',
  designLayouts: () => 'Open the designer and save drafts',
  publishLayouts: () => 'Publish layouts to players',
  openConsole: () => 'Open the admin console',
  editWorld: () => 'Edit items, storage, shops, places and settings',
  editInventories: () => 'Give, move and confiscate any item',
  portSchemas: () => 'Import and export Lua schemas',
  manageImages: () => 'Upload and delete images',
  revertLedger: () => 'Revert ledger entries',
  editFactions: () => 'Edit factions and classes',
  inspectInventories: () => 'Read any inventory',
  knowEveryone: () => 'See every name',
  manageAccounts: () => 'Invite players, set their roles and end their sessions',
  readLedger: () => 'Read the ledger',
  manageRoles: () => 'Decide which role has each privilege',
  manageTokens: () => 'Create and revoke game-server tokens',
  respawnOthers: () => 'Respawn anyone',

  ofCommand: (p: { command: string }) => `Use /${p.command}`,
});
