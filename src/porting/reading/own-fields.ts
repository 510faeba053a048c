import type { JsonObject } from '../../core/data/json.ts';
import { asTable, isFunction, type LuaTable, type Origin, toJson } from '../evaluation/values.ts';
import { codeOf } from '../lua/parse.ts';
import type { Kept, Source } from '../schema.ts';
import { CODE_TABLES } from './registry.ts';

export interface OwnFields {
  fields: JsonObject;
  /** By our names. They are set, so nothing is inherited for them, but to what is not known. */
  unknown: string[];
  kept: Kept[];
}

export interface FieldNaming {
  /** Undefined if it can only be kept as code. */
  commonName(native: string): string | undefined;
  isUnderstood(field: string): boolean;
  /** What the loader uses, and is no data of the definition's. */
  passedOver?: string[];
}

export function sourceOf({ file, node }: Origin): Source {
  return { file: file.path, line: file.lineAt(node.start) };
}

/** Sorts what the schema wrote to a table into data, and code that is kept. */
export function ownFieldsOf(table: LuaTable, naming: FieldNaming, spend: (steps: number) => void): OwnFields {
  const own: OwnFields = { fields: {}, unknown: [], kept: [] };
  const keep = (field: string, kind: Kept['kind'], origin: Origin) => {
    spend((origin.node.end - origin.node.start) / 64);
    own.kept.push({ field, kind, ...sourceOf(origin), code: codeOf(origin.file, origin.node) });
  };

  for (const [native, value] of table.entries) {
    if (typeof native !== 'string' || naming.passedOver?.includes(native)) continue;
    const inner = CODE_TABLES.includes(native) ? asTable(value) : undefined;
    for (const [key, origin] of inner?.origins ?? []) keep(`${native}.${String(key)}`, 'function', origin);
    const origin = table.origins.get(native);
    if (!origin || inner) continue;

    const field = native === '__proto__' ? undefined : naming.commonName(native);
    const json = toJson(value, spend);
    if (json === undefined) {
      keep(native, isFunction(value) ? 'function' : 'unknown', origin);
      if (field !== undefined) own.unknown.push(field);
      continue;
    }
    if (field !== undefined) own.fields[field] = json;
    if (field === undefined || !naming.isUnderstood(field)) keep(native, 'field', origin);
  }
  return own;
}
