import { formatMoney, formatWeight } from '../../text/formats.ts';
import { defineMessages, type Phrase } from '../message.ts';

/** Stored values, and where in a record they are. */
export const valueText = defineMessages('value', {
  notSet: () => 'not set',
  none: () => 'none',
  yes: () => 'yes',
  no: () => 'no',
  listed: () => 'listed',
  notListed: () => 'not listed',
  money: (p: { amount: number }) => formatMoney(p.amount),
  weight: (p: { kilograms: number }) => formatWeight(p.kilograms),
  seconds: (p: { seconds: number }) => `${p.seconds} s`,
  percent: (p: { share: number }) => `${Number((p.share * 100).toFixed(4))}%`,
  colour: (p: { rgb: number[] }) => `#${p.rgb.map((channel) => channel.toString(16).padStart(2, '0')).join('')}`,
  quoted: (p: { text: string }) => `“${p.text}”`,
  character: (p: { id: number }) => `character ${p.id}`,
  uploadedImage: (p: { hash: string }) => `uploaded image ${p.hash}`,
  item: (p: { id: number }) => `item ${p.id}`,

  list: (p: { entries: string[]; more: number }) => p.entries.join(', ') + (p.more > 0 ? ` and ${p.more} more` : ''),
  labelled: (p: { label: string; value: string }) => `${p.label}: ${p.value}`,
  detailed: (p: { name: string; details: string }) => `${p.name} (${p.details})`,
  bracketed: (p: { details: Phrase }) => `(${p.details})`,
  path: (p: { steps: string[] }) => p.steps.join(' › '),
  order: () => 'order',
});
