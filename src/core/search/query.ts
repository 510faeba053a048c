import { readKey } from '../data/json.ts';
import type { Checked } from '../data/validation.ts';
import type { Item } from '../items/item.ts';
import { shortNameOf } from '../items/own-data.ts';
import { fold } from '../text/fold.ts';
import { FLAGS, NUMBER_FIELDS, TEXT_FIELDS } from './filters.ts';

/** Also bounds how deeply a query can nest. */
export const MAX_QUERY_LENGTH = 200;

export type Predicate = (item: Item) => boolean;

/** A bracket, a minus that starts a term, or a run of text in which quotes may hold spaces. */
const TOKEN = /[()]|-(?=\S)|(?:"[^"]*"?|[^\s()"])+/g;

const COMPARISONS: Record<string, (a: number, b: number) => boolean> = {
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
  '=': (a, b) => a === b,
  '!=': (a, b) => a !== b,
};

class QueryError extends Error {}

/**
 * Terms side by side must all match; `or` gives alternatives; `-` or `not` negates; brackets group.
 * A quote or bracket that is still open is taken as closed, since the player may be mid-word.
 */
export function parseQuery(text: string): Checked<Predicate, string> {
  if (text.length > MAX_QUERY_LENGTH) return { problem: `A search can be ${MAX_QUERY_LENGTH} characters long.` };
  const tidied = fold(text)
    .replace(/[“”]/g, '"')
    .replace(/\s*(<=|>=|!=|[<>=])\s*/g, '$1');
  const tokens = [...(tidied.match(TOKEN) ?? [])];
  try {
    const predicate = parseAlternatives(tokens);
    if (tokens.length > 0) throw new QueryError('That ")" closes nothing.');
    return { value: predicate };
  } catch (error) {
    if (error instanceof QueryError) return { problem: error.message };
    throw error;
  }
}

function parseAlternatives(tokens: string[]): Predicate {
  const alternatives = [parseTerms(tokens)];
  while (tokens[0] === 'or') {
    tokens.shift();
    alternatives.push(parseTerms(tokens));
  }
  const given = alternatives.filter((terms) => terms.length > 0);
  return (item) => given.length === 0 || given.some((terms) => terms.every((term) => term(item)));
}

function parseTerms(tokens: string[]): Predicate[] {
  const terms: Predicate[] = [];
  while (!endsTerms(tokens[0])) {
    if (tokens[0] === 'and') tokens.shift();
    else terms.push(parseTerm(tokens));
  }
  return terms;
}

function endsTerms(token: string | undefined): boolean {
  return token === undefined || token === 'or' || token === ')';
}

function parseTerm(tokens: string[]): Predicate {
  const token = tokens.shift() as string;
  if ((token === '-' || token === 'not') && !endsTerms(tokens[0])) {
    const negated = parseTerm(tokens);
    return (item) => !negated(item);
  }
  if (token !== '(') return parseFilter(token);
  const group = parseAlternatives(tokens);
  tokens.shift();
  return group;
}

function parseFilter(token: string): Predicate {
  const [, key, operator, rest = ''] = token.match(/^([a-z]+)(:?(?:<=|>=|!=|[<>=])|:)(.*)$/s) ?? [];
  const value = (key === undefined ? token : rest).replaceAll('"', '');
  if (key === undefined || operator === undefined) {
    return (item) =>
      [item.name, shortNameOf(item.type, item.data), item.category].some((text) => fold(text).includes(value));
  }

  const numberField = readKey(NUMBER_FIELDS, key);
  if (numberField) return comparison(key, numberField.of, operator.replace(':', '') || '=', value);

  const textField = readKey(TEXT_FIELDS, key);
  if (!textField && key !== 'is') throw new QueryError(`There is no filter "${key}".`);
  if (operator !== ':') throw new QueryError(`Write "${key}:" and then a word.`);
  if (textField) return (item) => fold(textField.of(item)).includes(value);
  return flag(value);
}

function comparison(key: string, of: (item: Item) => number | undefined, operator: string, value: string): Predicate {
  const digits = value.match(/^(\d+[.,]?\d*|[.,]\d+)(kg|%)?$/)?.[1];
  if (digits === undefined) throw new QueryError(`Give a number, as in ${key}>2.`);
  // "1,000" is a thousand to some players and one to others.
  if (/^[1-9]\d{0,2},\d{3}$/.test(digits)) throw new QueryError(`Write ${digits} with a point, or with no comma.`);
  const limit = Number(digits.replace(',', '.'));
  const compare = COMPARISONS[operator] as (a: number, b: number) => boolean;
  return (item) => {
    const actual = of(item);
    return actual !== undefined && compare(actual, limit);
  };
}

function flag(value: string): Predicate {
  const known = readKey(FLAGS, value);
  if (known) return known.test;
  // Players of other inventories write is:weapon for a category.
  return (item) => fold(item.category) === value;
}
