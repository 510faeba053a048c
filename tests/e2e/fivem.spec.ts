import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { EMBED_ORIGINS } from '../support/fivem/game.ts';
import { httpClient } from '../support/http.ts';
import { LiveGame, ROOT_ORIGIN } from './fivem-game.ts';
import { test as base, expect } from './fixtures.ts';
import { serveInThisProcess } from './servers.ts';

const TOKEN = 'a token for tests';

const SCRIPT = `
  inventory = exports.quartermaster
  drinks = 0
  inventory:RegisterUsableItem('water', function() drinks = drinks + 1 end, { label = 'Drink' })
  CreateThread(function()
    inventory:DefineItems({
      { uniqueID = 'water', name = 'Water', icon = 'water-bottle', weight = 0.5, maxQuantity = 10 },
      { uniqueID = 'pelt', name = 'Pelt', icon = 'animal-hide', width = 2, weight = 1, maxQuantity = 5 },
    })
  end)`;

const test = base.extend({
  // The game's Chromium is older than this check, which keeps an https page from framing a server on loopback.
  launchOptions: [
    ({ launchOptions }, use) =>
      use({ ...launchOptions, args: [...launchOptions.args, '--disable-features=LocalNetworkAccessChecks'] }),
    { scope: 'worker' },
  ],

  /** A new world, and a game server that is connected to it. */
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
  server: async ({}, use) => {
    const data = mkdtempSync(join(tmpdir(), 'quartermaster-'));
    const options = { data, demo: false, apiToken: TOKEN, embedOrigins: [...EMBED_ORIGINS, ROOT_ORIGIN] };
    let server = await serveInThisProcess(options);
    const api = httpClient(server.url, { authorization: `Bearer ${TOKEN}`, connection: 'close' });
    await api.request('PUT', '/api/game/settings', { gameDecidesAccess: true });

    const game = await LiveGame.create();
    game.command('set', { quartermaster_url: server.url, quartermaster_token: TOKEN });
    game.startConnector();
    game.startResource('script', SCRIPT);
    async function restart(meanwhile) {
      await server.stop();
      await meanwhile();
      server = await serveInThisProcess({ ...options, port: Number(new URL(server.url).port) });
    }
    await use({ game, api, restart });
    game.close();
    await server.stop();
    rmSync(data, { recursive: true, force: true });
    expect(game.errors).toEqual([]);
  },
});

