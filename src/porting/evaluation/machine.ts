import { LuaError } from '../lua/lexer.ts';
import { isFunction, LuaTable, type Origin, openTable, UNKNOWN, type Value } from './values.ts';

/** Each file may take steps in proportion to its size, and draw up to `extra` more from a pool that all share. */
const STEP_BUDGET = { perCharacter: 10, extra: 500_000, pool: 10_000_000 };
/** Steps for trying one function out, and for all such trials together. */
const TRIAL_BUDGET = { each: 50_000, pool: 30_000_000 };
const DEEPEST_EVALUATION = 600;

/** Opened where it is not known whether code runs, and closed where that no longer matters. */
export interface Doubt {
  since: number;
  firstWrite: number;
}

interface Write {
  table: LuaTable;
  key: Value;
}

/** What evaluation shares across files: the globals, the budget, and which writes are in doubt. */
export class Machine {
  readonly globals = openTable();
  /** Where in the current file evaluation is, for an error. */
  offset = 0;
  /** The innermost branch being worked through that may not be taken. */
  unsureBranch: Doubt | undefined;
  #clock = 0;
  #trialPool = TRIAL_BUDGET.pool;
  /** During a trial: how to put back each write to a table from before it. */
  #trial: { since: number; undo: (Write & { value: Value })[] } | undefined;
  #pool = STEP_BUDGET.pool;
  #stepsLeft = 0;
  #depth = 0;
  #doubts = 0;
  #writes: Write[] = [];

  get isInDoubt(): boolean {
    return this.#doubts > 0;
  }

  get isTrying(): boolean {
    return this.#trial !== undefined;
  }

  /** Throws a `LuaError` if `work` takes more than a file of that size may. */
  withBudget<Result>(characters: number, work: () => Result): Result {
    const outer = [this.#stepsLeft, this.#depth, this.#doubts, this.#writes, this.offset] as const;
    const extra = Math.min(STEP_BUDGET.extra, Math.max(0, this.#pool));
    this.#stepsLeft = 1000 + characters * STEP_BUDGET.perCharacter + extra;
    [this.#doubts, this.#writes, this.offset] = [0, [], 0];
    try {
      return work();
    } finally {
      this.#pool -= Math.max(0, extra - Math.max(0, this.#stepsLeft));
      // One file can include another.
      [this.#stepsLeft, this.#depth, this.#doubts, this.#writes, this.offset] = outer;
    }
  }

  /** Does the work, and then takes back what it wrote. Undefined if it takes more steps than a trial may. */
  trying<Result>(work: () => Result): Result | undefined {
    const trial = { since: ++this.#clock, undo: [] as (Write & { value: Value })[] };
    const steps = Math.min(TRIAL_BUDGET.each, this.#trialPool);
    [this.#trial, this.#stepsLeft, this.#depth, this.#doubts, this.#writes] = [trial, steps, 0, 0, []];
    this.unsureBranch = undefined;
    try {
      return work();
    } catch (error) {
      if (error instanceof LuaError) return undefined;
      throw error;
    } finally {
      this.#trialPool -= steps - Math.max(0, this.#stepsLeft);
      this.#trial = undefined;
      for (const { table, key, value } of trial.undo.toReversed()) table.set(key, value);
    }
  }

  readonly spend = (steps: number): void => {
    this.#stepsLeft -= steps;
    if (!(this.#stepsLeft >= 0))
      throw new LuaError('Reading it takes more steps than the budget allows. Does it loop for ever?', this.offset);
  };

  descend(): void {
    this.spend(1);
    if (++this.#depth > DEEPEST_EVALUATION)
      throw new LuaError('Its calls are nested too deeply. Does it recurse for ever?', this.offset);
  }

  ascend(): void {
    this.#depth--;
  }

  table(entries?: Record<string, Value>): LuaTable {
    this.spend(2);
    return new LuaTable(++this.#clock, entries);
  }

  listOf(values: Value[]): LuaTable {
    this.spend(values.length);
    const table = this.table();
    for (const [index, value] of values.entries()) table.set(index + 1, value);
    return table;
  }

  write(table: LuaTable, key: Value, value: Value, origin?: Origin): void {
    if (key === UNKNOWN) table.isOpen = true;
    if (key === UNKNOWN || key === undefined) return;
    if (this.#trial && table.born < this.#trial.since)
      this.#trial.undo.push({ table, key, value: table.entries.get(key) });
    // A function's body is worth keeping even if it may not be defined.
    if (this.isInDoubt && !isFunction(value) && table.entries.get(key) !== value) this.#writes.push({ table, key });
    table.set(key, value, origin);
  }

  openDoubt(): Doubt {
    this.#doubts++;
    return { since: ++this.#clock, firstWrite: this.#writes.length };
  }

  /** Whatever was written meanwhile to a table that already existed is unknown from here on. */
  closeDoubt({ since, firstWrite }: Doubt): void {
    this.spend((this.#writes.length - firstWrite) / 8);
    for (const { table, key } of this.#writes.slice(firstWrite)) {
      if (table.born >= since) continue;
      table.set(key, UNKNOWN);
      if (typeof key === 'number') table.isOpen = true;
    }
    if (--this.#doubts === 0) this.#writes = [];
  }

  doubting<Result>(work: () => Result): Result {
    const doubt = this.openDoubt();
    const outer = this.unsureBranch;
    this.unsureBranch = doubt;
    const result = work();
    this.unsureBranch = outer;
    this.closeDoubt(doubt);
    return result;
  }
}
