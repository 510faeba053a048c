import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expectNoViolation } from '../support/axe.ts';
import { FIVEM_SERVERS } from '../support/game-servers/fivem/servers.ts';
import { writeGmodServer } from '../support/game-servers/gmod-server.ts';
import { helixServer } from '../support/game-servers/helix.ts';
import { expect, PHONE, test } from './fixtures.ts';

const chooseFolder = ({ page }, folder) => page.locator('[webkitdirectory]').setInputFiles(folder);
const countsOf = ({ page }, name) =>
  page
    .getByRole('row', { name: new RegExp(`^${name}`) })
    .first()
    .getByRole('cell');

test('a server’s folder is previewed and imported, and its owner drags a character’s item @long @core', async ({
  openConsole,
}) => {
  const server = helixServer();
  server.rows.ix_items.find(({ item_id }) => item_id === 4).x = 40;
  const folder = writeGmodServer(server, test.info().outputPath('garrysmod'));
  const admin = await openConsole('import-server');
  const { page } = admin;
  await chooseFolder(admin, folder);
  await expect(admin.panel('Recognised')).toContainText('Helix, with the schema harbour');
  await expect(countsOf(admin, 'Characters')).toHaveText(['3', '0', '0', '0', '0']);
  await expectNoViolation(page, 'the preview');
  expect((await admin.read('/admin/lists/rules?q=Marlow')).total).toBe(0);

  await page.reload();
  await admin.button('Import').click();
  await expect(page.getByText('Imported 3 characters and 12 items.')).toBeVisible();
  const download = page.waitForEvent('download');
  await admin.button('Report').click();
  const { totals, isDryRun } = JSON.parse(readFileSync(await (await download).path(), 'utf8'));
  expect([isDryRun, totals.placed, totals.read.stacks]).toEqual([false, totals.read, 12]);

  await admin.link(/pockets of Ada Marlow reached outside its grid/).click();
  const pockets = 'Ada Marlow: Pockets';
  await expect(admin.panel('About Ada Marlow')).toContainText('240');
  await admin.drag(admin.tile(pockets, 'Water'), await admin.cell(pockets, 6, 4));
  await admin.expectStored(pockets, 'water', [{ x: 6, y: 4 }]);
  await expectNoViolation(page, 'the inspector');

  await admin.visit('Import a server');
  await admin.button('Import another').click();
  await chooseFolder(admin, folder);
  await expect(admin.panel('Findings')).toContainText(/Water.*was moved or changed here. That is kept./);
  await admin.button('Take the game’s version').click();
  await expect(admin.panel('Findings')).toContainText(/Water.*The game’s version replaces that./);
  await admin.button('Import').click();
  await admin.confirm('Import');
  await admin.link('Look through their pockets').click();
  await admin.link(/^Ada Marlow/).click();
  await admin.expectStored(pockets, 'water', [{ x: 4, y: 1 }]);
});

test('a FiveM folder asks for its dump, and its pictures come only with the import @long', async ({ openConsole }) => {
  const { files, dump } = FIVEM_SERVERS.esx();
  const folder = test.info().outputPath('server');
  for (const [path, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), contents);
  }
  const admin = await openConsole('import-server', { ...PHONE, colorScheme: 'light' });
  const { page } = admin;
  const chooseDump = (text) =>
    page.locator('[type=file]').setInputFiles({ name: 'a.sql', mimeType: 'text/plain', buffer: Buffer.from(text) });
  await chooseFolder(admin, folder);
  await expect(admin.panel('Drop a database')).toBeVisible();
  await chooseDump('CREATE TABLE bans (id int);');
  await expect(page.getByRole('alert')).toContainText('a.sql has no characters');
  await expectNoViolation(page, 'a database that is not the game’s');

  await chooseDump(dump);
  await expect(admin.panel('Recognised')).toContainText('ox_inventory on ESX');
  await expectNoViolation(page, 'the preview');
  const pictures = Number(await countsOf(admin, 'Pictures').first().textContent());
  expect([pictures > 0, await admin.read('/admin/images')]).toEqual([true, []]);
  await page.reload();
  await admin.button('Import').click();
  await expect(admin.link('Look through their pockets')).toBeVisible();
  expect(await admin.read('/admin/images')).toHaveLength(pictures);
  await expectNoViolation(page, 'the report');
});
