import { crc32 } from 'node:zlib';
import { expect, it } from 'vitest';
import { nameFor } from '../../../src/webimage/names.ts';

it.each([
  ['https://example.com/logo.png', 'png'],
  ['https://example.com/photos/Café.JPG', 'JPG'],
  ['https://example.com/a.jpg?size=2', 'png'],
  ['https://example.com', 'png'],
  ['https://example.com/avatar', 'png'],
])('names %s by its CRC-32, with the extension %s', (url, extension) => {
  expect(nameFor(url, () => false)).toBe(`${crc32(url)}.${extension}`);
});
