import { defineMessages } from '../message.ts';

/** Faults in a shop or an event. They are apart from the other faults because the player page never shows them. */
export const shopFault = defineMessages('fault', {
  // Events
  noArguments: () => 'expected an object such as {"args": [...]}',
  tooManyStacks: (p: { max: number }) => `that is more than ${p.max} stacks`,
  entryTooHeavy: (p: { max: number }) => `expected a weight of at most ${p.max} kg`,
  entryOfNone: () => 'expected a count or an amount of at least 1',
  itemsTooEarly: () => 'expected a number, and items after it',
  searchesSelf: () => 'expected a player other than src',
  noPrice: () => 'expected a whole number, or else a priceMethod such as "rarity * 50 * quantity"',
  notPricedByGame: () => 'expected a shop with a line whose priceMethod is "game"',
  noIngredients: () => 'expected at least one ingredient',

  // Shops
  wareTwice: (p: { id: string }) => `"${p.id}" is listed twice with the same data and currency`,
  bidTwice: (p: { id: string }) => `"${p.id}" is listed twice with the same data`,
  priceOrFormula: () => 'give a price or a formula, and not both',

  // Price formulas
  formulaTooLong: (p: { max: number }) => `a formula has at most ${p.max} characters`,
  formulaSyntax: (p: { detail: string }) => p.detail,
  notExpression: () => 'expected one expression, such as rarity * 50 * quantity',
  notPrefix: (p: { operator: string }) => `"${p.operator}" cannot stand before a value`,
  unknownOperator: (p: { operator: string; allowed: string[] }) => `"${p.operator}" is none of ${p.allowed.join(' ')}`,
  unknownFunction: (p: { name: string; allowed: string[] }) =>
    `"${p.name}" is none of the functions ${p.allowed.join(', ')}`,
  notName: (p: { table: string }) => `expected a name, alone or after "${p.table}."`,
});
