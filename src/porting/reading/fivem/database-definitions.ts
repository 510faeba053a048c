import { MAX_QUANTITY } from '../../../core/items/definition.ts';
import type { Cell, Database, Row } from '../../databases/database.ts';
import type { Definition, Problem, Source } from '../../schema.ts';
import { define, type Grade, groupDefinitions } from './grades.ts';
import { purposeOf, scriptedUse } from './uses.ts';

/** ESX's own `Config.PaycheckInterval`, in seconds. */
const ESX_PAY_TIMER = 420;
/** ESX names no unit, and lets a player carry 24. A table whose usual item weighs this much must mean grams. */
const LEAST_USUAL_GRAMS = 25;

interface GroupTables {
  groups: string;
  grades: string;
  /** The column of a grade that names its group. */
  link: string;
  payTimer?: number;
}

const GROUP_TABLES: GroupTables[] = [
  { groups: 'jobs', grades: 'job_grades', link: 'job_name', payTimer: ESX_PAY_TIMER },
  { groups: 'ox_groups', grades: 'ox_group_grades', link: 'group' },
];

interface Reading {
  database: Database;
  source: Source;
  warn(message: string): void;
}

/** ESX's items, jobs and grades, and ox_core's groups and grades. */
export async function definitionsInDatabase(
  database: Database,
): Promise<{ definitions: Definition[]; problems: Problem[] }> {
  const problems: Problem[] = [];
  const reading: Reading = {
    database,
    source: { file: database.name, line: 1 },
    warn: (message) => problems.push({ file: database.name, message }),
  };
  const lists = [await itemsIn(reading)];
  for (const tables of GROUP_TABLES) lists.push(await groupsIn(reading, tables));
  return { definitions: lists.flat(), problems };
}

async function itemsIn(reading: Reading): Promise<Definition[]> {
  const rows = await namedRows(reading, 'items', ['label', 'weight', 'limit', 'rare', 'can_remove', 'price']);
  const weights = rows.map(([, row]) => numberIn(row.weight) ?? 0).sort((a, b) => a - b);
  const isInGrams = (weights[Math.floor(weights.length / 2)] ?? 0) >= LEAST_USUAL_GRAMS;
  if (isInGrams) reading.warn('The weights in the table items are so high that they are taken for grams.');
  if (rows.length > 0)
    reading.warn(
      'Scripts decide what using an item does. Those named as food, drink or medicine have an action, and no others.',
    );

  return rows.map(([name, row]) => {
    const purpose = purposeOf(name);
    const limit = numberIn(row.limit) ?? 0;
    const isBound = numberIn(row.can_remove) === 0 || undefined;
    const fields = {
      name: textIn(row.label) ?? name,
      desc: '',
      width: 1,
      height: 1,
      weight: Math.max(0, numberIn(row.weight) ?? 0) / (isInGrams ? 1000 : 1),
      price: numberIn(row.price),
      isStackable: limit !== 1,
      maxQuantity: limit > 0 ? Math.min(limit, MAX_QUANTITY) : MAX_QUANTITY,
      noDrop: isBound,
      noGive: isBound,
      rare: numberIn(row.rare) === 1 || undefined,
      ...(purpose && scriptedUse(name, purpose)),
    };
    return define('item', name, { fields, source: reading.source });
  });
}

async function groupsIn(reading: Reading, tables: GroupTables): Promise<Definition[]> {
  const { source, warn } = reading;
  const groups = new Map(await namedRows(reading, tables.groups, ['label', 'type', 'grades']));
  const grades = new Map([...groups].map(([name, row]) => [name, gradesInColumn(row.grades, source)]));

  for (const row of await allRows(reading.database, tables.grades, [tables.link, 'grade', 'name', 'label', 'salary'])) {
    const [job, grade] = [textIn(row[tables.link]), numberIn(row.grade)];
    const known = job === undefined ? undefined : grades.get(job);
    if (!known || grade === undefined || !Number.isInteger(grade)) {
      const reason = known ? 'its number is not a whole one' : `the table ${tables.groups} has no such row`;
      warn(`The grade ${row.grade ?? 'NULL'} of "${job ?? ''}" is left out: ${reason}.`);
      continue;
    }
    if (known.has(grade)) warn(`"${job}" has the grade ${grade} twice. The last is taken, as in the game.`);
    const fields = {
      name: textIn(row.label) ?? textIn(row.name),
      gradeName: textIn(row.name),
      pay: numberIn(row.salary),
    };
    known.set(grade, { grade, fields, source });
  }

  return [...groups].flatMap(([uniqueID, row]) =>
    groupDefinitions({
      uniqueID,
      fields: { name: textIn(row.label), type: textIn(row.type) },
      source,
      grades: [...(grades.get(uniqueID)?.values() ?? [])],
      payTimer: tables.payTimer,
    }),
  );
}

/** An older ox_core keeps a group's grades as a JSON list of their labels. */
function gradesInColumn(cell: Cell | undefined, source: Source): Map<number, Grade> {
  const labels = [...String(cell ?? '').matchAll(/"((?:[^"\\]|\\.)*)"/g)];
  return new Map(labels.map(([, name], index) => [index + 1, { grade: index + 1, fields: { name }, source }]));
}

/** By the column `name`. A table without that and `label` is some other script's. */
async function namedRows({ database, warn }: Reading, table: string, columns: string[]): Promise<[string, Row][]> {
  if (!['name', 'label'].every((column) => database.tables.get(table)?.includes(column))) return [];
  const named = new Map<string, Row>();
  for (const row of await allRows(database, table, ['name', ...columns])) {
    const name = textIn(row.name);
    if (name === undefined) {
      warn(`A row of the table ${table} is left out: it has no name.`);
      continue;
    }
    if (named.has(name)) warn(`The table ${table} has "${name}" twice. The last is taken.`);
    named.set(name, row);
  }
  return [...named];
}

async function allRows(database: Database, table: string, columns: string[]): Promise<Row[]> {
  const batches: Row[][] = [];
  for await (const rows of database.rows(table, columns)) batches.push(rows);
  return batches.flat();
}

function textIn(cell: Cell | undefined): string | undefined {
  return String(cell ?? '').trim() || undefined;
}

function numberIn(cell: Cell | undefined): number | undefined {
  const number = Number(textIn(cell));
  return Number.isFinite(number) ? number : undefined;
}
