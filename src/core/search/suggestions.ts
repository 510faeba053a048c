import type { Item } from '../items/item.ts';
import { fold } from '../text/fold.ts';
import { FLAGS, NUMBER_FIELDS, TEXT_FIELDS } from './filters.ts';

const MOST_SUGGESTIONS = 8;

export interface Suggestion {
  term: string;
  help: string;
  /** The whole query with this term in place of the last word. */
  query: string;
}

/** Ways to finish the word being typed, from the filters and from the items in view. */
export function suggest(text: string, items: Item[]): Suggestion[] {
  const lastWord = text.match(/[^\s()-][^\s()]*$/)?.[0] ?? '';
  const plain = (term: string) => fold(term).replaceAll('"', '');
  const typed = plain(lastWord);
  const start = text.slice(0, text.length - lastWord.length);
  return [...candidatesFor(typed, items)]
    .filter(([term]) => plain(term) !== typed && plain(term).includes(typed))
    .sort(([a], [b]) => Number(plain(b).startsWith(typed)) - Number(plain(a).startsWith(typed)))
    .slice(0, MOST_SUGGESTIONS)
    .map(([term, help]) => ({ term, help, query: start + term + (/[:>]$/.test(term) ? '' : ' ') }));
}

function candidatesFor(typed: string, items: Item[]): Map<string, string> {
  const quoted = (text: string) => (/[\s()]/.test(text) ? `"${text}"` : text);
  const helpFor = new Map<string, string>();
  if (typed !== '') {
    for (const { name } of items) helpFor.set(quoted(name), 'Item');
    for (const { category } of items) helpFor.set(`cat:${quoted(category)}`, 'Category');
    for (const [name, { help }] of Object.entries(FLAGS)) helpFor.set(`is:${name}`, help);
  }
  if (typed.startsWith('in:')) {
    for (const { inventory } of items) helpFor.set(`in:${quoted(inventory?.name ?? '')}`, 'Open here');
  }
  helpFor.set('is:', 'Equipped, damaged, pinned…');
  for (const [name, { help }] of Object.entries(TEXT_FIELDS)) helpFor.set(`${name}:`, help);
  for (const [name, { help }] of Object.entries(NUMBER_FIELDS)) helpFor.set(`${name}>`, help);
  return helpFor;
}
