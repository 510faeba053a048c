import { describe, expect, it, vi } from 'vitest';
import { START_LIMIT_MS } from '../../../src/client/plugins/plugin-runner.ts';
import { Refused } from '../../../src/core/messages/refusal.ts';
import { boxWith, noRadios, townWithPlugins } from '../../support/plugin-town.ts';

const hooking =
  (name, listener, id = 'test') =>
  (world) =>
    world.hook.add(name, id, listener);
const onTransfer = (listener, id) => hooking('CanItemBeTransfered', listener, id);
const radiosStay = (item) => (item.uniqueID === 'radio' ? [false, 'It stays.'] : undefined);
const inBrowser = (part) => (world) => world.realm === 'client' && part(world);
const onServer = (part) => (world) => world.realm === 'server' && part(world);
const fail = () => {
  throw new Error('Oops');
};

/** The browser's verdicts on moving a radio and some bread into a new inventory, and then the server's outcomes. */
async function tryBoth(scene, typeID = 'Box', data = {}) {
  const { maren, show, verdictOn, moving } = scene;
  const box = await show(typeID, data);
  const intents = ['radio', 'bread'].map((uniqueID) => moving(uniqueID, box));
  const browser = intents.map(verdictOn);
  return { browser, server: [await maren.act(intents[0]), await maren.act(intents[1])] };
}

describe('the tutorial on access rules, as a shared plugin', () => {
  const MAX_ITEMS = 2;
  function CanAddItemIfNotAtCapacity(inventory, action) {
    if (action === 'add') return Object.keys(inventory.getItems()).length < MAX_ITEMS || [false, 'It is full.'];
  }

  function tutorial(add) {
    return (world) => {
      const MyInventory = world.Inventory.extend('MyInventory');
      MyInventory.configure = function () {
        this.addAccessRule(CanAddItemIfNotAtCapacity);
      };
      MyInventory.register('mine');
      MyInventory.add = add(world);
    };
  }

  const plainAdd = (world) =>
    function (itemOrType) {
      if (world.item.isItem(itemOrType)) return this.BaseClass.add(this, itemOrType);
      const [canAccess, reason] = this.canAccess('add', { item: world.item.list[itemOrType] });
      if (!canAccess) return Promise.resolve({ err: reason });
      return world.item.instance(itemOrType).then((item) => this.BaseClass.add(this, item));
    };
  const asyncAdd = (world) =>
    async function (itemOrType) {
      return plainAdd(world).call(this, itemOrType);
    };

  it.each([
    ['plain', plainAdd],
    ['async', asyncAdd],
  ])('decides in the browser, with a %s add', async (_kind, add) => {
    const { town, maren, show, verdictOn, moving, failures } = await townWithPlugins({
      name: 'a',
      shared: tutorial(add),
    });
    const mine = await show('mine');
    await mine.add('rope');
    await town.settled();
    expect(verdictOn(moving('radio', mine))).toBe('allowed');
    await mine.add('compass');
    await town.settled();
    expect(await mine.add('rope')).toEqual({ err: 'It is full.' });

    const sent = maren.browser.sent.length;
    expect(verdictOn(moving('radio', mine))).toBe('It is full.');
    await town.settled();
    expect(verdictOn(moving('radio', mine))).toBe('It is full.');
    expect([maren.browser.sent.length, failures]).toEqual([sent, []]);
    expect(await maren.act(moving('radio', mine))).toBe('denied');
  });
});

