import { expectNoViolation } from '../support/axe.ts';
import { expect, PHONE, test } from './fixtures.ts';

for (const theme of ['dark', 'light']) {
  const options = {
    showsIcons: true,
    reducedMotion: 'reduce',
    prepare: (page) => page.addInitScript((name) => localStorage.setItem('quartermaster:theme', name), theme),
  };

  test(`axe finds nothing on a desktop in the ${theme} theme @${theme}`, async ({ playAs, server }) => {
    test.slow();
    const maren = await playAs('player', options);
    const { page } = maren;
    await expect(page.locator('html')).toHaveAttribute('data-theme', theme);
    await maren.travel('Customs House');
    await maren.tile('Pockets', 'Radio').click({ modifiers: ['Control'] });
    await maren.tile('Pockets', 'Bandage').click();
    await maren.press('Shift+1', 'x');
    await expectNoViolation(page, 'the screen');

    for (const [key, role] of [
      ['m', 'menu'],
      ['s', 'dialog'],
      ['?', 'dialog'],
      ['h', 'dialog'],
      ['l', 'dialog'],
      ['i', 'dialog'],
      ['b', 'dialog'],
      ['/', 'dialog'],
    ]) {
      await maren.press(key);
      await expect(page.getByRole(role)).toBeVisible();
      await expect(page.getByText('Loading…')).toHaveCount(0);
      await expectNoViolation(page, `after ${key}`);
      await maren.press('Escape');
    }
    await maren.chooseFromMenu('Saved images');
    await expectNoViolation(page, 'saved images');
    await maren.press('Escape');

    await page.getByRole('combobox', { name: 'Search items' }).fill('cat:');
    await page.keyboard.type('m');
    await expectNoViolation(page, 'a search');

    await maren.chooseFromMenu('Your characters');
    await expect(page.getByRole('button', { name: 'Continue' })).toBeVisible();
    await expectNoViolation(page, 'the characters');

    await page.goto(`${server.url}/enter`);
    await expect(page.getByRole('button', { name: /Tobias/ })).toBeVisible();
    await expectNoViolation(page, 'signing in');
  });

  test(`axe finds nothing on a phone in the ${theme} theme @${theme}`, async ({ playAs }) => {
    const maren = await playAs('player', { ...PHONE, ...options });
    await expectNoViolation(maren.page, 'the screen');
    await maren.tile('Pockets', 'Revolver').tap();
    await expect(maren.dialog).toBeVisible();
    await expectNoViolation(maren.page, 'the action sheet');
  });
}

test('the theme is switched from the menu, and remembered', async ({ playAs }) => {
  const maren = await playAs('player');
  await maren.chooseFromMenu('Use the light theme');
  await maren.page.reload();
  await expect(maren.page.locator('body')).toHaveCSS('background-color', 'rgb(233, 230, 223)');
});
