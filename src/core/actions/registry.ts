import { isPlainObject, readKey } from '../json.ts';
import { type Checked, check } from '../validation.ts';
import { close, lock, open } from './containers.ts';
import type { ActionDefinition } from './define.ts';
import { accept, decline, give } from './giving.ts';
import { move } from './move.ts';
import { travel } from './travel.ts';
import { useItem } from './use-item.ts';

/** Everything a player can ask for, by `type`. */
const ACTIONS = { move, item: useItem, open, close, lock, travel, give, accept, decline };

type ActionOf<Definition> = Definition extends ActionDefinition<infer Shape> ? Shape : never;
type WithoutID<Shape> = Shape extends unknown ? Omit<Shape, 'id'> : never;

export type Action = ActionOf<(typeof ACTIONS)[keyof typeof ACTIONS]>;

/** An action that has not been given its id yet. */
export type Intent = WithoutID<Action>;
export type MoveIntent = Extract<Intent, { type: 'move' }>;

export function definitionOf({ type }: Intent): ActionDefinition<Intent> {
  return ACTIONS[type] as unknown as ActionDefinition<Intent>;
}

export function parseAction(input: unknown): Checked<Action> {
  if (!isPlainObject(input)) return { problem: 'an action must be a JSON object' };
  const definition = typeof input.type === 'string' ? readKey(ACTIONS, input.type) : undefined;
  if (!definition) return { problem: `type: expected one of ${Object.keys(ACTIONS).join(', ')}` };
  return check<Action>(definition.schema, input);
}
