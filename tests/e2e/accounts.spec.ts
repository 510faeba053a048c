import { expectNoViolation } from '../support/axe.ts';
import { expect, test } from './fixtures.ts';
import { Screen } from './screen.ts';

test.use({ demo: false, ownProcess: true, reducedMotion: 'reduce' });

const PASSWORD = 'a long enough password';

async function join(page, link, name) {
  await page.goto(link);
  await page.getByLabel('Name').fill(name);
  await page.getByLabel('Password').fill(PASSWORD);
  await page.getByLabel('Repeat it').fill(PASSWORD);
  await expectNoViolation(page, 'joining');
  await page.getByRole('button', { name: 'Create account' }).click();
  await expect(page.getByRole('heading', { name: 'A new character in Citizens' })).toBeVisible();
  await page.getByLabel('Name').fill(`${name} Smith`);
  await expectNoViolation(page, 'creating a character');
  await page.getByRole('button', { name: 'Create and play' }).click();
  await expect(page.getByRole('region', { name: 'Character' })).toContainText(`${name} Smith`);
}

test('the printed link makes the superadmin, who invites a player', async ({ page, browser, server }) => {
  const [link] = server.output().match(/\S+\/join#\S+/);
  await join(page, link, 'Ada');
  await new Screen(page, server.url).chooseFromMenu('Account');
  await page.getByRole('button', { name: 'Make an invitation link' }).click();
  const invitation = await page.getByLabel('Invitation link').inputValue();
  await expectNoViolation(page, 'the account');

  const context = await browser.newContext();
  const guest = await context.newPage();
  await guest.goto(link);
  await expect(guest.getByText('That link is incomplete, has been used, or has expired.')).toBeVisible();
  await join(guest, invitation, 'Ben');

  await new Screen(guest, server.url).chooseFromMenu('Sign out');
  await guest.getByLabel('Name').fill('ben');
  await guest.getByLabel('Password').fill('not it');
  await guest.getByRole('button', { name: 'Sign in' }).click();
  await expect(guest.getByRole('alert')).toHaveText('That name and password do not match an account.');
  await guest.getByLabel('Password').fill(PASSWORD);
  await guest.keyboard.press('Enter');
  await expect(guest.getByRole('region', { name: 'Character' })).toContainText('Ben Smith');
  await context.close();
});
