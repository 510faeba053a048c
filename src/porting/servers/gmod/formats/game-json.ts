import type { Json } from '../../../../core/data/json.ts';
import { DEEPEST_NESTING, type Decoded } from './lua-table.ts';

const SPACE = /\s*/y;
const WORD = /[-+.\w]+/y;
const QUOTE_OR_ESCAPE = /["\\]/g;
const ESCAPES: Record<string, string> = { b: '\b', f: '\f', n: '\n', r: '\r', t: '\t' };
const WORDS = new Map<string, Json>([
  ['true', true],
  ['false', false],
  ['null', null],
]);

/** Reads JSON as the game writes it. Of a text that is cut off or damaged, it gives the values that are complete. */
export function decodeJson(text: string): Decoded {
  try {
    const value: Json = JSON.parse(text);
    if (isStorable(value, 0)) return { value, isWhole: true, reached: text.length };
  } catch {
    // The slower reader finds out how much of it is sound.
  }
  return new LenientReader(text).decode();
}

function isStorable(value: Json, depth: number): boolean {
  if (typeof value === 'number') return Number.isFinite(value);
  if (typeof value !== 'object' || value === null) return true;
  return depth < DEEPEST_NESTING && Object.values(value).every((part) => isStorable(part, depth + 1));
}

/** It also takes what the game writes and JSON forbids: "inf", "nan", and line breaks in a string. */
class LenientReader {
  readonly #text: string;
  #at = 0;
  #hasStopped = false;

  constructor(text: string) {
    this.#text = text;
  }

  decode(): Decoded {
    const value = this.#value(0);
    return { value, isWhole: !this.#hasStopped && this.#peek() === undefined, reached: this.#at };
  }

  #value(depth: number): Json | undefined {
    const token = this.#peek();
    if (token === '"') return this.#string();
    if (token !== '[' && token !== '{') return this.#word();
    if (depth >= DEEPEST_NESTING) return this.#stop();
    this.#at++;
    return token === '[' ? this.#list(depth + 1) : this.#object(depth + 1);
  }

  #list(depth: number): Json {
    const list: Json[] = [];
    this.#each(']', () => {
      const value = this.#value(depth);
      if (value !== undefined) list.push(value);
    });
    return list;
  }

  #object(depth: number): Json {
    const entries: [string, Json][] = [];
    this.#each('}', () => {
      const key = this.#peek() === '"' ? this.#string() : undefined;
      const value = key !== undefined && this.#take(':') ? this.#value(depth) : this.#stop();
      if (key !== undefined && value !== undefined) entries.push([key, value]);
    });
    return Object.fromEntries(entries);
  }

  #each(close: string, readOne: () => void): void {
    while (!this.#hasStopped && !this.#take(close)) {
      readOne();
      if (!this.#hasStopped && !this.#take(',') && this.#peek() !== close) this.#stop();
    }
  }

  #string(): string | undefined {
    let value = '';
    for (let from = this.#at + 1; ; ) {
      QUOTE_OR_ESCAPE.lastIndex = from;
      const found = QUOTE_OR_ESCAPE.exec(this.#text);
      if (!found) return this.#stop();
      value += this.#text.slice(from, found.index);
      from = found.index + 1;
      if (found[0] === '"') {
        this.#at = from;
        return value;
      }
      const written = /^(u[0-9a-fA-F]{4}|.?)/s.exec(this.#text.slice(from, from + 5))?.[0] ?? '';
      const isCode = written.length > 1;
      value += isCode ? String.fromCharCode(Number.parseInt(written.slice(1), 16)) : (ESCAPES[written] ?? written);
      from += written.length;
    }
  }

  #word(): Json | undefined {
    WORD.lastIndex = this.#at;
    const word = WORD.exec(this.#text)?.[0];
    if (word === undefined) return this.#stop();
    // A number at the very end may have lost digits, and 12 is not to be taken for 1250.
    const isLast = this.#at + word.length === this.#text.length;
    const value = WORDS.has(word) || isLast ? WORDS.get(word) : numberIn(word);
    if (value === undefined) return this.#stop();
    this.#at += word.length;
    return value;
  }

  #take(token: string): boolean {
    const isThere = this.#peek() === token;
    if (isThere) this.#at++;
    return isThere;
  }

  #peek(): string | undefined {
    SPACE.lastIndex = this.#at;
    this.#at += SPACE.exec(this.#text)?.[0].length ?? 0;
    return this.#text[this.#at];
  }

  #stop(): undefined {
    this.#hasStopped = true;
    return undefined;
  }
}

/** What is not finite cannot be stored as a number, and stays text. */
function numberIn(word: string): number | string | undefined {
  const number = Number(word);
  if (Number.isFinite(number)) return number;
  return !Number.isNaN(number) || /^-?(nan|inf)$/i.test(word) ? word : undefined;
}
