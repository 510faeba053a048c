import { defineMessages } from '../message.ts';

/** The parts of the refusals `badArgument` and `ambiguous`. */
export const argumentText = defineMessages('argument', {
  command: () => 'A command',
  name: () => 'The name',

  yesOrNo: () => 'yes or no',
  plainNumber: () => 'a plain number, such as 250',
  wholeNumber: () => 'a whole number',
  wholeNumberFrom: (p: { least: number }) => `a whole number from ${p.least} up`,
  below: (p: { limit: number }) => `below ${p.limit}`,
  flags: () => 'letters or digits, one for each flag',
  longAtLeast: (p: { min: number }) => `at least ${p.min} characters long`,
  longAtMost: (p: { max: number }) => `at most ${p.max} characters long`,
  longBetween: (p: { min: number; max: number }) => `${p.min} to ${p.max} characters long`,
  characterName: (p: { min: number; max: number }) =>
    `${p.min} to ${p.max} characters, with no #, ^ or @ first, and no # before a digit`,

  candidate: (p: { name: string; id: string }) => `${p.name} (${p.id})`,
  moreCandidates: (p: { count: number }) => `${p.count} more`,
});