describe('a browser agrees with the server', () => {
  const DECIDED = { server: ['denied', 'ok'] };
  const refusingAdd = {
    add(item, options) {
      if (item.uniqueID === 'radio') throw new Refused('No radios.');
      return this.BaseClass.add(item, options);
    },
  };

  it.each([
    ['a rule', boxWith([noRadios]), 'No radios.'],
    ['an override of add', boxWith([], refusingAdd), 'No radios.'],
    ['a hook', (world) => [boxWith([])(world), onTransfer(radiosStay)(world)], 'It stays.'],
    [
      'a hook of the plugin’s own',
      (world) => {
        hooking('MayHide', (item) => radiosStay(item))(world);
        boxWith([(_box, action, { item }) => (action === 'add' ? world.hook.run('MayHide', item) : undefined)])(world);
      },
      'It stays.',
    ],
    [
      'an item’s callback',
      (world) => {
        boxWith([])(world);
        world.item.register('radio', { name: 'Radio', onCanBeTransfered: radiosStay });
      },
      'It stays.',
    ],
    [
      'a method of an item’s own',
      (world) => {
        boxWith([(_box, action, { item }) => (action === 'add' ? item.objection() : undefined)])(world);
        world.item.register('bread', { objection() {} });
        world.item.register('radio', {
          objection() {
            return [false, `No ${this.uniqueID}s.`];
          },
        });
      },
      'No radios.',
    ],
    [
      'a base’s callback',
      (world) => {
        boxWith([])(world);
        world.item.registerBase('bound', { onCanBeTransfered: radiosStay });
        if (world.realm === 'server') world.item.register('radio', { base: 'bound' });
      },
      'It stays.',
    ],
  ])('on %s from shared.js', async (_what, shared, reason) => {
    const scene = await townWithPlugins({ name: 'a', shared });
    expect(await tryBoth(scene)).toEqual({ browser: [reason, 'allowed'], ...DECIDED });
    expect(scene.failures).toEqual([]);
  });

  it('on everything, when a shared hook only abstains', async () => {
    const scene = await townWithPlugins({ name: 'a', shared: onTransfer(() => {}) });
    expect(await tryBoth(scene, 'GridInv')).toEqual({ browser: ['allowed', 'allowed'], server: ['ok', 'ok'] });
  });

  it('on settings and privileges', async () => {
    const shared = (world) =>
      boxWith([
        (_box, action, { client, item }) =>
          action === 'add' && item.uniqueID === 'radio'
            ? world.config.rowWidth === 7 && client.hasPrivilege('readLedger')
            : undefined,
      ])(world);
    const scene = await townWithPlugins({ name: 'a', shared });
    const box = await scene.show('Box');
    scene.town.world.config.rowWidth = 7;
    await scene.town.settled();
    expect(scene.verdictOn(scene.moving('radio', box))).toBe('denied');
    const { model } = scene.town;
    await model.transact('edit', () => model.put('privilege', { id: 'readLedger', minRole: 'user' }));
    await scene.town.settled();
    expect(scene.verdictOn(scene.moving('radio', box))).toBe('allowed');
  });

  it.each(['given', 'assigned'])('on a can-run check that was %s, and never runs the function', async (how) => {
    const ran = [];
    const shared = (world) => {
      const tune = {
        onCanRun: (item) => !item.getData('broken') || [false, 'It is broken.'],
        onRun: () => void ran.push(world.realm) || false,
      };
      const type = world.item.register('radio', { functions: how === 'given' ? { tune } : {} });
      if (how === 'assigned') type.functions.tune = tune;
    };
    const { town, maren, client, verdictOn } = await townWithPlugins({ name: 'a', shared });
    const tuning = { type: 'item', item: maren.has('radio').id, action: 'tune' };
    expect(await client.act(tuning)).toMatchObject({ ok: true });
    await maren.has('radio').setData('broken', true);
    await town.settled();
    expect([verdictOn(tuning), ran]).toEqual(['It is broken.', ['server']]);
  });
});

