import { chromium } from '@playwright/test';
import { build } from 'vite';
import { afterAll, beforeAll, describe } from 'vitest';
import { ensureChromium, QUIET_FLAGS } from '../../scripts/lib/chromium.js';
import { storeContract } from '../support/store-contract.ts';

describe('the IndexedDB store, in Chromium', () => {
  let browser;
  let page;
  let lastName = 0;

  beforeAll(async () => {
    const lib = { entry: 'mock-server/store/indexeddb/indexeddb-store.ts', formats: ['iife'], name: 'stores' };
    const [{ output }] = await build({ configFile: false, logLevel: 'warn', build: { write: false, lib } });
    browser = await chromium.launch({ executablePath: await ensureChromium(), args: QUIET_FLAGS });
    page = await browser.newPage();
    // Answered here, so nothing is asked of the network.
    await page.route('http://localhost/', (route) => route.fulfill({ contentType: 'text/html', body: '' }));
    await page.addInitScript(`${output[0].code}; window.stores = stores;`);
    await page.goto('http://localhost/');
  });

  afterAll(() => browser?.close());

  /** Through JSON, which carries half a surrogate pair where the browser's protocol would not. */
  async function call(name, method, args) {
    const reply = await page.evaluate(
      async ([name, method, json]) => {
        window[name] ??= await window.stores.openIndexedDbStore(name);
        const given = JSON.parse(json, (key, value) => (key === 'bytes' ? new Uint8Array(value) : value));
        const result = await window[name][method](...given);
        // Bytes and maps come back as lists.
        const isSequence = typeof result === 'object' && (result?.[Symbol.asyncIterator] ?? result?.[Symbol.iterator]);
        return JSON.stringify({ result: isSequence ? await Array.fromAsync(result) : result });
      },
      [name, method, JSON.stringify(args, (key, value) => (key === 'bytes' ? [...value] : value))],
    );
    return JSON.parse(reply).result;
  }

  function open() {
    const name = `world${++lastName}`;
    const own = {
      // biome-ignore lint/suspicious/noThenProperty: or awaiting the proxy would call it
      then: undefined,
      async *scanRecords(...args) {
        yield* await call(name, 'scanRecords', args);
      },
    };
    return new Proxy(own, {
      get: (_, method) => (method in own ? own[method] : (...args) => call(name, method, args)),
    });
  }

  // A reload drops the connection with no goodbye, as closing a tab does.
  storeContract(open, (store) => page.reload().then(() => store));
});
