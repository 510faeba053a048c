// A stand-in for a game's own page, on another site, with the player screen in a frame.
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { httpClient } from '../support/http.ts';
import { Screen } from './screen.ts';
import { serveInThisProcess } from './servers.ts';

const TOKEN = 'a token for tests';

export const SCENE = [0, 200, 255];

const GAME_PAGE = `<!doctype html>
<body style="margin: 0; background: rgb(${SCENE})">
<iframe style="position: fixed; width: 100%; height: 100%; border: 0"></iframe>
<script>
  window.heard = [];
  addEventListener('message', ({ data }) => heard.push(data));
</script>`;

/** The game's page, and a demo server that lets it frame the screen. */
export async function startGame({ plugins = [] } = {}) {
  const site = createServer((_request, response) => response.setHeader('content-type', 'text/html').end(GAME_PAGE));
  await once(site.listen(0, '127.0.0.1'), 'listening');
  // To a browser, this name and the server's address are different sites.
  const origin = `http://localhost:${site.address().port}`;
  const data = mkdtempSync(join(tmpdir(), 'quartermaster-'));
  const options = { data, demo: true, plugins, apiToken: TOKEN, embedOrigins: [origin] };
  let server = await serveInThisProcess(options);
  const { url } = server;
  const api = httpClient(url, { authorization: `Bearer ${TOKEN}`, connection: 'close' });

  return {
    origin,
    url,
    api,
    linkFor: async (identity) => (await api.post('/api/sign-in-links', { identity })).body.url,
    /** Runs `meanwhile` with the server down. */
    async restart(meanwhile) {
      await server.stop();
      await meanwhile();
      server = await serveInThisProcess({ ...options, port: Number(new URL(url).port) });
    },
    async stop() {
      await server.stop();
      site.close().closeAllConnections();
      rmSync(data, { recursive: true, force: true });
    },
  };
}

export class FramedScreen extends Screen {
  constructor(page, game) {
    super(page, game.url, page.frameLocator('iframe'));
    this.game = game;
  }

  /** Loads the game's page, with that address in its frame. */
  async frame(address) {
    await this.ready;
    await this.page.goto(this.game.origin);
    await this.setFrame(address);
  }

  setFrame(address) {
    return this.page.locator('iframe').evaluate((frame, src) => Object.assign(frame, { src }) && undefined, address);
  }

  /** As the game server. */
  async read(path) {
    return (await this.game.api.get(`/api${path}`)).body;
  }

  tell(type) {
    return this.page.evaluate((message) => frames[0].postMessage(message, '*'), { source: 'quartermaster-game', type });
  }

  /** Asserts on every message that the game has had so far. */
  expectHeard(...types) {
    const messages = types.map((type) => ({ source: 'quartermaster', type }));
    return expect.poll(() => this.page.evaluate(() => window.heard)).toEqual(messages);
  }

  /** The colour that is drawn at a point, as red, green and blue. */
  async colourAt({ x, y }) {
    const png = await this.page.screenshot({ clip: { x, y, width: 1, height: 1 } });
    return this.page.evaluate(
      async (bytes) => {
        const canvas = new OffscreenCanvas(1, 1).getContext('2d');
        canvas.drawImage(await createImageBitmap(new Blob([Uint8Array.from(bytes)])), 0, 0);
        return [...canvas.getImageData(0, 0, 1, 1).data.slice(0, 3)];
      },
      [...png],
    );
  }
}
