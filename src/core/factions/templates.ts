import { readKey } from '../data/json.ts';
import { faultText } from '../messages/english/faults.ts';
import type { Message } from '../messages/message.ts';

const PLACEHOLDER = /\{([^{}]*)\}/g;
const RANGE = /^(\d{1,9})-(\d{1,9})$/;
const VARIABLES = ['name', 'player'];

/**
 * Fills `{1000-9999}` with a number as wide as the first, `{a|b}` with one of its words, `{name}` with
 * the typed name and `{player}` with the account's.
 */
export function fillTemplate(template: string, variables: Record<string, string>, random: () => number): string {
  return template.replace(PLACEHOLDER, (_whole, inside: string) => {
    const [, from, to] = inside.match(RANGE) ?? [];
    if (from !== undefined) {
      const number = Number(from) + Math.floor(random() * (Number(to) - Number(from) + 1));
      return String(number).padStart(from.length, '0');
    }
    const words = inside.split('|');
    return words.length > 1 ? (words[Math.floor(random() * words.length)] ?? '') : (readKey(variables, inside) ?? '');
  });
}

export function templateProblem(template: string): Message | undefined {
  if (/[{}]/.test(template.replace(PLACEHOLDER, ''))) return faultText.loneBrace();
  for (const [whole, inside = ''] of template.matchAll(PLACEHOLDER)) {
    const [, from, to] = inside.match(RANGE) ?? [];
    const isKnown =
      from === undefined ? inside.includes('|') || VARIABLES.includes(inside) : Number(from) <= Number(to);
    if (!isKnown) return faultText.unknownPlaceholder({ placeholder: whole });
  }
  return undefined;
}
