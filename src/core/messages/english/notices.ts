import { formatMoney } from '../../text/formats.ts';
import { defineMessages, type Phrase } from '../message.ts';

type Goods = { item: string; quantity: number };

/** What a player is told without having asked. */
export const noticeText = defineMessages('notice', {
  offerTaken: (p: { name: string; item: string }) => `${p.name} took ${p.item}.`,
  offerDeclined: (p: { name: string }) => `${p.name} declined.`,
  givenItem: (p: Goods) => `You have been given ${p.item} ×${p.quantity}.`,
  givenMoney: (p: { name: string; amount: number }) => `${p.name} gave you ${formatMoney(p.amount)}.`,
  paid: (p: { amount: number }) => `You have been paid ${formatMoney(p.amount)}.`,
  crafted: (p: Goods) => `You have made ${p.item} ×${p.quantity}.`,
  craftStopped: (p: { item: string; reason: Phrase }) => `You stopped making ${p.item}. ${p.reason}`,
  blankPages: () => 'The pages are blank.',

  greeted: (p: { name: string }) => `${p.name} greets you.`,
  introduced: (p: { knownAs: string; name: string }) => `${p.knownAs} gives their name as ${p.name}.`,
  privateMessage: (p: { name: string; text: string }) => `${p.name} tells you: ${p.text}`,
  searched: (p: { name: string }) => `${p.name} is searching you.`,
  brought: () => 'An admin has brought you here.',

  whitelisted: (p: { group: string }) => `You are now whitelisted for ${p.group}.`,
  unwhitelisted: (p: { group: string }) => `You are no longer whitelisted for ${p.group}.`,
  transferred: (p: { group: string }) => `You have been transferred to ${p.group}.`,
  characterTransferred: (p: { name: string; group: string }) => `${p.name} has been transferred to ${p.group}.`,
  classFull: (p: { group: string }) => `${p.group} is full, so you have left it.`,

  // The titles of someone else's panels
  pocketsOf: (p: { name: string }) => `${p.name}: pockets`,
  equipmentOf: (p: { name: string }) => `${p.name}: equipment`,
});
