import { strToU8, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { readDrop } from '../../../src/porting/files/drop.ts';
import { filesInZip } from '../../../src/porting/files/zip.ts';
import { LIMITS } from '../../../src/porting/limits.ts';
import { readItem } from '../../support/schemas.ts';

const named = (name) => `-- A thing\r\nITEM.name = "${name}"\r\nITEM.description = [[one\r\ntwo]]\r\n`;
const bytesOf = (text) => Buffer.from(text, 'latin1');

it.each([
  ['UTF-8 with a mark', Buffer.from(`\uFEFF${named('Café')}`), 'Café'],
  ['UTF-16', Buffer.from(`\uFEFF${named('Café')}`, 'utf16le'), 'Café'],
  ['UTF-16, big end first', Buffer.from(`\uFEFF${named('Café')}`, 'utf16le').swap16(), 'Café'],
  ['UTF-16 with no mark', Buffer.from(named('Café'), 'utf16le'), 'Café'],
  ['Windows-1252', bytesOf(named('Caf\xe9 \x93noir\x94 \x80')), 'Café “noir” €'],
  ['Windows-1251', bytesOf(named('\xd5\xeb\xe5\xe1')), 'Хлеб'],
  ['UTF-8 under one older line', Buffer.concat([bytesOf('-- \xa9 Me\n'), Buffer.from(named('Хлеб'))]), 'Хлеб'],
])('reads %s', async (_, bytes, name) => {
  expect((await readItem(bytes)).item).toMatchObject({ name, desc: 'one\ntwo' });
});

it('says when it has judged a code page, and takes one that is given', async () => {
  const polish = bytesOf(named('Kie\xb3basa'));
  expect((await readItem(polish)).problems[0].message).toMatch(/read as windows-1252/);
  expect(await readItem(polish, { codePage: 'windows-1250' })).toMatchObject({
    item: { name: 'Kiełbasa' },
    problems: [],
  });
});

describe('a zip', () => {
  const zip = (files) => Buffer.from(zipSync(Object.fromEntries(files.map(([path, text]) => [path, strToU8(text)]))));
  const open = (bytes) => readDrop('x', filesInZip('x.zip', bytes));
  const faultsOf = async (bytes) => (await open(bytes)).problems.map(({ file, message }) => `${file}: ${message}`);
  const inDirectory = (bytes) => bytes.indexOf('PK\x01\x02');

  it('keeps no path that leaves its folder', async () => {
    const paths = ['../a.lua', '/b.lua', 'C:/c.lua', 'd/..\\..\\e.lua'];
    const drop = await open(zip([...paths, 'good.lua'].map((path) => [path, 'x = 1'])));
    expect([drop.texts, drop.problems.length]).toEqual([[['good.lua', 'x = 1']], paths.length]);
  });

  it('is refused if it is cut short or is none', async () => {
    for (const bytes of [zip([['a.lua', 'x = 1']]).subarray(0, -9), Buffer.from('Rar!'), Buffer.alloc(0)])
      expect(() => filesInZip('x.zip', bytes)).toThrow('x.zip is not a zip file, or is damaged or cut short.');
  });

  it('loses a file that is damaged, too large, or larger than it says', async () => {
    const damaged = zip([['a.lua', 'x = 1']]);
    damaged[inDirectory(damaged) + 16] ^= 1;
    const large = zip([['a.lua', ' '.repeat(LIMITS.fileBytes + 1)]]);
    const lying = Buffer.from(large);
    lying.writeUInt32LE(10, inDirectory(lying) + 24);
    expect([await faultsOf(damaged), await faultsOf(large), await faultsOf(lying)].flat()).toEqual([
      'a.lua: It cannot be read: it is damaged in the zip.',
      'a.lua: It is larger than 2 MB.',
      'a.lua: It cannot be read: it unpacks to more than the zip says.',
    ]);
  });
});

it.each([
  [LIMITS.luaFiles + 1, 1, /more than 50,000 Lua files/],
  [40, LIMITS.fileBytes, /more than 64 MB/],
  [LIMITS.allFiles + 1, 1, /more than 200,000 files/],
])('refuses %i files of %i bytes before reading any', async (length, size, message) => {
  const files = Array.from({ length }, (_, index) => ({ path: `${index}.lua`, size, read: expect.unreachable }));
  await expect(readDrop('x', files)).rejects.toThrow(message);
});
