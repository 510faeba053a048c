import { describe, expect, it, vi } from 'vitest';
import { SERVER } from '../../../mock-server/game/kernel/actor.ts';
import { answerUse } from '../../../mock-server/game/uses/pending-uses.ts';
import { check } from '../../../src/core/data/validation.ts';
import { declaredActionsSchema } from '../../../src/core/items/declared-actions.ts';
import { say } from '../../../src/core/messages/message.ts';
import { outcomeOf, serveTown } from '../../support/served-town.ts';
import { empty, openTown, snapshotOf } from '../../support/town.ts';

const OPEN = { key: 'open', label: 'Open', consume: 1, health: -5, gives: [{ uniqueID: 'apple', quantity: 2 }] };

/** Maren with nothing in her pockets but a stack of a stored type that has this action. */
async function withTin(action, { quantity = 2, plugin = undefined, ...fields } = {}) {
  const town = await openTown({ plugin });
  const { game, model } = town;
  const define = (changed) =>
    game.kernel.write(SERVER, 'editItems', [], () => {
      const all = { name: 'Tin', maxQuantity: 5, weight: 0.1, declaredActions: [changed], ...fields };
      model.put('itemType', { id: 'tin', fields: all });
    });
  await define(action);
  const maren = await town.join('player');
  await empty(maren.pockets);
  await empty(maren.equipment);
  const tin = await maren.pockets.add('tin', { quantity });
  await maren.character.setHealth(50);
  await town.settled();

  const commit = vi.spyOn(town.store, 'commit');
  const reports = (type) => commit.mock.calls.flatMap(([{ events }]) => events).filter((event) => event.type === type);
  const state = () => ({
    tins: maren.pockets.getItemCount('tin'),
    apples: maren.pockets.getItemCount('apple'),
    health: maren.character.health,
    used: reports('itemUsed').length,
  });
  async function wait(milliseconds) {
    await town.clock.advance(milliseconds);
    await town.settled();
  }
  async function answer(verdict, { request } = reports('useRequested').at(-1)) {
    const answering = answerUse(game.kernel, { kind: 'token', tokenID: null }, request, verdict);
    const code = await answering.then(() => 'ok').catch((error) => error.code);
    await town.settled();
    return code;
  }
  const told = () => maren.browser.notices.map(({ text }) => text);
  const use = () => maren.use(tin, action.key);
  return { town, maren, tin, define, reports, state, wait, answer, told, use };
}

const UNUSED = { tins: 2, apples: 0, health: 50, used: 0 };
const USED = { tins: 1, apples: 2, health: 45, used: 1 };

it.each([
  [[{ key: 'drop', label: 'Drop' }], '0.key: Every item has'],
  [[{ key: '__proto__', label: 'Odd' }], '0.key: Use a letter'],
  [[OPEN, OPEN], '1.key: "open" is listed twice'],
  [[{ ...OPEN, consume: -1 }], '0.consume: Too small'],
  [[{ ...OPEN, second: 3 }], '0: Unrecognized key: "second"'],
])('the schema names the fault in %j', (actions, fault) => {
  expect(say(check(declaredActionsSchema, actions).problem)).toContain(fault);
});

