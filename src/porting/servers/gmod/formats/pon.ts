import type { Json } from '../../../../core/data/json.ts';
import { DEEPEST_NESTING, type Decoded, pairs } from './lua-table.ts';

/** How many times its own length a text may come to once its back-references are spelt out. */
const MOST_EXPANSION = 200;
const HEX = /^[0-9a-f]+$/i;

/** A table or string that a back-reference can name. */
interface Earlier {
  value: Json;
  /** Its length with its own back-references spelt out. */
  size: number;
  /** The levels of tables in it. */
  height: number;
}

/** Reads pON, in time that is linear in its length. Of a damaged text it gives what comes before the damage. */
export function decodePon(text: string): Decoded {
  return new PonDecoder(text).decode();
}

class PonDecoder {
  readonly #text: string;
  /** A table that is still open is undefined, so that no cycle can be made. */
  readonly #earlier: (Earlier | undefined)[] = [];
  #at = 0;
  /** What back-references have added to the length so far. */
  #expansion = 0;
  /** The deepest level that the innermost open table has reached. */
  #deepest = 0;
  #hasStopped = false;
  #hasReplaced = false;

  constructor(text: string) {
    this.#text = text;
  }

  decode(): Decoded {
    const value = /^[[{]/.test(this.#text) ? this.#value(0) : this.#stop();
    const isWhole = !this.#hasStopped && !this.#hasReplaced && this.#text.slice(this.#at).trim() === '';
    return { value, isWhole, reached: this.#at };
  }

  /** Null is Lua's nil. Undefined means that there is no value here, and ends the reading. */
  #value(depth: number): Json | undefined {
    const token = this.#text[this.#at];
    switch (token) {
      case '{':
      case '[':
        return depth < DEEPEST_NESTING ? this.#table(token === '{', depth + 1) : this.#stop();
      case "'":
        return this.#remember(this.#until(';'));
      case '"':
        return this.#remember(this.#until('";')?.replaceAll('\\;', ';'));
      case '(':
        return this.#reference(depth);
      case 'X':
        return this.#hex(';');
      case 'x':
        return negated(this.#hex(';'));
      case 't':
      case 'f':
      case '?':
        this.#at++;
        return token === '?' ? null : token === 't';
      case 'v':
        return this.#triple('[', ']');
      case 'a':
        return this.#triple('{', '}');
      case 'E':
      case 'P':
        return this.#entity();
      default:
        return token !== undefined && /[-\dn]/.test(token) ? this.#decimal() : this.#stop();
    }
  }

  #table(hasList: boolean, depth: number): Json {
    const index = this.#earlier.push(undefined) - 1;
    const [start, deepestOutside] = [this.#at + this.#expansion, this.#deepest];
    this.#deepest = depth;
    this.#at++;

    const list: Json[] = [];
    while (hasList && this.#goesOn() && !this.#skip('~')) {
      const value = this.#value(depth);
      if (value !== undefined) list.push(value);
    }
    const entries: [string, Json][] = [];
    while (this.#goesOn()) {
      const key = this.#value(depth);
      const value = this.#hasStopped ? undefined : this.#value(depth);
      if (typeof key === 'object') this.#hasReplaced = true;
      else if (value !== undefined && value !== null) entries.push([String(key), value]);
    }
    if (!this.#hasStopped) this.#at++;

    const value = entries.length === 0 ? list : Object.fromEntries([...pairs(list), ...entries]);
    this.#earlier[index] = { value, size: this.#at + this.#expansion - start, height: this.#deepest - depth + 1 };
    this.#deepest = Math.max(this.#deepest, deepestOutside);
    return value;
  }

  #reference(depth: number): Json | undefined {
    const number = this.#hex(')');
    if (number === undefined) return undefined;
    const earlier = this.#earlier[number - 1];
    const room = this.#text.length * MOST_EXPANSION - this.#expansion;
    if (!earlier || earlier.size > room || depth + earlier.height > DEEPEST_NESTING) {
      this.#hasReplaced = true;
      return null;
    }
    this.#expansion += earlier.size;
    this.#deepest = Math.max(this.#deepest, depth + earlier.height);
    return earlier.value;
  }

  #remember(value: string | undefined): string | undefined {
    if (value !== undefined) this.#earlier.push({ value, size: value.length + 2, height: 0 });
    return value;
  }

  #hex(end: string): number | undefined {
    const digits = this.#until(end);
    const number = digits !== undefined && HEX.test(digits) ? Number.parseInt(digits, 16) : Number.NaN;
    return Number.isFinite(number) ? number : this.#stop();
  }

  /** What is not finite, which Lua writes as "nan" or "-inf", stays text. */
  #decimal(): Json | undefined {
    const written = this.#until(';', 0);
    if (written === undefined || /^-?(nan|inf)$/.test(written)) return written;
    return Number.isFinite(Number(written)) ? Number(written) : this.#stop();
  }

  /** A vector or an angle, as the game's JSON writes it. */
  #triple(open: string, close: string): string | undefined {
    const parts = this.#until(';');
    return parts === undefined ? undefined : open + parts.replaceAll(',', ' ') + close;
  }

  /** Its number meant something only while that map ran. */
  #entity(): null | undefined {
    return this.#skip('E#') || this.#until(';') !== undefined ? null : undefined;
  }

  #until(end: string, tokenLength = 1): string | undefined {
    const start = this.#at + tokenLength;
    const found = this.#text.indexOf(end, start);
    if (found < 0) return this.#stop();
    this.#at = found + end.length;
    return this.#text.slice(start, found);
  }

  #skip(token: string): boolean {
    const isThere = this.#text.startsWith(token, this.#at);
    if (isThere) this.#at += token.length;
    return isThere;
  }

  #goesOn(): boolean {
    return !this.#hasStopped && this.#text[this.#at] !== '}';
  }

  #stop(): undefined {
    this.#hasStopped = true;
    return undefined;
  }
}

function negated(number: number | undefined): number | undefined {
  return number && -number;
}
