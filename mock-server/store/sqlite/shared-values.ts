import { createHash } from 'node:crypto';
import type { Statements } from './statements.ts';

/** In characters of JSON. A shorter value would save too little to be worth a lookup. */
const LONGEST_INLINE = 200;

/** A long list is shared in parts, so that adding to its end stores only the last part again. */
const PART_LENGTH = 128;

// No record has a field that starts with "#".
const SHARED = '#';
const SHARED_IN_PARTS = '##';

type Fields = Record<string, unknown>;

/**
 * Stores each long field of a record once, under its hash, however many ledger entries hold it. So a salary does not
 * repeat whom the character knows. One of these serves one commit or one search.
 */
export class SharedValues {
  /** The length of all that has been restored. */
  bytesRestored = 0;

  readonly #sql: Statements;
  readonly #read = new Map<string, { value: unknown; length: number }>();

  constructor(sql: Statements) {
    this.#sql = sql;
  }

  shorten(record: Fields): Fields {
    const shortened: Fields = {};
    for (const [field, value] of Object.entries(record)) {
      const json = typeof value === 'object' || typeof value === 'string' ? JSON.stringify(value) : '';
      if (json.length <= LONGEST_INLINE) shortened[field] = value;
      else if (Array.isArray(value) && value.length > PART_LENGTH)
        shortened[SHARED_IN_PARTS + field] = this.#keepParts(value);
      else shortened[SHARED + field] = this.#keep(json);
    }
    return shortened;
  }

  restore(shortened: Fields): Fields {
    const record: Fields = {};
    for (const [field, value] of Object.entries(shortened)) {
      if (field.startsWith(SHARED_IN_PARTS))
        record[field.slice(SHARED_IN_PARTS.length)] = this.#fetchParts(value as string);
      else if (field.startsWith(SHARED)) record[field.slice(SHARED.length)] = this.#fetch(value as string);
      else record[field] = value;
    }
    return record;
  }

  #keep(json: string): string {
    const hash = createHash('sha256').update(json).digest('base64url').slice(0, 22);
    this.#sql.run('INSERT OR IGNORE INTO shared_values VALUES (?, ?)', hash, json);
    return hash;
  }

  #keepParts(list: unknown[]): string {
    const hashes: string[] = [];
    for (let first = 0; first < list.length; first += PART_LENGTH) {
      hashes.push(this.#keep(JSON.stringify(list.slice(first, first + PART_LENGTH))));
    }
    return this.#keep(JSON.stringify(hashes));
  }

  #fetch(hash: string): unknown {
    const known = this.#read.get(hash) ?? this.#readStored(hash);
    this.#read.set(hash, known);
    this.bytesRestored += known.length;
    return known.value;
  }

  #fetchParts(hash: string): unknown[] {
    const parts = (this.#fetch(hash) as string[]).map((part) => this.#fetch(part));
    return ([] as unknown[]).concat(...parts);
  }

  #readStored(hash: string) {
    const [[json = ''] = []] = this.#sql.rows<[string]>('SELECT json FROM shared_values WHERE hash = ?', hash);
    // One that is missing fails to parse, and is reported as the damage that it is.
    return this.#sql.reading(() => ({ value: JSON.parse(json), length: json.length }));
  }
}
