import { defineMessages, type Phrase } from '../message.ts';

type Some = { items: string[]; more: number };

const listed = ({ items, more }: Some) => items.join(', ') + (more > 0 ? ` and ${more} more` : '');

/** What the designer’s preview finds wrong with kits, items and containers. */
export const previewText = defineMessages('preview', {
  staysShut: (p: { container: string; reason: Phrase }) => `${p.container} stays shut in this preview. ${p.reason}`,
  pluginFailed: (p: { plugin: string; problem: string }) =>
    `The plugin ${p.plugin} failed in this preview, so its rules may be missing. ${p.problem}`,
  kitTooLarge: (p: Some & { group: string }) =>
    `The starting kit of ${p.group} does not fit in the pockets. Left over: ${listed(p)}.`,
  fitNoStorage: (p: Some) => `No storage or trunk takes: ${listed(p)}.`,
  fitNoPockets: (p: Some) => `Empty pockets do not take: ${listed(p)}.`,
  itemWithSize: (p: { item: string; width: number; height: number }) => `${p.item} (${p.width} × ${p.height})`,
});
