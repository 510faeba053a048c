import { beforeEach, describe, expect, it } from 'vitest';
import { createWorld } from '../../../mock-server/library/index.ts';

let world;
let inventory;

beforeEach(async () => {
  world = await createWorld();
  world.item.register('crate', { weight: 2 });
  inventory = await world.inventory.instance('GridInv', { w: 4, h: 4 });
});

/** Abstaining rules that write their name into `calls`. */
function spies(calls, ...names) {
  return names.map((name) => () => void calls.push(name));
}

describe('canAccess', () => {
  it.each([
    [true, [true]],
    [false, [false]],
    [
      [false, 'tooHeavy'],
      [false, 'tooHeavy'],
    ],
    [[true, 'ignored'], [true]],
    [undefined, [undefined]],
    [null, [undefined]],
  ])('turns the answer %j into %j', (answer, verdict) => {
    inventory.addAccessRule(() => answer);
    expect(inventory.canAccess('repl')).toEqual(verdict);
  });

  it('passes the inventory, the action and the context, which defaults to an empty one', () => {
    const calls = [];
    inventory.addAccessRule((...args) => void calls.push(args));
    inventory.canAccess('paint', { colour: 'red' });
    inventory.canAccess('paint');
    expect(calls.map(([asked, ...rest]) => [asked === inventory, ...rest])).toEqual([
      [true, 'paint', { colour: 'red' }],
      [true, 'paint', {}],
    ]);
  });

  it('stops at the first answer', () => {
    const calls = [];
    const [before, after] = spies(calls, 'before', 'after');
    for (const rule of [before, () => [false, 'first'], () => true, after]) inventory.addAccessRule(rule);
    expect(inventory.canAccess('add')).toEqual([false, 'first']);
    expect(calls).toEqual(['before']);
  });

  it('does not take an async rule for a yes', () => {
    inventory.addAccessRule(async () => false);
    expect(() => inventory.canAccess('add')).toThrow(/must return true, false/);
  });
});

describe('order', () => {
  it('treats a priority as a place in the list', () => {
    const calls = [];
    const [a, b, c, d, e, f] = spies(calls, ...'abcdef');
    inventory.addAccessRule(a);
    inventory.addAccessRule(b);
    inventory.addAccessRule(c, 2);
    inventory.addAccessRule(d, 1);
    inventory.addAccessRule(e, 1);
    inventory.addAccessRule(f, 99);
    inventory.canAccess('add');
    expect(calls.join('')).toBe('edacbf');
  });

  it.each([0, -1, 1.5, '1'])('rejects the priority %j', (priority) => {
    expect(() => inventory.addAccessRule(() => true, priority)).toThrow(/positive integer/);
  });

  it('removes the first copy of a rule by value, and ignores a look-alike', () => {
    const calls = [];
    const [a, b, lookAlike] = spies(calls, 'a', 'b', 'a');
    for (const rule of [a, b, a]) inventory.addAccessRule(rule);
    inventory.removeAccessRule(lookAlike);
    inventory.removeAccessRule(a);
    inventory.canAccess('add');
    expect(calls).toEqual(['b', 'a']);
  });

  it('lets a rule remove itself without the next being skipped', () => {
    const once = () => inventory.removeAccessRule(once);
    inventory.addAccessRule(once);
    inventory.addAccessRule(() => false);
    expect(inventory.canAccess('add')).toEqual([false]);
  });

  it('gives an appended rule its turn on a grid', async () => {
    inventory.addAccessRule((_, action) => (action === 'add' ? [false, 'Closed for stocktaking.'] : undefined));
    await expect(inventory.add('crate')).rejects.toThrow('Closed for stocktaking.');
  });

  it('lets a first rule waive a weight cap, but never an overlap or the bounds', async () => {
    await inventory.setData('maxWeight', 1);
    inventory.addAccessRule(() => true);
    await expect(inventory.add('crate')).rejects.toMatchObject({ code: 'tooHeavy' });

    inventory.addAccessRule(() => true, 1);
    await inventory.add('crate', { x: 1, y: 1 });
    await expect(inventory.add('crate', { x: 1, y: 1 })).rejects.toMatchObject({ code: 'blocked' });
    await expect(inventory.add('crate', { x: 5, y: 1 })).rejects.toMatchObject({ code: 'outOfBounds' });
  });
});

it('gives each instance its own copy of the rules from configure', async () => {
  const denyAll = () => false;
  const Useless = world.Inventory.extend('Useless', {
    configure() {
      this.addAccessRule(denyAll);
    },
  });
  Useless.register('useless');
  const [first, second] = [await Useless.instance(), await Useless.instance()];
  first.removeAccessRule(denyAll);
  expect([first, second, inventory].map((each) => each.canAccess('add')[0])).toEqual([undefined, false, undefined]);
});