describe('a browser leaves to the server', () => {
  const allowAll = (_box, action) => action === 'add' || undefined;

  it('what follows a shared rule that abstains, but not the shared rule’s own refusal', async () => {
    const scene = await townWithPlugins({ name: 'a', shared: boxWith([noRadios]) });
    const box = await scene.show('Box');
    box.addAccessRule(() => undefined);
    await scene.town.settled();
    expect(['radio', 'bread'].map((id) => scene.verdictOn(scene.moving(id, box)))).toEqual(['No radios.', 'undecided']);
  });

  it('a shared rule that a server rule comes before', async () => {
    const scene = await townWithPlugins({ name: 'a', shared: boxWith([noRadios]) });
    const box = await scene.show('Box');
    box.addAccessRule(allowAll, 1);
    await scene.town.settled();
    expect(scene.verdictOn(scene.moving('radio', box))).toBe('undecided');
    box.removeAccessRule(allowAll);
    box.removeAccessRule(noRadios);
    await scene.town.settled();
    expect(scene.verdictOn(scene.moving('radio', box))).toBe('allowed');
  });

  const OPEN = { browser: ['undecided', 'undecided'], server: ['ok', 'ok'] };

  it('a shared hook that a server hook comes before', async () => {
    const first = { name: 'first', server: onTransfer(() => true, 'first') };
    const scene = await townWithPlugins(first, { name: 'a', shared: onTransfer(radiosStay) });
    expect(await tryBoth(scene, 'GridInv')).toEqual(OPEN);
  });

  it('a shared hook that server.js has replaced', async () => {
    const scene = await townWithPlugins({ name: 'a', shared: onTransfer(radiosStay), server: onTransfer(() => {}) });
    expect(await tryBoth(scene, 'GridInv')).toEqual(OPEN);
  });

  it('a shared type to which server.js has given an add', async () => {
    const server = (world) => {
      world.findMetaTable('Box').add = () => Promise.resolve();
    };
    const scene = await townWithPlugins({ name: 'a', shared: boxWith([allowAll]), server });
    expect(await tryBoth(scene)).toEqual({ browser: OPEN.browser, server: ['denied', 'denied'] });
  });

  it('a type that has other rules on the server than here', async () => {
    const shared = (world) => boxWith(world.realm === 'server' ? [allowAll, noRadios] : [noRadios])(world);
    expect(await tryBoth(await townWithPlugins({ name: 'a', shared }))).toEqual(OPEN);
  });

  it('a hook of a plugin’s own that server.js listens to', async () => {
    const shared = (world) =>
      boxWith([(_box, action) => (action === 'add' ? world.hook.run('IsOpen') === true : undefined)])(world);
    const scene = await townWithPlugins({ name: 'a', shared, server: hooking('IsOpen', () => true) });
    expect(await tryBoth(scene)).toEqual(OPEN);
  });

  it.each([
    ['data that is not sent', (box) => box.getData('code') === 7],
    ['data that is not sent, past getData', (box) => box.data.code === 7],
    ['a field that the server has hung on an inventory', (box) => box.isUnlocked === true],
    ['a field that the server has hung on a player', (_box, client) => client.isTrusted === true],
    [
      'a method that only the server’s item type has',
      (_box, client) => client.getChar().getInv().getItemsByType('bandage')[0].isClean?.() === true,
    ],
    [
      'an inventory that the player cannot see',
      (_box, _client, world) => Object.values(world.inventory.instances).some(({ name }) => name === 'Fish cooler'),
    ],
    ['a faction’s field that is not sent', (_box, client) => client.getChar().getFaction().pay > 0],
    ['a function of the server’s', (_box, _client, world) => world.player.getAll().length > 0],
  ])('a shared rule that reads %s, and blames nobody', async (_what, isOpen) => {
    const shared = (world) => {
      const configure = function (config) {
        config.data.code = { noReplication: true };
        this.addAccessRule((box, action, { client }) => (action === 'add' ? isOpen(box, client, world) : undefined));
      };
      world.GridInv.extend('Box', { configure }).register('Box');
    };
    function server(world) {
      world.faction.register('townsfolk', { pay: 5 });
      world.item.register('bandage', { maxQuantity: 10, isClean: () => true });
      world.player.getByID(1).isTrusted = true;
      world.findMetaTable('Box').onInstanced = function () {
        this.isUnlocked = true;
      };
    }
    const scene = await townWithPlugins({ name: 'a', shared, server });
    expect(await tryBoth(scene, 'Box', { code: 7 })).toEqual(OPEN);
    expect(scene.failures).toEqual([]);
    expect(JSON.stringify(scene.maren.browser.received)).not.toContain('"code":7');
  });

  it('but not a faction’s field that shared.js has set', async () => {
    const shared = (world) => {
      world.faction.register('townsfolk', {}).isTrusted = false;
      boxWith([(_box, action, { client }) => (action === 'add' ? client.getChar().getFaction().isTrusted : undefined)])(
        world,
      );
    };
    const { browser } = await tryBoth(await townWithPlugins({ name: 'a', shared }));
    expect(browser).toEqual(['denied', 'denied']);
  });

  it('a drop on an item with no room to swap, which a server hook may combine', async () => {
    const { maren, town, verdictOn, moving } = await townWithPlugins({
      name: 'a',
      server: hooking('ItemCombine', () => true),
    });
    await town.settled();
    const intent = moving('radio', maren.pockets, { onto: maren.has('bread').id });
    expect([verdictOn(intent), await maren.act(intent)]).toEqual(['undecided', 'ok']);
  });
});

