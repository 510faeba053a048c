import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { CLI, spawnServer } from '../support/cli.js';
import { signedIn } from '../support/http.ts';
import { expect, test } from './fixtures.ts';

test('closing the tab that started the world, and then ending its worker, loses nothing', async ({
  playAs,
  browser,
  server,
}) => {
  const [maren, tobias] = [await playAs('player'), await playAs('player2')];
  await expect(tobias.panel('Character')).toContainText('Tobias Quill');
  await maren.drag(maren.tile('Pockets', 'Radio'), await maren.cell('Salvage crate', 8, 1));
  await maren.synced();
  await maren.page.close();

  await tobias.drag(tobias.tile('Salvage crate', 'Radio'), await tobias.cell('Pockets', 8, 4));
  await tobias.synced();
  await tobias.page.close();
  const devtools = await browser.newBrowserCDPSession();
  const workers = async () =>
    (await devtools.send('Target.getTargets')).targetInfos.filter(({ url }) =>
      url.startsWith(`${server.url}/assets/world-worker`),
    );
  for (const { targetId } of await workers()) await devtools.send('Target.closeTarget', { targetId });
  await expect.poll(workers).toEqual([]);
  await (await playAs('player2')).expectStored('Pockets', 'radio', [{ x: 8, y: 4 }]);
});

test.describe('with its service worker', () => {
  test.use({ keepsFiles: true });

  test('it works offline after one visit, on pages and with icons that it has not seen', async ({
    newPage,
    server,
    playAs,
    openConsole,
    openDesigner,
  }) => {
    const page = await newPage();
    await page.goto(`${server.url}/`);
    await expect(page.getByText('The whole world lives in this browser')).toBeVisible();
    await page.getByRole('button', { name: 'Back up, restore or reset' }).click();
    await expect(page.getByText('works offline')).toBeVisible();
    await page.close();
    server.stop();

    const maren = await playAs('player');
    await maren.drag(maren.tile('Pockets', 'Radio'), await maren.cell('Salvage crate', 8, 1));
    await maren.expectStored('Salvage crate', 'radio', [{ x: 8 }]);
    await maren.iconsLoaded();
    await maren.page.close();

    const admin = await openConsole('items?id=rope');
    await expect(admin.field('Name')).toHaveValue('Coil of rope');
    const addresses = await admin.page
      .getByRole('navigation', { name: 'Pages' })
      .getByRole('link')
      .evaluateAll((links) => links.map(({ href }) => href));
    expect(addresses.filter((href) => !existsSync(`dist/static${href.slice(server.url.length)}/index.html`))).toEqual(
      [],
    );
    await openDesigner();
  });
});

test('a backup goes to a server and back, a damaged one changes nothing, and reset starts over', async ({
  playAs,
}, testInfo) => {
  const [data, fromServer] = [testInfo.outputPath('world'), testInfo.outputPath('server.qmbackup')];
  const cli = (...args) => expect(spawnSync(process.execPath, [CLI, ...args, '--data', data]).status).toBe(0);
  const maren = await playAs('player');
  const { page } = maren;
  const dialog = maren.dialog.last();
  const openDialog = () => page.getByRole('button', { name: 'Saved in this browser' }).click();
  async function restore(file) {
    await page.locator('[type=file]').setInputFiles(file);
    await dialog.getByRole('button', { name: 'Replace this world' }).click();
  }

  const atFirst = await maren.tile('Pockets', 'Radio').boundingBox();
  await maren.drag(maren.tile('Pockets', 'Radio'), await maren.cell('Pockets', 8, 1));
  await maren.synced();
  await openDialog();
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    dialog.getByRole('button', { name: 'Download a backup' }).click(),
  ]);
  cli('restore', await download.path());
  cli('verify');

  const served = await spawnServer(['--demo', '--port', '0', '--data', data]);
  const [there, admin] = [await signedIn(served.url, 'player'), await signedIn(served.url, 'admin')];
  const radio = (await there.items()).find(({ uniqueID }) => uniqueID === 'radio');
  await there.post('/api/actions', {
    id: 'a',
    type: 'move',
    item: radio.id,
    to: there.me.character.inventory,
    x: 7,
    y: 4,
  });
  const token = new URL((await admin.post('/api/invites', {})).body.url).hash.slice(1);
  await admin.post('/api/join', { token, name: 'Ann', password: 'a long password' });
  cli('backup', fromServer);
  await served.stop();
  expect(radio).toMatchObject({ x: 8, y: 1 });

  writeFileSync(`${fromServer}.cut`, readFileSync(fromServer).subarray(0, -200));
  await restore(`${fromServer}.cut`);
  await expect(dialog.getByRole('alert')).toHaveText(/That backup is damaged.*Nothing was changed/);
  await maren.expectStored('Pockets', 'radio', [{ x: 8, y: 1 }]);
  await dialog.getByRole('button', { name: 'Cancel' }).click();

  await restore(fromServer);
  await page.getByText('I have an account').click();
  await page.getByLabel('Name').fill('Ann');
  await page.getByLabel('Password').fill('a long password');
  await maren.press('Enter');
  await expect(page).toHaveURL(/characters$/);
  await page.goto(`${maren.url}/?as=player`);
  await maren.expectStored('Pockets', 'radio', [{ x: 7, y: 4 }]);

  await openDialog();
  await dialog.getByRole('button', { name: 'Reset to the demo…' }).click();
  await dialog.getByRole('button', { name: 'Delete this world' }).click();
  await page.getByRole('button', { name: /Maren Voss/ }).click();
  await expect.poll(() => maren.tile('Pockets', 'Radio').boundingBox()).toEqual(atFirst);
});
