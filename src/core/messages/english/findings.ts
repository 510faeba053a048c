import { counted } from '../../text/counted.ts';
import { formatMoney } from '../../text/formats.ts';
import { defineMessages, type Phrase } from '../message.ts';

const allOf = new Intl.ListFormat('en');

const DEFINITIONS: Record<string, string> = {
  factions: 'faction',
  classes: 'class',
  items: 'item type',
  shops: 'shop',
};

type Thing = { thing: Phrase };
type Went = { went: Phrase };

/** What an import's findings call the things that they are about. An id is the game's. */
export const importedThing = defineMessages('imported', {
  item: (p: { name: string; quantity: number; id?: string }) =>
    `${p.name}${p.quantity === 1 ? '' : ` ×${p.quantity}`}${p.id === undefined ? '' : ` (item ${p.id})`}`,
  within: (p: Thing & { holder: Phrase }) => `${p.thing} in ${p.holder}`,
  pockets: (p: { name: string }) => `the pockets of ${p.name}`,
  bag: (p: { name: string; holder: Phrase }) => `the ${p.name} in ${p.holder}`,
  account: (p: { name: string }) => `the account ${p.name}`,
  character: (p: { name: string; id?: string }) => `the character ${p.name}${p.id === undefined ? '' : ` (${p.id})`}`,
  container: (p: { name: string }) => `the container “${p.name}”`,
  stash: (p: { name: string }) => `the stash “${p.name}”`,
  ground: (p: { name: string }) => `the ground of ${p.name}`,
  shop: (p: { name: string }) => `the shop “${p.name}”`,
  formerHolder: () => 'a holder that is gone',
  inventory: (p: { id: string }) => `inventory ${p.id}`,
  definition: (p: { kind: string; name: string }) => `the ${DEFINITIONS[p.kind] ?? p.kind} “${p.name}”`,
});

/** Where something went. */
export const wentTo = defineMessages('wentTo', {
  cell: (p: { x: number; y: number }) => `It is now at column ${p.x}, row ${p.y}.`,
  overflow: (p: { name: string }) => `It is in the overflow of ${p.name}.`,
  stash: (p: { name: string }) => `It is in the stash “${p.name}”.`,
  lostAndFound: () => 'It is in the lost and found.',
});

const ASPECTS: Record<string, string> = {
  identity: 'account',
  desc: 'description',
  membership: 'faction or class',
  classWhitelists: 'class whitelists',
  shape: 'size or data',
  look: 'name or place',
};

const outcome = (isKept: boolean) => (isKept ? 'That is kept.' : 'The game’s version replaces that.');
const sentence = (text: string) => text.charAt(0).toUpperCase() + text.slice(1);

