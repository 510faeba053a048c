import { describe, expect, it } from 'vitest';
import { httpClient } from '../../support/http.ts';
import { replayLedger } from '../../support/invariants.ts';
import { outcomeOf, serveTown, TOKEN } from '../../support/served-town.ts';
import { find } from '../../support/town.ts';

const COPPER = { name: 'copper', label: 'Copper', quantity: 6, weight: 0.5, stackable: true };

async function scene() {
  const town = await serveTown();
  const maren = await town.as('player');
  const stacksIn = async (name) =>
    (await town.server.get(`/api/inventories/${name}`)).body.items?.map(({ uniqueID, quantity, x, y }) => [
      uniqueID,
      quantity,
      x,
      y,
    ]);
  const canRead = async (id) => (await maren.get(`/api/inventories/${id}`)).status === 200;
  return { town, maren, stacksIn, canRead, fire: town.fire };
}

describe('over HTTP', () => {
  it('createInventory makes one that outlasts a restart, and never overwrites', async () => {
    const { town, fire, stacksIn } = await scene();
    const id = await fire('createInventory', 'vault', 4, 30);
    await fire('setInventory', 'vault', null, null, null, [COPPER]);
    expect(await fire('createInventory', 'vault', 9, 90)).toBe('nameInUse');
    expect(await fire('createSecondaryInventoryTemp', 'vault', 9, 90)).toBe('nameInUse');

    await town.restart();
    expect((await town.server.get('/api/inventories/vault')).body).toMatchObject({
      id,
      w: 5,
      h: 4,
      maxWeight: 30,
      weight: 3,
    });
    expect(await town.fire('createInventory', 'vault', 9, 90, true)).toBe(id);
    expect(await stacksIn('vault')).toEqual([]);
  });

  it('of two at once under one name, one is refused', async () => {
    const { fire } = await scene();
    const outcomes = await Promise.all([fire('createInventory', 'x', 1, 1), fire('createInventory', 'x', 2, 2)]);
    expect(outcomes.filter((outcome) => outcome === 'nameInUse')).toHaveLength(1);
  });

  it('openSecondaryInventory opens it for that player alone, and creates only if asked', async () => {
    const { town, maren, fire, canRead } = await scene();
    expect(await fire('openSecondaryInventory', 'shed', 1)).toBe('unknownInventory');
    const id = await fire('openSecondaryInventory', 'shed', 1, true, 2, 10);
    expect(await canRead('shed')).toBe(true);
    expect(outcomeOf(await (await town.as('player2')).get('/api/inventories/shed'))).toBe('noAccess');
    expect(await maren.act({ type: 'move', item: find(maren.character().getInv(), 'radio').id, to: id })).toBe('ok');

    expect(await fire('openSecondaryInventory', 'shed', 1, true, 9, 99)).toBe(id);
    expect(await maren.read('/inventories/shed')).toMatchObject({ h: 2, items: [{ uniqueID: 'radio' }] });
    expect([await fire('openSecondaryInventory', 'shed', 4), await fire('openSecondaryInventory', 'shed', 99)]).toEqual(
      ['notConnected', 'unknownPlayer'],
    );
  });

  it('setInventory places by index, defines unknown names, and logs what it replaced', async () => {
    const { town, fire, stacksIn } = await scene();
    const items = { 0: { name: 'pistol' }, 1: { name: 'apple', quantity: 11 }, 7: COPPER };
    await fire('setInventory', 'cart', 3, 100, 999, items);
    expect(await stacksIn('cart')).toEqual([
      ['pistol', 1, 1, 1],
      ['apple', 8, 1, 2],
      ['apple', 3, 1, 3],
      ['copper', 6, 3, 2],
    ]);
    expect(town.world.item.get('copper')).toMatchObject({ name: 'Copper', width: 1, weight: 0.5, isStackable: true });

    await fire('setInventory', 'cart', 1, 0, 0, []);
    const { changes } = (await town.ledger('event')).at(-1);
    const gone = changes.filter(({ entity, after }) => entity === 'item' && !after);
    expect(gone.map(({ before }) => before.quantity)).toEqual([1, 8, 3, 6]);
  });

  it.each([
    [[1, 100, 0, [{ name: 'anchor' }]], 'noRoom'],
    [[3, 1, 0, [COPPER]], 'tooHeavy'],
    [[3, 9, 0, [{ name: 'pistol', quantity: 1e6 }]], 'badRequest'],
    [[3, 9, 0, [{ name: 'apple', quantity: 1.5 }]], 'badRequest'],
    [[3, 9, 0, { first: COPPER }], 'badRequest'],
    [[3, 9, 0, [{ name: 'apple', metadata: JSON.parse(`${'{"a":'.repeat(40)}1${'}'.repeat(40)}`) }]], 'badRequest'],
    [[0, 9, 0, []], 'badRequest'],
  ])('a set that cannot be done (%#) changes nothing', async (args, code) => {
    const { town, fire, stacksIn } = await scene();
    await fire('setInventory', 'cart', 2, 50, 0, [{ name: 'apple' }]);
    expect(await fire('setInventory', 'cart', ...args)).toBe(code);
    expect([await stacksIn('cart'), town.world.item.get('copper')]).toEqual([[['apple', 1, 1, 1]], undefined]);
  });

  it('createSecondaryInventoryTemp makes one that a restart forgets, with an account of its items', async () => {
    const { town, maren, fire, stacksIn } = await scene();
    const id = await fire('createSecondaryInventoryTemp', 'loot', 2, 50, 0, [COPPER, { name: 'satchel' }]);
    await fire('openSecondaryInventoryTemp', 'loot', 1);
    const [copper] = await maren.items(id);
    await maren.act({ type: 'move', item: copper.id, to: maren.me.character.inventory, quantity: 2 });

    await town.restart();
    expect(await stacksIn('loot')).toBeUndefined();
    const [{ changes }] = await town.ledger('forgetTemporary');
    const vanished = changes
      .filter(({ entity }) => entity === 'item')
      .map(({ before }) => [before.uniqueID, before.quantity]);
    expect(vanished).toEqual([
      ['copper', 4],
      ['satchel', 1],
    ]);
    const coppers = Object.values((await replayLedger(town.game.store)).item).filter(
      ({ uniqueID }) => uniqueID === 'copper',
    );
    expect(coppers).toMatchObject([{ quantity: 2 }]);
    expect(await town.fire('createInventory', 'loot', 1, 1)).toBeTypeOf('number');
  });

  it('openSecondaryInventoryTemp fills it only when it creates it', async () => {
    const { fire, stacksIn, canRead } = await scene();
    expect(await fire('openSecondaryInventoryTemp', 'bin', 1, false)).toBe('unknownInventory');
    await fire('openSecondaryInventoryTemp', 'bin', 1, true, 2, 50, 0, { 0: COPPER });
    await fire('openSecondaryInventoryTemp', 'bin', 1, true, 2, 50, 0, { 0: { name: 'gold_bar' } });
    expect([await stacksIn('bin'), await canRead('bin')]).toEqual([[['copper', 6, 1, 1]], true]);
    expect(await fire('openSecondaryInventory', 'bin', 1, true)).toBe('wrongLifetime');
  });

  it('setInventoryTemp sets one that exists', async () => {
    const { fire, stacksIn } = await scene();
    expect(await fire('setInventoryTemp', 'bin', 2, 50, 0, [])).toBe('unknownInventory');
    await fire('createSecondaryInventoryTemp', 'bin', 2, 50, 0, [COPPER]);
    await fire('setInventoryTemp', 'bin', 2, 50, 0, [null, { name: 'apple' }]);
    expect(await stacksIn('bin')).toEqual([['apple', 1, 2, 1]]);
  });

  it('openPlayerInventory searches someone who is offline', async () => {
    const { town, maren, fire } = await scene();
    const id = await fire('openPlayerInventory', 1, 2);
    const rum = (await maren.items(id)).find(({ uniqueID }) => uniqueID === 'rum');
    expect(await maren.act({ type: 'move', item: rum.id, to: maren.me.character.inventory })).toBe('ok');
    expect((await (await town.as('player2')).items()).map(({ uniqueID }) => uniqueID)).not.toContain('rum');
    expect(await fire('openPlayerInventory', 1, 1)).toBe('badRequest');
  });

  it('openBuyInventory sells with tax and serial numbers, into its log', async () => {
    const { town, maren, fire } = await scene();
    const taser = { name: 'taser', label: 'Taser', weapon: true, quantity: 1, weight: 1, stackable: false, price: 500 };
    const shop = await fire('openBuyInventory', 1, {
      name: 'buy',
      weight: 0,
      rows: 10,
      log: '../buy-log',
      tax: true,
      items: { 0: taser },
    });
    expect(await maren.act({ type: 'buy', shop, uniqueID: 'taser', quantity: 2 })).toBe('ok');
    expect(maren.character().money).toBe(150);
    const serials = (await maren.items()).flatMap(({ data }) => data.serial ?? []);
    expect(new Set(serials).size).toBe(2);
    const { entries } = (await town.server.get('/api/ledger?log=../buy-log')).body;
    expect(entries).toMatchObject([
      { playerID: 1, trade: { kind: 'buy', uniqueID: 'taser', quantity: 2, total: 1100 } },
    ]);
  });

  it('openSellInventory buys at a fixed price and by formula', async () => {
    const { maren, fire } = await scene();
    const pelt = await maren
      .character()
      .getInv()
      .add('pelt', { data: { rarity: 3 } });
    const items = [
      { name: 'sardines', price: 7 },
      { name: 'pelt', price: '50 + VAR', priceMethod: 'rarity * 50 * quantity' },
    ];
    const shop = await fire('openSellInventory', 1, { name: 'sell', items });
    await maren.act({ type: 'sell', shop, item: find(maren.character().getInv(), 'sardines').id, quantity: 2 });
    await maren.act({ type: 'sell', shop, item: pelt.id, quantity: 1 });
    expect(maren.character().money).toBe(1250 + 14 + 150);
  });

  it('openCraftInventory crafts from pockets and bags', async () => {
    const { maren, fire } = await scene();
    const recipe = { apple: { label: 'Apple', quantity: 3 }, water: 1 };
    const shop = await fire('openCraftInventory', 1, {
      name: 'craft',
      items: { 0: { name: 'cider', quantity: 2, recipe } },
    });
    expect(await maren.act({ type: 'craft', shop, uniqueID: 'cider', quantity: 1 })).toBe('ok');
    expect(['apple', 'water', 'cider'].map((type) => maren.character().getInv().getItemCount(type))).toEqual([0, 2, 2]);
  });

  it('an event’s shop is never stored, and goes when it is closed or opened again', async () => {
    const { town, maren, fire } = await scene();
    const table = { name: 'buy', items: [{ name: 'apple', price: 1, stock: 5 }] };
    const [first, second] = [await fire('openBuyInventory', 1, table), await fire('openBuyInventory', 1, table)];
    const buyAt = (shop) => maren.act({ type: 'buy', shop, uniqueID: 'apple', quantity: 1 });
    expect([await buyAt(first), await buyAt(second)]).toEqual(['noAccess', 'ok']);
    await maren.act({ type: 'close', inventory: second });
    const { tables } = town.game.model;
    expect([tables.shop.get(second), tables.stock.get(second), tables.inventory.get(second)]).toEqual([
      undefined,
      undefined,
      undefined,
    ]);
    expect((await town.server.get(`/api/ledger?inventory=${second}`)).body.entries).toEqual([]);
  });

  it('exitedInventory closes what is open, and frees an exclusive container', async () => {
    const { town, maren, fire, canRead } = await scene();
    const tobias = await town.as('player2');
    const { id } = town.world.place.getContainers('customs').find(({ exclusive }) => exclusive);
    for (const player of [maren, tobias]) await player.act({ type: 'travel', place: 'customs' });
    const open = (player) => player.act({ type: 'open', inventory: id });
    expect([await open(maren), await open(tobias)]).toEqual(['ok', 'inUse']);
    await fire('exitedInventory', 1, false);
    expect([await canRead(id), await open(tobias)]).toEqual([false, 'ok']);
  });

  it('fetchOpenInventory opens the named drop, or the ground', async () => {
    const { town, maren, fire, canRead } = await scene();
    await fire('createSecondaryInventoryTemp', 'drop-7', 2, 0);
    expect(await fire('fetchOpenInventory', 'drop-7', 1)).toBe(maren.me.character.inventory);
    expect(await canRead('drop-7')).toBe(true);
    await fire('fetchOpenInventory', null, 1);
    expect(await canRead(town.world.place.getAll()[0].ground)).toBe(true);
  });
});

