// What all three parts know about the barrel.

export const BARREL_TYPE = 'FalseBottom';
export const BARREL_MODEL = 'models/smugglers/barrel.mdl';
export const LEAST_WORTH = 30;

/** @param {import('quartermaster').Item} item */
export function isWorthHiding(item) {
  return item.price >= LEAST_WORTH;
}

/** @param {import('quartermaster').Item[]} items */
export function worthOf(items) {
  return items.reduce((sum, item) => sum + item.price * item.quantity, 0);
}
