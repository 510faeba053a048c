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
  lettersOnly: () => 'expected a letter or digit for each flag',
});
