import type { GamemodeFramework } from '../schema.ts';
import { CALLBACKS } from './callbacks.ts';
import { HOOKS } from './hooks.ts';
import { LIBRARIES } from './libraries.ts';
import { ENTITY_METHODS, METHODS } from './methods.ts';
import type { MappingTable } from './table.ts';

export interface LookupRow {
  kind: string;
  names: Partial<Record<GamemodeFramework, string>>;
  advice?: string;
}

const TABLES: [kind: string, MappingTable][] = [
  ['Library', LIBRARIES],
  ['Hook', HOOKS],
  ...Object.entries(METHODS).map(([receiver, table]): [string, MappingTable] => [`Method of ${receiver}`, table]),
  ['Method of entity', ENTITY_METHODS],
  ...Object.entries(CALLBACKS).map(([kind, table]): [string, MappingTable] => [`Callback of ${kind}`, table]),
];

/** The rows that the rewriting goes by, and that hold every word of the query. Code such as `client:GetCharacter()` may be pasted. */
export function lookUp(query: string): LookupRow[] {
  const plain = query
    .replace(/\(.*/s, '')
    .replace(/^\s*\w+:/, '')
    .trim()
    .toLowerCase();
  const wanted = plain.split(/\s+/);
  const isExact = ({ names }: LookupRow) =>
    Object.values(names).some((name) => name.toLowerCase().split('(')[0] === plain);
  const found: LookupRow[] = TABLES.flatMap(([kind, { rows }]) =>
    rows.flatMap(({ spellings, advice }) => {
      const names = Object.entries(spellings).map(([framework, { name, params }]) => [
        framework,
        params ? `${name}(${params.join(', ')})` : name,
      ]);
      const text = [kind, ...names.map(([, name]) => name), advice].join(' ').toLowerCase();
      return wanted.every((word) => text.includes(word)) ? { kind, names: Object.fromEntries(names), advice } : [];
    }),
  );
  return found.sort((a, b) => Number(isExact(b)) - Number(isExact(a)));
}
