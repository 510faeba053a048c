// Character variables among Helix, NutScript and Lilia. Parallax's have another shape, which parallax-calls.ts reports.
import type { Call, Expression } from '../lua/ast.ts';
import { luaString } from '../lua/literals.ts';
import { calledName, dottedName, stringIn } from '../lua/walk.ts';
import { LIBRARIES } from '../mapping/libraries.ts';
import { COLUMN_TYPES, VARIABLE_FIELDS } from '../mapping/variables.ts';
import type { FileRewrite, Rule } from './file-rewrite.ts';
import { describeTable } from './table-members.ts';

export const portVariables: Rule = (node, file) => {
  const { from, to } = file;
  if (node.type !== 'call' || from.id === 'parallax' || to.id === 'parallax') return;
  if (LIBRARIES.find(from.id, calledName(node) ?? '')?.spellings.helix?.name !== 'ix.char.RegisterVar') return;
  const table = describeTable(file, node.args[1]);
  if (!table) return file.note('hand', node, 'This variable’s fields cannot be seen.', `Give it ${file.target}’s.`);

  for (const [name, { key, value }] of table.members) {
    const row = VARIABLE_FIELDS.find(from.id, name);
    const wanted = row?.spellings[to.id]?.name;
    if (wanted) file.edits.replace(key, wanted);
    else if (row) file.note('hand', key, `${file.target} does not use ${name} in this way.`, row.advice ?? '');
    if (name === 'fieldType') portColumnType(file, value);
  }
  if (!table.members.has('field')) return;
  if (to.id === 'lilia' && !table.members.has('fieldType')) table.add('fieldType', '"string"');
  if (to.id === 'nutscript')
    file.note(
      'hand',
      node,
      'NutScript does not add a column for a character variable.',
      'Add its field to the table nut_characters, or characters cannot be saved.',
    );
};

/** A constant in Helix and a word in Lilia. NutScript does not read it. */
function portColumnType(file: FileRewrite, value: Expression): void {
  const given = file.from.id === 'helix' ? dottedName(value) : stringIn(value);
  const pair = COLUMN_TYPES.find((names) => names.includes(given ?? ''));
  if (!pair) {
    file.note('hand', value, 'The type of this column is not known.', `Give it one of ${file.target}’s.`);
    return;
  }
  file.handled.add(value);
  file.edits.replace(value, file.to.id === 'helix' ? pair[0] : luaString(pair[1]));
}

/** The getter or setter of one of the schema's variables. Only Helix and Parallax know a variable by an alias too. */
export function accessorIn({ to, port }: FileRewrite, { method }: Call): string | undefined {
  const [, verb, name] = /^([gGsS]et)(\w+)$/.exec(method?.name ?? '') ?? [];
  const variable = port.vocabulary.variables.get(name?.toLowerCase() ?? '');
  if (!verb || !variable) return undefined;
  const capitalised = (word: string) => word.charAt(0).toUpperCase() + word.slice(1);
  return (to.id === 'helix' || to.id === 'parallax' ? capitalised(verb) : verb.toLowerCase()) + capitalised(variable);
}
