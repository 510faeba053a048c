import { defineMessages, type Phrase } from '../message.ts';

/** Names and lists that messages of any subject are made with. */
export const common = defineMessages('common', {
  server: () => 'The server',
  stranger: (p: { id: number }) => `Stranger #${p.id}`,
  goods: (p: { item: string; quantity: number }) => `${p.item} ×${p.quantity}`,
  lines: (p: { lines: string[] }) => p.lines.join('\n'),
  sentences: (p: { sentences: Phrase[] }) => p.sentences.join(' '),
});
