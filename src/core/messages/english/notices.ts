import { formatMoney } from '../../text/formats.ts';
import { defineMessages, type Phrase } from '../message.ts';

type Goods = { item: string; quantity: number };
type Offer = { name: string; item: string };
type LapsedOffer = Offer & { why: keyof typeof LAPSES };

const LAPSES = {
  expired: 'it was not answered in time',
  changed: 'the item has changed or been put away',
  apart: 'one of you has left',
};

/** What a player is told without having asked. */
export const noticeText = defineMessages('notice', {
  offerTaken: (p: Offer) => `${p.name} took ${p.item}.`,
  offerDeclined: (p: { name: string }) => `${p.name} declined.`,
  offerWithdrawn: (p: Offer) => `${p.name} no longer offers you ${p.item}.`,
  ownOfferLapsed: (p: LapsedOffer) => `Your offer of ${p.item} to ${p.name} has lapsed: ${LAPSES[p.why]}.`,
  offerLapsed: (p: LapsedOffer) => `The offer of ${p.item} from ${p.name} has lapsed: ${LAPSES[p.why]}.`,
  givenItem: (p: Goods) => `You have been given ${p.item} ×${p.quantity}.`,
  givenMoney: (p: { name: string; amount: number }) => `${p.name} gave you ${formatMoney(p.amount)}.`,
  paid: (p: { amount: number }) => `You have been paid ${formatMoney(p.amount)}.`,
  crafted: (p: Goods) => `You have made ${p.item} ×${p.quantity}.`,
  craftStopped: (p: { item: string; reason: Phrase }) => `You stopped making ${p.item}. ${p.reason}`,
  notUsed: (p: { item: string; reason: Phrase }) => `You could not use ${p.item}. ${p.reason}`,
  overflowed: () => 'Some of your things no longer fit. They wait in Overflow until you make room for them.',
  blankPages: () => 'The pages are blank.',

  greeted: (p: { name: string }) => `${p.name} greets you.`,
  introduced: (p: { knownAs: string; name: string }) => `${p.knownAs} gives their name as ${p.name}.`,
  privateMessage: (p: { name: string; text: string }) => `${p.name} tells you: ${p.text}`,
  heldForYou: (p: { count: number }) =>
    `${p.count} messages came while you were away. Commands, in the menu, lists them.`,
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
