// The game in real time, with a browser in place of its own. Every address but Quartermaster's is answered here.
import { join } from 'node:path';
import { CONNECTOR, createLua, Game, listedIn, NO_ANSWER_MS } from '../support/fivem/game.ts';
import { Screen } from './screen.ts';

/** In the game this is nui://game, which no other browser can load. */
export const ROOT_ORIGIN = 'https://game.invalid';

const TICK_MS = 20;

const ROOT_PAGE = `<!doctype html>
<body style="margin: 0; background: linear-gradient(#7fa6c9, #c9b48a 60%, #4d5a3c) fixed">
<iframe src="https://cfx-nui-quartermaster/nui/index.html" style="position: fixed; width: 100%; height: 100%; border: 0"></iframe>`;

export class LiveGame extends Game {
  #ticker = setInterval(() => this.command('tick', TICK_MS), TICK_MS);
  #isClosed = false;

  static async create() {
    return new LiveGame(await createLua());
  }

  async onRequest(request) {
    const response = await this.send({ ...request, signal: AbortSignal.timeout(NO_ANSWER_MS) });
    if (!this.#isClosed) this.command('respond', request.id, response);
  }

  /** Runs Lua as another resource, and resolves to the list of its results. */
  async run(code) {
    const id = this.begin(code);
    while (!this.results.has(id)) {
      if (this.errors.length > 0) throw new Error(this.errors.join('\n'));
      await new Promise((resolve) => setTimeout(resolve, TICK_MS));
    }
    return this.results.get(id);
  }

  /** Joins as a player whose game has this page for its browser. Resolves to the screen in the innermost frame. */
  async join(page, src, name, licence) {
    await page.route(`${ROOT_ORIGIN}/`, (route) => route.fulfill({ contentType: 'text/html', body: ROOT_PAGE }));
    await page.route('https://cfx-nui-quartermaster/**', (route) => {
      const path = new URL(route.request().url()).pathname.slice(1);
      const isListed = listedIn(CONNECTOR, 'files').includes(path);
      return route.fulfill(isListed ? { path: join(CONNECTOR, path) } : { status: 404 });
    });
    await page.route('https://quartermaster/*', (route) => {
      const isAnswered = !this.#isClosed && this.command('post', src, new URL(route.request().url()).pathname.slice(1));
      return route.fulfill({
        status: isAnswered ? 200 : 404,
        body: '{}',
        headers: { 'access-control-allow-origin': '*' },
      });
    });
    const pass = (message) => frames[0].postMessage(message, '*');
    // The page may have gone with its player.
    this.pages.set(src, (message) => page.evaluate(pass, message).catch(() => {}));

    this.command('join', src, name, { license: `license:${licence}` });
    await page.goto(ROOT_ORIGIN);
    return new Screen(page, '', page.frameLocator('iframe').frameLocator('iframe'));
  }

  close() {
    this.#isClosed = true;
    clearInterval(this.#ticker);
    super.close();
  }
}
