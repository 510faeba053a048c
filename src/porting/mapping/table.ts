import type { GamemodeFramework } from '../schema.ts';

const COLUMNS: GamemodeFramework[] = ['helix', 'nutscript', 'lilia', 'parallax', 'clockwork'];

export interface Spelling {
  name: string;
  /**
   * Given where the frameworks differ in them. The same name in two columns is the same value.
   * "..." is all the rest, and "options={}" is one that has to be given, with what to give by default.
   */
  params?: string[];
}

/** One thing, as each framework spells it. */
export interface Row {
  spellings: Partial<Record<GamemodeFramework, Spelling>>;
  /** What to do where the target has no spelling for it. */
  advice?: string;
}

/**
 * Each line of `text` is a row: Helix | NutScript | Lilia | Parallax | Clockwork # advice.
 * "-" is nothing, "=" is the cell before, and "~" is the cell before with Lilia's namespace.
 */
export class MappingTable {
  readonly rows: Row[];
  readonly #byName = new Map<string, Row>();

  constructor(text: string) {
    this.rows = text
      .split('\n')
      .filter((line) => line.trim())
      .map(parseRow);
    for (const row of this.rows.toReversed()) {
      for (const [framework, { name }] of Object.entries(row.spellings)) this.#byName.set(`${framework} ${name}`, row);
    }
  }

  /** The first row that has it. */
  find(framework: GamemodeFramework, name: string): Row | undefined {
    return this.#byName.get(`${framework} ${name}`);
  }
}

function parseRow(line: string): Row {
  const [cells = '', advice] = line.split(' # ');
  const row: Row = { spellings: {}, advice };
  let previous = '';
  for (const [index, given] of cells
    .split('|')
    .map((cell) => cell.trim())
    .entries()) {
    const cell = given === '=' ? previous : given === '~' ? previous.replace(/^nut\./, 'lia.') : given;
    previous = cell;
    const [, name, params] = /^([\w.:]+)(?:\((.*)\))?$/.exec(cell) ?? [];
    if (name)
      row.spellings[COLUMNS[index] as GamemodeFramework] = { name, params: params?.split(/, */).filter(Boolean) };
  }
  return row;
}