describe('an instant action', () => {
  it('is predicted as it turns out, and reported once with its changes', async () => {
    const { town, maren, tin, state, reports } = await withTin({ ...OPEN, armor: 7 });
    const { plan, outcome } = maren.browser.client.submit({ type: 'item', item: tin.id, action: 'open' });
    expect(plan).toMatchObject({ ok: true, undecided: false, effect: { label: 'Open' } });
    expect(maren.browser.client.player.getChar()).toMatchObject({ health: 45, armor: 7 });
    expect(maren.browser.client.player.getChar().getInv().getItemCount('apple')).toBe(2);
    await outcome;
    await town.settled();
    expect(state()).toEqual(USED);
    expect(reports('itemUsed')).toMatchObject([{ item: tin.id, action: 'open', health: -5, armor: 7, cause: 'item' }]);
  });

  it('replaces its base’s use, and costs nothing unless it says so', async () => {
    const { use, state } = await withTin({ key: 'use', label: 'Sniff', health: 1 }, { base: 'aid', health: 30 });
    expect(await use()).toBe('ok');
    expect(state()).toEqual({ ...UNUSED, health: 51, used: 1 });
  });

  it('takes off armour, whatever gave it, down to none', async () => {
    const { maren, use } = await withTin({ key: 'rust', label: 'Rust', armor: -30 });
    await maren.equipment.add('vest');
    await use();
    expect(maren.character.armor).toBe(10);
    await use();
    await maren.character.addArmor(5);
    expect(maren.character.armor).toBe(5);
  });

  it('gives into the space and weight that it frees', async () => {
    const gives = [{ uniqueID: 'diving_helmet', quantity: 2 }];
    const { maren, use } = await withTin({ ...OPEN, gives }, { quantity: 1, width: 8, height: 5, weight: 30 });
    expect(await use()).toBe('ok');
    expect(maren.pockets.getItemCount('diving_helmet')).toBe(2);
  });

  it.each([
    ['noRoom', OPEN, { width: 8, height: 5 }],
    ['tooHeavy', { ...OPEN, gives: [...OPEN.gives, { uniqueID: 'diving_helmet', quantity: 3 }] }],
    ['stackTooSmall', { ...OPEN, consume: 3 }],
    ['giftUndefined', { ...OPEN, gives: [{ uniqueID: 'gone', quantity: 1 }] }],
    ['broken', { ...OPEN, wear: 1 }, {}, ({ tin }) => tin.setData('condition', 0)],
    ['notEmpty', OPEN, { isBag: true, quantity: 1 }, ({ tin }) => tin.getInv().add('apple')],
    ['dead', OPEN, {}, ({ maren }) => maren.character.setHealth(0)],
    ['denied', OPEN, {}, ({ town }) => town.world.hook.add('CanPlayerInteractItem', 'no', () => false)],
  ])(
    'is refused as %s at no cost, as is a slow one at its start',
    async (code, action, fields = {}, prepare = () => {}) => {
      const scene = await withTin(action, fields);
      await prepare(scene);
      const before = snapshotOf(scene.town.model);
      for (const more of [{}, { seconds: 1 }, { confirm: true }]) {
        await scene.define({ ...action, ...more });
        expect(await scene.use()).toBe(code);
      }
      expect(snapshotOf(scene.town.model)).toEqual(before);
      expect([...scene.reports('itemUsed'), ...scene.reports('useRequested')]).toEqual([]);
    },
  );

  it('wears one unit of a stack, down to nothing', async () => {
    const { maren, use } = await withTin({ key: 'scrape', label: 'Scrape', wear: 60 }, { quantity: 3 });
    const stacks = () => maren.pockets.contents.map(({ quantity, condition }) => [quantity, condition]).sort();
    await use();
    expect(stacks()).toEqual([
      [1, 40],
      [2, 100],
    ]);
    const worn = maren.pockets.contents.find(({ condition }) => condition === 40);
    expect([await maren.use(worn, 'scrape'), await maren.use(worn, 'scrape')]).toEqual(['ok', 'broken']);
    expect(stacks()).toEqual([
      [1, 0],
      [2, 100],
    ]);
  });

  it('is no use if a plugin’s hook keeps it from running', async () => {
    const { town, use, state } = await withTin(OPEN);
    town.world.item.get('tin').hooks.open = () => false;
    expect(await use()).toBe('ok');
    expect(state()).toEqual(UNUSED);
  });
});

/** What can come between the start of a use and its end, and what the player is then told. */
const INTERRUPTIONS = [
  ['is dropped', ({ maren, tin }) => maren.use(tin, 'drop'), 'You have to be carrying it.'],
  ['is removed', ({ maren, tin }) => maren.pockets.remove(tin.id), 'You have to be carrying it.'],
  ['is edited', ({ define }, action) => define({ ...action, consume: 0 }), 'What it does was changed meanwhile.'],
  ['loses its user', ({ maren }) => maren.character.setHealth(0), 'You are dead. Respawn first.'],
  ['is left no room', ({ maren }) => maren.pockets.setData('maxWeight', 0.2), 'Too heavy'],
  [
    'is banned',
    ({ town }) => town.world.hook.add('CanPlayerInteractItem', 'no', () => [false, 'Not here.']),
    'Not here.',
  ],
  [
    'is left for another character',
    ({ town: { game, model }, maren: { player } }) =>
      game.kernel.write(SERVER, 'switchCharacter', [], () =>
        model.put('player', { ...player.record, characterID: null }),
      ),
    'You left, or lost the connection, before it was done.',
  ],
];

