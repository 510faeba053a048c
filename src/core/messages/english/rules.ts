import { anyOf, formatWeight } from '../../text/formats.ts';
import { defineMessages } from '../message.ts';

/** A declared rule in a few words. */
export const ruleText = defineMessages('rule', {
  maxWeight: (p: { max: number }) => `Up to ${formatWeight(p.max)}`,
  maxItems: (p: { max: number }) => `Up to ${p.max} ${p.max === 1 ? 'item' : 'items'}`,
  only: (p: { names: string[] }) => `Only ${anyOf.format(p.names)}`,
  banned: (p: { names: string[] }) => `No ${anyOf.format(p.names)}`,
  flag: (p: { flags: string }) => `Flag ${anyOf.format([...p.flags])}`,
  owner: () => 'Owner only',
  takeOnly: () => 'Take only',
  closed: () => 'Closed',
  putOnly: () => 'Put only',
});
