import { PortingError } from '../limits.ts';

/** The files of an export. Every path is relative, and differs from the others in more than its case. */
export class Output {
  readonly files = new Map<string, string>();
  readonly #taken = new Set<string>();
  readonly #repeats = new Map<string, number>();

  /** Reserves that path, or one like it with a number. */
  claim(wanted: string): string {
    const isInside = wanted.split('/').every((part) => !/^[. ]*$/.test(part)) && !/[\\:\p{Cc}]/u.test(wanted);
    if (!isInside) throw new PortingError(`${JSON.stringify(wanted)} would be written outside the folder.`);
    let path = wanted;
    while (this.#taken.has(path.toLowerCase())) {
      const number = (this.#repeats.get(wanted) ?? 1) + 1;
      this.#repeats.set(wanted, number);
      path = wanted.replace(/(\.\w+)?$/, `_${number}$1`);
    }
    this.#taken.add(path.toLowerCase());
    return path;
  }

  /** Adds code to the end of a Lua file, but before a `return` that ends it. */
  append(path: string, lines: string[]): void {
    const text = this.files.get(path) ?? '';
    const ending = /^return\b[^\r\n]*\s*$(?![\s\S])/m.exec(text)?.index ?? text.length;
    this.files.set(path, `${text.slice(0, ending)}\n${lines.join('\n')}\n${text.slice(ending)}`);
  }

  has(path: string): boolean {
    return this.#taken.has(path.toLowerCase());
  }
}

const LONGEST_STEM = 80;

/** A name that every file system and every framework's loader takes. */
export function fileStem(text: string, fallback: string): string {
  const stem = text.toLowerCase().normalize('NFKD').replace(/\p{M}/gu, '').replace(/\W+/g, '_').slice(0, LONGEST_STEM);
  if (!/[a-z\d]/.test(stem)) return fallback;
  return /^(con|prn|aux|nul|com\d|lpt\d)$/.test(stem) ? `${stem}_` : stem;
}
