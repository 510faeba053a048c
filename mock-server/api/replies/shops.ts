import * as z from 'zod/mini';
import type { Bid } from '../../../src/core/trade/shop.ts';
import { described, named, ownData, strings } from './common.ts';

const listing = {
  uniqueID: z.string(),
  desc: z.optional(z.string()),
  factions: z.optional(described(strings, 'Only their members may trade it.')),
  classes: z.optional(described(strings, 'Only their members may trade it.')),
  closed: z.optional(described(z.boolean(), 'Nobody may trade it.')),
};

const product = {
  ...listing,
  weapon: z.optional(described(z.boolean(), 'Each one gets a serial number.')),
  data: z.optional(ownData),
  quantity: z.optional(described(z.int(), 'How many a drag takes, or one round of a recipe makes.')),
};

export const currency = z.optional(described(z.string(), 'The uniqueID of the item that is paid. Money, if left out.'));

const ware = named(
  'Ware',
  z.object({
    ...product,
    line: z.optional(described(z.string(), 'Names it in a `buy`. The ledger’s records leave it out.')),
    price: z.int(),
    currency,
    stock: z.optional(described(z.int(), 'Unlimited if left out.')),
  }),
);

// A plugin may give a function, which JSON leaves out.
const formula: z.ZodMiniType<Bid['priceMethod']> = described(z.string(), 'A formula for the price of a whole sale.');

const bid = named(
  'Bid',
  z.object({
    ...listing,
    data: z.optional(
      described(z.record(z.string(), z.unknown()), 'It is only for items that have these keys and values.'),
    ),
    price: z.optional(z.int()),
    currency,
    priceMethod: z.optional(formula),
    priceLabel: z.optional(described(z.string(), 'Shown in place of a price.')),
  }),
);

const recipe = named(
  'Recipe',
  z.object({
    ...product,
    ingredients: z.array(
      z.object({
        uniqueID: z.string(),
        quantity: z.int(),
        label: z.optional(z.string()),
        isTool: z.optional(described(z.boolean(), 'It has to be carried, and is not used up.')),
      }),
    ),
    duration: z.optional(described(z.int(), 'Milliseconds for one round.')),
  }),
);

export const shop = z.object({ sells: z.array(ware), buys: z.array(bid), recipes: z.array(recipe) });

export const quotedPrice = z.object({ total: z.int(), currency });
