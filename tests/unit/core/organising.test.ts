import fc from 'fast-check';
import { beforeEach, describe, expect, it } from 'vitest';
import { brokenInvariants, goodsIn } from '../../support/invariants.ts';
import { empty, find, openTown, snapshotOf } from '../../support/town.ts';

let town;
let maren;
let crate;

beforeEach(async () => {
  town = await openTown();
  maren = await town.join('player');
  crate = await maren.open('Salvage crate');
});

const ids = (...items) => items.map(({ id }) => id);
const pack = (grid) => maren.act({ type: 'pack', inventory: grid.id });
const pin = (item) => maren.act({ type: 'pin', item: item.id, pinned: true });
const lastRowOf = (grid) =>
  Math.max(...grid.contents.map(({ position, footprint }) => position.y + footprint.height - 1));

describe('moving several', () => {
  const moveMany = (items, to, more) => maren.act({ type: 'moveMany', items: ids(...items), to: to.id, ...more });

  it('moves all or none, in one ledger entry', async () => {
    const [anchor, rope, axe] = ['anchor', 'rope', 'axe'].map((uniqueID) => find(crate, uniqueID));
    expect([await moveMany([rope, anchor], maren.pockets), rope.invID]).toEqual(['tooHeavy', crate.id]);
    expect(await moveMany([rope, axe, axe], maren.pockets)).toBe('ok');
    expect((await town.store.searchLedger({ after: 1, limit: 9 })).map(({ changes }) => changes.length)).toEqual([2]);
  });

  it('keeps a formation, even over its own old cells, and falls back to free cells elsewhere', async () => {
    const [permit, locket] = [maren.has('permit'), maren.has('locket')];
    await moveMany([permit, locket], maren.pockets, { shift: { x: 0, y: 1 } });
    expect([permit.position, locket.position]).toMatchObject([
      { x: 5, y: 2 },
      { x: 5, y: 3 },
    ]);
    expect(await moveMany([permit, locket], maren.pockets, { shift: { x: -1, y: 0 } })).toBe('blocked');

    const pair = [maren.has('radio'), maren.has('crowbar')];
    expect(await moveMany(pair, crate, { shift: { x: 0, y: 0 } })).toBe('ok');
    expect(brokenInvariants(town.model)).toEqual([]);
  });

  it('takes as many as fit, and says what stayed and why', async () => {
    const intent = { type: 'moveMany', items: ids(...crate.contents), to: maren.pockets.id, asManyAsFit: true };
    expect(maren.browser.client.preview(intent).effect).toMatchObject({
      quantity: 11,
      skipped: { count: 1, refusal: { code: 'tooHeavy' } },
    });
    await maren.act(intent);
    expect(crate.contents.map(({ uniqueID }) => uniqueID)).toEqual(['anchor']);
    expect(await maren.act({ ...intent, items: ids(...crate.contents) })).toBe('tooHeavy');
  });

  it('leaves an item in its bag when both are moved', async () => {
    const [bag, apple] = [maren.has('rucksack'), maren.has('apple')];
    await moveMany([apple, bag], crate);
    expect([bag.invID, apple.invID]).toEqual([crate.id, bag.getInv().id]);
  });
});

describe('a move that opens its destination', () => {
  const putIn = (name, uniqueID) => maren.move(maren.has(uniqueID), { id: town.idOf(name) }, { open: true });
  const openIDs = () => maren.browser.state.panels.map(({ invID }) => invID);

  it('goes in, and can be undone', async () => {
    const [bread, to] = [maren.has('bread'), town.idOf('Fish cooler')];
    const intent = { type: 'moveMany', items: [bread.id], to, open: true };
    expect(maren.browser.client.preview(intent)).toMatchObject({ ok: true, undecided: true });
    await maren.act({ id: 'put', ...intent });
    expect([bread.invID, openIDs()]).toEqual([to, [crate.id, to]]);
    expect([await maren.act({ type: 'undo', action: 'put' }), bread.invID]).toEqual(['ok', maren.pockets.id]);
  });

  it.each([
    ['quay', 'Fish cooler', 'categoryNotAllowed'],
    ['quay', 'Coat pegs', 'outOfReach'],
    ['bell', 'Landlady’s strongbox', 'locked'],
    ['customs', 'Wardens’ armoury', 'membersOnly'],
  ])('at %s is refused by %s, which stays closed', async (place, name, code) => {
    await maren.act({ type: 'travel', place });
    expect(await putIn(name, 'radio')).toBe(code);
    expect(openIDs()).not.toContain(town.idOf(name));
  });
});

