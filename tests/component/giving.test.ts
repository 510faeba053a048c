import { screen } from '@testing-library/react';
import { expect, it } from 'vitest';
import { playAs } from './app.ts';
import { byRole } from './page.ts';

it('a gift is offered from the item’s menu, and the giver hears that it was taken', async () => {
  const maren = await playAs('player');
  const tobias = await maren.town.join('player2');
  await maren.choose(maren.tile('Pockets', 'Water'), 'Give…');
  await maren.fill(byRole('textbox', 'Amount', maren.dialog()), '2');
  await maren.click(maren.button('Offer to Tobias Quill', maren.dialog()));
  await expect.poll(() => tobias.browser.state.offers).toMatchObject([{ goods: [{ uniqueID: 'water', quantity: 2 }] }]);

  await tobias.act({ type: 'accept', offer: tobias.browser.state.offers[0].id });
  await expect.poll(maren.messages).toHaveTextContent('Tobias Quill took Bottled water.');
});

it('a gift moves when the receiver accepts', async () => {
  const tobias = await playAs('player2');
  const maren = await tobias.town.join('player');
  const { player: receiver } = await tobias.read('/me');
  await maren.act({ type: 'give', item: maren.has('water').id, to: receiver.id, quantity: 2 });
  const offer = await screen.findByText('Maren Voss offers you: Bottled water ×2.');
  expect(offer).toBeVisible();

  await tobias.click(tobias.button('Accept', offer.parentElement));
  await tobias.expectStored('Pockets', 'water', [{ quantity: 2 }]);
});

it.each([
  ['a stack', 'Water', 'water'],
  ['a single item', 'Radio', 'radio'],
])('Enter offers %s to the one other player here', async (_, label, uniqueID) => {
  const maren = await playAs('player');
  const tobias = await maren.town.join('player2');
  await maren.choose(maren.tile('Pockets', label), 'Give…');
  await maren.button('Offer to Tobias Quill', maren.dialog());
  await maren.press('{Enter}');
  await expect.poll(() => tobias.browser.state.offers).toMatchObject([{ goods: [{ uniqueID }] }]);
});

it('Enter moves on to the receivers when there are several', async () => {
  const maren = await playAs('player');
  for (const persona of ['player2', 'admin']) await maren.town.join(persona);
  await maren.choose(maren.tile('Pockets', 'Water'), 'Give…');
  const first = await maren.button('Offer to Tobias Quill', maren.dialog());
  await maren.press('{Enter}');
  expect([document.activeElement, maren.town.model.tables.offer.all()]).toEqual([first, []]);
});
