import { readFileSync } from 'node:fs';
import { strFromU8, unzipSync } from 'fflate';
import { readPath } from '../../mock-server/hosts/node/lua-files.ts';
import { zipOf } from '../../src/porting/files/zip.ts';
import { expectNoViolation } from '../support/axe.ts';
import { fixturePath } from '../support/schemas.ts';
import { expect, test } from './fixtures.ts';

async function dropZip(page, bytes) {
  const dataTransfer = await page.evaluateHandle((numbers) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([new Uint8Array(numbers)], 'frostline.zip'));
    return transfer;
  }, Array.from(bytes));
  await page.getByRole('region', { name: 'Drop a schema' }).dispatchEvent('drop', { dataTransfer });
}

test('from dropping a zip to dragging an imported item, and out again @core', async ({ openConsole }) => {
  const admin = await openConsole('import');
  const { page } = admin;
  await dropZip(page, [1, 2, 3]);
  await expect(page.getByRole('alert')).toContainText('frostline.zip is not a zip file');
  await admin.button('Start over').click();

  const { texts } = (await readPath(fixturePath('helix'))).drop;
  await dropZip(page, zipOf(texts.map(([path, text]) => [`backup/frostline/${path}`, text])));
  await expect(page.getByRole('heading', { name: 'Import Frostline' })).toBeVisible();
  await admin.field('Take Flare pistol').uncheck();
  await admin.visit('Items');
  await page.goBack();
  await expect(admin.field('Take Flare pistol')).not.toBeChecked();
  await admin.link(/Pickaxe/).click();
  await expectNoViolation(page, 'the review');
  await page.getByRole('button', { name: /^Import \d definitions$/ }).click();

  await admin.link(/^Try them/).click();
  await expect(admin.tile('Imported items', 'Hot tea')).toBeAttached();
  await expect(admin.tile('Imported items', 'Flare pistol')).toHaveCount(0);
  await admin.tile('Imported items', 'Pickaxe').scrollIntoViewIfNeeded();
  await admin.drag(admin.tile('Imported items', 'Pickaxe'), await admin.cell('Pockets', 8, 1));
  await admin.expectStored('Pockets', 'pickaxe', [{ x: 8, y: 1 }]);

  await page.goBack();
  await admin.visit('Export');
  await admin.link(/stoves\/boot.lua/).click();
  await expect(admin.panel('Source')).toContainText('PLUGIN:SaveData');
  await expect(admin.panel('Result')).toContainText('MODULE:SaveData');
  const [download] = await Promise.all([page.waitForEvent('download'), admin.button('Download zip').click()]);
  const files = unzipSync(readFileSync(await download.path()));
  expect(strFromU8(files['frostline/gamemode/schema/items/sh_pickaxe.lua'])).toContain('ITEM.weight = 2.25');
});
