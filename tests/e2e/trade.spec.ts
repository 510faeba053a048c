import { expectNoViolation } from '../support/axe.ts';
import { expect, PHONE, test } from './fixtures.ts';
import { Screen } from './screen.ts';

test.use({ serverEnv: { QUARTERMASTER_API_TOKEN: 'secret' } });

const asServer = async (request, url, data) =>
  (await request.post(url, { data, headers: { authorization: 'Bearer secret' } })).json();

test('dragging buys and sells, with the total shown before the drop @core', async ({ playAs }) => {
  const maren = await playAs('player', { reducedMotion: 'reduce' });
  await maren.open('General store');
  await maren.pickUp(maren.tile('General store', 'Storm lantern'));
  await maren.carryTo(await maren.cell('Pockets', 1, 2));
  await expect(maren.verdict).toHaveText('Crowbar is in the way.');
  await maren.carryTo(await maren.cell('Pockets', 8, 5));
  await expect(maren.verdict).toHaveText('Buy 1 for 66');
  await maren.page.mouse.up();
  await maren.expectStored('Pockets', 'lantern', [{ x: 8, y: 4 }]);
  await expect(maren.panel('General store')).toContainText('2 in stock');

  await maren.pickUp(maren.tile('Pockets', 'Radio'));
  await maren.carryTo(maren.grid('General store'));
  await expect(maren.verdict).toHaveText('They do not buy Hand radio.');
  await maren.page.mouse.up();
  await maren.pickUp(maren.tile('Pockets', 'Bandage'));
  await maren.carryTo(maren.grid('General store'));
  await expect(maren.verdict).toHaveText('Sell 4 for 40');
  await maren.page.mouse.up();
  await maren.expectStored('Pockets', 'bandage', []);
  await expect(maren.panel('Character')).toContainText('1,224');
  await expectNoViolation(maren.page, 'a shop');
});

test('on a phone, crafting shows have and need, its progress, and can be cancelled @long', async ({ playAs }) => {
  const maren = await playAs('player', { ...PHONE, reducedMotion: 'reduce' });
  const bench = maren.panel('Workbench');
  await maren.open('Workbench');
  await expect(maren.tile('Workbench', 'Flask of coffee')).toContainText('Matches 7/2');
  await maren.tile('Workbench', 'Flask of coffee').tap();
  await maren.dialog.getByRole('button', { name: 'Choose an amount…' }).tap();
  await maren.dialog.getByRole('button', { name: 'As many as possible (3)' }).tap();
  await expect(maren.dialog).toContainText('Matches 7/6');
  await expectNoViolation(maren.page, 'choosing an amount');
  await maren.dialog.getByRole('button', { name: 'Make 3 in 6 s' }).tap();
  await expect(bench.getByRole('meter', { name: 'Progress' })).toBeVisible();
  await maren.expectStored('Pockets', 'coffee', [{ quantity: 3 }]);

  const recipe = { name: 'pie', label: 'Pie', recipe: { apple: 3 }, duration: 600_000 };
  await asServer(maren.page.request, `${maren.url}/api/events/inventory:openCraftInventory`, {
    args: [1, { name: 'Oven', items: [recipe] }],
  });
  await maren.panel('Oven').getByRole('button', { name: 'Make Pie' }).tap();
  await maren.dialog.getByRole('button', { name: 'Make 1 in 10 min' }).tap();
  await maren.panel('Oven').getByRole('button', { name: 'Cancel' }).tap();
  await maren.synced();
  await expect(maren.panel('Oven').getByRole('meter')).toHaveCount(0);
  await expect(maren.tile('Oven', 'Pie')).toContainText('Apple 3/3');
});

test('a game server signs a player in, and opens things on their screen', async ({ playAs, page, request, server }) => {
  const { url, player } = await asServer(request, `${server.url}/api/sign-in-links`, { identity: 'steam:7' });
  const fire = (name, ...args) => asServer(request, `${server.url}/api/events/inventory:${name}`, { args });
  const rook = new Screen(page, server.url);
  await page.goto(url);
  await page.getByLabel('Name').fill('Rook Alder');
  await page.getByRole('button', { name: 'Create and play' }).click();
  await expect(rook.panel('Character')).toContainText('Rook Alder');

  await fire('openSecondaryInventoryTemp', 'Dead drop', player.id, true, 2, 0, 0, [{ name: 'chip', label: 'Chip' }]);
  await expect(rook.tile('Dead drop', 'Chip')).toBeVisible();

  const maren = await playAs('player');
  await fire('openPlayerInventory', player.id, 1);
  await expect(maren.messages).toContainText('Stranger #10 is searching you.');
  await rook.tile('Stranger #1: pockets', 'Radio').click({ modifiers: ['Control'] });
  await expect(maren.tile('Pockets', 'Radio')).toHaveCount(0);
  await maren.tile('Pockets', 'Revolver').click({ modifiers: ['Control'] });
  await expect(rook.tile('Stranger #1: pockets', 'Revolver')).toHaveCount(0);
});