describe('an action that takes time', () => {
  const SLOW = { ...OPEN, seconds: 3 };

  it('happens once, when its time has run on the server, and tells the hooks only then', async () => {
    const { town, maren, tin, use, wait, state } = await withTin(SLOW);
    const heard = vi.fn();
    town.world.hook.add('OnPlayerInteractItem', 'spy', heard);
    expect([await use(), await use()]).toEqual(['ok', 'alreadyUsing']);
    town.clock.shiftTimeOfDay(60_000);
    await maren.move(tin, maren.pockets, { x: 4, y: 4 });
    await wait(2900);
    expect([state(), heard.mock.calls.length]).toEqual([UNUSED, 0]);
    expect(maren.browser.state.use).toMatchObject({ itemID: tin.id, action: SLOW });
    await wait(5000);
    expect([state(), heard.mock.calls.length]).toEqual([USED, 1]);
    expect(maren.browser.state.use).toBeUndefined();
  });

  it('can be cancelled, and then starts afresh', async () => {
    const { maren, tin, use, wait, state } = await withTin(SLOW);
    await use();
    await wait(2000);
    await maren.act({ type: 'cancelUse', item: tin.id });
    await use();
    await wait(2000);
    expect(state()).toEqual(UNUSED);
    await wait(1000);
    expect(state()).toEqual(USED);
  });

  it.each(INTERRUPTIONS)('does nothing if it %s', async (_what, interrupt, reason) => {
    const scene = await withTin(SLOW);
    await scene.use();
    await interrupt(scene, SLOW);
    await scene.town.settled();
    const before = snapshotOf(scene.town.model);
    await scene.wait(4000);
    expect(snapshotOf(scene.town.model)).toEqual(before);
    expect(scene.reports('itemUsed')).toEqual([]);
    expect(scene.told()).toEqual([expect.stringContaining(`You could not use Tin. ${reason}`)]);
    expect(scene.maren.browser.state.use).toBeUndefined();
  });

  it('stops when its player disconnects, and says so on their return', async () => {
    const { maren, use, wait, state, told } = await withTin(SLOW);
    await use();
    maren.browser.cut();
    await wait(1000);
    await maren.browser.connect();
    await wait(3000);
    expect([state(), told()]).toEqual([
      UNUSED,
      ['You could not use Tin. You left, or lost the connection, before it was done.'],
    ]);
  });

  it('ends at no cost if a plugin or the store fails at its end', async () => {
    const { town, use, wait, state, told } = await withTin(SLOW);
    await use();
    town.store.commit.mockRejectedValueOnce(new Error('The disk is full'));
    await wait(4000);
    town.store.commit.mockClear();
    town.world.item.get('tin').postHooks.open = () => expect.fail('A fault in a plugin');
    await use();
    await wait(4000);
    expect(state()).toEqual(UNUSED);
    expect(told()).toEqual([expect.stringContaining('could not save'), expect.stringContaining('plugin failed')]);
  });
});

