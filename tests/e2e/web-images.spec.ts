// The cache's own interface, in a real browser. images-on-screen.spec.ts covers the tiles and the gallery.
import { crc32 } from 'node:zlib';
import { test as base, expect } from '@playwright/test';
import { build } from 'vite';
import { startImageHost } from './image-host.ts';

const test = base.extend({
  library: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const lib = { entry: 'src/webimage/web-images.ts', formats: ['iife'], name: 'webimage' };
      const [{ output }] = await build({ configFile: false, logLevel: 'error', build: { write: false, lib } });
      await use(output[0].code);
    },
    { scope: 'worker' },
  ],

  host: async ({ page, library }, use) => {
    const [host, site] = [await startImageHost(), await startImageHost()];
    await page.addInitScript(`${library}; window.WebImages = webimage.WebImages; window.host = '${host.url}';`);
    await page.addInitScript(() => {
      window.openCache = async (limits, scope = 'world') => {
        const images = new WebImages(scope, limits);
        await images.ready;
        return images;
      };
      window.widthOf = async ({ image }) => (await image.blob.text()).match(/width="(\d+)"/)[1];
      window.namesIn = (images) =>
        images
          .list()
          .map(({ name }) => name)
          .sort();
    });
    await page.goto(`${site.url}/blank`);
    await use(host);
    host.close();
    site.close();
  },
});

test('register saves, reports and fires its hook, and a name and its URL are interchangeable', async ({
  page,
  host,
}) => {
  const result = await page.evaluate(async () => {
    const images = await openCache();
    const events = [];
    images.WebImageDownloaded.add((...args) => events.push(args));
    const before = images.get('logo.png');
    await images.register('logo.png', `${host}/a.png`, (material, fromCache, error) =>
      events.push([material.flags, fromCache, error]),
    );
    await images.request(`${host}/a.png`);
    return [
      before,
      events,
      images.get(`${host}/a.png`).image === images.get('logo.png').image,
      images.get('logo.png', 'noclamp').flags,
    ];
  });
  expect(result).toEqual([
    undefined,
    [
      ['logo.png', 'world/logo.png'],
      ['noclamp smooth', false, undefined],
    ],
    true,
    'noclamp',
  ]);
  expect(host.requests).toEqual(['/a.png']);
});

test('register replaces an image, and falls back to the old copy or to an error', async ({ page, host }) => {
  const register = (name) =>
    page.evaluate(async (as) => {
      const images = await openCache();
      const [material, ...rest] = await new Promise((resolve) =>
        images.register(as, `${host}/a.png`, (...args) => resolve(args)),
      );
      return [material && (await widthOf(material)), ...rest];
    }, name);
  await register('logo.png');
  host.width = 20;
  expect(await register('logo.png')).toEqual(['20', false, undefined]);
  host.isDown = true;
  expect(await register('logo.png')).toEqual(['20', true, undefined]);
  expect(await register('other.png')).toEqual([undefined, false, 'The host answered with status 503.']);
});

test('a bare URL is named by its CRC, fetched once, and kept for its own world only', async ({ page, host }) => {
  const names = await page.evaluate(async () => {
    const images = await openCache();
    await Promise.all(Array.from({ length: 50 }, () => images.request(`${host}/a.gif`)));
    return [namesIn(await openCache()), namesIn(await openCache({}, 'another world'))];
  });
  expect([names, host.requests]).toEqual([[[`${crc32(`${host.url}/a.gif`)}.gif`], []], ['/a.gif']]);
});

test('two URLs with one CRC do not mix', async ({ page, host }) => {
  const [first, second] = findCollision((word, width) => `${host.url}/a.png?width=${width}&pad=${word}`);
  expect(crc32(first)).toBe(crc32(second));
  const widths = await page.evaluate(
    async (both) => {
      const images = await openCache();
      await Promise.all(both.map((url) => images.request(url)));
      const reopened = await openCache();
      return Promise.all(both.map((url) => widthOf(reopened.get(url))));
    },
    [first, second],
  );
  expect(widths).toEqual(['11', '22']);
});

/** A birthday search for two URLs with one CRC-32. */
function findCollision(urlFor) {
  const word = (index) => crc32(`${index}`).toString(36) + index.toString(36);
  const seen = new Map(
    Array.from({ length: 200_000 }, (_, index) => urlFor(word(index), 11)).map((url) => [crc32(url), url]),
  );
  for (let index = 0; ; index++) {
    const url = urlFor(word(index), 22);
    if (seen.has(crc32(url))) return [seen.get(crc32(url)), url];
  }
}

