import * as z from 'zod/mini';
import { isPlainObject } from '../data/json.ts';
import { actionIDSchema } from '../data/schemas.ts';
import { type Checked, check, faultAt } from '../data/validation.ts';
import { faultText } from '../messages/english/faults.ts';
import { ACTIONS, type Action } from './registry.ts';

const SCHEMAS = new Map(
  Object.entries(ACTIONS).map(([type, { fields }]): [string, z.ZodMiniType] => [
    type,
    z.strictObject({ id: actionIDSchema, type: z.literal(type), ...fields }),
  ]),
);

export function parseAction(input: unknown): Checked<Action> {
  if (!isPlainObject(input)) return { problem: faultText.actionNotObject() };
  const schema = SCHEMAS.get(input.type as string);
  if (!schema) return { problem: faultAt('type', faultText.noneOf({ allowed: [...SCHEMAS.keys()] })) };
  return check(schema, input) as Checked<Action>;
}

/** The id of an action that is otherwise malformed, so that its refusal can still be addressed. */
export function salvageID(input: Record<string, unknown>): string | null {
  const id = check(actionIDSchema, input.id);
  return 'value' in id ? id.value : null;
}

/** For documentation. `parseAction` picks one schema by `type`, which gives plainer errors. */
export const anyActionSchema = z.union([...SCHEMAS.values()]);
