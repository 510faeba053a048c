import { compile } from 'zod/mini';
import { isPlainObject } from '../data/json.ts';
import { type Checked, check, type Schema } from '../data/validation.ts';
import { ACTIONS, type Action } from './registry.ts';

const SCHEMAS = new Map(
  Object.entries(ACTIONS).map(([type, { fields }]): [string, Schema<unknown>] => [
    type,
    // Compiled, since every move goes through one.
    (z) => compile(z.strictObject({ id: z.actionID(), type: z.literal(type), ...fields(z) })),
  ]),
);

const idSchema: Schema<string> = (z) => z.actionID();

export function parseAction(input: unknown): Checked<Action> {
  if (!isPlainObject(input)) return { problem: 'an action must be a JSON object' };
  const schema = SCHEMAS.get(input.type as string);
  if (!schema) return { problem: `type: expected one of ${[...SCHEMAS.keys()].join(', ')}` };
  return check(schema, input) as Checked<Action>;
}

/** The id of an action that is otherwise malformed, so that its refusal can still be addressed. */
export function salvageID(input: Record<string, unknown>): string | null {
  const id = check(idSchema, input.id);
  return 'value' in id ? id.value : null;
}

/** For documentation. `parseAction` picks one schema by `type`, which gives plainer errors. */
export const anyActionSchema: Schema<unknown> = (z) => z.union([...SCHEMAS.values()].map((schema) => schema(z)));
