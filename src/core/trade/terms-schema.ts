import type { ValueOf, Zod } from '../data/validation.ts';
import { MAX_QUANTITY } from '../items/definition.ts';
import { MAX_MONEY } from '../people/character.ts';
import { MAX_FORMULA_LENGTH, parseFormula } from './formula.ts';

export const MAX_LISTINGS = 2000;
const LONGEST_CRAFT_MS = 24 * 60 * 60_000;

export const priceSchema = (z: Zod) => z.int(0, MAX_MONEY);
export const durationSchema = (z: Zod) => z.int(0, LONGEST_CRAFT_MS);

export const formulaSchema = (z: Zod) =>
  z.text(MAX_FORMULA_LENGTH, 1).check(
    z.explain((text: string) => {
      const parsed = parseFormula(text);
      return 'problem' in parsed ? parsed.problem : undefined;
    }),
  );

/** Says which type is on the list twice, since a trade names a line by its type. */
export function repeatedIn(uniqueIDs: string[]): string | undefined {
  const seen = new Set<string>();
  const repeated = uniqueIDs.find((uniqueID) => seen.size === seen.add(uniqueID).size);
  return repeated && `"${repeated}" is listed twice`;
}

/** The terms of a shop that is stored. */
const termsShape = (z: Zod) => {
  const listing = {
    uniqueID: z.uniqueID(),
    desc: z.optional(z.text(500)),
    factions: z.optional(z.list(z.uniqueID(), 100)),
  };
  const product = {
    ...listing,
    weapon: z.optional(z.boolean()),
    data: z.optional(z.jsonObject()),
    quantity: z.optional(z.int(1, MAX_QUANTITY)),
  };
  const once = z.explain((lines: { uniqueID: string }[]) => repeatedIn(lines.map(({ uniqueID }) => uniqueID)));
  const ware = z.strictObject({ ...product, price: priceSchema(z), stock: z.optional(z.int(0)) });
  const bid = z
    .strictObject({
      ...listing,
      price: z.optional(priceSchema(z)),
      priceMethod: z.optional(formulaSchema(z)),
      priceLabel: z.optional(z.text(40)),
    })
    .check(
      z.refine(({ price, priceMethod }) => (price === undefined) !== (priceMethod === undefined), {
        message: 'give a price or a formula, and not both',
        path: ['price'],
      }),
    );
  const ingredient = z.strictObject({
    uniqueID: z.uniqueID(),
    quantity: z.int(1, MAX_QUANTITY),
    label: z.optional(z.text(200)),
  });
  const recipe = z.strictObject({
    ...product,
    ingredients: z.list(ingredient, 50, 1).check(once),
    duration: z.optional(durationSchema(z)),
  });
  return {
    sells: z.optional(z.list(ware, MAX_LISTINGS).check(once)),
    buys: z.optional(z.list(bid, MAX_LISTINGS).check(once)),
    recipes: z.optional(z.list(recipe, MAX_LISTINGS)),
    tax: z.optional(z.boolean()),
    buyBack: z.optional(z.number(0, 1)),
    log: z.optional(z.label(100)),
  };
};

export const shopSchema = (z: Zod) =>
  z.strictObject({
    name: z.label(100),
    desc: z.optional(z.text(500)),
    icon: z.optional(z.text(2048, 1)),
    /** Only members of these factions can open it. */
    factions: z.optional(z.list(z.uniqueID(), 100)),
    ...termsShape(z),
  });

export type ShopDefinition = ValueOf<typeof shopSchema>;
