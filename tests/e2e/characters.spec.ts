import { expect, test } from './fixtures.ts';

test.use({ plugin: 'tests/support/plugins/quick-pay.js' });

test('a new character is paid, transferred, and admitted to the armoury', async ({ playAs }) => {
  const player = await playAs('player');
  const { page } = player;
  await player.chooseFromMenu('Your characters');
  await page.getByRole('button', { name: 'New character' }).click();
  await expect(page.getByRole('radio', { name: /Harbour Wardens/ })).toBeDisabled();
  await page.getByLabel('Name').fill('Edda Marsh');
  await page.getByRole('button', { name: 'Create and play' }).click();
  await expect(player.panel('Character')).toContainText('Edda Marsh');
  await expect(player.tile('Pockets', 'Rye loaf')).toBeVisible();
  await expect(player.messages).toContainText('You have been paid 20.');

  await player.travel('Customs House');
  await player.open('Wardens’ armoury');
  await expect(player.messages).toContainText('Only Harbour Wardens may use this.');

  const admin = await playAs('admin');
  await admin.run('plytransfer Edda wardens');
  await expect(admin.replies).toContainText('Edda Marsh is now in Harbour Wardens.');
  await expect(player.panel('Character')).toContainText('Harbour Wardens · Constable');
  await player.open('Wardens’ armoury');
  await player.tile('Wardens’ armoury', 'Helmet').click({ modifiers: ['Control'] });
  await player.expectStored('Pockets', 'helmet', [{ quantity: 1 }]);

  await player.press('i');
  await expect(player.dialog.getByRole('row', { name: /Health/ })).toHaveText('Health120faction');

  await admin.run('plytransfer Edda townsfolk');
  await expect(player.panel('Wardens’ armoury')).toHaveCount(0);
});

test('a stranger has a name on the scoreboard once they introduce themselves', async ({ playAs }) => {
  const [maren, ines] = [await playAs('player'), await playAs('designer')];
  await maren.press('b');
  await expect(maren.dialog).toContainText('Warden 204');
  await expect(maren.dialog).toContainText('Stranger #4');
  await expect(maren.dialog).not.toContainText('The Drowned');

  await ines.press('b');
  const stranger = ines.dialog.getByRole('listitem').filter({ hasText: 'Salvage diver' });
  await stranger.getByRole('button', { name: 'Introduce yourself' }).click();
  await expect(maren.dialog).toContainText('Ines Calloway');
  await expect(stranger).toContainText('Stranger #1');
});

test('the image commands act on this browser', async ({ playAs }) => {
  const maren = await playAs('player', { showsIcons: true });
  await maren.iconsLoaded();
  const downloaded = maren.page.waitForRequest(/icons\/crowbar\.svg/);
  await maren.run('lia_wipewebimages');
  await downloaded;
  await maren.run('lia_saved_images');
  await expect(maren.page.getByRole('dialog', { name: 'Saved images' })).toBeVisible();
});
