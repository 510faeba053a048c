import * as z from 'zod/mini';
import {
  coded,
  explain,
  integer,
  jsonObjectSchema,
  label,
  listOf,
  number,
  text,
  uniqueIDSchema,
} from '../data/schemas.ts';
import { MAX_QUANTITY } from '../items/definition.ts';
import { faultText } from '../messages/english/faults.ts';
import type { Message } from '../messages/message.ts';
import { MAX_MONEY } from '../people/character.ts';
import { MAX_FORMULA_LENGTH, parseFormula } from './formula.ts';

export const MAX_LISTINGS = 2000;
const LONGEST_CRAFT_MS = 24 * 60 * 60_000;

export const priceSchema = integer(0, MAX_MONEY);
export const durationSchema = integer(0, LONGEST_CRAFT_MS);

export const formulaSchema = text(MAX_FORMULA_LENGTH, 1).check(
  explain((formula: string) => {
    const parsed = parseFormula(formula);
    return 'problem' in parsed ? parsed.problem : undefined;
  }),
);

/** Says which type is on the list twice, since a trade names a line by its type. */
export function repeatedIn(uniqueIDs: string[]): Message | undefined {
  const seen = new Set<string>();
  const repeated = uniqueIDs.find((uniqueID) => seen.size === seen.add(uniqueID).size);
  return repeated ? faultText.listedTwice({ id: repeated }) : undefined;
}

const listing = {
  uniqueID: uniqueIDSchema,
  desc: z.optional(text(500)),
  factions: z.optional(listOf(uniqueIDSchema, 100)),
};
const product = {
  ...listing,
  weapon: z.optional(z.boolean()),
  data: z.optional(jsonObjectSchema),
  quantity: z.optional(integer(1, MAX_QUANTITY)),
};
const once = explain((lines: { uniqueID: string }[]) => repeatedIn(lines.map(({ uniqueID }) => uniqueID)));
const ware = z.strictObject({ ...product, price: priceSchema, stock: z.optional(integer(0)) });
const bid = z
  .strictObject({
    ...listing,
    price: z.optional(priceSchema),
    priceMethod: z.optional(formulaSchema),
    priceLabel: z.optional(text(40)),
  })
  .check(
    z.refine(({ price, priceMethod }) => (price === undefined) !== (priceMethod === undefined), {
      message: coded(faultText.priceOrFormula()),
      path: ['price'],
    }),
  );
const ingredient = z.strictObject({
  uniqueID: uniqueIDSchema,
  quantity: integer(1, MAX_QUANTITY),
  label: z.optional(text(200)),
});
const recipe = z.strictObject({
  ...product,
  ingredients: listOf(ingredient, 50, 1).check(once),
  duration: z.optional(durationSchema),
});

/** The terms of a shop that is stored. */
const termsShape = {
  sells: z.optional(listOf(ware, MAX_LISTINGS).check(once)),
  buys: z.optional(listOf(bid, MAX_LISTINGS).check(once)),
  recipes: z.optional(listOf(recipe, MAX_LISTINGS)),
  tax: z.optional(z.boolean()),
  buyBack: z.optional(number(0, 1)),
  log: z.optional(label(100)),
};

export const shopSchema = z.strictObject({
  name: label(100),
  desc: z.optional(text(500)),
  icon: z.optional(text(2048, 1)),
  /** Only members of these factions can open it. */
  factions: z.optional(listOf(uniqueIDSchema, 100)),
  ...termsShape,
});

export type ShopDefinition = z.infer<typeof shopSchema>;