describe('an action that the game confirms', () => {
  const ASKED = { ...OPEN, confirm: true };
  const YES = { allow: true };

  it('asks after its time has run, and happens once at a yes', async () => {
    const { town, maren, tin, use, wait, state, reports, answer } = await withTin({ ...ASKED, seconds: 1 });
    await use();
    expect(reports('useRequested')).toEqual([]);
    await wait(1000);
    const expiresAt = town.clock.now() + 10_000;
    expect(reports('useRequested')).toMatchObject([
      { expiresAt, character: maren.character.id, item: tin.id, uniqueID: 'tin', action: 'open', data: {} },
    ]);
    await wait(9900);
    expect([state(), await use()]).toEqual([UNUSED, 'alreadyUsing']);
    expect(await Promise.all([answer(YES), answer(YES)])).toEqual(['ok', 'unknownUse']);
    expect(state()).toEqual(USED);
  });

  it('costs nothing after a no, silence or a cancel, and takes no later yes', async () => {
    const { town, maren, tin, use, wait, state, reports, answer, told } = await withTin(ASKED);
    const endings = [
      () => answer({ allow: false, reason: 'Not while swimming.' }),
      () => answer({ allow: false }),
      () => wait(10_000),
      () => maren.act({ type: 'cancelUse', item: tin.id }),
      () => town.clock.stall(10_000),
    ];
    for (const end of endings) {
      expect(await use()).toBe('ok');
      await end();
      expect(await answer(YES)).toBe('unknownUse');
    }
    expect(state()).toEqual(UNUSED);
    expect(new Set(reports('useRequested').map(({ request }) => request)).size).toBe(endings.length);
    expect(told()).toEqual([
      'You could not use Tin. Not while swimming.',
      'You could not use Tin. The game did not allow it.',
      'You could not use Tin. The game did not answer in time.',
    ]);
  });

  it.each(INTERRUPTIONS)('refuses a yes if it %s meanwhile', async (_what, interrupt, reason) => {
    const scene = await withTin(ASKED);
    await scene.use();
    await interrupt(scene, ASKED);
    await scene.town.settled();
    const before = snapshotOf(scene.town.model);
    expect(await scene.answer(YES)).not.toBe('ok');
    expect(snapshotOf(scene.town.model)).toEqual(before);
    expect(scene.reports('itemUsed')).toEqual([]);
    expect(scene.told()).toEqual([expect.stringContaining(`You could not use Tin. ${reason}`)]);
  });
});

it('over HTTP, a bad answer changes nothing, and a restart forgets the use at no cost', async () => {
  const town = await serveTown();
  const actions = [{ ...OPEN, confirm: true }];
  await town.server.post('/api/game/catalogue', { items: [{ uniqueID: 'radio', actions }] });
  const maren = await town.as('player');
  const before = await maren.items();
  const { next } = (await town.server.get('/api/game/feed')).body;
  const item = before.find(({ uniqueID }) => uniqueID === 'radio').id;
  expect(await maren.act({ type: 'item', item, action: 'open' })).toBe('ok');

  const events = async () => (await town.server.get(`/api/game/feed?after=${next}`)).body.events;
  const [{ request }] = await events();
  const answer = async (body) => outcomeOf(await town.server.post(`/api/game/uses/${request}`, body));
  expect([await answer({}), await answer({ allow: 'no' })]).toEqual(['badRequest', 'badRequest']);
  await town.restart();
  expect(await answer({ allow: true })).toBe('unknownUse');
  expect(await (await town.as('player')).items()).toEqual(before);
  expect((await events()).map(({ type }) => type)).toEqual(['useRequested']);
});

it('counts the uses of one unit in its data, and uses it up with the last', async () => {
  const { maren, state, use } = await withTin({ ...OPEN, uses: 2, usesKey: 'sips' });
  expect(await use()).toBe('ok');
  expect(state()).toEqual({ tins: 2, apples: 0, health: 45, used: 1 });
  const opened = maren.pockets.contents.find(({ data }) => data.sips === 1);
  expect([opened.quantity, await maren.use(opened, 'open')]).toEqual([1, 'ok']);
  expect(state()).toEqual({ tins: 1, apples: 2, health: 40, used: 2 });
});

it.each([
  [{ closed: true }, 'closed', UNUSED],
  [{ factions: ['salvors'] }, 'membersOnly', UNUSED],
  [{ exceptFactions: ['townsfolk'] }, 'noAccess', UNUSED],
  [{ factions: ['townsfolk'], exceptFactions: ['salvors'] }, 'ok', USED],
])('an action with %j gives a townswoman %s', async (limits, outcome, expected) => {
  const { state, use } = await withTin({ ...OPEN, ...limits });
  expect([await use(), state()]).toEqual([outcome, expected]);
});