describe('packing', () => {
  it('merges stacks, turns items to save rows, and is done after once', async () => {
    await empty(crate);
    for (const x of [1, 3, 5]) await crate.add('bandage', { quantity: 6, x, y: 8 });
    for (const x of [2, 4]) await crate.add('crowbar', { x, y: 3 });
    await pack(crate);
    expect([crate.getItemsByType('bandage').map(({ quantity }) => quantity), lastRowOf(crate)]).toEqual([[10, 8], 1]);
    expect(maren.browser.client.preview({ type: 'pack', inventory: crate.id }).changes).toEqual([]);
  });

  it('does not touch a pinned item, whose pin is not passed to a split or another inventory', async () => {
    const nails = find(crate, 'nails');
    await maren.move(nails, crate, { x: 8, y: 8 });
    await pin(nails);
    await maren.move(nails, crate, { quantity: 10 });
    await pack(crate);
    expect(crate.getItemsByType('nails').map(({ quantity, isPinned }) => [quantity, isPinned])).toEqual([
      [50, true],
      [10, false],
    ]);
    expect(nails.position).toMatchObject({ x: 8, y: 8 });
    await maren.move(nails, maren.pockets);
    expect(nails.isPinned).toBe(false);
    await maren.move(nails, crate, { x: 8, y: 8 });
    expect(nails.isPinned).toBe(true);
  });

  it('succeeds on a pinwheel, which no first fit can lay out', async () => {
    const grid = await town.world.GridInv.instance({ w: 5, h: 5 });
    const spots = [
      { x: 1, y: 1 },
      { x: 4, y: 1, rotated: true },
      { x: 3, y: 4 },
      { x: 1, y: 3, rotated: true },
    ];
    for (const spot of spots) await grid.add('net', spot);
    await grid.add('compass', { x: 3, y: 3 });
    await grid.show(maren.player);
    expect([await pack(grid), grid.contents.length, brokenInvariants(town.model)]).toEqual(['ok', 5, []]);
  });

  it('never fails on a grid that holds its items, and can always be undone', async () => {
    const types = ['net', 'crowbar', 'rope', 'bread', 'nails', 'bandage', 'rod', 'planks', 'satchel', 'compass'];
    const cell = fc.integer({ min: 1, max: 7 });
    const drop = fc.record({
      type: fc.constantFrom(...types),
      x: cell,
      y: cell,
      rotated: fc.boolean(),
      isPinned: fc.nat(9),
    });
    const property = fc.asyncProperty(
      cell,
      cell,
      fc.array(drop, { minLength: 60, maxLength: 120 }),
      async (w, h, drops) => {
        const grid = await town.world.GridInv.instance({ w, h });
        const panel = await grid.show(maren.player);
        for (const { type, isPinned, ...at } of drops) {
          const item = await grid.add(type, at).catch(() => undefined);
          if (item && isPinned === 5) await pin(item);
        }
        const [before, goods] = [snapshotOf(town.model), goodsIn(town.model)];
        const pinned = () => grid.contents.filter((item) => item.isPinned).map(({ record }) => record);
        const pinnedBefore = pinned();

        const id = `pack-${grid.id}`;
        expect(await maren.act({ id, type: 'pack', inventory: grid.id })).toBe('ok');
        expect([brokenInvariants(town.model), goodsIn(town.model), pinned()]).toEqual([[], goods, pinnedBefore]);
        await maren.act({ type: 'undo', action: id });
        expect(snapshotOf(town.model)).toEqual(before);
        await panel.remove();
        await grid.delete();
      },
    );
    await fc.assert(property, { seed: 4, numRuns: 60 });
  });
});

describe('the hotbar', () => {
  it('keeps a type on one key at a time', async () => {
    await maren.act({ type: 'hotbar', key: 1, uniqueID: 'bandage' });
    await maren.act({ type: 'hotbar', key: 3, uniqueID: 'bandage' });
    expect(maren.browser.state.character.hotbar.slice(0, 3)).toEqual([null, null, 'bandage']);
    expect(await maren.act({ type: 'hotbar', key: 1, uniqueID: 'unicorn' })).toBe('notApplicable');
  });
});

