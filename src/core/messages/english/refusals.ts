import { anyOf, formatBytes, formatMoney, formatPrice, formatWeight } from '../../text/formats.ts';
import type { Phrase } from '../message.ts';

type Named = { item: string };

/** The refusals that a player can meet, each with its sentence. Outside programs match on the codes, so never rename one. */
export const REFUSALS = {
  // The request
  badRequest: (p: { detail: Phrase }) => `That request is not valid: ${p.detail}.`,
  tooLarge: (p: { bytes: number }) => `That is too much to send at once. The limit is ${formatBytes(p.bytes)}.`,
  tooBusy: () => 'Too many actions are waiting. Slow down a little.',
  notFound: () => 'That was not found. It may have been deleted.',
  notSignedIn: () => 'You are not signed in. Sign in, and try again.',
  badCredentials: () => 'That name and password do not match an account.',
  demoOnly: () => 'Demo personas can sign in only to a demo world that is served with --demo.',
  noCharacter: (p: { name?: string }) => `${p.name ? `${p.name} has` : 'You have'} no active character.`,
  noPermission: (p: { privilege: Phrase }) => `That takes the privilege "${p.privilege}".`,
  notInFrame: () => 'That cannot be done from inside the game. Sign in with a browser.',
  badInvite: () => 'That link is incomplete, has been used, or has expired.',
  nameTaken: () => 'That name is taken.',
  dataChanged: (p: { keys: string[] }) => `That item’s data has changed meanwhile: ${p.keys.join(', ')}.`,
  tooMuchAtOnce: (p: { stacks: number; megabytes: number }) =>
    `One request can make at most ${p.stacks} stacks, with ${p.megabytes} MB of data between them.`,

  // Characters and factions
  dead: () => 'You are dead. Respawn first.',
  notDead: () => 'You are not dead.',
  tooManyCharacters: (p: { max: number }) => `You can have ${p.max} characters. Delete one first.`,
  notWhitelisted: (p: { group: string }) => `You are not whitelisted for ${p.group}.`,
  oneCharOnly: (p: { group: string }) => `A player can have only one character in ${p.group}.`,
  groupFull: (p: { group: string }) => `${p.group} is full.`,
  alreadyMember: (p: { group: string }) => `That character is already in ${p.group}.`,
  wrongFaction: (p: { group: string }) => `${p.group} belongs to another faction.`,
  cannotAfford: (p: { short: number; currency?: string }) =>
    `Not enough ${p.currency ?? 'money'}: ${formatMoney(p.short)} short.`,
  tooRich: (p: { max: number }) => `Nobody can hold more than ${formatMoney(p.max)}.`,
  membersOnly: (p: { allowed: string[] }) => `Only ${anyOf.format(p.allowed)} may use this.`,
  closed: () => 'That is closed until an admin opens it.',
  needsFlag: (p: { flags: string }) => `That takes the flag ${anyOf.format([...p.flags])}.`,
  ownersOnly: () => 'That belongs to someone else.',

  // Commands
  unknownCommand: (p: { name: string }) => `There is no command "${p.name}". /help lists them.`,
  missingArguments: (p: { command: string; missing: string[]; syntax: string; values: (string | null)[] }) =>
    `Missing ${p.missing.join(', ')}. Usage: /${p.command} ${p.syntax}`,
  badArgument: (p: { name: string; expected: Phrase }) => `${p.name} must be ${p.expected}.`,
  surplusArguments: (p: { command: string; syntax: string }) =>
    `Too many arguments. Put quotes around a name with spaces. Usage: /${p.command} ${p.syntax}`,
  noMatch: (p: { what: Phrase; text: string }) => `No ${p.what} matches "${p.text}".`,
  ambiguous: (p: { text: string; candidates: string[] }) =>
    p.text ? `"${p.text}" could be ${anyOf.format(p.candidates)}.` : `Say who: ${anyOf.format(p.candidates)}.`,

  // Reach
  stale: () => 'That changed before your move arrived.',
  itemGone: () => 'That item is no longer within your reach.',
  noAccess: () => 'That is not open to you.',
  outOfReach: () => 'That is not open, or not within reach.',
  gamesCharacter: () => 'Make, choose and delete your characters in the game.',
  gameDecides: () => 'The game decides where you are and what you can open.',
  nowhereToDrop: () => 'There is nowhere to drop things here.',
  unknownPlace: () => 'There is no such place.',
  unavailable: () => 'That inventory is gone, or the server cannot load it.',
  tooManyOpen: (p: { max: number }) => `You can have ${p.max} things open. Close one first.`,
  inUse: () => 'Someone else is using it.',
  locked: () => 'It is locked.',
  notLockable: () => 'That cannot be locked.',
  wrongPassword: () => 'Wrong password.',
  passwordTooQuick: (p: { seconds: number }) => `Wait ${p.seconds} s before trying again.`,

  // Invariants
  badQuantity: (p: { max: number }) => `Choose a whole amount from 1 to ${p.max}.`,
  outOfBounds: () => 'It would stick out of the grid.',
  blocked: (p: Named) => `${p.item} is in the way.`,
  noRoom: (p: Named) => `There is no room for ${p.item}.`,
  noRoomToSwap: (p: Named) => `${p.item} would not fit in the space left behind.`,
  stackFull: () => 'That stack is full.',
  wrongSlot: (p: Named & { slot: string }) => `${p.item} does not go in the ${p.slot} slot.`,
  notEquippable: (p: Named) => `${p.item} cannot be equipped.`,
  bagInBag: () => 'A bag cannot go inside a bag.',
  bagOnGround: () => 'Pick the bag up first.',

  // Rules
  denied: (p: { reason?: string }) => p.reason ?? 'That is not allowed here.',
  tooHeavy: (p: { over: number; max: number }) =>
    `Too heavy: ${formatWeight(p.over)} over the ${formatWeight(p.max)} limit.`,
  tooManyItems: (p: { max: number }) => `It holds at most ${p.max} ${p.max === 1 ? 'item' : 'items'}.`,
  categoryNotAllowed: (p: { allowed: string[] }) => `Only ${anyOf.format(p.allowed)} items go in here.`,
  categoryBanned: (p: { category: string }) => `No ${p.category} items are allowed in here.`,
  itemNotAllowed: (p: { allowed: string[] }) => `Only ${anyOf.format(p.allowed)} goes in here.`,
  itemBanned: (p: Named) => `${p.item} is not allowed in here.`,
  takeOnly: () => 'You can only take things from here.',
  putOnly: () => 'Nothing comes back out of here.',
  noDrop: (p: Named) => `${p.item} cannot be dropped.`,
  noGive: (p: Named) => `${p.item} cannot be given away.`,

  // Trade
  notAShop: () => 'That is not a shop.',
  notStorage: () => 'A shop keeps nothing for you. Sell one stack at a time.',
  notListed: () => 'That is not on offer here.',
  notWanted: (p: Named) => `They do not buy ${p.item}.`,
  outOfStock: (p: { left: number }) => (p.left === 0 ? 'Sold out.' : `Only ${p.left} in stock.`),
  notYourPockets: () => 'New goods go into something that you carry.',
  notEmpty: (p: Named) => `Empty ${p.item} first.`,
  pricePending: () => 'Asking for the price…',
  priceAwaited: (p: Named) => `Waiting for a price for ${p.item}…`,
  beyondQuote: (p: Named & { max: number }) => `They buy at most ${p.max} of ${p.item} at a time.`,
  shopClosed: () => 'That shop has been closed.',
  priceChanged: (p: { total: number; currency?: string }) =>
    `The price has changed to ${formatPrice(p.total, p.currency)}.`,
  badPrice: (p: Named) => `They cannot put a price on this ${p.item}.`,
  missingIngredient: (p: Named & { short: number }) => `It takes ${p.short} more ${p.item}.`,
  alreadyCrafting: () => 'You are already making something.',

  // Undo and loadouts
  notUndoable: () => 'That cannot be undone.',
  earlierRefused: () => 'The step before it was refused.',
  movedOn: (p: Named) => `${p.item} has been moved or changed since.`,
  notAGrid: () => 'Only a grid can be packed.',
  unknownLoadout: () => 'There is no such loadout.',
  tooManyLoadouts: (p: { max: number }) => `You can keep ${p.max} loadouts. Delete one first.`,

  // Using items
  notApplicable: () => 'You cannot do that with this item.',
  notCarried: () => 'You have to be carrying it.',
  notEquipped: () => 'Equip it first.',
  cannotCombine: () => 'Those two do not go together.',
  noEffect: () => 'It would do nothing for you right now.',
  fullyLoaded: (p: Named) => `${p.item} is fully loaded.`,
  notLoaded: (p: Named) => `${p.item} is empty.`,
  noAmmo: (p: Named) => `You carry no ${p.item}.`,
  broken: (p: Named) => `${p.item} is broken.`,
  notDamaged: (p: Named) => `${p.item} needs no repair.`,
  stackTooSmall: (p: Named & { needed: number }) => `It takes ${p.needed} ${p.item} in one stack.`,
  giftUndefined: (p: Named & { uniqueID: string }) =>
    `${p.item} gives "${p.uniqueID}", which this server does not define.`,
  alreadyUsing: (p: Named) => `You are still using ${p.item}.`,
  actionChanged: () => 'What it does was changed meanwhile.',
  leftMidUse: () => 'You left, or lost the connection, before it was done.',
  unanswered: () => 'The game did not answer in time.',
  gameRefused: (p: { reason?: string }) => p.reason ?? 'The game did not allow it.',
  unknownUse: () => 'No use is waiting for that answer. It may have been answered, cancelled or left too long.',
  nobodyThere: (p: { meant?: 'anyone' | 'self' }) =>
    p.meant
      ? { anyone: 'Nobody else is here.', self: 'Choose someone other than yourself.' }[p.meant]
      : 'They are not here.',
  offerGone: () => 'That offer no longer stands.',
  offerPending: () => 'They have not answered your last offer yet.',

  // The server
  codeFailed: () => 'A server rule or plugin failed, so nothing was changed.',
  answerNotKept: () => 'That has been done already. Its answer was long or held a secret, and so is no longer kept.',
  interrupted: () => 'That was begun before, and broke off. See what came of it before you ask again.',
  storeFailed: () => 'The server could not save that, so nothing was changed.',
  serverFailed: () => 'The server ran into an error.',
};
