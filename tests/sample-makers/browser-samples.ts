import { writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, test } from '../e2e/fixtures.ts';
import { databaseNameAt, dumpDatabase } from '../support/indexeddb-dump.ts';
import { png } from '../support/pictures.ts';
import { sampleFile } from './output.ts';

test.use({ isStatic: true });

test('indexeddb.json.gz', async ({ playAs, openConsole, openDesigner, server }) => {
  const maren = await playAs('player');
  await maren.drag(maren.tile('Pockets', 'Radio'), await maren.cell('Pockets', 8, 1));
  await maren.expectStored('Pockets', 'radio', [{ x: 8, y: 1 }]);
  await maren.drag(maren.tile('Pockets', 'Radio'), await maren.cell('Salvage crate', 8, 1));
  await maren.expectStored('Salvage crate', 'radio', [{ x: 8, y: 1 }]);

  const odile = await playAs('admin');
  await odile.run('/chargiveitem "Maren Voss" lantern 1');
  await maren.expectStored('Pockets', 'lantern', [{ quantity: 1 }]);

  const admin = await openConsole('items?id=rope');
  await admin.field('Name').fill('Tarred rope ⚓');
  await admin.button('Browse for the icon').click();
  await admin.dialog.locator('[type=file]').setInputFiles({ name: 'rope.png', mimeType: 'image/png', buffer: png(90) });
  await expect(admin.dialog).toHaveCount(0);
  await admin.save();

  const ines = await openDesigner();
  await ines.openPreset('City life');
  await ines.publishTo('Everyone');
  await expect(maren.page.locator('body')).toHaveCSS('background-color', 'rgb(10, 16, 32)');

  const dump = await maren.page.evaluate(dumpDatabase, databaseNameAt(server.url));
  writeFileSync(sampleFile('indexeddb.json.gz'), gzipSync(JSON.stringify(dump)));
});
