import { expectNoViolation } from '../support/axe.ts';
import { expect, PHONE, test } from './fixtures.ts';

/** Every page, with something chosen on it. */
const ADDRESSES = [
  'overview',
  'ledger?id=2',
  'inventories?id=1',
  'find?uniqueID=bandage',
  'explainer?id=1&character=2&uniqueID=rope',
  'factions?id=wardens&tab=roster',
  'classes?id=sergeant',
  'items?id=rucksack',
  'storage?id=models/saltmarrow/medicine_chest.mdl',
  'containers?new',
  'shops?new',
  'places?id=quay',
  'images',
  'import-server',
  'import',
  'export?id=0',
  'lookup?q=faction',
  'accounts?id=1',
  'roles',
  'tokens',
  'settings',
];

async function check({ page }, address) {
  await page.evaluate((to) => history.pushState(null, '', to), `/admin/${address}`);
  await expect(page.locator('nav [aria-current=page]')).toHaveAttribute('href', `/admin/${address.split('?')[0]}`);
  await expect(page.getByText(/^(Loading|Packing)…$/)).toHaveCount(0);
  await expectNoViolation(page, address);
  expect(await page.evaluate(() => document.documentElement.scrollWidth), address).toBe(page.viewportSize().width);
}

test('axe finds nothing on any page of the console, or in its dialogs', async ({ openConsole }) => {
  test.slow();
  const admin = await openConsole('overview', { reducedMotion: 'reduce', showsIcons: true });
  await admin.button('Run the check').click();
  await expect(admin.panel('Consistency')).toContainText('The world agrees with its ledger.');
  await expect(admin.page.locator('header nav a[href^="/admin/"]')).toHaveCount(ADDRESSES.length);
  for (const address of ADDRESSES) await check(admin, address);

  await admin.visit('Shops and recipes');
  await admin.link(/Workbench/).click();
  await admin.field('More fields').first().click();
  await expectNoViolation(admin.page, 'recipes');
  await admin.button('Sell an item').click();
  await expect(admin.dialog.getByRole('button', { name: 'Apple' })).toBeVisible();
  await expectNoViolation(admin.page, 'a picker');
});

test('nor on a phone in the light theme @light', async ({ openConsole }) => {
  const admin = await openConsole('overview', { ...PHONE, reducedMotion: 'reduce', showsIcons: true });
  await admin.button('Pages').tap();
  await admin.button('Switch theme').tap();
  await admin.visit('Places');
  for (const address of ['overview', 'ledger', 'factions?id=wardens', 'inventories?id=1']) await check(admin, address);
});
