import { expect, test } from './fixtures.ts';

test('a bag takes what is dropped on it, opens in a panel, and refuses another bag', async ({ playAs }) => {
  const maren = await playAs('player');
  await maren.open('Ground');
  await maren.drag(maren.tile('Ground', 'Satchel'), await maren.cell('Pockets', 7, 1));
  await maren.synced();
  await maren.pickUp(maren.tile('Pockets', 'Radio'));
  await maren.carryTo(maren.tile('Pockets', 'Satchel'));
  await expect(maren.verdict).toHaveText('Put in Post satchel');
  await maren.page.mouse.up();

  await maren.tile('Pockets', 'Satchel').dblclick();
  await expect(maren.tile('Post satchel', 'Radio')).toBeAttached();
  await maren.pickUp(maren.tile('Pockets', 'Satchel'));
  await maren.carryTo(await maren.cell('Canvas rucksack', 4, 1));
  await expect(maren.verdict).toHaveText('A bag cannot go inside a bag.');
  await maren.carryTo(await maren.cell('Ground', 7, 1));
  await maren.page.mouse.up();
  await expect(maren.panel('Post satchel')).toHaveCount(0);
});

test('an item dragged onto the ground’s row is dropped, without opening it', async ({ playAs }) => {
  const maren = await playAs('player');
  await maren.pickUp(maren.tile('Pockets', 'Radio'));
  await maren.carryTo(maren.page.getByRole('navigation').getByRole('button', { name: 'Ground' }));
  await expect(maren.verdict).toHaveText('Drop on the ground');
  await maren.page.mouse.up();
  await expect(maren.messages).toContainText('Hand radio is on the ground.');
  await maren.open('Ground');
  await expect(maren.tile('Ground', 'Radio')).toBeVisible();
});

test('a trunk holds an item, and closes when the player leaves', async ({ playAs }) => {
  const maren = await playAs('player');
  await maren.open('Fishmonger’s van');
  await maren.drag(maren.tile('Pockets', 'Radio'), await maren.cell('Fishmonger’s van', 10, 1));
  await maren.expectStored('Fishmonger’s van', 'radio', [{ x: 10, y: 1 }]);
  await maren.travel('The Drowned Bell');
  await expect(maren.panel('Fishmonger’s van')).toHaveCount(0);
  await expect(maren.panel('Lost property')).toContainText('Take only');
});

test('equipping, loading and healing show on the character', async ({ playAs }) => {
  const maren = await playAs('player');
  await maren.pickUp(maren.tile('Salvage crate', 'Helmet'));
  await maren.carryTo(maren.slot('feet'));
  await expect(maren.verdict).toHaveText('Warden’s helmet does not go in the feet slot.');
  await maren.carryTo(maren.slot('head'));
  await maren.page.mouse.up();
  await expect(maren.meter('Armour')).toHaveAttribute('aria-valuenow', '18');

  await maren.choose(maren.tile('Pockets', 'Revolver'), 'Equip');
  await maren.drag(maren.tile('Pockets', '.38'), maren.slot('sidearm'));
  await expect(maren.slot('sidearm')).toContainText('6/6');

  await maren.tile('Pockets', 'Bandage').dblclick();
  await expect(maren.meter('Health')).toHaveAttribute('aria-valuenow', '78');
  await maren.expectStored('Pockets', 'pistol_rounds', [{ quantity: 20 }]);
});

test('items drag into and out of a weight list', async ({ playAs }) => {
  const maren = await playAs('player');
  await maren.travel('Customs House');
  await maren.drag(maren.slot('body'), maren.tile('Parcel scale', 'Hand radio'));
  await expect(maren.tile('Parcel scale', 'Oilskin coat')).toBeVisible();
  await maren.drag(maren.tile('Parcel scale', 'Steel bar'), await maren.cell('Pockets', 8, 5));
  await maren.expectStored('Pockets', 'steel', [{ x: 7, y: 5, quantity: 3 }]);
});

test.describe('with a plugin that is one file', () => {
  test.use({ plugin: 'tests/support/plugins/picky-sling.js' });

  test('its rule’s refusal rolls a move back', async ({ playAs }) => {
    const maren = await playAs('player');
    await maren.open('Cargo sling');
    await expect(maren.panel('Cargo sling')).toContainText('Has server rules');
    await maren.tile('Pockets', 'Sardines').click({ modifiers: ['Control'] });
    await expect(maren.messages).toContainText('They would slip through.');
    await expect(maren.tile('Pockets', 'Sardines')).toBeVisible();
  });
});
