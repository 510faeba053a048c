import type { Framework, Target } from '../schema.ts';

/** In the order to port them in: each builds on those before it. */
export const CHAPTERS = {
  disabled: 'Disabled so that it boots',
  overview: 'The gamemode',
  namespaces: 'Namespaces and other code',
  factions: 'Factions and salaries',
  characters: 'Character variables',
  items: 'Items',
  commands: 'Commands',
  hooks: 'Hooks',
  plugins: 'Plugins and modules',
  inventory: 'Inventories, bags and storage',
  persistence: 'Saved data',
  classes: 'Classes and attributes',
};
export type Chapter = keyof typeof CHAPTERS;

export const VERDICTS = { clean: 'Ported cleanly', changed: 'Ported with a changed meaning', hand: 'Needs hand work' };
export type Verdict = keyof typeof VERDICTS;

export interface Note {
  verdict: Exclude<Verdict, 'clean'>;
  /** In the source file. */
  lines: number[];
  reason: string;
  /** What to write. */
  advice: string;
}

/** What became of one file. */
export class Entry {
  chapter: Chapter;
  /** Undefined for a file that the port made. */
  source: string | undefined;
  /** Undefined if nothing was written for it. */
  result: string | undefined;
  readonly #notes = new Map<string, Note>();

  constructor(chapter: Chapter, source: string | undefined, result: string | undefined) {
    this.chapter = chapter;
    this.source = source;
    this.result = result;
  }

  /** One reason is listed once, with all of its lines. */
  note(verdict: Note['verdict'], line: number | undefined, reason: string, advice: string): void {
    const note = this.#notes.get(reason) ?? { verdict, lines: [], reason, advice };
    if (line !== undefined && note.lines.at(-1) !== line) note.lines.push(line);
    this.#notes.set(reason, note);
  }

  toReported(): ReportedFile {
    const notes = [...this.#notes.values()].sort((a, b) => (a.lines[0] ?? 0) - (b.lines[0] ?? 0));
    const verdict = notes.some((note) => note.verdict === 'hand') ? 'hand' : notes.length > 0 ? 'changed' : 'clean';
    return { chapter: this.chapter, source: this.source, result: this.result, verdict, notes };
  }
}

export interface ReportedFile extends Pick<Entry, 'chapter' | 'source' | 'result'> {
  verdict: Verdict;
  notes: Note[];
}

export interface Report {
  name: string;
  /** Undefined if there is no source, and every definition was made in the console. */
  from: Framework | undefined;
  to: Target;
  /** By chapter, and in each the most work first, and what was left out last. */
  files: ReportedFile[];
}

export function inReportOrder(entries: Entry[]): ReportedFile[] {
  const [chapters, verdicts] = [Object.keys(CHAPTERS), Object.keys(VERDICTS).toReversed()];
  return entries
    .map((entry) => entry.toReported())
    .sort(
      (a, b) =>
        chapters.indexOf(a.chapter) - chapters.indexOf(b.chapter) ||
        Number(a.result === undefined) - Number(b.result === undefined) ||
        verdicts.indexOf(a.verdict) - verdicts.indexOf(b.verdict),
    );
}

export function countVerdicts({ files }: Report): Record<Verdict, number> {
  const counts = { clean: 0, changed: 0, hand: 0 };
  for (const { verdict } of files) counts[verdict]++;
  return counts;
}

const MOST_LINES_LISTED = 12;

export function describeLines(lines: number[]): string {
  const more = lines.length - MOST_LINES_LISTED;
  return `${lines.length === 1 ? 'Line' : 'Lines'} ${lines.slice(0, MOST_LINES_LISTED).join(', ')}${more > 0 ? ` and ${more} more` : ''}`;
}
