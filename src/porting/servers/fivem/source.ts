import type { JsonObject } from '../../../core/data/json.ts';
import { fivemText } from '../../../core/messages/english/fivem-import.ts';
import type { Message } from '../../../core/messages/message.ts';
import { type FindingKind, finding, type Subject } from '../../../core/snapshot/findings.ts';
import { emptySnapshot, type Snapshot } from '../../../core/snapshot/snapshot.ts';
import type { Database, Row } from '../../databases/database.ts';
import type { Schema } from '../../schema.ts';
import { Catalogue } from './catalogue.ts';
import { objectIn, secondsIn, textIn } from './cells.ts';
import type { Setup } from './setup.ts';
import type { Sizes } from './sizes.ts';
import { readJson } from './stored-json.ts';

/** Where the frameworks note when a row was saved. */
const SAVE_TIMES = ['lastupdated', 'last_updated', 'last_seen', 'lastplayed'];

/** One reading of a server's database, and the snapshot that it fills. */
export class Source {
  readonly database: Database;
  readonly setup: Setup;
  readonly sizes: Sizes;
  readonly catalogue: Catalogue;
  readonly snapshot: Snapshot;
  readonly tablesRead = new Set<string>();
  readonly #onRows: (count: number) => void;
  readonly #unnamed = new Map<string, number>();
  #lastSave = '';

  constructor(database: Database, setup: Setup, sizes: Sizes, schema: Schema, onRows: (count: number) => void) {
    this.database = database;
    this.setup = setup;
    this.sizes = sizes;
    this.catalogue = new Catalogue(schema, setup.inventory !== 'qb');
    this.snapshot = emptySnapshot(`fivem:${setup.host}`);
    this.#onRows = onRows;
  }

  /** When the game last saved anything, in Unix seconds. Unlike the clock, it is the same at each reading. */
  get lastSave(): number | undefined {
    return secondsIn(this.#lastSave);
  }

  async eachRow(table: string, columns: string[], visit: (row: Row) => void): Promise<void> {
    this.tablesRead.add(table);
    const time = SAVE_TIMES.find((column) => this.database.tables.get(table)?.includes(column));
    for await (const rows of this.database.rows(table, time ? [...columns, time] : columns)) {
      for (const row of rows) {
        const saved = time && row[time];
        if (typeof saved === 'string' && saved > this.#lastSave && secondsIn(saved)) this.#lastSave = saved;
        visit(row);
      }
      this.#onRows(rows.length);
    }
  }

  /** What a row is known by. One that lacks it is numbered. */
  keyOf(row: Row, table: string, column: string): string {
    const key = textIn(row[column]);
    if (key !== undefined) return key;
    const count = (this.#unnamed.get(table) ?? 0) + 1;
    this.#unnamed.set(table, count);
    return `unnamed ${table} ${count}`;
  }

  /** A character's column of JSON. */
  objectIn(row: Row, column: string, character: string): JsonObject {
    const { value, rest } = readJson(row[column]);
    if (rest !== undefined)
      this.report('unreadableData', fivemText.unreadColumn({ name: character, column }), { character });
    return objectIn(value) ?? {};
  }

  report(kind: FindingKind, text: Message, subject?: Subject): void {
    this.snapshot.findings.push(finding(kind, text, subject));
  }

  reportUnnamed(): void {
    for (const [table, count] of this.#unnamed) this.report('oddValue', fivemText.namelessRows({ table, count }));
  }
}
