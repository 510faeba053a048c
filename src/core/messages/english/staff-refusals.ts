import { defineMessages, type Phrase } from '../message.ts';

/** The refusals that staff and game servers meet. The player page leaves them out, and would show the server's English. */
export const STAFF_REFUSALS = {
  // The console and the designer
  outranked: () => 'You can do that only for roles below your own.',
  cannotGrant: (p: { group: string; command: string }) =>
    `That would hand out /${p.command}, which comes with ${p.group}, and which you may not run yourself.`,
  editConflict: (p: { version: number }) => `Someone else has changed it, and it is now version ${p.version}.`,
  definedInCode: () => 'A plugin defines that, so it cannot be edited here.',
  idTaken: (p: { id: string }) => `The id "${p.id}" is taken.`,
  changedMeanwhile: (p: { theirs: unknown }) => `Someone else has ${p.theirs ? 'changed' : 'deleted'} it meanwhile.`,
  needsConfirmation: (p: { affects: Phrase[] }) => p.affects.join(' '),
  needsHeir: (p: { what: Phrase }) => `Choose where its ${p.what} should go.`,
  lastOne: (p: { what: Phrase }) => `A world needs at least one ${p.what}.`,
  notRevertible: (p: { why: Phrase }) => `That cannot be reverted: ${p.why}.`,
  alreadyReverted: (p: { by: number }) => `Entry ${p.by} has already reverted that.`,
  impossibleWorld: (p: { why: Phrase }) => `That would leave the world as it cannot be: ${p.why}.`,
  dependedOn: (p: { what: string; by?: number }) =>
    p.by ? `Entry ${p.by} has changed ${p.what} since.` : `Later changes rely on ${p.what}, or are in its way.`,
  unusableLayout: (p: { field: string; why: Phrase }) => `Players could not use that layout. ${p.why}`,
  tooManyDrafts: (p: { max: number }) => `A world keeps ${p.max} drafts. Delete one first.`,

  // Events
  unknownEvent: (p: { name: string }) => `There is no event "${p.name}".`,
  serverOnly: () => 'Only a game server may do that, with its token.',
  badToken: () => 'That token is missing, wrong or revoked.',
  tokenSuspended: () => 'Whoever made that token may no longer manage tokens, so it is suspended. Make a new one.',
  nameInUse: (p: { name: string }) => `An inventory named "${p.name}" already exists.`,
  unknownInventory: (p: { name: string }) => `There is no inventory named "${p.name}".`,
  wrongLifetime: (p: { name: string; is: 'temporary' | 'persistent' }) => `The inventory "${p.name}" is ${p.is}.`,
  unknownPlayer: (p: { id: number }) => `There is no player ${p.id}.`,
  notConnected: (p: { id: number }) => `Player ${p.id} is not connected.`,

  // The game API
  unknownCharacter: (p: { id: number }) => `There is no character ${p.id}.`,
  unknownItem: (p: { uniqueID: string }) => `There is no item type "${p.uniqueID}".`,
  externalIDTaken: (p: { externalID: string }) => `The character "${p.externalID}" belongs to someone else.`,
  notEnough: (p: { item: string; has: number; wanted: number }) => `Not enough ${p.item}: ${p.has} of ${p.wanted}.`,
  unknownCursor: (p: { next: number }) => `The feed has only reached ${p.next}.`,

  // Any request
  keyReused: () => 'That Idempotency-Key has been used for another request. Each request needs a key of its own.',
  wrongOrigin: () => 'That request came from another site.',
  wrongHost: (p: { host: string }) =>
    `This server does not answer to "${p.host}". Start it with --public-url to add that name.`,
};

defineMessages('', STAFF_REFUSALS);
