import { beforeEach, describe, expect, it } from 'vitest';
import { expectationOf } from '../../../src/core/actions/move.ts';
import { empty, openTown, snapshotOf } from '../../support/town.ts';

let town;
let maren;
let crate;

beforeEach(async () => {
  town = await openTown();
  maren = await town.join('player');
  crate = await empty(await maren.open('Salvage crate'));
  await empty(maren.pockets);
  await empty(maren.equipment);
});

const whereIs = (item) => ({ in: item.invID, ...item.position });

async function expectRefused(attempt, code) {
  const before = snapshotOf(town.model);
  expect(await attempt()).toBe(code);
  expect(snapshotOf(town.model)).toEqual(before);
}

describe('moving', () => {
  it('rotates, keeps a rotation that is not mentioned, and rotates back', async () => {
    const crowbar = await maren.pockets.add('crowbar');
    await maren.move(crowbar, crate, { x: 2, y: 2, rotated: true });
    await maren.move(crowbar, crate, { x: 3, y: 2 });
    expect(whereIs(crowbar)).toEqual({ in: crate.id, x: 3, y: 2, rotated: true });
    await maren.move(crowbar, crate, { x: 3, y: 2, rotated: false });
    expect(crowbar.position.rotated).toBe(false);
  });

  it('never marks a square item as rotated', async () => {
    const rope = await crate.add('rope');
    await maren.move(rope, crate, { x: 2, y: 2, rotated: true });
    expect(rope.position).toEqual({ x: 2, y: 2, rotated: false });
  });

  it('refuses a drop across two items', async () => {
    await crate.add('apple', { x: 1, y: 1 });
    await crate.add('compass', { x: 1, y: 2 });
    const crowbar = await maren.pockets.add('crowbar');
    await expectRefused(() => maren.move(crowbar, crate, { x: 1, y: 1 }), 'blocked');
  });

  it('refuses more than the stack holds', async () => {
    const nails = await crate.add('nails', { quantity: 5 });
    await expectRefused(() => maren.move(nails, maren.pockets, { quantity: 6 }), 'badQuantity');
  });

  it('gives one answer for an item out of sight and one that does not exist', async () => {
    const tobias = await town.join('player2');
    await expectRefused(() => maren.move(tobias.has('rum'), maren.pockets), 'itemGone');
    await expectRefused(() => maren.move({ id: 987654 }, maren.pockets), 'itemGone');
    const apple = await maren.pockets.add('apple');
    await expectRefused(() => maren.move(apple, tobias.pockets), 'noAccess');
  });
});

describe('stacks', () => {
  it('merges up to the maximum and leaves the rest where it was', async () => {
    const full = await crate.add('bandage', { quantity: 7, x: 1, y: 1 });
    const poured = await maren.pockets.add('bandage', { quantity: 6 });
    await maren.move(poured, crate, { x: 1, y: 1 });
    expect([full.quantity, poured.quantity, poured.invID]).toEqual([10, 3, maren.pockets.id]);
  });

  it('splits with the data copied, and merges back into one item', async () => {
    const nails = await crate.add('nails', { quantity: 9, data: { rusty: true } });
    await maren.move(nails, crate, { quantity: 4 });
    const half = crate.getItemAt(1, 2);
    expect([nails.quantity, half.quantity, half.data]).toEqual([5, 4, { rusty: true }]);
    await maren.move(half, crate, { x: 1, y: 1 });
    expect(crate.contents.map((item) => [item.id, item.quantity])).toEqual([[nails.id, 9]]);
  });

  it('tops up on an automatic move, and moves nothing if the rest has no room', async () => {
    await crate.setData('w', 1);
    await crate.setData('h', 1);
    await crate.add('bandage', { quantity: 7 });
    const bandages = await maren.pockets.add('bandage', { quantity: 6 });
    await expectRefused(() => maren.move(bandages, crate), 'noRoom');
    expect(await maren.move(bandages, crate, { quantity: 3 })).toBe('ok');
    expect(crate.getItemCount('bandage')).toBe(10);
  });

  it('refuses to split a stack onto itself', async () => {
    const nails = await crate.add('nails', { quantity: 9 });
    expect(await maren.move(nails, crate, { quantity: 4, x: 1, y: 1 })).toBe('blocked');
  });
});

describe('swapping', () => {
  it('puts the other item in the space left behind, turned if need be', async () => {
    const knife = await maren.pockets.add('knife', { x: 8, y: 1 });
    const spyglass = await crate.add('spyglass', { x: 1, y: 1 });
    await maren.move(knife, crate, { x: 1, y: 1 });
    expect(whereIs(knife)).toEqual({ in: crate.id, x: 1, y: 1, rotated: false });
    expect(whereIs(spyglass)).toEqual({ in: maren.pockets.id, x: 8, y: 1, rotated: true });
  });

  it('swaps neighbours whose old and new cells overlap', async () => {
    const apple = await crate.add('apple', { x: 1, y: 1 });
    const spyglass = await crate.add('spyglass', { x: 2, y: 1 });
    await maren.move(spyglass, crate, { x: 1, y: 1 });
    expect([spyglass.position.x, apple.position.x, apple.position.y]).toEqual([1, 3, 1]);
  });

  it('refuses when the other item does not fit', async () => {
    const apple = await maren.pockets.add('apple', { x: 1, y: 1 });
    await maren.pockets.add('compass', { x: 2, y: 2 });
    await crate.add('rope', { x: 1, y: 1 });
    await expectRefused(() => maren.move(apple, crate, { x: 1, y: 1 }), 'noRoomToSwap');
  });

  it('judges weight on the end result', async () => {
    const carried = await maren.pockets.add('fuel');
    await crate.add('anchor', { x: 1, y: 1 });
    expect(await maren.move(carried, crate, { x: 1, y: 1 })).toBe('ok');
    expect(maren.pockets.getWeight()).toBe(24);
  });

  it('asks the rules about the item that travels the other way', async () => {
    const apple = await crate.add('apple');
    await maren.pockets.add('compass', { x: 1, y: 1 });
    await crate.setDeclaredRules([{ kind: 'takeOnly' }]);
    await expectRefused(() => maren.move(apple, maren.pockets, { x: 1, y: 1 }), 'takeOnly');
  });
});

