import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { readSnapshotFile } from '../../../src/porting/servers/snapshot-file.ts';
import { ADA, openEmptyWorld, readDocument, snapshotWith } from '../../support/imported-world.ts';

const read = (bytes, size = bytes.length) => readSnapshotFile({ path: 'snapshot.json', size, read: () => bytes });
const TEXT = JSON.stringify(snapshotWith({ characters: [{ ...ADA, name: 'Zoë Müller' }] }), null, 2);

it('the manual’s example imports with nothing to report', async () => {
  const manual = readFileSync(new URL('../../../docs/snapshot.md', import.meta.url), 'utf8');
  const world = await openEmptyWorld();
  const report = await world.bringIn(await read(Buffer.from(manual.match(/```json\n(.*?)```/s)[1])));
  expect([report.findings, report.totals.placed]).toEqual([[], { stacks: 3, items: 14, money: 240 }]);
});

it.each([
  ['with a byte order mark and CRLF', Buffer.from(`\uFEFF${TEXT.replaceAll('\n', '\r\n')}`)],
  ['as UTF-16', Buffer.from(`\uFEFF${TEXT}`, 'utf16le')],
  ['as Windows-1252', Buffer.from(TEXT, 'latin1')],
])('is read %s', async (_how, bytes) => {
  expect((await read(bytes)).snapshot.characters[0].name).toBe('Zoë Müller');
});

it('takes null for what is left out, and Lua’s empty table for a list or an object', async () => {
  const items = [{ id: 1, uniqueID: 'bread', inventory: null, data: [] }];
  const { snapshot } = await readDocument(snapshotWith({ accounts: {}, shops: null, items }));
  expect(snapshot).toMatchObject({ accounts: [], shops: [], items: [{ id: '1', inventory: undefined, data: {} }] });
});

const nested = (depth) => JSON.parse(`${'{"a":'.repeat(depth)}1${'}'.repeat(depth)}`);

it.each([
  [{ format: undefined }, /"format" is "quartermaster-snapshot"/],
  [{ version: 2 }, /its version is 2, which needs a newer Quartermaster/],
  [{ characters: [{ ...ADA, identity: 2 ** 56 }] }, /characters\.0\.identity: .*SteamID64, needs quotes/],
  [{ characters: [{ ...ADA, cash: 5 }] }, /characters\.0.*cash/],
  [{ items: [{ id: 1, uniqueID: 'bread', quantity: '2' }] }, /items\.0\.quantity/],
  [{ items: [{ id: 1, uniqueID: 'bread', data: nested(300) }] }, /items\.0\.data.*200/],
])('names the cause when it cannot be read: %#', async (parts, cause) => {
  await expect(readDocument(snapshotWith(parts))).rejects.toThrow(cause);
});

it('refuses one that is cut off, and one that is too large before reading it', async () => {
  await expect(read(Buffer.from(TEXT.slice(0, -20)))).rejects.toThrow(/snapshot\.json cannot be read: .*JSON/);
  await expect(read(Buffer.from(TEXT), 2 ** 30)).rejects.toThrow('larger than 400 MB');
});
