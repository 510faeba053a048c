import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { batchesOf } from '../../../src/core/images/batches.ts';
import { checkImage } from '../../../src/core/images/checking.ts';
import { isUploaded } from '../../../src/core/images/icon-path.ts';
import { say } from '../../../src/core/messages/message.ts';
import { iconOf, idOf, png, pngChunk } from '../../support/pictures.ts';

// One gradient of 12×9 pixels, as an ordinary encoder writes it in each format.
const FOLDER = 'tests/fixtures/images';
const sample = (name) => readFileSync(`${FOLDER}/${name}`);
const MEGABYTE = 2 ** 20;

async function verdictOn(bytes) {
  const checked = await checkImage(Buffer.from(bytes));
  return checked.problem ? say(checked.problem) : 'ok';
}

describe.each(readdirSync(FOLDER))('%s', (name) => {
  const bytes = sample(name);

  it('is known by its hash and its format, with its size', async () => {
    const id = idOf(bytes, name.split('.')[1].replace('jpg', 'jpeg'));
    expect(await checkImage(bytes)).toEqual({ value: { id, size: bytes.length, width: 12, height: 9 } });
  });

  it('is refused wherever it is cut short', async () => {
    const lengths = Array.from({ length: bytes.length }, (_, length) => length);
    const verdicts = await Promise.all(lengths.map((length) => verdictOn(bytes.subarray(0, length))));
    expect(verdicts).not.toContain('ok');
    expect(verdicts.at(-1)).toBe('It is damaged or cut short.');
  });

  it('is refused or within the limits, whichever bytes are changed', async () => {
    const changes = fc.array(fc.tuple(fc.nat(bytes.length - 1), fc.nat(255)), { minLength: 1, maxLength: 6 });
    const holds = fc.asyncProperty(changes, async (changed) => {
      const copy = Buffer.from(bytes);
      for (const [at, value] of changed) copy[at] = value;
      const { value, problem } = await checkImage(copy);
      return problem !== undefined || [value.width, value.height].every((side) => side >= 1 && side <= 4096);
    });
    await fc.assert(holds, { seed: 7, numRuns: 150 });
  });
});

it.each([
  ['<svg xmlns="http://www.w3.org/2000/svg"><script>alert(1)</script></svg>', /SVG or HTML/],
  ['\uFEFF\n <?xml version="1.0"?><svg/>', /SVG or HTML/],
  ['<!doctype html><script>alert(1)</script>', /SVG or HTML/],
  ['GIF89a\x01\x00\x01\x00\x00\x00\x00<script>alert(1)</script>;', /damaged/],
  ['BM is how a bitmap starts', /not a PNG, JPEG, WebP or GIF/],
  ['', /not a PNG, JPEG, WebP or GIF/],
])('refuses %j', async (text, reason) => {
  expect(await verdictOn(text)).toMatch(reason);
});

it('refuses a PNG with a changed pixel or with no pixels, and takes one with bytes after its end', async () => {
  const whole = png(7);
  const changed = Buffer.from(whole);
  changed[45] ^= 1;
  expect(await verdictOn(changed)).toMatch(/damaged/);
  expect(await verdictOn(Buffer.concat([whole.subarray(0, 33), pngChunk('IEND')]))).toMatch(/damaged/);
  expect(await verdictOn(Buffer.concat([whole, Buffer.from('\r\n')]))).toBe('ok');
});

it('does not take the end of a JPEG’s thumbnail for its own', async () => {
  const photo = sample('baseline.jpg');
  const segment = Buffer.from([0xff, 0xe1, 0, 0]);
  segment.writeUInt16BE(photo.length + 2, 2);
  const withThumbnail = Buffer.concat([photo.subarray(0, 2), segment, photo, photo.subarray(2)]);
  expect(await verdictOn(withThumbnail)).toBe('ok');
  expect(await verdictOn(withThumbnail.subarray(0, -10))).toMatch(/cut short/);
});

it('takes a file of 4 MB, and no byte more', async () => {
  const padded = (size) => png(0, { chunks: [pngChunk('teXt', Buffer.alloc(size - png().length - 12))] });
  expect(await verdictOn(padded(4 * MEGABYTE))).toBe('ok');
  expect(await verdictOn(padded(4 * MEGABYTE + 1))).toBe('It is larger than 4 MB.');
});

it('refuses a small file that is a huge picture', async () => {
  expect(await verdictOn(png(0, { width: 4096, height: 1 }))).toBe('ok');
  expect(await verdictOn(png(0, { width: 1, height: 4097 }))).toBe(
    'It is 1×4097 pixels, and no side may be over 4096.',
  );

  // Its header still says 12×9.
  const gif = Buffer.from(sample('still.gif'));
  gif.writeUInt16LE(60_000, gif.indexOf(Buffer.from([0x2c, 0, 0, 0, 0])) + 5);
  expect(await verdictOn(gif)).toMatch(/60000×9 pixels/);

  const frames = Array(101).fill(pngChunk('fcTL', Buffer.alloc(26)));
  expect(await verdictOn(png(0, { width: 1000, height: 1000, chunks: frames }))).toMatch(/cannot have 101 frames/);
});

it('gives the same id on a page without Web Crypto', async () => {
  const subtle = vi.spyOn(crypto, 'subtle', 'get').mockReturnValue(undefined);
  const { value } = await checkImage(png(3)).finally(() => subtle.mockRestore());
  expect(value.id).toBe(idOf(png(3)));
});

it('takes only an image’s own path for an uploaded icon', () => {
  const icon = iconOf(png());
  const others = ['/api/images/../admin/options', `${icon}/../../me`, icon.replace('.png', '.svg'), `/x${icon}`];
  expect([icon, ...others].filter(isUploaded)).toEqual([icon]);
});

it('batches by size and by count, and puts a large file alone', () => {
  const lengthsOf = (sizes) => batchesOf(sizes.map((size) => ({ size }))).map(({ length }) => length);
  expect(lengthsOf([0.5, 0.5, 0.1, 4, 0.1].map((size) => size * MEGABYTE))).toEqual([2, 1, 1, 1]);
  expect(lengthsOf(Array(450).fill(10))).toEqual([200, 200, 50]);
});
