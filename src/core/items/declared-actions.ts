import * as z from 'zod/mini';
import { coded, integer, label, listOf, number, uniqueIDSchema } from '../data/schemas.ts';
import { admissionShape } from '../factions/admission.ts';
import { faultText } from '../messages/english/faults.ts';

export const MOST_ACTIONS = 20;
export const MOST_GIFTS = 20;
const MOST_UNITS = 1_000_000;
const LONGEST_SECONDS = 3600;

/** Every item has these. They move it, and are no use of it. */
export const MOVING_FUNCTIONS = ['equip', 'unequip', 'take', 'drop'];

const keySchema = z.string().check(
  z.refine((key) => /^[a-z][\w-]{0,39}$/i.test(key), coded(faultText.badActionKey())),
  z.refine((key) => !MOVING_FUNCTIONS.includes(key), coded(faultText.reservedActionKey())),
);

export const declaredActionSchema = z.strictObject({
  /** What rules, hooks and the game know it by. */
  key: keySchema,
  label: label(40),
  /** Units used up. */
  consume: z.optional(integer(0, MOST_UNITS)),
  /** How often one unit can be used. Only the last time uses it up, and gives anything. */
  uses: z.optional(integer(1, MOST_UNITS)),
  /** Where the item's data counts the uses that are left. Left out, it is "uses". */
  usesKey: z.optional(label(100)),
  /** Condition lost. */
  wear: z.optional(number(0, 100)),
  seconds: z.optional(number(0, LONGEST_SECONDS)),
  health: z.optional(integer(-1000, 1000)),
  armor: z.optional(integer(-1000, 1000)),
  gives: z.optional(listOf(z.strictObject({ uniqueID: uniqueIDSchema, quantity: integer(1, MOST_UNITS) }), MOST_GIFTS)),
  /** The game has to allow each use. */
  confirm: z.optional(z.boolean()),
  ...admissionShape,
  /** Their members may not. */
  exceptFactions: admissionShape.factions,
});

/** What an item does, as data. */
export type DeclaredAction = z.infer<typeof declaredActionSchema>;

const distinctKeys = z.check<DeclaredAction[]>(({ value: actions, issues }) => {
  for (const [index, { key }] of actions.entries()) {
    if (actions.findIndex((other) => other.key === key) === index) continue;
    const message = coded(faultText.listedTwice({ id: key }));
    issues.push({ code: 'custom', message, input: key, path: [index, 'key'] });
  }
});

export const declaredActionsSchema = listOf(declaredActionSchema, MOST_ACTIONS).check(distinctKeys);

export function typesGivenBy({ declaredActions = [] }: { declaredActions?: DeclaredAction[] }): string[] {
  return declaredActions.flatMap(({ gives = [] }) => gives.map(({ uniqueID }) => uniqueID));
}
