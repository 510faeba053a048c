import type { Admission } from '../../../core/factions/admission.ts';
import { asTable, isTruthy, type LuaTable, type Origin, type Value } from '../../evaluation/values.ts';
import { type Definition, isLive } from '../../schema.ts';
import { USUAL_POLICE } from './data-loader.ts';
import { gradeClassID } from './grades.ts';
import { asNumber, listed, type Reading } from './reading.ts';

/** For a job whose grades are not among the files. */
const HIGHEST_ASSUMED_GRADE = 15;

/** A least grade, or the only ones. */
type Grades = number | number[];

/** Being in any one of these admits. */
type Groups = [name: string, grades: Grades][];

/** Who may use something in the game. It takes each of `groups` and `grades`, and none of `unenforced` can be checked here. */
export interface Limits {
  groups: Groups[];
  grades: Grades[];
  unenforced: string[];
}

const GROUP_FIELDS = ['groups', 'jobs', 'group', 'job', 'gangs', 'gang', 'requiredJob', 'requiredGang'];
const GRADE_FIELDS = ['grade', 'requiredGrade', 'minGrade', 'authorizedJobGrades'];
/** ox_inventory's `license`, and what its forks and QBCore's resources ask for. */
const CONDITION =
  /licen[cs]e|^require[sd]?([A-Z_]|$)|Required$|^(blueprint|(min)?level|threshold|canInteract|permissions?|ace|vip|citizenids?)$/i;
const NO_CONDITIONS = [...GROUP_FIELDS, ...GRADE_FIELDS, 'requiredItems'];
/** Lists of the spots where something is used, each of which may have its own groups. */
const SPOT_FIELDS = ['zones', 'targets'];

/** Turns limits by job, gang and grade into factions and classes. */
export class Admissions {
  readonly #reading: Reading;
  /** A job and a gang may share a name, and ox_inventory admits both. */
  readonly #factions = new Map<string, string[]>();
  readonly #grades = new Map<string, number[]>();

