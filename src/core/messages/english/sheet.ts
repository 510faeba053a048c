import { BLOOD_NAMES, DISPOSITIONS } from '../../factions/labels.ts';
import { formatWeight } from '../../text/formats.ts';
import { defineMessages } from '../message.ts';

/** The rows of the character sheet. */
export const sheetText = defineMessages('sheet', {
  health: () => 'Health',
  armour: () => 'Armour',
  scale: () => 'Scale',
  walkSpeed: () => 'Walk speed',
  runSpeed: () => 'Run speed',
  jumpPower: () => 'Jump power',
  blood: () => 'Blood',
  pockets: () => 'Pockets',
  weapons: () => 'Issued weapons',
  pay: () => 'Pay',
  payInterval: () => 'Paid every',
  model: () => 'Model',
  spawn: () => 'Spawn point',
  npcs: () => 'NPCs',
  commands: () => 'Granted commands',
  flags: () => 'Flags',

  names: (p: { names: string[] }) => p.names.join(', ') || 'None',
  seconds: (p: { seconds: number }) => `${p.seconds} s`,
  pocketSize: (p: { w: number; h: number; maxWeight?: number }) =>
    `${p.w} × ${p.h}${p.maxWeight ? `, up to ${formatWeight(p.maxWeight)}` : ''}`,
  bloodColour: (p: { colour: number }) => BLOOD_NAMES.get(p.colour) ?? '',
  disposition: (p: { disposition: number }) => DISPOSITIONS.get(p.disposition) ?? '',
  allHostile: () => 'Hate you',
  looks: (p: { model: string; skin?: number; bodygroups?: string }) =>
    [p.model, p.skin && `skin ${p.skin}`, p.bodygroups && `bodygroups ${p.bodygroups}`].filter(Boolean).join(', '),
  whereYouAre: () => 'Where you are',
  point: (p: { place?: string; position: number[]; yaw?: number }) =>
    [p.place, `at ${p.position.join(', ')}`, p.yaw !== undefined && `facing ${p.yaw}°`].filter(Boolean).join(' '),
  pluginFailed: () => 'A server plugin failed.',
});
