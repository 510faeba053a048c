import type { Json, JsonObject } from '../../../core/data/json.ts';
import type { Definition, DefinitionKind, Kept, Source } from '../../schema.ts';

const UNEMPLOYED = 'unemployed';

/** By number, since names of grades repeat. The connector's jobs.lua looks for the same id. */
export function gradeClassID(job: string, grade: number): string {
  return `${job}_${grade}`;
}

/** A gang's faction has its name, unless a job has that too. */
export function gangFactionID(gang: string, isAlsoJob: boolean): string {
  return isAlsoJob ? `${gang}_gang` : gang;
}

export interface Part {
  /** Those that we have no meaning for are carried as they are. */
  fields: Record<string, Json | undefined>;
  source: Source;
  kept?: Kept[];
}

export interface Grade extends Part {
  grade: number;
}

/** A job, a gang or one of ox_core's groups. */
export interface Group extends Part {
  uniqueID: string;
  grades: Grade[];
  /** Seconds between two payments. */
  payTimer?: number;
}

export function define(kind: DefinitionKind, uniqueID: string, { fields, source, kept = [] }: Part): Definition {
  const known = Object.entries(fields).filter(([, value]) => value !== undefined);
  return { kind, uniqueID, fields: Object.fromEntries(known) as JsonObject, phraseKeys: {}, kept, source };
}

/** A faction, and a class for each grade. Only the game or an admin gives a grade, so each takes a whitelist. */
export function groupDefinitions(group: Group): Definition[] {
  const { uniqueID, payTimer } = group;
  const isDefault = uniqueID === UNEMPLOYED;
  const grades = group.grades.toSorted((a, b) => a.grade - b.grade);
  const classes = grades.map((part, index) => {
    const { grade, fields } = part;
    const pay = typeof fields.pay === 'number' ? Math.round(fields.pay) : undefined;
    return define('class', gradeClassID(uniqueID, grade), {
      ...part,
      fields: {
        ...fields,
        name: fields.name || `Grade ${grade}`,
        desc: '',
        faction: uniqueID,
        grade,
        isDefault: isDefault && index === 0,
        isWhitelisted: true,
        pay,
        payTimer: pay ? payTimer : undefined,
      },
    });
  });
  const fields = { ...group.fields, name: group.fields.name || uniqueID, desc: '', isDefault };
  return [define('faction', uniqueID, { ...group, fields }), ...classes];
}
