import { afterEach, describe, expect, it, vi } from 'vitest';
import { ASK_RATE } from '../../../mock-server/game/actions/verdicts.ts';
import { DragController } from '../../../src/features/inventory/drag/drag-controller.ts';
import { describeDrop, dropStateOf } from '../../../src/features/inventory/drag/verdict.ts';
import { REST_MS } from '../../../src/features/inventory/drag/verdict-asker.ts';
import { boxWith, noRadios, townWithPlugins } from '../../support/plugin-town.ts';
import { openTown, snapshotOf } from '../../support/town.ts';

const withServerBox = () => townWithPlugins({ name: 'a', server: boxWith([noRadios]) });

describe('asking the server', () => {
  it('gives the verdict of its code', async () => {
    const { client, show, moving } = await withServerBox();
    const box = await show('Box');
    expect(await client.ask(moving('radio', box))).toEqual({
      ok: false,
      refusal: { code: 'denied', params: { reason: 'No radios.' } },
    });
    expect(await client.ask(moving('bread', box))).toMatchObject({ ok: true, effect: { kind: 'move' } });
  });

  it('gives the refusal that a rule which throws would cause, and logs it once', async () => {
    const broken = (_box, action) => (action === 'add' ? JSON.parse('{') : undefined);
    const { town, client, show, moving } = await townWithPlugins({ name: 'a', server: boxWith([broken]) });
    const intent = moving('radio', await show('Box'));
    for (const _time of [1, 2]) expect((await client.ask(intent)).refusal.code).toBe('codeFailed');
    expect(town.logged).toMatchObject([{ error: { name: 'SyntaxError' } }]);
  });

  it('changes nothing, stores nothing, uses no id and tells no hook', async () => {
    const told = [];
    const server = (world) => {
      boxWith([], { onDataChanged: () => told.push('data'), syncItemAdded: async () => told.push('sync') })(world);
      const reports =
        'ItemTransfered ItemDraggedOutOfInventory OnPlayerRotateItem InventoryOpened PrePlayerInteractItem';
      for (const name of [...reports.split(' '), 'OnPlayerInteractItem'])
        world.hook.add(name, 'test', () => told.push(name));
      world.hook.add('CanItemBeTransfered', 'test', (_item, _from, to, client) => {
        to.setData('touched', true);
        client.notify('Touched.');
        world.scheduler.after(0, () => told.push('timer'));
      });
    };
    const { town, maren, client, show, moving } = await townWithPlugins({ name: 'a', server });
    const box = await show('Box');
    const stateOf = async () => ({
      records: snapshotOf(town.model),
      open: town.model.tables.view.all(),
      newest: await town.store.searchLedger({ newestFirst: true, limit: 1 }),
      updates: maren.browser.received.filter(({ type }) => type !== 'verdict').length,
    });
    const before = await stateOf();
    const nextID = town.game.kernel.ids.next('item') + 1;
    told.length = 0;

    const questions = [
      moving('pistol_rounds', box, { quantity: 1 }),
      moving('radio', box, { x: 1, y: 1, rotated: true }),
      moving('radio', { id: town.idOf('Salvage crate') }, { open: true }),
      { type: 'item', item: maren.has('radio').id, action: 'drop' },
    ];
    for (const intent of questions) expect(await client.ask(intent)).toMatchObject({ ok: true, changesAnything: true });
    await town.clock.advance(10);
    await town.settled();

    expect([await stateOf(), told]).toEqual([before, []]);
    expect(town.game.kernel.ids.next('item')).toBe(nextID);
    const [{ action }] = maren.browser.sent.filter(({ type }) => type === 'ask');
    expect(await town.store.readReceipt(maren.player.id, action.id)).toBeUndefined();
  });

  it('never runs a plugin’s item function, or tries a password', async () => {
    const ran = [];
    const onRun = () => void ran.push('run') || false;
    const server = (world) => world.item.register('radio', { functions: { drop: { onRun }, tune: { onRun } } });
    const { town, maren, client } = await townWithPlugins({ name: 'a', server });
    const item = maren.has('radio').id;
    const questions = [
      { type: 'item', item, action: 'drop' },
      { type: 'item', item, action: 'tune' },
      { type: 'open', inventory: town.idOf('Salvage crate'), password: 'guess' },
      { type: 'give', item, to: 2 },
    ];
    for (const intent of questions) expect(await client.ask(intent)).toBeUndefined();
    expect(ran).toEqual([]);
  });

  it('says no more of what the player cannot see than the action would', async () => {
    const { town, maren, client } = await withServerBox();
    const tobias = await town.join('player2');
    const theft = { type: 'move', item: tobias.pockets.contents[0].id, to: maren.pockets.id };
    expect(await client.ask(theft)).toEqual({ ok: false, refusal: { code: 'itemGone' } });
    expect((await client.ask({ type: 'move', item: 'x' })).refusal.code).toBe('badRequest');
  });

  it('is about the world as the player’s earlier actions leave it', async () => {
    const { client, show, moving } = await withServerBox();
    const box = await show('Box', { w: 1, h: 1 });
    const question = moving('locket', box);
    client.act(moving('bandage', box));
    expect((await client.ask(question)).refusal.code).toBe('noRoom');
  });

  it('is limited for each player, and leaves their actions alone', async () => {
    const { town, maren, client, show, moving } = await withServerBox();
    const intent = moving('bread', await show('Box'));
    for (let asked = 0; asked < ASK_RATE.count; asked++) expect(await client.ask(intent)).toMatchObject({ ok: true });
    const otherTab = (await town.join('player')).browser.client;
    expect(await otherTab.ask(intent)).toBeUndefined();
    await town.clock.advance(ASK_RATE.milliseconds);
    expect(await client.ask(intent)).toMatchObject({ ok: true });
    expect(await maren.act(intent)).toBe('ok');
  });
});