describe('a plugin that fails in a browser is named, and the server decides', () => {
  const FALLEN_BACK = { browser: ['undecided', 'undecided'], server: ['denied', 'ok'] };
  const failingThere = (world, code) => (world.realm === 'client' ? fail : code);

  it.each([
    ['as it starts', (world) => [boxWith([noRadios])(world), inBrowser(fail)(world)]],
    ['in a rule', (world) => boxWith([failingThere(world, noRadios)])(world)],
    ['in a hook', (world) => [boxWith([])(world), onTransfer(failingThere(world, radiosStay))(world)]],
    [
      'in an override',
      (world) => {
        const add = failingThere(world, function (...args) {
          return this.BaseClass.add(...args);
        });
        world.GridInv.extend('Box', { add }).register('Box');
        onServer(onTransfer(radiosStay))(world);
      },
    ],
  ])('%s', async (_where, shared) => {
    const scene = await townWithPlugins({ name: 'faulty', shared });
    expect(await tryBoth(scene)).toEqual(FALLEN_BACK);
    expect(new Set(scene.failures)).toEqual(new Set(['faulty: Oops']));
  });

  it('in an async override', async () => {
    const shared = (world) => boxWith([], world.realm === 'client' ? { add: async () => fail() } : {})(world);
    const { town, show, verdictOn, moving, failures } = await townWithPlugins({ name: 'faulty', shared });
    const intent = moving('radio', await show('Box'));
    verdictOn(intent);
    await town.settled();
    expect([verdictOn(intent), failures[0]]).toEqual(['undecided', 'faulty: Oops']);
  });

  it('in a method that the screen draws with', async () => {
    const shared = (world) => boxWith([], world.realm === 'client' ? { getSize: fail } : {})(world);
    const { client, show, failures } = await townWithPlugins({ name: 'faulty', shared });
    const box = await show('Box', { w: 3, h: 2 });
    expect(client.model.inventory(box.id).getSize()).toEqual({ width: 3, height: 2 });
    expect(failures).toEqual(['faulty: Oops']);
  });

  it('by never finishing, which holds up no other plugin', async () => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    const hang = () => {
      queueMicrotask(() => vi.advanceTimersByTime(START_LIMIT_MS));
      return new Promise(() => {});
    };
    const plugins = [
      { name: 'slow', shared: inBrowser(hang) },
      { name: 'sound', shared: boxWith([noRadios]) },
    ];
    const scene = await townWithPlugins(...plugins).finally(() => vi.useRealTimers());
    expect((await tryBoth(scene)).browser).toEqual(['No radios.', 'allowed']);
    expect(scene.failures).toEqual(['slow: Its shared.js did not finish starting.']);
  });

  it.each([
    [onTransfer(() => false), 'The hook CanItemBeTransfered belongs to the shared realm'],
    [hooking('ItemTransfered', () => {}), 'The hook ItemTransfered belongs to the server realm'],
    [(world) => world.item.register('x', {}), 'item.register belongs to the shared realm'],
    [(world) => world.inventory.instance('GridInv'), 'world.inventory.instance belongs to the server realm'],
    [(world) => world.place.getAll(), 'world.place.getAll belongs to the server realm'],
    [(world) => Object.values(world.inventory.instances)[0].setData('a', 1), 'belongs to the server realm'],
  ])('by using another realm’s function in client.js: %#', async (client, message) => {
    const { failures } = await townWithPlugins({ name: 'lost', client });
    expect(failures).toEqual([expect.stringContaining(message)]);
  });
});

describe('changes of data', () => {
  async function watchedBox() {
    const heard = { server: [], client: [] };
    const shared = (world) => {
      const note = (...what) => heard[world.realm].push(what);
      class Box extends world.GridInv {
        configure() {
          this.addDataProxy('foo', (before, after) => note('proxy', before, after));
        }
        onDataChanged(key, before, after) {
          super.onDataChanged(key, before, after);
          note(key, before, after, this.getData(key));
        }
      }
      Box.register('Box');
      world.hook.add('ItemTransfered', 'test', () => note('moved'));
      world.hook.add('ItemCombine', 'test', (client) => {
        client.gui[Object.keys(client.gui)[0]].inventory.setData('foo', 'combined');
        return true;
      });
    };
    const scene = await townWithPlugins({ name: 'a', shared });
    return { ...scene, heard, box: await scene.show('Box', { foo: 123 }) };
  }

  it('are told once on each side', async () => {
    const { town, box, heard } = await watchedBox();
    await box.setData('foo', 'bar');
    await box.syncData('foo');
    await town.settled();
    const told = [
      ['proxy', 123, 'bar'],
      ['foo', 123, 'bar', 'bar'],
    ];
    expect(heard).toEqual({ server: told, client: told });
  });

  it('are not told for a verdict or a prediction, and nor is a move', async () => {
    const { town, maren, client, box, heard, verdictOn, moving } = await watchedBox();
    const combining = moving('radio', maren.pockets, { onto: maren.has('bread').id });
    expect([verdictOn(combining), verdictOn(moving('radio', box))]).toEqual(['allowed', 'allowed']);
    expect(heard).toEqual({ server: [], client: [] });
    await client.act(combining);
    await client.act(moving('radio', box));
    await town.settled();
    expect(heard.client.map(([what]) => what)).toEqual(['proxy', 'foo']);
    expect(heard.server.map(([what]) => what)).toEqual(['proxy', 'foo', 'moved']);
  });

  it('reach a proxy that a browser added, also when they were made while it was away', async () => {
    const { maren, client } = await watchedBox();
    const heard = [];
    client.model.inventory(maren.pockets.id).addDataProxy('mood', (_before, after) => heard.push(after));
    maren.browser.cut();
    await maren.pockets.setData('mood', 'grim');
    await maren.browser.connect();
    expect(heard).toEqual(['grim']);
  });
});