describe('a browser', () => {
  it('is refused and logged for ten of the twelve, an admin’s too', async () => {
    const { town } = await scene();
    const admin = await town.as('admin');
    const names = Object.keys(town.world.events).filter((name) => /^[a-z]/.test(name));
    const outcomes = [];
    for (const name of names) outcomes.push(outcomeOf(await admin.post(`/api/events/inventory:${name}`, { args: [] })));
    expect(outcomes).toEqual(['ok', 'ok', ...Array(10).fill('serverOnly')]);
    expect([town.logged.length, (await town.ledger('eventRefused')).length]).toEqual([10, 10]);
  });

  it('names neither the player nor the drop', async () => {
    const { town, maren, fire, canRead } = await scene();
    await fire('createInventory', 'vault', 1, 1);
    await maren.post('/api/events/inventory:fetchOpenInventory', { args: ['vault', 1] });
    expect(await canRead('vault')).toBe(false);

    await fire('openSecondaryInventory', 'vault', 1);
    await (await town.as('player2')).post('/api/events/inventory:exitedInventory', { args: [1, true] });
    expect(await canRead('vault')).toBe(true);
  });
});

describe('what Lua sends', () => {
  it.each([
    '{"args":["s",2.0,50.0,null,[{"name":"apple","quantity":3.0,"metadata":[]}]]}',
    '{"args":{"1":"s","2":2,"3":50,"5":{"0":{"name":"apple","count":3}}}}',
    '\uFEFF{"args":["s","2","50",0,{"0":{"name":"apple","amount":"3","stackable":1,"info":null},"1":null}]}\r\n',
  ])('is read as meant: %s', async (text) => {
    const { town } = await scene();
    await town.server.post('/api/events/inventory:setInventory', text);
    const { body } = await town.server.get('/api/inventories/s');
    expect(body).toMatchObject({ h: 2, maxWeight: 50, items: [{ uniqueID: 'apple', quantity: 3, x: 1, y: 1 }] });
    expect(body.items[0].data).toEqual({});
  });

  it.each([
    ['createInventory', [null, 2], /invName/],
    ['openSecondaryInventory', ['s', 'me'], /src/],
    ['openBuyInventory', [1, { items: [{ name: 'apple', price: -1 }] }], /buyData\.items\.0\.price/],
    ['openBuyInventory', [1, { items: [1, 2].map((price) => ({ name: 'apple', price })) }], /"apple" is listed twice/],
    ['openSellInventory', [1, { items: [{ name: 'pelt', price: '50 + VAR' }] }], /price: .*priceMethod/],
    [
      'openSellInventory',
      [1, { items: [{ name: 'pelt', priceMethod: 'process.exit()' }] }],
      /priceMethod: expected a name/,
    ],
    ['openCraftInventory', [1, { items: [{ name: 'apple', recipe: [] }] }], /at least one ingredient/],
  ])('names the fault in %s', async (name, args, message) => {
    const { town } = await scene();
    const { status, body } = await town.server.post(`/api/events/inventory:${name}`, { args });
    expect([status, body.error.message]).toEqual([400, expect.stringMatching(message)]);
  });

  it('cannot empty an inventory by leaving out the weight', async () => {
    const town = await serveTown();
    await town.fire('setInventory', 'w', 2, 0, 0, [{ name: 'water', info: '' }]);
    expect(await town.fire('setInventory', 'w', 2, 0, [{ name: 'bread' }])).toBe('badRequest');
    expect((await town.server.get('/api/inventories/w')).body.items).toMatchObject([{ uniqueID: 'water', data: {} }]);
  });

  it.each([
    ['latin1', /not in UTF-8/],
    ['utf16le', /UTF-8/],
  ])('is refused in %s, rather than stored with letters lost', async (encoding, message) => {
    const { url } = await serveTown();
    const body = Buffer.from('{"args": ["Café"]}', encoding);
    const headers = { authorization: `Bearer ${TOKEN}` };
    const reply = await fetch(`${url}/api/events/inventory:createInventory`, { method: 'POST', headers, body });
    expect((await reply.json()).error.message).toMatch(message);
  });

  it('counts an ingredient by any of an entry’s names for an amount', async () => {
    const town = await serveTown();
    await town.as('player');
    const id = await town.fire('openCraftInventory', 1, { items: [{ name: 'axe', recipe: { steel: { count: 3 } } }] });
    expect(town.game.model.tables.shop.get(id).recipes[0].ingredients).toMatchObject([
      { uniqueID: 'steel', quantity: 3 },
    ]);
  });

  it('has a formula’s misspelt variable named in the log', async () => {
    const town = await serveTown();
    const maren = await town.as('player');
    const shop = await town.fire('openSellInventory', 1, { items: [{ name: 'crowbar', priceMethod: 'rarty * 50' }] });
    const item = (await maren.items()).find(({ uniqueID }) => uniqueID === 'crowbar').id;
    expect(await maren.act({ type: 'sell', shop, item })).toBe('badPrice');
    expect(town.logged.at(-1).message).toMatch(/gave NaN: the item has no rarty$/);
  });

  it('finds an inventory whose name is digits', async () => {
    const { town, fire } = await scene();
    const id = await fire('createInventory', 1, 1, 1);
    const idAt = async (path) => (await town.server.get(`/api/inventories/${path}`)).body.id;
    expect([await idAt('1'), await idAt('1?by=name')]).toEqual([1, id]);
  });
});

it('an event needs a good token and a known name', async () => {
  const { town } = await scene();
  const post = (client, name) => client.post(`/api/events/${name}`, { args: ['x', 1, 1] });
  const statuses = [
    await post(httpClient(town.url), 'inventory:createInventory'),
    await post(httpClient(town.url, { authorization: 'Bearer wrong' }), 'inventory:createInventory'),
    await post(town.server, 'inventory:constructor'),
  ].map(({ status }) => status);
  expect(statuses).toEqual([401, 401, 404]);
});

it('in process, a command can trigger an event, and handlers hear it after the commit', async () => {
  const { town, maren, canRead } = await scene();
  const { events, command } = town.world;
  const heard = new Promise((resolve) =>
    events.AddEventHandler('inventory:openSecondaryInventory', (...args) => resolve(args)),
  );
  events.AddEventHandler('inventory:openSecondaryInventory', () => Promise.reject(new Error('broken')));
  command.add('locker', {
    onRun: (client) => void events.TriggerEvent('inventory:openSecondaryInventory', 'mine', client.id, true),
  });
  await maren.run('/locker');
  expect([await heard, await canRead('mine')]).toEqual([['mine', 1, true], true]);
  expect(town.logged).toMatchObject([{ error: { message: 'broken' } }]);
});
