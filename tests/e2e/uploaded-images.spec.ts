import { copyFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expectNoViolation } from '../support/axe.ts';
import { signedIn } from '../support/http.ts';
import { idOf, png, upload } from '../support/pictures.ts';
import { expect, test } from './fixtures.ts';
import { FramedScreen, startGame } from './game-frame.ts';

/** Each picture has a width of its own, by which it is told on screen. */
const wide = (width) => png(200, { width });

async function expectPicture(within, width) {
  await expect(within.locator('img').first()).toHaveJSProperty('naturalWidth', width);
}

function folderOfPictures() {
  const folder = test.info().outputPath('art');
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'RADIO.png'), wide(31));
  copyFileSync('tests/fixtures/images/lossy.webp', join(folder, 'locket.webp'));
  writeFileSync(join(folder, 'spare.png'), wide(33));
  writeFileSync(join(folder, 'rope.png'), '<svg xmlns="http://www.w3.org/2000/svg" onload="alert(1)"/>');
  return folder;
}

test('a folder of pictures reaches the tiles and the designer’s preview, and one is replaced in its form @long @core', async ({
  openConsole,
  openDesigner,
  playAs,
}) => {
  const maren = await playAs('player', { showsIcons: true });
  const admin = await openConsole('images');
  const { page } = admin;
  await admin.button('Upload').click();
  await page.locator('[webkitdirectory]').setInputFiles(folderOfPictures());
  await expect(page.getByText('Matches: 2. Replaces: 0. The same: 0. No match: 1. Refused: 1.')).toBeVisible();
  await expect(page.getByText('It is SVG or HTML')).toBeVisible();
  await expectPicture(page.getByRole('listitem').filter({ hasText: 'spare.png' }), 33);
  await expectNoViolation(page, 'the matches');
  await admin.button('Upload 3 files').click();
  await expect(admin.link(/spare\.png.*Unused/)).toBeVisible();
  await expectPicture(maren.tile('Pockets', 'Radio'), 31);
  await expectPicture(maren.tile('Pockets', /locket/i), 12);

  const ines = await openDesigner();
  await expectPicture(
    ines.page.frameLocator('iframe').first().locator('[data-item-id]:has(img)').filter({ hasText: 'Radio' }).first(),
    31,
  );

  await admin.button('Delete unused…').click();
  await admin.confirm('Delete');
  await expect(admin.link(/spare\.png/)).toHaveCount(0);
  await admin.link(/RADIO\.png/).click();
  await expectNoViolation(page, 'the images');
  await admin.panel('Used by').getByRole('link').click();
  await admin.button('Browse for the icon').click();
  const choose = (name, buffer) =>
    admin.dialog.locator('[type=file]').setInputFiles({ name, mimeType: 'image/png', buffer });
  await choose('half.png', wide(35).subarray(0, -9));
  await expect(admin.dialog.getByRole('alert')).toHaveText('half.png cannot be uploaded. It is damaged or cut short.');
  await choose('whole.png', wide(35));
  await expect(admin.dialog).toHaveCount(0);
  await admin.save();
  await expectPicture(maren.tile('Pockets', 'Radio'), 35);
});

test('a game’s frame, which has no cookies, shows an uploaded picture @long', async ({ newPage }) => {
  const game = await startGame();
  try {
    const admin = await signedIn(game.url, 'admin');
    const { icon: was } = (await admin.get('/api/admin/definitions/items?id=radio')).body.fields;
    await upload(admin, { 'radio.png': wide(31) }, [{ uniqueID: 'radio', image: idOf(wide(31)), was }]);
    const screen = new FramedScreen(await newPage({ showsIcons: true }), game);
    await screen.frame(`${game.url}/enter?as=player`);
    await expectPicture(screen.tile('Pockets', 'Radio'), 31);
    await screen.page.close();
  } finally {
    await game.stop();
  }
});

test.describe('in the static build', () => {
  test.use({ isStatic: true });

  test('a backup brings the pictures back @long', async ({ openConsole, playAs }) => {
    const admin = await openConsole('images?view=upload');
    await admin.page.locator('[webkitdirectory]').setInputFiles(folderOfPictures());
    await admin.button('Upload 3 files').click();
    await expect(admin.link(/RADIO\.png/)).toBeVisible();

    const maren = await playAs('player');
    const dialog = maren.dialog.last();
    await maren.page.getByRole('button', { name: 'Saved in this browser' }).click();
    const [download] = await Promise.all([
      maren.page.waitForEvent('download'),
      dialog.getByRole('button', { name: 'Download a backup' }).click(),
    ]);
    await maren.page.locator('[type=file]').setInputFiles(await download.path());
    await dialog.getByRole('button', { name: 'Replace this world' }).click();
    await expect(maren.page.getByText('I have an account')).toBeVisible();

    const again = await playAs('player');
    await again.run('/lia_wipewebimages');
    await again.page.reload();
    await expectPicture(again.tile('Pockets', 'Radio'), 31);
  });
});
