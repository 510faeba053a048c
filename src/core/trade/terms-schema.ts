import * as z from 'zod/mini';
import { canonicalJson } from '../data/json.ts';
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
import { admissionShape } from '../factions/admission.ts';
import { MAX_QUANTITY } from '../items/definition.ts';
import { faultText } from '../messages/english/faults.ts';
import { shopFault } from '../messages/english/shop-faults.ts';
import type { Message } from '../messages/message.ts';
import { MAX_MONEY } from '../people/character.ts';
import { MAX_FORMULA_LENGTH, parseFormula } from './formula.ts';
import { lineID } from './lines.ts';
import type { Bid, Listing, Ware } from './shop.ts';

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

function firstRepeat<Line extends Listing>(lines: Line[], keyOf: (line: Line) => string): string | undefined {
  const seen = new Set<string>();
  return lines.find((line) => seen.size === seen.add(keyOf(line)).size)?.uniqueID;
}

/** Says which ware is there twice, so that a purchase could not tell the two apart. */
export function repeatedWare(wares: Ware[]): Message | undefined {
  const id = firstRepeat(wares, lineID);
  return id ? shopFault.wareTwice({ id }) : undefined;
}

/** Two bids with the same are for the same items. */
export function demandOf({ uniqueID, data = {} }: Bid): string {
  return canonicalJson([uniqueID, data]);
}

/** Says which bid is there twice, so that the second would never be used. */
export function repeatedBid(bids: Bid[]): Message | undefined {
  const id = firstRepeat(bids, demandOf);
  return id ? shopFault.bidTwice({ id }) : undefined;
}

function repeatedIngredient(ingredients: Listing[]): Message | undefined {
  const id = firstRepeat(ingredients, ({ uniqueID }) => uniqueID);
  return id ? faultText.listedTwice({ id }) : undefined;
}

const listing = { uniqueID: uniqueIDSchema, desc: z.optional(text(500)), ...admissionShape };
const product = {
  ...listing,
  weapon: z.optional(z.boolean()),
  data: z.optional(jsonObjectSchema),
  quantity: z.optional(integer(1, MAX_QUANTITY)),
};
const currency = z.optional(uniqueIDSchema);
const ware = z.strictObject({ ...product, price: priceSchema, currency, stock: z.optional(integer(0)) });
const bid = z
  .strictObject({
    ...listing,
    data: z.optional(jsonObjectSchema),
    price: z.optional(priceSchema),
    currency,
    priceMethod: z.optional(formulaSchema),
    priceLabel: z.optional(text(40)),
  })
  .check(
    z.refine(({ price, priceMethod }) => (price === undefined) !== (priceMethod === undefined), {
      message: coded(shopFault.priceOrFormula()),
      path: ['price'],
    }),
  );
const ingredient = z.strictObject({
  uniqueID: uniqueIDSchema,
  quantity: integer(1, MAX_QUANTITY),
  label: z.optional(text(200)),
  isTool: z.optional(z.boolean()),
});
const recipe = z.strictObject({
  ...product,
  ingredients: listOf(ingredient, 50, 1).check(explain(repeatedIngredient)),
  duration: z.optional(durationSchema),
});

/** The terms of a shop that is stored. */
const termsShape = {
  sells: z.optional(listOf(ware, MAX_LISTINGS).check(explain(repeatedWare))),
  buys: z.optional(listOf(bid, MAX_LISTINGS).check(explain(repeatedBid))),
  recipes: z.optional(listOf(recipe, MAX_LISTINGS)),
  tax: z.optional(z.boolean()),
  buyBack: z.optional(number(0, 1)),
  log: z.optional(label(100)),
};

export const shopSchema = z.strictObject({
  name: label(100),
  desc: z.optional(text(500)),
  icon: z.optional(text(2048, 1)),
  ...admissionShape,
  ...termsShape,
});

export type ShopDefinition = z.infer<typeof shopSchema>;
