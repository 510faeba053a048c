import { formatWeight } from '../../text/formats.ts';
import { defineMessages, type Phrase } from '../message.ts';

/** What the game API tells a script. */
export const gameApiText = defineMessages('gameApi', {
  inOp: (p: { index: number; op?: string; reason: Phrase }) =>
    `ops[${p.index}]${p.op ? ` (${p.op})` : ''}: ${p.reason}`,
  inField: (p: { field: string; reason: Phrase }) => `${p.field}: ${p.reason}`,
  oneOf: (p: { first: string; second: string }) => `give either ${p.first} or ${p.second}`,
  sameHolder: () => 'expected another holder than from',
  noOverflow: () => 'only a character has an overflow',
  ofType: (p: { uniqueID: string; warning: Phrase }) => `${p.uniqueID}: ${p.warning}`,
  looksLikeGrams: (p: { kilograms: number }) =>
    `It weighs ${formatWeight(p.kilograms)}. If that was meant as grams, divide it by 1,000.`,
  noSuchSlot: (p: { slot: string }) => `No equipment slot takes "${p.slot}", so it cannot be worn.`,
  givesUnknown: (p: { uniqueID: string }) => `An action gives "${p.uniqueID}", which is no item type yet.`,
  lettersOnly: () => 'expected a letter or digit for each flag',
});
