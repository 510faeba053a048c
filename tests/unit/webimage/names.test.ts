import { crc32 } from 'node:zlib';
import { expect, it } from 'vitest';
import { nameFor } from '../../../src/webimage/names.ts';

it.each([
  ['https://example.com/logo.png', 'png'],
  ['https://example.com/photos/Café.JPG', 'JPG'],
  ['https://example.com/a.jpg?size=2', 'jpg'],
  ['https://example.com/blue.png?x=1.5', 'png'],
  ['https://example.com/blue.gif#v1.2', 'gif'],
  ['https://example.com/get?file=/a.gif', 'png'],
  ['https://example.com/icons/v1.5', 'png'],
  ['https://example.com/image.php', 'png'],
  ['https://[', 'png'],
  ['https://example.com', 'png'],
  ['https://example.com/avatar', 'png'],
])('names %s by its CRC-32, with the extension %s', (url, extension) => {
  expect(nameFor(url, () => false)).toBe(`${crc32(url)}.${extension}`);
});
