import { counted } from '../../text/counted.ts';
import { defineMessages, type Phrase } from '../message.ts';

type Members = { characters: number };
type Occupants = Members & { things: number };
type Stacks = { stacks: number };
type Heir = { heir: string };
type Names = { names: string[] };
type Spawned = { container: string; place: string };
type Imported = { name: string; kind: string };

const KIND_NOUNS: Record<string, string> = { factions: 'faction', classes: 'class', items: 'item' };

const characters = (p: Members) => counted(p.characters, 'character');
const occupants = (p: Occupants) => `${characters(p)} and ${counted(p.things, 'thing')}`;
const imported = (p: Imported) => `${p.name} (${KIND_NOUNS[p.kind] ?? p.kind})`;
const stacks = (p: Stacks) => counted(p.stacks, 'stack');

/** What an admin’s edit would affect, and why one is refused. */
export const editText = defineMessages('edit', {
  // Factions and classes
  leaveClass: (p: Members) => `${characters(p)} will leave this class, and stay in their faction.`,
  moveToFaction: (p: Members & Heir) => `${characters(p)} will move to ${p.heir}, with their money and items.`,
  moveToClass: (p: Members & Heir) => `${characters(p)} will move to ${p.heir}.`,
  loseClass: (p: Members) => `${characters(p)} will have no class.`,
  classesGoToo: (p: Names) => `Its classes go with it: ${p.names.join(', ')}.`,
  stillRestricted: (p: Names) => `These go on naming it, and shut out its former members: ${p.names.join(', ')}.`,
  members: characters,
  severalInHeir: (p: Heir) =>
    `Some players will have several characters in ${p.heir}, which allows one. They keep them.`,
  alreadyWhitelisted: (p: Names & { count: number }) =>
    `This id is already on ${counted(p.count, 'whitelist')}, which will count: ${p.names.join(', ')}${p.count > p.names.length ? ' and others' : ''}.`,
  grantsEntry: (p: { command: string }) =>
    `Members can use /${p.command} on themselves, and so get into any faction or class that grants no more than they have.`,

  // Item types
  inUse: (p: Stacks & { inventories: number }) =>
    `There ${p.stacks === 1 ? 'is' : 'are'} ${stacks(p)} of it, in ${counted(p.inventories, 'inventory', 'inventories')}.`,
  differsByCase: (p: { twin: string }) =>
    `Its id differs only by case from “${p.twin}”. Events and commands will then have to spell each exactly.`,
  stayUnknown: () => 'They stay, shown as unknown, until a type has this id again.',
  stillNamed: (p: Names) => `It is still named by ${p.names.join(', ')}.`,
  onlyFirstMoved: (p: Stacks) =>
    `That covers the first ${stacks(p)}. The others make room when their inventory is next used, and a revert does not move those back.`,
  heavier: () => 'Some carriers may go over their weight limit. They keep everything.',
  largerStacksStay: (p: { max: number }) => `Stacks of more than ${p.max} stay as they are.`,
  bagsStay: () => 'They keep the inside that they have. Only new ones get the new one.',

  // Storage
  moveWithin: (p: Stacks) => `${stacks(p)} will move to a free cell.`,
  moveOut: (p: Stacks & { to: string }) => `${stacks(p)} will move to the ${p.to.toLowerCase()}.`,
  emptied: (p: Stacks & { from: string }) => `${stacks(p)} from “${p.from}” will move to the lost and found.`,
  spawnedStay: (p: { containers: number }) =>
    `${counted(p.containers, 'container')} spawned from it will stay, contents and all.`,
  trunksStay: (p: { trunks: number }) =>
    `New trunks get that size. The ${counted(p.trunks, 'trunk')} already spawned will stay the same.`,
  keepsRules: (p: Spawned) => `${p.container} in ${p.place} has rules of its own, and keeps them.`,
  keepsType: (p: Spawned) => `${p.container} in ${p.place} keeps its type and size. Only new ones get these.`,
  changesToo: (p: Spawned) => `${p.container} in ${p.place} will change too.`,
  overweight: () => 'It will be over its weight limit, and keep everything.',
  stillFits: () => 'Everything in it still fits.',
  spawnedByPlugin: () => 'Only its plugin can spawn that type of inventory.',
  storedByPlugin: () => 'Its plugin stores that inventory, so rules set here would not last.',

  // Pockets, slots and access
  smallerPockets: (p: Members) =>
    `The pockets of ${characters(p)} will shrink, unless they have a size of their own. Nothing is lost: what no longer fits moves to a free cell or to the overflow.`,
  lowerWeightCap: (p: Members) =>
    `${characters(p)} will have a lower weight cap. Those who are over it keep everything, and can take nothing more.`,
  slotsGo: (p: Names) =>
    `What is worn in these slots will move to another that takes it, the pockets or the overflow: ${p.names.join(', ')}.`,
  refittedLater: (p: Members) =>
    `For ${counted(p.characters, 'offline character')}, that waits until their inventory is next used, and a revert does not move their things back.`,
  unwearable: (p: Names & { count: number }) =>
    `No slot will take ${counted(p.count, 'item type')}: ${p.names.join(', ')}${p.count > p.names.length ? ' and others' : ''}.`,
  gameDecides: () =>
    'Players will no longer travel, or open anything but their own bags. What they have opened in a place will close.',

  // Places
  occupants,
  moveToPlace: (p: Occupants & Heir) => `${occupants(p)} will move to ${p.heir}.`,

  // Accounts
  stayPlayable: (p: { names: string[] }) =>
    `${p.names.join(', ')} can still be played without the whitelist. The faction's roster can transfer them.`,
  ownRole: () => 'You cannot change your own role.',
  hasNoPassword: () => 'That player signs in without a password.',
  tokensStop: (p: Names) =>
    `These tokens will be suspended, since their maker could no longer make them: ${p.names.join(', ')}.`,
  tokensArePowerful: () => 'Whoever can make a token can make items with it, and sign in as players of lower roles.',
  openToAll: (p: { privilege: Phrase }) => `Every player will be able to: ${p.privilege}.`,

  // Imports
  ofDefinition: (p: Imported & { text: Phrase }) => `${imported(p)}: ${p.text}`,
  notImported: (p: Imported & { reason: Phrase }) => `Nothing was imported. ${imported(p)}: ${p.reason}`,
});