test('only so many downloads run at once', async ({ page, host }) => {
  const done = page.evaluate(async () => {
    const images = await openCache({ maxParallel: 2 });
    await Promise.all([1, 2, 3, 4, 5].map((index) => images.request(`${host}/stall${index}.png`)));
    return images.list().length;
  });
  for (const waiting of [2, 2, 2, 2, 1]) {
    await expect.poll(() => host.stalled.length).toBe(waiting);
    host.stalled.shift()();
  }
  expect(await done).toBe(5);
});

test('a host that hangs holds up only its own images', async ({ page, host }) => {
  const names = await page.evaluate(async () => {
    const images = await openCache();
    for (const index of [1, 2, 3, 4, 5, 6, 7]) images.request(`${host}/stall${index}.png`);
    await images.register('own.svg', `${location.origin}/own.svg`);
    return namesIn(images);
  });
  expect(names).toEqual(['own.svg']);
  await expect.poll(() => host.stalled.length).toBe(6);
});

test('another tab follows what is saved and wiped', async ({ page, host }) => {
  await page.evaluate(async () => {
    [window.here, window.there] = [await openCache(), await openCache()];
    await here.register('logo.png', `${host}/a.png`);
  });
  const namesThere = () => page.evaluate(() => namesIn(there));
  await expect.poll(namesThere).toEqual(['logo.png']);
  await page.evaluate(() => here.wipe());
  await expect.poll(namesThere).toEqual([]);
  expect(host.requests).toEqual(['/a.png']);
});

test('an error page, a non-image, an oversized file, a cut connection and a bad URL are never cached', async ({
  page,
  host,
}) => {
  const result = await page.evaluate(async () => {
    const images = await openCache({ maxFileBytes: 1024 });
    const errors = [];
    for (const url of [
      `${host}/404.png`,
      `${host}/page.png`,
      `${host}/big.png?bytes=5000`,
      `${host}/cut.png`,
      'javascript:alert(1)',
    ]) {
      errors.push((await images.register('x.png', url)).error);
    }
    return [errors, namesIn(images), namesIn(await openCache())];
  });
  expect(result).toEqual([
    [
      'The host answered with status 404.',
      'The file is not an image.',
      'The file is larger than 1 KB.',
      'The host could not be reached, or sent no image.',
      'That is not an http or https URL.',
    ],
    [],
    [],
  ]);
  expect(host.requests).toContain('/big.png');
});

test('the least recently used image is evicted at the cap, but not one that is on screen', async ({ page, host }) => {
  const kept = await page.evaluate(async () => {
    const images = await openCache({ maxBytes: 3000 });
    const save = (name) => images.register(name, `${host}/${name}?bytes=1000`);
    (await save('shown')).material.image.hold();
    await save('used');
    await save('idle');
    images.get('used');
    await save('new');
    return namesIn(await openCache());
  });
  expect([kept, host.requests.length]).toEqual([['new', 'shown', 'used'], 4]);
});

test('setting the clock back changes neither the wait after a failure nor which image is evicted', async ({
  page,
  host,
}) => {
  const kept = await page.evaluate(async () => {
    const before = await openCache();
    await before.register('old', `${host}/old?bytes=1000`);
    await before.request(`${host}/404.png`);
    const [wallTime, elapsed] = [Date.now(), performance.now()];
    Date.now = () => wallTime - 3_600_000;

    await before.request(`${host}/404.png`);
    performance.now = () => elapsed + 31_000;
    await before.request(`${host}/404.png`);

    const after = await openCache({ maxBytes: 2000 });
    for (const name of ['newer', 'newest']) await after.register(name, `${host}/${name}?bytes=1000`);
    return namesIn(after);
  });
  expect(host.requests.filter((path) => path === '/404.png')).toHaveLength(2);
  expect(kept).toEqual(['newer', 'newest']);
});

for (const [state, sabotage] of [
  ['unavailable', () => Object.defineProperty(window, 'indexedDB', { value: undefined })],
  [
    'full',
    () => {
      IDBObjectStore.prototype.put = () => {
        throw new DOMException('Full', 'QuotaExceededError');
      };
    },
  ],
]) {
  test(`with IndexedDB ${state}, images are kept in memory`, async ({ page, host }) => {
    await page.evaluate(sabotage);
    const result = await page.evaluate(async () => {
      const images = await openCache();
      await images.request(`${host}/a.png`);
      await images.request(`${host}/a.png`);
      const material = images.get(`${host}/a.png`);
      return [await widthOf(material), material.image.isOnDisk];
    });
    expect([result, host.requests]).toEqual([['10', false], ['/a.png']]);
  });
}