describe('loadouts', () => {
  const restore = (more) => ({ type: 'restoreLoadout', name: 'Diving', from: [crate.id], ...more });
  const layout = () =>
    maren.pockets.everything
      .map(({ uniqueID, quantity, inventory, position }) =>
        JSON.stringify([uniqueID, quantity, inventory.name, position]),
      )
      .sort();
  const missing = (more) => maren.browser.client.preview(restore(more)).effect.missing;

  beforeEach(async () => {
    await empty(crate);
    await maren.act({ type: 'saveLoadout', name: 'Diving' });
  });

  async function strip() {
    for (const item of maren.pockets.everything.reverse()) await maren.move(item, crate);
  }

  it('bring back what was worn, carried and packed, each in its place, in one action', async () => {
    const saved = layout();
    await strip();
    expect(maren.pockets.everything.map(({ uniqueID }) => uniqueID)).toEqual(['permit']);
    const { length } = await town.store.searchLedger({ limit: 99 });

    expect([missing(), await maren.act(restore()), layout()]).toEqual([[], 'ok', saved]);
    expect(await town.store.searchLedger({ after: length, limit: 9 })).toHaveLength(1);
  });

  it('put everything back after a sort, though each item lies in another’s place', async () => {
    await maren.move(maren.has('bandage'), maren.pockets, { quantity: 1 });
    await maren.act({ type: 'saveLoadout', name: 'Diving' });
    const saved = layout();
    await pack(maren.pockets);
    await pack(maren.has('rucksack').getInv());
    expect(layout()).not.toEqual(saved);
    expect([await maren.act(restore()), layout()]).toEqual(['ok', saved]);
  });

  it.each([
    ['move aside another item', false],
    ['leave a pinned item', true],
  ])('%s that is in the way', async (_, isPinned) => {
    const [locket, { position }] = [maren.has('locket'), maren.has('locket')];
    await maren.move(locket, crate);
    const compass = await maren.pockets.add('compass', position);
    if (isPinned) await pin(compass);
    await maren.act(restore());
    expect(maren.pockets.getItemAt(position.x, position.y)).toBe(isPinned ? compass : locket);
    expect([locket.invID, compass.invID]).toEqual([maren.pockets.id, maren.pockets.id]);
  });

  it('give up on a type that keeps being refused, however many stacks there are', async () => {
    await maren.has('bandage').consume(2);
    for (let cell = 0; cell < 40; cell++)
      await crate.add('bandage', { x: (cell % 8) + 1, y: Math.floor(cell / 8) + 1 });
    let asked = 0;
    town.world.hook.add('CanItemBeTransfered', 'test', () => {
      asked++;
      return false;
    });
    expect([await maren.act(restore()), asked]).toEqual(['ok', 10]);
  });

  it('top up a stack from the container, taking no more than was saved', async () => {
    await maren.has('pistol_rounds').consume(20);
    await crate.add('pistol_rounds', { quantity: 48 });
    await maren.act(restore());
    expect([maren.has('pistol_rounds').quantity, crate.getItemCount('pistol_rounds')]).toEqual([24, 28]);
  });

  it('list what is not there, and what the rules hold back', async () => {
    await maren.has('bandage').consume(3);
    await maren.move(maren.has('radio'), crate);
    await crate.setDeclaredRules([{ kind: 'putOnly' }]);
    await town.settled();
    expect(missing()).toEqual([
      { uniqueID: 'radio', quantity: 1, refusal: { code: 'putOnly' } },
      { uniqueID: 'bandage', quantity: 3 },
    ]);
  });

  it('swap the equipment back, and put the rest away only when asked', async () => {
    await maren.use(await maren.pockets.add('vest'), 'equip');
    await pin(await maren.pockets.add('compass'));
    await maren.act(restore());
    expect([maren.has('oilskin').isEquipped, maren.has('vest').invID]).toEqual([true, maren.pockets.id]);
    await maren.act(restore({ putAway: true }));
    expect(crate.contents.map(({ uniqueID }) => uniqueID)).toEqual(['vest']);
  });

  it('are private, replaced by name, limited in number, and need the container open', async () => {
    const tobias = await town.join('player2');
    expect([tobias.browser.state.loadouts, await tobias.act(restore({ from: [] }))]).toEqual([[], 'unknownLoadout']);
    expect(await maren.act(restore({ from: [tobias.pockets.id] }))).toBe('noAccess');

    const results = [];
    for (const name of ['Diving', ...'abcdefghijkl']) results.push(await maren.act({ type: 'saveLoadout', name }));
    expect(results).toEqual([...Array(12).fill('ok'), 'tooManyLoadouts']);
    await maren.act({ type: 'deleteLoadout', name: 'Diving' });
    expect(maren.browser.state.loadouts).toHaveLength(11);
  });
});