describe('a drag', () => {
  afterEach(() => vi.useRealTimers());

  function holding({ town, maren }, uniqueID) {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    const { client, sent } = maren.browser;
    const outcomes = [];
    const drag = new DragController(client, {
      act: (intent) => outcomes.push(intent),
      refuse: ({ code }) => outcomes.push(code),
      selectedItems: () => [],
    });
    drag.pickUp(client.item(maren.has(uniqueID).id), { x: 0.5, y: 0.5 }, 'mouse');
    return {
      drag,
      outcomes,
      asked: () => sent.filter(({ type }) => type === 'ask').length,
      shown: () => `${dropStateOf(drag.preview.plan)}: ${describeDrop(drag.held, drag.preview)}`,
      pointAt: (inventory, x) => drag.setTarget({ invID: inventory.id, at: { x, y: 1 } }),
      async wait(milliseconds) {
        vi.advanceTimersByTime(milliseconds);
        for (let round = 0; round < 3; round++) await town.settled();
      },
    };
  }

  it('asks once the pointer rests, and refuses the drop with the server’s reason', async () => {
    const scene = await withServerBox();
    const box = await scene.show('Box');
    const { drag, outcomes, asked, shown, pointAt, wait } = holding(scene, 'radio');
    for (const x of [1, 2, 3, 4]) {
      pointAt(box, x);
      await wait(REST_MS - 1);
    }
    expect([asked(), shown()]).toEqual([0, 'undecided: The server will decide.']);
    await wait(1);
    await wait(10 * REST_MS);
    expect([asked(), shown()]).toEqual([1, 'denied: No radios.']);
    drag.drop();
    expect(outcomes).toEqual(['denied']);
  });

  it('asks again when the world changes, and sends a drop that was allowed', async () => {
    const sealed = (box, action) => (action === 'add' && box.getData('sealed') ? [false, 'Sealed.'] : undefined);
    const scene = await townWithPlugins({ name: 'a', server: boxWith([sealed]) });
    const box = await scene.show('Box', { name: 'Box', sealed: true });
    const { drag, outcomes, shown, pointAt, wait } = holding(scene, 'radio');
    pointAt(box, 1);
    await wait(REST_MS);
    await box.setData('sealed', false);
    await wait(0);
    expect(shown()).toBe('denied: Sealed.');
    await wait(REST_MS);
    expect(shown()).toBe('allowed: Move to Box');
    drag.drop();
    expect(outcomes).toMatchObject([{ type: 'move', to: box.id, expect: { other: null } }]);
  });

  it('ignores an answer that comes after the pointer has moved on', async () => {
    const scene = await withServerBox();
    const box = await scene.show('Box');
    const { shown, pointAt, wait } = holding(scene, 'radio');
    scene.maren.browser.pause('down');
    pointAt(box, 1);
    await wait(REST_MS);
    pointAt(box, 2);
    scene.maren.browser.resume();
    await wait(0);
    expect(shown()).toMatch(/^undecided/);
  });

  it('asks nothing of a server without plugins', async () => {
    const town = await openTown();
    const { drag, asked, wait } = holding({ town, maren: await town.join('player') }, 'radio');
    drag.setTarget({ invID: town.idOf('Salvage crate'), at: {}, isClosed: true });
    await wait(10 * REST_MS);
    expect([drag.preview.plan.undecided, asked()]).toEqual([true, 0]);
  });
});
