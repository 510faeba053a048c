import { anyOf } from '../../text/formats.ts';
import { kindOfValue } from '../../text/value-kinds.ts';
import { defineMessages } from '../message.ts';

const UNITS: Record<string, string> = { string: ' characters', array: ' in the list' };

/** A schema’s faults as a person filling in a form would put them. */
export const formText = defineMessages('form', {
  required: () => 'Required',
  notWhole: () => 'Enter a whole number',
  notNumber: () => 'Enter a number, such as 12 or 0.5',
  wrongType: (p: { expected: string }) => `It has to be ${kindOfValue(p.expected)}`,
  noneOf: (p: { allowed: string[] }) => `It has to be ${anyOf.format(p.allowed)}`,
  unknownFields: (p: { names: string[] }) => `There is no field called ${anyOf.format(p.names)}`,
  notAllowed: () => 'That is not allowed here',
  tooSmall: (p: { min: number; type: string }) => `At least ${p.min}${UNITS[p.type] ?? ''}`,
  tooBig: (p: { max: number; type: string }) => `At most ${p.max.toLocaleString('en')}${UNITS[p.type] ?? ''}`,
});