  constructor(reading: Reading, definitions: Definition[]) {
    this.#reading = reading;
    for (const { kind, uniqueID, fields } of definitions.filter(isLive)) {
      if (kind === 'faction') append(this.#factions, String(fields.gang ?? uniqueID), uniqueID);
      if (kind === 'class') append(this.#grades, String(fields.faction), Number(fields.grade));
    }
  }

  limitsOf(table: LuaTable, at: Origin): Limits {
    const limits: Limits = { groups: [], grades: [], unenforced: [] };
    const isAsked = (field: string) => isTruthy(table.get(field)) && table.get(field) !== 0;

    // Here it stands in one spot, so any of its spots' groups may use it.
    const spots = SPOT_FIELDS.flatMap((field) => [...(asTable(table.get(field))?.entries.values() ?? [])]);
    const ofSpots = spots.map((spot) => asTable(spot)?.entries.get('groups'));
    const own = GROUP_FIELDS.filter(isAsked).map((field) => table.get(field));
    const isOverridden = spots.length > 0 && ofSpots.every(Boolean);
    const named = [...(isOverridden ? [] : own), ...ofSpots.filter(Boolean)];
    if (own.length === 0 && named.length > 0 && !isOverridden)
      this.#reading.warn(
        at,
        'Some of its spots are open to all and some are not. Here it is only for the groups that they name.',
      );
    const groups = named.map((value) => this.#groupsIn(value, at));
    if (groups.includes(undefined)) limits.unenforced.push('groups that cannot be known');
    else if (groups.length > 0) limits.groups.push(groups.flatMap((some) => some ?? []));

    for (const field of GRADE_FIELDS.filter(isAsked)) {
      const grades = gradesIn(table.get(field));
      if (grades === undefined) limits.unenforced.push(`a ${field} that cannot be known`);
      else limits.grades.push(grades);
    }
    for (const [field, value] of table.entries) {
      if (typeof field !== 'string' || !CONDITION.test(field) || NO_CONDITIONS.includes(field) || !isAsked(field))
        continue;
      limits.unenforced.push(typeof value === 'string' ? `${field} "${value}"` : field);
    }
    return limits;
  }

  /** The limits must name groups, if they have grades. */
  admissionOf({ groups, grades, unenforced }: Limits, at: Origin): Admission {
    const closed = unenforced.length > 0 ? { closed: true } : {};
    if (groups.length === 0) return closed;

    const names = new Set(groups.flat().map(([name]) => name));
    const admitted = [...names].flatMap((name) => {
      const demands = groups.map((some) => some.flatMap(([other, wanted]) => (other === name ? [wanted] : [])));
      if (demands.some((anyOf) => anyOf.length === 0)) return [];
      const passes = (grade: number) =>
        grades.every((wanted) => fits(grade, wanted)) &&
        demands.every((anyOf) => anyOf.some((one) => fits(grade, one)));
      const mentioned = [...grades, ...demands.flat()].flat();
      return this.#factionsOf(name, at).map((faction) => {
        const all = this.#gradesOf(faction, mentioned);
        return { faction, passing: all.filter(passes), isWhole: all.every(passes) };
      });
    });

    const open = admitted.filter(({ passing }) => passing.length > 0);
    // An empty list would admit everyone.
    if (open.length === 0) return { closed: true };
    const factions = open.map(({ faction }) => faction);
    if (open.every(({ isWhole }) => isWhole)) return { factions, ...closed };
    for (const faction of factions.filter((one) => !this.#grades.has(one))) {
      const message = `The grades of these jobs are not among the files, so limits by grade name their classes up to ${HIGHEST_ASSUMED_GRADE}`;
      this.#reading.warnOfMany(at, message, faction);
    }
    const classes = open.flatMap(({ faction, passing }) => passing.map((grade) => gradeClassID(faction, grade)));
    return { factions, classes, ...closed };
  }

  #factionsOf(name: string, at: Origin): string[] {
    const known = this.#factions.get(name);
    const message =
      'These jobs are not among the files. Until the world has a faction with that id, nobody gets into what is kept for one';
    if (!known) this.#reading.warnOfMany(at, message, name, true);
    return known ?? [name];
  }

  #gradesOf(faction: string, mentioned: number[]): number[] {
    const assumed = Array.from({ length: HIGHEST_ASSUMED_GRADE + 1 }, (_, grade) => grade);
    return this.#grades.get(faction) ?? [...new Set([...assumed, ...mentioned.filter(Number.isInteger)])];
  }

  /** A name, a list of names, or grades by name. Undefined if any of it is unknown. */
  #groupsIn(value: Value, at: Origin): Groups | undefined {
    if (typeof value === 'string') return [[value, 0]];
    const table = asTable(value);
    if (!table || table.isOpen) return undefined;
    if (table === this.#reading.loader.assumedPolice) {
      const message = 'shared.police is set in server.cfg, and no value of it was read. It is taken for its default';
      this.#reading.warnOfMany(at, message, listed(USUAL_POLICE));
    }
    const groups = [...table.entries].map(([key, held]) =>
      typeof key === 'number' ? [held, 0] : [key, held === true ? 0 : gradesIn(held)],
    );
    return groups.every(([name, grades]) => typeof name === 'string' && grades !== undefined)
      ? (groups as Groups)
      : undefined;
  }
}

/** Why an admission that was made of these limits is closed. */
export function whyClosed({ unenforced }: Limits): string {
  return unenforced.length > 0 ? `the game asks for ${listed(unenforced)}` : 'no job has a grade that the game admits';
}

function gradesIn(value: Value): Grades | undefined {
  const table = asTable(value);
  if (!table) return asNumber(value);
  const grades = [...table.entries.values()].map(asNumber);
  return !table.isOpen && grades.every((grade) => grade !== undefined) ? grades : undefined;
}

function fits(grade: number, wanted: Grades): boolean {
  return typeof wanted === 'number' ? grade >= wanted : wanted.includes(grade);
}

function append<Item>(lists: Map<string, Item[]>, key: string, item: Item): void {
  lists.set(key, [...(lists.get(key) ?? []), item]);
}
