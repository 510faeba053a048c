import type { ShopDefinition } from '../../src/core/trade/terms-schema.ts';

const needs = (amounts: Record<string, number>) =>
  Object.entries(amounts).map(([uniqueID, quantity]) => ({ uniqueID, quantity }));

export const DEMO_SHOPS: (ShopDefinition & { placeID: string })[] = [
  {
    placeID: 'quay',
    name: 'General store',
    desc: 'Sells a bit of everything, and buys it back for less.',
    icon: 'shop',
    tax: true,
    buyBack: 0.5,
    log: 'general-store',
    sells: [
      { uniqueID: 'water', price: 10 },
      { uniqueID: 'bread', price: 12 },
      { uniqueID: 'bandage', price: 20 },
      { uniqueID: 'nails', price: 2, quantity: 10 },
      { uniqueID: 'wire', price: 30 },
      { uniqueID: 'planks', price: 16 },
      { uniqueID: 'lantern', price: 60, stock: 3 },
      { uniqueID: 'satchel', price: 140, stock: 2 },
    ],
  },
  {
    placeID: 'quay',
    name: 'Workbench',
    desc: 'A vice, a lamp, and other people’s offcuts.',
    icon: 'anvil',
    log: 'workbench',
    recipes: [
      { uniqueID: 'lockpicks', quantity: 2, ingredients: needs({ wire: 1, nails: 4 }) },
      { uniqueID: 'medkit', ingredients: needs({ bandage: 4, water: 1 }), duration: 3000 },
      { uniqueID: 'coffee', ingredients: needs({ water: 1, matches: 2 }), duration: 2000 },
      { uniqueID: 'repair_kit', ingredients: needs({ steel: 1, wire: 2, nails: 10 }), duration: 4000 },
      { uniqueID: 'axe', weapon: true, ingredients: needs({ steel: 2, planks: 1 }), duration: 6000 },
    ],
  },
  {
    placeID: 'customs',
    name: 'Gunsmith',
    desc: 'Numbers every piece, and pays by condition.',
    icon: 'crossed-pistols',
    tax: true,
    log: 'gunsmith',
    sells: [
      { uniqueID: 'revolver', price: 400, weapon: true, stock: 4 },
      { uniqueID: 'shotgun', price: 700, weapon: true, stock: 1 },
      { uniqueID: 'carbine', price: 900, weapon: true, factions: ['wardens'] },
      { uniqueID: 'pistol_rounds', price: 3, quantity: 12 },
      { uniqueID: 'rifle_rounds', price: 6, quantity: 8 },
      { uniqueID: 'shells', price: 5, quantity: 4 },
    ],
    buys: ['revolver', 'pistol', 'shotgun', 'carbine'].map((uniqueID) => ({
      uniqueID,
      priceMethod: 'price * condition / 200',
      priceLabel: 'By condition',
    })),
  },
  {
    placeID: 'bell',
    name: 'Pelt buyer',
    desc: 'In the corner seat. The bonded store has what she wants.',
    icon: 'animal-hide',
    log: 'pelt-buyer',
    buys: [
      {
        uniqueID: 'pelt',
        priceMethod: 'rarity * 50 * quantity',
        priceLabel: '50 and up',
        desc: 'The rarer, the dearer.',
      },
      { uniqueID: 'coins', price: 12 },
      { uniqueID: 'pearls', price: 600 },
    ],
  },
];
