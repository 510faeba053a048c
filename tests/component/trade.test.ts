import { it } from 'vitest';
import { playAs } from './app.ts';

it('a shop tells two lines of one type apart, and sells the chosen one for an item', async () => {
  const maren = await playAs('player');
  const items = [
    { name: 'cheese', price: 5 },
    { name: 'cheese', price: 2, currency: 'matches', metadata: { rarity: 3 } },
  ];
  await maren.town.world.events.openBuyInventory(1, { name: 'Fence', items });
  await maren.click(maren.button('Buy Smoked cheese (Rarity 3)'));
  await maren.click(maren.button('As many as possible (3)'));
  await maren.click(maren.button('Buy 3 for 6 Matches'));
  await maren.expectStored('Pockets', 'cheese', [{ quantity: 3, data: { rarity: 3 } }]);
  await maren.expectStored('Canvas rucksack', 'matches', [{ quantity: 1 }]);
});
