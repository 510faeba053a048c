import { counted } from '../../text/counted.ts';
import { formatMoney } from '../../text/formats.ts';
import { defineMessages, type Phrase } from '../message.ts';

type Named = { name: string };
type Money = { amount: number };
type Stacks = { stacks: number };
type InGroup = { group: string };
type OfKind = { kind: 'container' | 'vehicle' };

const stacks = (p: Stacks) => `${p.stacks} ${p.stacks === 1 ? 'stack' : 'stacks'}`;

/** What the built-in commands reply, and why they refuse. */
export const commandText = defineMessages('command', {
  usage: (p: { command: string; syntax: string; desc: string }) => `${`/${p.command} ${p.syntax}`.trim()}: ${p.desc}`,
  sent: (p: Named & { text: string }) => `To ${p.name}: ${p.text}`,
  sentForLater: (p: Named & { text: string }) =>
    `To ${p.name}: ${p.text}\nThey are away, and will be shown it if they return before the server restarts.`,
  tooManyUnread: (p: Named) => `Not sent. ${p.name} is away, and has too many messages waiting.`,
  brought: (p: Named) => `${p.name} is here.`,
  respawned: (p: Named) => `${p.name} has respawned.`,
  imagesWiped: () => 'The saved images are wiped. Those in use on screen are downloaded anew.',

  // Items
  gaveItem: (p: Named & { item: string; quantity: number }) => `Gave ${p.item} ×${p.quantity} to ${p.name}.`,
  cleared: (p: Named & Stacks) => `Deleted ${stacks(p)} of ${p.name}.`,
  returned: (p: Named & Stacks) => `Returned ${stacks(p)} to ${p.name}.`,
  returnedAll: (p: Stacks) => `Returned ${stacks(p)}.`,
  cleaned: (p: Stacks) => `Deleted ${stacks(p)} from the ground.`,
  gathered: (p: Stacks & { brought: number }) =>
    `Brought ${p.brought} of ${stacks(p)}.${p.brought < p.stacks ? ' The ground here is full.' : ''}`,
  ownInventory: () => 'Your own are already on your screen.',
  openedInventory: (p: Named) => `Opened the inventory of ${p.name}.`,
  carries: (p: Named & { goods: Phrase[] }) => `${p.name} has: ${p.goods.join(', ') || 'nothing'}.`,

  // Money
  balance: (p: Named & Money) => `${p.name} has ${formatMoney(p.amount)}.`,
  gaveMoney: (p: Named & Money) => `You gave ${formatMoney(p.amount)} to ${p.name}.`,
  droppedMoney: (p: Money) => `${formatMoney(p.amount)} is on the ground.`,
  tooManyPiles: (p: { max: number }) => `You have ${p.max} piles lying here already.`,

  // Factions and classes
  whitelisted: (p: Named & InGroup) => `${p.name} is now whitelisted for ${p.group}.`,
  unwhitelisted: (p: Named & InGroup) => `${p.name} is no longer whitelisted for ${p.group}.`,
  staysInFaction: (p: Named & InGroup & { player: number }) =>
    `${p.name} stays in ${p.group}, and can still be played. To move them, use /plytransfer #${p.player}.`,
  othersStayInFaction: (p: InGroup & { count: number }) =>
    `They can still play ${counted(p.count, 'other character')} in ${p.group}, whom the admin console's roster can transfer.`,
  staysInClass: (p: Named & InGroup & { player: number }) =>
    `${p.name} stays ${p.group} until they change class. To move them, use /setclass #${p.player}.`,
  transferred: (p: Named & InGroup & { wasFull: boolean }) =>
    `${p.name} is now in ${p.group}${p.wasFull ? ', which takes it over its limit' : ''}.`,
  joinedClass: (p: InGroup) => `You are now ${p.group}.`,
  classSet: (p: Named & InGroup) => `${p.name} is now ${p.group}.`,
  flags: (p: Named & { flags: string }) => `${p.name} has the flags: ${p.flags || 'none'}.`,

  // Storage
  sayWhich: (p: OfKind & { names: string[] }) => `Say which ${p.kind}: ${p.names.join(', ')}.`,
  noneHere: (p: OfKind) => `There is no ${p.kind} here.`,
  opened: (p: Named) => `Opened ${p.name}.`,
  locked: (p: Named) => `${p.name} is locked with the new password.`,
  unlocked: (p: Named) => `${p.name} is unlocked.`,
});