/** What is wrong in a game's data, and what an import has done about it. */
export const findingText = defineMessages('finding', {
  unknownType: (p: { uniqueID: string; stacks: number }) =>
    `Nothing defines the type “${p.uniqueID}”, of which there ${p.stacks === 1 ? 'is' : 'are'} ${counted(p.stacks, 'stack')}. ${p.stacks === 1 ? 'It stays where it is' : 'They stay where they are'}, shown as unknown until the type is defined.`,
  overlap: (p: Thing & Went & { x: number; y: number }) =>
    `${sentence(p.thing)} lay on another item, at column ${p.x}, row ${p.y}. ${p.went}`,
  outsideGrid: (p: Thing & Went & { x: number; y: number; width: number; height: number }) =>
    `${sentence(p.thing)} reached outside its grid of ${p.width}×${p.height}, from column ${p.x}, row ${p.y}. ${p.went}`,
  noCell: (p: Thing & Went) => `${sentence(p.thing)} had no cell, and none was free. ${p.went}`,
  displaced: (p: Thing & Went) => `${sentence(p.thing)} had to make way for what was changed here. ${p.went}`,
  inNoInventory: (p: Thing & Went) => `${sentence(p.thing)} was in no inventory. ${p.went}`,
  inMissingInventory: (p: Thing & Went & { inventory: string }) =>
    `${sentence(p.thing)} was in inventory ${p.inventory}, which does not exist. ${p.went}`,
  ownerless: (p: Went & { inventory: string; stacks: number; character?: string }) =>
    `Inventory ${p.inventory}, with ${counted(p.stacks, 'stack')}, belongs to ${p.character === undefined ? 'no character' : `character ${p.character}, who does not exist`}. ${p.went}`,
  secondPockets: (p: Went & { inventory: string; stacks: number; name: string }) =>
    `Inventory ${p.inventory}, with ${counted(p.stacks, 'stack')}, is a second set of pockets of ${p.name}. ${p.went}`,
  baglessInside: (p: Went & { inventory: string; stacks: number }) =>
    `Inventory ${p.inventory}, with ${counted(p.stacks, 'stack')}, is the inside of a bag that is gone, that is inside itself, or that is too deep in other bags. ${p.went}`,
  emptyOrphans: (p: { count: number }) =>
    `${counted(p.count, 'empty inventory belongs', 'empty inventories belong')} to nobody, and ${p.count === 1 ? 'was' : 'were'} left out.`,
  sharedInside: (p: Thing & { inventory: string }) =>
    `${sentence(p.thing)} names inventory ${p.inventory} as its inside, which belongs to something else. It is empty here, so that nothing is doubled.`,
  missingPockets: (p: { name: string }) => `${p.name} had no pockets, and has been given empty ones.`,
  repeatedName: (p: { name: string; count: number; ids: string[] }) =>
    `${counted(p.count, 'character')} are named ${p.name} (${p.ids.join(', ')}). Each keeps the name.`,
  repeatedSerial: (p: { serial: string; count: number; holders: Phrase[] }) =>
    `${counted(p.count, 'stack')} have the serial ${p.serial}: ${p.holders.join('; ')}. All are imported.`,
  repeatedID: (p: { what: string; id: string; renamed: string }) =>
    `Two ${p.what} have the id ${p.id}. Both are imported, and the second is known as ${p.renamed}.`,
  takenID: (p: { name: string; id: string; renamed: string }) =>
    `Another character here has the game’s id ${p.id}, so that of ${p.name} is ${p.renamed}.`,
  unknownFaction: (p: { faction: string; count: number }) =>
    `Nothing defines the faction “${p.faction}”, which has ${counted(p.count, 'character')}. It has been made, and is closed to new ones.`,
  unknownClass: (p: { group: string; faction: string; count: number }) =>
    `The faction “${p.faction}” has no class “${p.group}”. Its name is kept in the data of ${counted(p.count, 'character')}, who ${p.count === 1 ? 'has' : 'have'} no class here.`,
  unknownWhitelist: (p: { group: string; count: number }) =>
    `Nothing defines “${p.group}”, so ${counted(p.count, 'whitelist')} for it ${p.count === 1 ? 'is' : 'are'} left out.`,
  oddQuantity: (p: Thing & { given: string; quantity: number }) =>
    `${sentence(p.thing)} had a quantity of ${p.given}. It counts as ${p.quantity}, and its data has the original.`,
  oddMoney: (p: Thing & { given: string; money: number }) =>
    `${sentence(p.thing)} had ${p.given} in money, which is whole and never negative here. It counts as ${formatMoney(p.money)}, and the data has the original.`,
  oddData: (p: Thing) => `The data of ${p.thing} is nested too deeply, and is kept as text.`,
  rowsMissing: () => 'Since rows are missing, nothing from an earlier import is removed for being absent.',
  notSaved: (p: Thing & { reason: Phrase }) => `${sentence(p.thing)} could not be imported. ${p.reason}`,
  partLeftOut: (p: Thing & { fault: Phrase }) => `A part of ${p.thing} is left out. ${p.fault}.`,
  affects: (p: Thing & { text: Phrase }) => `${sentence(p.thing)}: ${p.text}`,

  changedHere: (p: Thing & { aspects: string[]; isKept: boolean }) =>
    `The ${allOf.format(p.aspects.map((aspect) => ASPECTS[aspect] ?? aspect))} of ${p.thing} changed here. ${outcome(p.isKept)}`,
  amounts: (p: { here: number; game: number }) =>
    `The money is ${formatMoney(p.here)} here, and ${formatMoney(p.game)} in the game.`,
  itemChanged: (p: Thing & { isKept: boolean }) =>
    `${sentence(p.thing)} was moved or changed here. ${outcome(p.isKept)}`,
  deletedHere: (p: Thing & { isKept: boolean }) =>
    `${sentence(p.thing)} is no longer here. ${p.isKept ? 'It stays gone.' : 'It is made again.'}`,
  addedHere: (p: Thing & { isKept: boolean }) =>
    `${sentence(p.thing)} was added here. ${p.isKept ? 'It is kept.' : 'It is removed, since the game does not have it.'}`,
  differsHere: (p: Thing) => `${sentence(p.thing)} is defined differently here. That is kept.`,
  definedInCode: (p: Thing) => `${sentence(p.thing)} is built in here, or defined by a plugin, and stays as it is.`,
  gone: (p: Thing) => `${sentence(p.thing)} is gone from the game, and so is removed here.`,
  goneButChanged: (p: Thing & { isKept: boolean }) =>
    `${sentence(p.thing)} is gone from the game, but was changed here. ${p.isKept ? 'It is kept.' : 'It is removed.'}`,
  tablesAbsent: (p: { tables: string[] }) =>
    `The last import had ${allOf.format(p.tables)}, which this database lacks. So nothing is removed for being absent, unless you take the game’s version.`,
  folderAbsent: () =>
    'The last import of this server had its folder, and this one has only its database. Give the folder too, or containers and sizes would be lost.',
  mostAreAbsent: (p: { absent: number; known: number }) =>
    `Of the ${counted(p.known, 'character')} imported before, ${p.absent.toLocaleString('en')} are absent. This may be the wrong database, so nothing is removed.`,
});

/** Why a snapshot cannot be read at all. */
export const snapshotFault = defineMessages('snapshotFault', {
  notASnapshot: (p: { format: string }) => `a snapshot is a JSON object whose "format" is "${p.format}"`,
  tooNew: (p: { version: number }) => `its version is ${p.version}, which needs a newer Quartermaster`,
  notAnObject: () => 'expected an object',
  badID: () => 'expected text or a whole number. One of over 15 digits, such as a SteamID64, needs quotes',
});

export const findingKindName = defineMessages('findingKind', {
  unknownType: () => 'Unknown item types',
  overlap: () => 'Items on top of others',
  outsideGrid: () => 'Items outside their grid',
  orphan: () => 'Orphans',
  unreadableData: () => 'Data that could not be read',
  missingPockets: () => 'Missing pockets',
  repeatedName: () => 'Repeated names',
  repeatedSerial: () => 'Repeated serials',
  repeatedRow: () => 'Repeated rows',
  unknownGroup: () => 'Unknown factions and classes',
  oddValue: () => 'Odd values',
  notImported: () => 'Left out',
  changedHere: () => 'Changed here',
  goneFromGame: () => 'Gone from the game',
  definition: () => 'Notes on definitions',
  closed: () => 'Closed until you open them',
});