test('a FiveM player joins, is given things, drags, uses, trades, sits out an outage and leaves @long', async ({
  server: { game, api, restart },
  newPage,
}) => {
  const page = await newPage({ showsIcons: true });
  const screen = await game.join(page, 12, 'Rook Alder', 'f00d');
  const ask = async (code) => (await game.run(`return ${code}`))[0];
  const expectCount = (holder, name, count) =>
    expect.poll(() => ask(`inventory:GetItemCount(${holder}, '${name}')`)).toBe(count);
  const expectFocus = (hasFocus) => expect.poll(() => game.look(12).hasFocus).toBe(hasFocus);
  async function open() {
    // The key does nothing until the page has loaded.
    await expect(() => {
      game.command('press', 12, 'F2');
      expect(game.look(12).hasFocus).toBe(true);
    }).toPass();
    await expect(screen.grid('Pockets')).toBeVisible();
  }
  async function close() {
    await page.keyboard.press('Escape');
    await expectFocus(false);
    await expect(page.frameLocator('iframe').locator('iframe')).toBeHidden();
  }

  let pocketsAlone;
  await test.step('give and open', async () => {
    expect(await ask("inventory:AddItem(12, 'water', 3)")).toBe(true);
    await ask("inventory:AddItem(12, 'pelt', 2, { grade = 3 })");
    await ask('inventory:AddMoney(12, 100)');
    await open();
    await expect(screen.tile('Pockets', 'Water')).toBeVisible();
    pocketsAlone = await screen.grid('Pockets').boundingBox();
    await close();
  });

  await test.step('drag out of a stash, and use', async () => {
    await game.run(`
      TriggerEvent('inventory:setInventory', 'Locker', 3, 50, 0, { { name = 'rope', label = 'Rope', weight = 1 } })
      TriggerEvent('inventory:openSecondaryInventory', 'Locker', 12)`);
    await expectFocus(true);
    await expect(screen.tile('Locker', 'Rope')).toBeVisible();
    expect(await screen.grid('Pockets').boundingBox()).toEqual(pocketsAlone);
    await screen.drag(screen.tile('Locker', 'Rope'), await screen.cell('Pockets', 5, 3));
    await expectCount(12, 'rope', 1);
    await expectCount("'Locker'", 'rope', 0);

    await screen.choose(screen.tile('Pockets', 'Water'), 'Drink');
    await expect.poll(() => ask('drinks')).toBe(1);
    await expectCount(12, 'water', 2);
    await close();
  });

  await test.step('buy and sell', async () => {
    await game.run(`
      TriggerEvent('inventory:openBuyInventory', 12, {
        name = 'Kiosk', items = { ['0'] = { name = 'bread', label = 'Bread', weight = 0.4, price = 30 } },
      })`);
    await expect(screen.tile('Kiosk', 'Bread')).toBeVisible();
    await screen.drag(screen.tile('Kiosk', 'Bread'), await screen.cell('Pockets', 6, 3));
    await expect.poll(() => ask('inventory:GetMoney(12)')).toBe(70);
    await close();

    await game.run(`
      TriggerEvent('inventory:openSellInventory', 12, { name = 'Furrier', items = { ['0'] = {
        name = 'pelt', price = 'By grade', priceMethod = function(data, quantity) return data.grade * 7 * quantity end,
      } } })`);
    await expect(screen.panel('Furrier')).toContainText('42');
    await screen.pickUp(screen.tile('Pockets', 'Pelt'));
    await screen.carryTo(screen.grid('Furrier'));
    await expect(screen.verdict).toContainText('42');
    await page.mouse.up();
    await expect.poll(() => ask('inventory:GetMoney(12)')).toBe(112);
  });

  await test.step('lost replies and a restart double nothing', async () => {
    const answered = new Set();
    game.network = ({ url, headers }) => {
      const request = headers['Idempotency-Key'] ?? url;
      if (answered.has(request)) return undefined;
      answered.add(request);
      return 'loseReply';
    };
    await screen.choose(screen.tile('Pockets', 'Water'), 'Drink');
    await expect.poll(() => ask('drinks')).toBe(2);

    // This one is carried out, and its repeats are held back until the server has been restarted.
    const faults = ['loseReply'];
    game.network = ({ url }) => (url.endsWith('/transactions') ? (faults.shift() ?? 'refuse') : undefined);
    const [isAdded, reason, { key }] = await game.run("return inventory:AddItem(12, 'water', 5)");
    expect([isAdded, reason]).toEqual([false, 'unknown']);
    await restart(async () => {
      await expect(screen.connection).not.toHaveText('Connected');
      await close();
    });
    game.network = () => undefined;
    await expect.poll(() => ask(`inventory:Retry('${key}')`)).toBe(true);

    await open();
    await expect(screen.tile('Pockets', 'Water')).toContainText('6');
    await expect(screen.panel('Furrier')).toHaveCount(0);
    expect([await ask("inventory:GetItemCount(12, 'water')"), await ask('drinks')]).toEqual([6, 2]);
  });

  await test.step('a page that has gone gives the focus back, and returns', async () => {
    await page.frames().at(-1).goto('about:blank');
    await expectFocus(false);
    await open();
    await page.waitForTimeout(500);
  });

  await test.step('drop out', async () => {
    game.command('drop', 12);
    await page.close();
    const character = async () => (await api.get('/api/game/characters')).body.characters;
    await expect.poll(character).toMatchObject([{ name: 'Rook Alder', money: 112, isPlayed: false }]);
  });
});
