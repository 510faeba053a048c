import type { Entity } from '../../state/records.ts';
import { counted } from '../../text/counted.ts';
import { formatMoney, formatPrice } from '../../text/formats.ts';
import { defineMessages, type Phrase } from '../message.ts';

const NOUNS: Partial<Record<Entity, string>> = {
  itemType: 'item type',
  luaSource: 'kept Lua of',
  origin: 'record of the import',
  layoutDraft: 'layout draft',
  layoutVersion: 'published layout',
  stash: 'named inventory',
  account: 'password of player',
  lock: 'lock of',
  stock: 'stock of',
};

type Goods = { item: string; quantity: number };
type Stack = Goods & { inventory: string };
type Trade = Goods & { total: number; currency?: string; shop: string };
type Key = { entity: Entity; id: number | string };

const keyOf = (p: Key) => `${NOUNS[p.entity] ?? p.entity} ${p.id}`;
const goods = (p: Goods) => `${p.item}${p.quantity > 1 ? ` ×${p.quantity}` : ''}`;

/** Ledger entries, their changes, and what they are about. */
export const ledgerText = defineMessages('ledger', {
  // Whole entries
  reverted: (p: { seq: number }) => `Reverted entry ${p.seq}`,
  withReason: (p: { reason: string; what: Phrase }) => `${p.reason}: ${p.what}`,
  byToken: (p: { name: string }) => `Token ${p.name}`,
  byTokenFor: (p: { name: string; player: string }) => `Token ${p.name}, for ${p.player}`,
  allowedByToken: (p: { name: string; player: string }) => `${p.player}, allowed by token ${p.name}`,
  used: (p: { item: string; action: string }) => `Used ${p.item}: ${p.action}`,
  bought: (p: Trade) => `Bought ${p.item} ×${p.quantity} for ${formatPrice(p.total, p.currency)} at ${p.shop}`,
  sold: (p: Trade) => `Sold ${p.item} ×${p.quantity} for ${formatPrice(p.total, p.currency)} at ${p.shop}`,
  crafted: (p: Trade) => `Made ${p.item} ×${p.quantity} at ${p.shop}`,
  refreshed: (p: { characters: number }) =>
    `Applied the edits before this to ${counted(p.characters, 'living character')}`,
  travelled: (p: { name: string; place: string }) => `${p.name} went to ${p.place}`,
  hotbar: (p: { name: string }) => `${p.name} changed their hotbar`,
  joined: (p: { name: string; role: string }) => `${p.name} joined, with the role ${p.role}`,
  resetPassword: () => 'Chose a new password by a reset link',
  revokedLink: () => 'Revoked a link',
  invitation: () => 'An invitation',
  founded: () => 'Set up the world',
  paid: (p: { name: string; amount: number }) => `Paid ${p.name} a salary of ${formatMoney(p.amount)}`,
  introduced: (p: { name: string; to: string }) => `${p.name} gave their name to ${p.to}`,
  refused: (p: { attempt: string; why?: string }) => `Refused${p.why ? `, ${p.why}` : ''}: ${p.attempt}`,
  merged: (p: Goods & { from?: string; to: string }) =>
    `${p.item} ×${p.quantity}${p.from === undefined ? '' : ` from ${p.from}`} joined a stack in ${p.to}`,
  split: (p: Goods & { from: string; to?: string }) =>
    `${p.item} ×${p.quantity} split off in ${p.from}${p.to === undefined ? '' : `, to ${p.to}`}`,
  changes: (p: { first: Phrase[]; more: number }) => p.first.join('; ') + (p.more > 0 ? `; and ${p.more} more` : ''),

  // Single changes
  created: (p: { subject: string }) => `Created ${p.subject}`,
  deleted: (p: { subject: string }) => `Deleted ${p.subject}`,
  changed: (p: { subject: string; differences?: Phrase }) =>
    `Changed ${p.subject}${p.differences ? `: ${p.differences}` : ''}`,
  nowPlays: (p: { player: string; character: string }) => `${p.player} now plays ${p.character}`,
  playsNobody: (p: { player: string }) => `${p.player} plays no character now`,
  passwordSet: (p: { name: string }) => `Set the password of ${p.name}`,
  passwordRemoved: (p: { name: string }) => `Removed the password of ${p.name}`,
  privilegeMoved: (p: { privilege: string; role: string }) => `“${p.privilege}” now takes the role ${p.role}`,
  privilegeReset: (p: { privilege: string }) => `“${p.privilege}” takes its default role again`,
  withdrewLayout: () => 'Withdrew the published layout',
  restocked: (p: { shop: string }) => `Restocked ${p.shop}`,
  itemCreated: (p: Stack) => `New ${goods(p)} in ${p.inventory}`,
  itemWorn: (p: { item: string; inventory: string; condition: number }) =>
    `${p.item} ×1 split off in ${p.inventory}, worn to ${p.condition}%`,
  itemDeleted: (p: Stack) => `${goods(p)} gone from ${p.inventory}`,
  itemTransferred: (p: Stack & { from: string }) => `${goods(p)} from ${p.from} to ${p.inventory}`,
  itemChanged: (p: Stack & { differences: Phrase }) => `${p.item} in ${p.inventory}: ${p.differences}`,
  itemMoved: (p: Stack & { from?: string; to?: string }) =>
    `${goods(p)} moved within ${p.inventory}${p.from === undefined ? '' : `: ${p.from} → ${p.to}`}`,
  difference: (p: { field: string; from: string; to: string }) => `${p.field} ${p.from} → ${p.to}`,
  set: (p: { field: string; to: string }) => `${p.field} set to ${p.to}`,
  cleared: (p: { field: string; from: string }) => `${p.field} cleared (was ${p.from})`,
  edited: (p: { field: string }) => `${p.field} edited`,
  switched: (p: { field: string; isOn: boolean }) => `“${p.field}” turned ${p.isOn ? 'on' : 'off'}`,
  added: (p: { field: string; entry: string }) => `${p.entry} added to ${p.field}`,
  removed: (p: { field: string; entry: string }) => `${p.entry} removed from ${p.field}`,
  reordered: (p: { field: string }) => `${p.field} reordered`,
  renamed: (p: { name: string }) => `renamed to “${p.name}”`,
  pinned: () => 'pinned',
  unpinned: () => 'unpinned',
  cell: (p: { x: number; y: number; isTurned: boolean }) => `(${p.x}, ${p.y})${p.isTurned ? ' turned' : ''}`,
  noSpot: () => 'no fixed place',
  slot: (p: { slot: string }) => `the ${p.slot} slot`,

  // What they are about
  record: (p: { entity: Entity; name: string }) => `${NOUNS[p.entity] ?? p.entity} ${p.name}`,
  settings: () => 'the settings',
  unnamedPlayer: (p: { id: number }) => `Player ${p.id}`,
  unnamedInventory: (p: { id: number | string }) => `inventory ${p.id}`,
  noInventory: () => 'no inventory',
  container: (p: { name: string; place: string }) => `${p.name} (${p.place})`,
  bag: (p: { item: string; inventory: string }) => `${p.item} in ${p.inventory}`,
  ownedInventory: (p: { owner: string; name: string }) => `${p.owner}’s ${p.name.toLowerCase()}`,

  // Why one cannot be reverted
  changedNothing: () => 'it changed nothing',
  foundedWorld: () => 'the world needs what it made',
  holdsSecrets: () => 'accounts, passwords, invitations and tokens are never put back',

  // What the consistency check finds
  gap: (p: { seq: number }) => `The ledger has a gap before entry ${p.seq}`,
  brokenChain: (p: Key & { seq: number }) => `Entry ${p.seq} did not find ${keyOf(p)} as earlier entries left it`,
  notStored: (p: Key) => `${keyOf(p)} is in the ledger, but not stored`,
  notInLedger: (p: Key) => `${keyOf(p)} is stored, but not in the ledger`,
  differs: (p: Key) => `${keyOf(p)} is not as the ledger left it`,
});

/** Why a command was refused, by the refusal’s code, which is all that its entry keeps. */
export const refusalCause = defineMessages('refusalCause', {
  noPermission: () => 'for lack of the privilege',
  outranked: () => 'as the target’s role is not lower',
  cannotGrant: () => 'as it would grant too much',
  noMatch: () => 'as nothing matched',
  ambiguous: () => 'as several things matched',
  badArgument: () => 'for a bad argument',
  surplusArguments: () => 'for too many arguments',
  cannotAfford: () => 'for lack of money',
  noRoom: () => 'for lack of room',
  codeFailed: () => 'as a plugin failed',
});
