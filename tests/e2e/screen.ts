import { expect } from '@playwright/test';

/** The player screen as a person uses it: by names, cells and the pointer. */
export class Screen {
  /** Actions that the page has sent to the server. */
  sent = [];
  #answered = new Set();

  /** `root` is the frame that the screen is in, if it is in one. */
  constructor(page, url, root = page) {
    this.page = page;
    this.root = root;
    this.url = url;
    this.footprint = root.locator('[data-drop]');
    this.verdict = root.locator('[data-verdict]');
    this.announcer = root.locator('[data-announcer]');
    this.dialog = root.getByRole('dialog');
    this.messages = root.getByRole('log');
    this.replies = root.getByRole('region', { name: 'Replies' });
    this.connection = root.getByRole('status', { name: 'Connection' });
    page.on('websocket', (socket) => {
      for (const way of ['sent', 'received']) socket.on(`frame${way}`, ({ payload }) => this.#hear(way, payload));
    });
    this.ready = page.exposeFunction('onFrame', (way, text) => this.#hear(way, text));
  }

  #hear(way, text) {
    const message = JSON.parse(text);
    if (way === 'sent' && message.id) this.sent.push(message);
    for (const { id } of message.replies ?? []) this.#answered.add(id);
  }

  /** A GET as this page's player, from the server or from the static build's worker. */
  read(path) {
    return this.page.evaluate(
      (url) => window.askWorker?.(url) ?? fetch(url).then((reply) => reply.json()),
      `/api${path}`,
    );
  }

  panel(name) {
    return this.root.getByRole('region', { name, exact: true });
  }

  grid(name) {
    return this.panel(name).locator('[data-inventory-id]');
  }

  /** By the name printed on it. */
  tile(panel, name) {
    return this.panel(panel)
      .locator('[data-item-id]')
      .filter({ has: this.root.getByText(name, { exact: true }) });
  }

  slot(id) {
    return this.root.locator(`[data-slot="${id}"]`);
  }

  meter(name) {
    return this.panel('Character').getByRole('meter', { name });
  }

  /** The middle of a cell, counted from (1, 1). */
  async cell(panel, x, y) {
    const grid = this.grid(panel);
    const box = await grid.boundingBox();
    const size = box.width / (await grid.evaluate((element) => Number(element.style.getPropertyValue('--columns'))));
    return { x: box.x + (x - 0.5) * size, y: box.y + (y - 0.5) * size };
  }

  /** Presses on a tile's top left cell, or on a point, and starts to drag. */
  async pickUp(from) {
    const { x, y } = 'x' in from ? from : await corner(from);
    await this.page.mouse.move(x, y);
    await this.page.mouse.down();
    await this.page.mouse.move(x + 5, y + 3);
  }

  async carryTo(to) {
    const { x, y } = 'x' in to ? to : await corner(to);
    await this.page.mouse.move(x, y, { steps: 3 });
  }

  async drag(from, to) {
    await this.pickUp(from);
    await this.carryTo(to);
    await this.page.mouse.up();
  }

  async choose(tile, command) {
    await tile.click({ button: 'right' });
    await this.root.getByRole('menu').getByText(command, { exact: true }).click();
  }

  async chooseFromMenu(command) {
    await this.root.getByRole('button', { name: 'Menu' }).click();
    await this.root.getByRole('menu').getByText(command, { exact: true }).click();
  }

  async press(...keys) {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  /** Runs a line in the console, which stays open. */
  async run(line) {
    if (!(await this.root.getByRole('dialog', { name: 'Commands' }).isVisible())) await this.press('/');
    await this.root.getByRole('combobox', { name: 'Command' }).fill(line);
    await this.press('Enter');
  }

  async open(container) {
    await this.root.getByRole('navigation').getByRole('button', { name: container }).click();
  }

  async travel(place) {
    await this.root.getByRole('list', { name: 'Travel' }).getByRole('button', { name: place }).click();
    await expect(this.root.getByRole('heading', { name: place })).toBeVisible();
    await expect(this.root.locator('[data-parts=opened] [data-surface]')).toHaveCount(2);
  }

  /** For a page that was opened with `showsIcons`. */
  async iconsLoaded() {
    await expect(this.root.locator('.tile-art:not(.game-icon, img)')).toHaveCount(0);
  }

  /** Waits until the server has answered everything that the page has sent. */
  async synced() {
    await expect.poll(() => this.sent.filter(({ id }) => !this.#answered.has(id))).toEqual([]);
  }

  /** Asserts on what the server holds, rather than on what the page shows. */
  async expectStored(panel, uniqueID, stacks) {
    const id = await this.grid(panel).getAttribute('data-inventory-id');
    const stored = async () => {
      const { items } = await this.read(`/inventories/${id}`);
      return items.filter((item) => item.uniqueID === uniqueID);
    };
    await expect.poll(stored).toMatchObject(stacks);
  }
}

async function corner(locator) {
  const { x, y } = await locator.boundingBox();
  return { x: x + 14, y: y + 20 };
}
