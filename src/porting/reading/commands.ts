import { asTable, asText, Closure, isTruthy, type LuaTable, UNKNOWN, type Value } from '../evaluation/values.ts';
import type { Dialect } from '../frameworks/dialect.ts';
import type { Command, CommandArgument } from '../schema.ts';
import { sourceOf } from './own-fields.ts';
import type { Registration } from './registry.ts';

const SYNTAX_PART = /([<[])([^<>[\]]{1,200})[>\]]/g;
const MOST_COUNTED_ARGUMENTS = 20;
const SYNTAX_TYPES = ['string', 'text', 'number', 'bool', 'player', 'character'];

export function readCommand(
  { id, table, origin }: Registration,
  dialect: Dialect,
  translate: (text: string) => string,
): Command {
  const flag = (field: string) => table.entries.get(field) !== UNKNOWN && isTruthy(table.entries.get(field));
  const listed = (value: Value) => asTable(value)?.list ?? (value === undefined ? [] : [value]);
  const access = asText(table.get('access')) ?? '';
  const syntax = asText(table.get('syntax')) ?? asText(table.get('text'));

  const run = table.get(dialect.command.run);
  const params = run instanceof Closure ? run.node.params.slice(run.node.isMethod ? 1 : 2) : [];
  const names = [...listed(table.get('argumentNames')).map(asText), ...params.map(({ name }) => name)];
  const declared = dialect.id === 'clockwork' ? [] : listed(table.entries.get('arguments'));

  const described =
    declared.length > 0
      ? declared.map((one, index) => argumentOf(one, names[index] ?? `argument${index + 1}`, dialect))
      : parseSyntax(translate(syntax ?? ''));

  return {
    name: id,
    desc: translate(asText(table.get(dialect.command.desc)) ?? asText(table.get('description')) ?? ''),
    arguments: described.length === 0 && dialect.id === 'clockwork' ? countedArguments(table) : described,
    // Clockwork's flags for operators and admins, and for superadmins.
    adminOnly: flag('adminOnly') || /[oa]/.test(access),
    superAdminOnly: flag('superAdminOnly') || access.includes('s'),
    alias: listed(table.entries.get('alias')).flatMap((name) => asText(name) ?? []),
    source: sourceOf(origin),
    offset: origin.node.start,
  };
}

/** A command of Clockwork's may say only how many words it takes. */
function countedArguments(table: LuaTable): CommandArgument[] {
  const [required = 0, optional = 0] = ['arguments', 'optionalArguments'].map((field) => {
    const count = table.get(field);
    return typeof count === 'number' ? Math.min(count, MOST_COUNTED_ARGUMENTS) : 0;
  });
  return Array.from({ length: required + optional }, (_, index) => ({
    name: `argument${index + 1}`,
    type: 'string',
    optional: index >= required,
  }));
}

/** Helix gives an argument as bit flags, and Lilia and Parallax as a table. */
function argumentOf(value: Value, name: string, { types = {} }: Dialect): CommandArgument {
  const descriptor = asTable(value);
  const given = descriptor ? (descriptor.get('type') ?? 'string') : value;
  const optional = typeof given === 'number' && (given & (types.optional ?? 0)) !== 0;
  const numbered =
    typeof given === 'number' &&
    Object.keys(types).find((type) => type !== 'optional' && (given & (types[type] ?? 0)) !== 0);
  return {
    name: asText(descriptor?.get('name')) ?? name,
    type: numbered || (asText(given)?.replace('boolean', 'bool') ?? 'unknown'),
    optional: optional || descriptor?.get('optional') === true,
  };
}

/** "<string name> [number amount]". */
function parseSyntax(syntax: string): CommandArgument[] {
  return Array.from(syntax.matchAll(SYNTAX_PART)).flatMap(([, bracket, inside = '']) => {
    const [first = '', ...rest] = inside.trim().split(/\s+/);
    const type = first.toLowerCase().replace('boolean', 'bool');
    if (type === 'none') return [];
    const isTyped = SYNTAX_TYPES.includes(type) && rest.length > 0;
    return {
      name: isTyped ? rest.join(' ') : inside.trim(),
      type: isTyped ? type : 'string',
      optional: bracket === '[',
    };
  });
}
