import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { databaseNameAt, loadDatabase } from '../support/indexeddb-dump.ts';
import { expect, test } from './fixtures.ts';

const FORMATS = 'tests/fixtures/formats';

test.use({ isStatic: true });

/** The values of each kind of line in a backup that the page downloads. */
async function backupFrom({ page, dialog }) {
  await page.getByRole('button', { name: 'Saved in this browser' }).click();
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    dialog.getByRole('button', { name: 'Download a backup' }).click(),
  ]);
  await page.keyboard.press('Escape');
  const text = gunzipSync(readFileSync(await download.path())).toString();
  const lines = text.trim().split('\n');
  return (wanted) => lines.map((line) => JSON.parse(line)).flatMap(([kind, value]) => (kind === wanted ? [value] : []));
}

for (const format of readdirSync(FORMATS).filter((each) => existsSync(`${FORMATS}/${each}/indexeddb.json.gz`))) {
  test(`a world that a browser stored in format ${format} opens whole, and play goes on @long`, async ({
    newPage,
    playAs,
    openConsole,
    server,
  }) => {
    const dump = JSON.parse(gunzipSync(readFileSync(`${FORMATS}/${format}/indexeddb.json.gz`)));
    const stored = (table) => dump.tables[table]?.values ?? [];
    expect(dump.version).toBe(Number(format));
    const blank = await newPage();
    await blank.route('**/blank', (route) => route.fulfill({ contentType: 'text/html', body: '' }));
    await blank.goto(`${server.url}/blank`);
    await blank.evaluate(loadDatabase, [databaseNameAt(server.url), dump]);

    const maren = await playAs('player');
    await expect(maren.page.locator('body')).toHaveCSS('background-color', 'rgb(10, 16, 32)');
    await maren.expectStored('Salvage crate', 'radio', [{ x: 8, y: 1 }]);
    await maren.expectStored('Pockets', 'lantern', [{ quantity: 1 }]);

    const backedUp = await backupFrom(maren);
    const patches = (entity, table) => stored(table).map(({ record }) => ({ entity, id: record.id, after: record }));
    const entries = stored('ledger').map(({ row }) => row);
    expect(backedUp('quartermaster-backup')).toMatchObject(stored('meta'));
    expect(backedUp('record')).toEqual([
      ...stored('records'),
      ...patches('inventory', 'inventories'),
      ...patches('item', 'items'),
    ]);
    expect(backedUp('entry')).toEqual(entries);
    expect(backedUp('receipt')).toEqual(expect.arrayContaining(stored('receipts')));
    expect(backedUp('request')).toEqual(expect.arrayContaining(stored('requestReceipts')));
    expect(backedUp('imageFile')).toEqual(
      stored('imageFiles').map(({ id, bytes }) => ({ id, bytes: Buffer.from(bytes).toString('base64') })),
    );

    await maren.drag(maren.tile('Salvage crate', 'Radio'), await maren.cell('Pockets', 8, 1));
    await maren.expectStored('Pockets', 'radio', [{ x: 8, y: 1 }]);

    const admin = await openConsole('items?id=rope');
    await expect(admin.field('Name')).toHaveValue('Tarred rope ⚓');
    const radio = entries.find(({ type }) => type === 'move').changes[0].id;
    const history = await admin.read(`/admin/ledger?item=${radio}`);
    expect(history.rows.map(({ type }) => type)).toEqual(['move', 'move', 'move', 'createDemo']);
    const totals = stored(format === '1' ? 'turnover' : 'hourlyTotals');
    expect(totals.length).toBeGreaterThan(0);
    expect((await admin.read('/admin/overview?from=0')).turnover).toEqual(totals);
  });
}