describe('a stale move', () => {
  it('is refused when the item has moved or shrunk', async () => {
    const nails = await crate.add('nails', { quantity: 9 });
    for (const change of [{ x: 4, y: 4 }, { quantity: 2 }]) {
      const seen = expectationOf(nails);
      await maren.move(nails, crate, change);
      await expectRefused(() => maren.move(nails, maren.pockets, { expect: seen }), 'stale');
    }
  });

  it('is refused rather than turned into a swap', async () => {
    const apple = await maren.pockets.add('apple');
    await crate.add('compass', { x: 1, y: 1 });
    const seen = { ...expectationOf(apple), other: null };
    await expectRefused(() => maren.move(apple, crate, { x: 1, y: 1, expect: seen }), 'stale');
  });
});

describe('declared rules', () => {
  it.each([
    [{ kind: 'maxWeight', max: 1 }, 'apple', 'crowbar', 'tooHeavy'],
    [{ kind: 'maxItems', max: 1 }, 'apple', 'crowbar', 'tooManyItems'],
    [{ kind: 'allowCategories', categories: ['Food'] }, 'apple', 'crowbar', 'categoryNotAllowed'],
    [{ kind: 'banCategories', categories: ['tool'] }, 'apple', 'crowbar', 'categoryBanned'],
    [{ kind: 'allowItems', uniqueIDs: ['apple'] }, 'apple', 'bread', 'itemNotAllowed'],
    [{ kind: 'banItems', uniqueIDs: ['bread'] }, 'apple', 'bread', 'itemBanned'],
  ])('%j takes %s and refuses %s, loose or in a bag', async (rule, taken, refused, code) => {
    await crate.setDeclaredRules([rule]);
    expect(await maren.move(await maren.pockets.add(taken), crate)).toBe('ok');
    const item = await maren.pockets.add(refused);
    await expectRefused(() => maren.move(item, crate), code);

    const bag = await maren.pockets.add('satchel');
    await maren.move(item, bag.getInv());
    await expectRefused(() => maren.move(bag, crate), code);
  });

  it('lets a full container be topped up and rearranged, but not split', async () => {
    const nails = await crate.add('nails', { quantity: 5 });
    await crate.setDeclaredRules([{ kind: 'maxItems', max: 1 }]);
    expect(await maren.move(await maren.pockets.add('nails'), crate)).toBe('ok');
    expect(await maren.move(nails, crate, { x: 3, y: 3 })).toBe('ok');
    await expectRefused(() => maren.move(nails, crate, { quantity: 2 }), 'tooManyItems');
  });

  it('lets an overloaded inventory be rearranged and emptied', async () => {
    const anchor = await crate.add('anchor');
    await crate.setData('maxWeight', 1);
    expect(await maren.move(anchor, crate, { x: 2, y: 2 })).toBe('ok');
    expect(await maren.move(anchor, maren.pockets)).toBe('ok');
  });

  it('take-only gives, and takes nothing by a move, a merge or a bag inside it', async () => {
    const [inside, bag] = [await crate.add('nails', { quantity: 5 }), await crate.add('satchel')];
    await crate.setDeclaredRules([{ kind: 'takeOnly' }]);
    expect(await maren.move(inside, maren.pockets, { quantity: 2 })).toBe('ok');
    for (const where of [{}, { onto: inside.id }, { onto: bag.id }]) {
      await expectRefused(() => maren.move(maren.has('nails'), crate, where), 'takeOnly');
    }
  });

  it('put-only takes, and gives nothing by a move, a function, a combine or a bag inside it', async () => {
    await crate.setDeclaredRules([{ kind: 'putOnly' }]);
    const [rounds, revolver] = [await maren.pockets.add('pistol_rounds'), await maren.pockets.add('revolver')];
    const packed = await (await crate.add('satchel')).getInv().add('apple');
    expect(await maren.move(rounds, crate)).toBe('ok');
    await expectRefused(() => maren.move(rounds, maren.pockets), 'putOnly');
    await expectRefused(() => maren.use(rounds, 'take'), 'putOnly');
    await expectRefused(() => maren.move(rounds, maren.pockets, revolver.position), 'putOnly');
    await expectRefused(() => maren.move(packed, maren.pockets), 'putOnly');
  });

  it('names what is wrong with a rule', async () => {
    await expect(crate.setDeclaredRules([{ kind: 'maxItems', max: -1 }])).rejects.toThrow(/0\.max: Too small/);
    await expect(crate.setDeclaredRules([{ kind: 'nope' }])).rejects.toThrow(/0\.kind/);
  });
});

it('drags between a grid, a weight list and equipment slots', async () => {
  const scale = await empty(await maren.open('Parcel scale'));
  const vest = await maren.pockets.add('vest');
  const stops = [scale, maren.equipment, maren.pockets, maren.equipment, scale, maren.pockets];
  for (const to of stops) expect([await maren.move(vest, to), vest.invID]).toEqual(['ok', to.id]);

  await expectRefused(() => maren.move(vest, maren.equipment, { slot: 'head' }), 'wrongSlot');
  const fuel = await maren.pockets.add('fuel');
  await expectRefused(() => maren.move(fuel, scale), 'tooHeavy');
  await expectRefused(() => maren.move(fuel, maren.equipment), 'notEquippable');
});
