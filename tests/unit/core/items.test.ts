import { beforeEach, describe, expect, it } from 'vitest';
import { empty, find, openTown } from '../../support/town.ts';

let town;
let maren;

beforeEach(async () => {
  town = await openTown();
  maren = await town.join('player');
});

describe('definitions', () => {
  it('fall through instance data, the definition, its bases and the defaults', async () => {
    const { item } = town.world;
    item.registerBase('antique', {
      base: 'weapon',
      price: 900,
      weight: 4,
      functions: { admire: { onRun: () => false } },
    });
    const type = item.register('musket', { base: 'antique', name: 'Musket', width: 4 });
    expect(type).toMatchObject({ category: 'weapon', price: 900, width: 4, height: 2, maxQuantity: 1, noDrop: false });
    expect(Object.keys(type.functions)).toEqual(expect.arrayContaining(['drop', 'reload', 'admire']));

    const musket = await item.instance('musket', { name: 'Old Faithful', weight: 5 });
    expect([musket.name, musket.weight, musket.condition]).toEqual(['Old Faithful', 5, 100]);
  });

  it.each([
    [{ width: 0 }, /width: Too small/],
    [{ weight: Number.NaN }, /weight:/],
    [{ base: 'spaceship' }, /unknown base "spaceship"/],
    [{ functions: { use: {} } }, /needs an onRun/],
    [undefined, /needs a definition object/],
  ])('refuse %j', (definition, message) => {
    expect(() => town.world.item.register('thing', definition)).toThrow(message);
  });
});

describe('using', () => {
  it('heals up to the maximum, one unit at a time, and is refused at full health', async () => {
    const bandages = maren.has('bandage');
    await maren.use(bandages, 'use');
    expect([maren.character.health, bandages.quantity]).toEqual([78, 3]);
    await maren.use(maren.has('medkit'), 'use');
    expect([maren.browser.state.character.health, maren.has('medkit')]).toEqual([100, undefined]);
    expect([await maren.use(bandages, 'use'), bandages.quantity]).toEqual(['noEffect', 3]);
  });

  it('takes carrying the item, except to read or take it', async () => {
    const lost = await maren.open('Lost property');
    expect(await maren.use(find(lost, 'rum'), 'use')).toBe('notCarried');
    expect(await maren.use(find(lost, 'chart'), 'read')).toBe('ok');
    expect(maren.browser.notices).toMatchObject([
      { title: 'Smuggler’s chart', text: expect.stringContaining('chapel') },
    ]);
    expect(await maren.use(find(lost, 'rum'), 'take')).toBe('ok');
    expect(await maren.use(maren.has('rum'), 'use')).toBe('ok');
  });

  it.each(['read', 'constructor', '__proto__'])('refuses "%s" on an item without that function', async (action) => {
    expect(await maren.use(maren.has('radio'), action)).toBe('notApplicable');
  });

  it('runs a plugin function in upstream order, and consumes the stack unless it returns false', async () => {
    const calls = [];
    const note = (name, result) => () => {
      calls.push(name);
      return result;
    };
    const { item, hook } = town.world;
    item.register('charm', {
      maxQuantity: 5,
      functions: { rub: { onCanRun: note('onCanRun'), onRun: note('onRun') } },
      hooks: { rub: note('hook') },
      postHooks: { rub: note('postHook') },
    });
    for (const name of ['CanPlayerInteractItem', 'PrePlayerInteractItem', 'OnPlayerInteractItem'])
      hook.add(name, 'test', note(name));
    maren.pockets.addAccessRule(
      (_, action, context) => void (action === 'item' && calls.push(`item:${context.action}`)),
    );

    await maren.use(await maren.pockets.add('charm', { quantity: 3 }), 'rub');
    expect(calls).toEqual([
      'item:rub',
      'CanPlayerInteractItem',
      'onCanRun',
      'PrePlayerInteractItem',
      'hook',
      'onRun',
      'postHook',
      'OnPlayerInteractItem',
    ]);
    expect(maren.has('charm')).toBeUndefined();
  });

  it('keeps the item when what its function gives has no room', async () => {
    town.world.item.register('voucher', {
      functions: { redeem: { onRun: (_, client) => void client.getChar().getInv().add('anchor') } },
    });
    const voucher = await maren.pockets.add('voucher');
    expect([await maren.use(voucher, 'redeem'), voucher.exists]).toEqual(['tooHeavy', true]);
  });
});

describe('equipping', () => {
  it('adds armour by condition, swaps with what is worn, and leaves the carried weight alone', async () => {
    const vest = await maren.pockets.add('vest', { data: { condition: 50 } });
    const weight = maren.pockets.getWeight();
    await maren.use(vest, 'equip');
    expect([maren.character.armor, maren.has('oilskin').invID]).toEqual([20, maren.pockets.id]);
    expect(maren.pockets.getWeight()).toBe(weight);
    await maren.use(vest, 'unequip');
    expect(maren.character.armor).toBe(0);
  });

  it('counts worn items against the weight limit', async () => {
    const store = await maren.open('Oil store');
    await maren.pockets.add('chain');
    expect(await maren.move(find(store, 'diving_helmet'), maren.equipment)).toBe('tooHeavy');
  });
});

describe('weapons', () => {
  const rounds = () => [maren.has('revolver').getData('ammo', 0), maren.pockets.getItemCount('pistol_rounds')];

  it('load when ammunition is dropped on them, and unload again', async () => {
    const revolver = maren.has('revolver');
    await maren.move(maren.has('pistol_rounds'), maren.pockets, { onto: revolver.id });
    expect(rounds()).toEqual([6, 20]);
    expect(await maren.move(maren.has('pistol_rounds'), maren.pockets, { onto: revolver.id })).toBe('fullyLoaded');
    await maren.use(revolver, 'unload');
    expect(rounds()).toEqual([0, 26]);
    await maren.use(revolver, 'reload');
    expect(rounds()).toEqual([6, 20]);
  });

  it('take no more from a dropped stack than was picked up', async () => {
    await maren.move(maren.has('pistol_rounds'), maren.pockets, { onto: maren.has('revolver').id, quantity: 1 });
    expect(rounds()).toEqual([3, 23]);
  });

  it('weigh what is loaded in them, against the limit too', async () => {
    const weight = maren.pockets.getWeight();
    await maren.pockets.setData('maxWeight', weight);
    expect([await maren.use(maren.has('revolver'), 'unload'), maren.pockets.getWeight()]).toEqual(['ok', weight]);
    const rounds = find(await maren.open('Cartridge tin'), 'pistol_rounds');
    expect(await maren.move(rounds, maren.pockets, { onto: maren.has('revolver').id })).toBe('tooHeavy');
  });

  it('fire only when equipped and loaded, wear as they do, and can be repaired', async () => {
    const revolver = maren.has('revolver');
    expect(await maren.use(revolver, 'fire')).toBe('notEquipped');
    await maren.use(revolver, 'equip');
    const shots = [
      await maren.use(revolver, 'fire'),
      await maren.use(revolver, 'fire'),
      await maren.use(revolver, 'fire'),
    ];
    expect([shots, revolver.condition]).toEqual([['ok', 'ok', 'notLoaded'], 56]);

    const kit = await maren.pockets.add('repair_kit', { quantity: 2 });
    await maren.move(kit, maren.equipment, { slot: 'sidearm' });
    expect([revolver.condition, kit.quantity]).toEqual([91, 1]);
  });
});

describe('bound items', () => {
  it('cannot be dropped, by the function, by a drag or inside a bag', async () => {
    const ground = await maren.open('Ground');
    const locket = maren.has('locket');
    expect([await maren.use(locket, 'drop'), await maren.move(locket, ground)]).toEqual(['noDrop', 'noDrop']);
    await maren.move(locket, maren.has('rucksack').getInv());
    expect(await maren.use(maren.has('rucksack'), 'drop')).toBe('noDrop');
  });

  it('cannot be given, or left where someone else could take them', async () => {
    const tobias = await town.join('player2');
    const permit = maren.has('permit');
    expect(await maren.act({ type: 'give', item: permit.id, to: tobias.player.id })).toBe('noGive');
    expect(await maren.move(permit, await maren.open('Salvage crate'))).toBe('noGive');
    expect(await maren.move(permit, maren.has('rucksack').getInv())).toBe('ok');
  });
});

describe('giving', () => {
  let tobias;
  let water;
  let answer;

  beforeEach(async () => {
    tobias = await town.join('player2');
    water = maren.has('water');
    await maren.act({ type: 'give', item: water.id, to: tobias.player.id, quantity: 2 });
    const [offer] = tobias.browser.state.offers;
    answer = (who, type = 'accept') => who.act({ type, offer: offer.id });
  });

  const bottles = () => [maren, tobias].map(({ pockets }) => pockets.getItemCount('water'));

  it('moves nothing until the receiver accepts, and then only once', async () => {
    expect(bottles()).toEqual([3, 0]);
    expect([await answer(maren), await answer(await town.join('admin'))]).toEqual(['offerGone', 'offerGone']);
    expect([await answer(tobias), await answer(tobias)]).toEqual(['ok', 'offerGone']);
    expect(bottles()).toEqual([1, 2]);
  });

  it('leaves no access behind', async () => {
    await answer(tobias);
    expect(await tobias.move(water, tobias.pockets)).toBe('itemGone');
  });

  const heard = (who) => who.browser.notices.map(({ text }) => text);

  it.each([
    ['it is declined', () => answer(tobias, 'decline'), 'Tobias Quill declined.', undefined],
    ['it is withdrawn', () => answer(maren, 'decline'), undefined, 'Maren Voss no longer offers you Bottled water.'],
    ['the giver leaves', () => maren.act({ type: 'travel', place: 'bell' }), 'has left', 'has left'],
    ['the giver disconnects', () => maren.browser.cut(), undefined, 'has left'],
    ['the receiver disconnects', () => tobias.browser.cut(), 'has left', undefined],
    ['the item is put away', async () => maren.move(water, await maren.open('Salvage crate')), 'put away', 'put away'],
    ['the item is altered', () => water.setData('poisoned', true), 'has changed', 'has changed'],
    ['too little is left', () => water.consume(2), 'has changed', 'has changed'],
    ['the item is used up', () => water.consume(3), 'has changed', 'has changed'],
    ['a minute passes', () => town.clock.advance(60_000), 'not answered in time', 'not answered in time'],
  ])('ends, and says so, when %s', async (_, happen, toGiver, toReceiver) => {
    await happen();
    await town.settled();
    const only = (text) => (text ? [expect.stringContaining(text)] : []);
    expect([heard(maren), heard(tobias)]).toEqual([only(toGiver), only(toReceiver)]);
    expect(town.model.tables.offer.all()).toEqual([]);
    expect([await answer(tobias), tobias.has('water')]).toEqual(['offerGone', undefined]);
  });

  it('leaves both screens when a bag’s contents change, and does not block the next', async () => {
    await answer(maren, 'decline');
    const offerBag = () => maren.act({ type: 'give', item: maren.has('rucksack').id, to: tobias.player.id });
    await offerBag();
    await maren.has('apple').consume(1);
    await town.settled();
    expect([maren.browser.state.offers, tobias.browser.state.offers]).toEqual([[], []]);
    expect(heard(maren)).toEqual([
      'Your offer of Canvas rucksack to Tobias Quill has lapsed: the item has changed or been put away.',
    ]);
    expect(await offerBag()).toBe('ok');
  });

  it('stands while the giver has enough of the same', async () => {
    await water.consume(1);
    await town.settled();
    expect([await answer(tobias), bottles()]).toEqual(['ok', [0, 2]]);
  });

  it('stands, with nothing moved, while the receiver cannot carry it', async () => {
    await tobias.pockets.setData('maxWeight', 1);
    expect([await answer(tobias), bottles()]).toEqual(['tooHeavy', [3, 0]]);
    await tobias.pockets.setData('maxWeight', 30);
    expect(await answer(tobias)).toBe('ok');
  });

  it('needs the receiver to be connected and in the same place', async () => {
    const odile = await town.join('admin');
    await odile.act({ type: 'travel', place: 'bell' });
    for (const to of [odile.player.id, maren.player.id, 4, 999]) {
      expect(await maren.act({ type: 'give', item: water.id, to })).toBe('nobodyThere');
    }
  });
});

describe('the overflow', () => {
  it('catches what a smaller inventory displaces, and only gives', async () => {
    const count = maren.pockets.getItemCount();
    await maren.pockets.setData('w', 2);
    expect(maren.pockets.misfits()).toEqual([]);
    expect(maren.overflow.contents.length).toBeGreaterThan(0);
    expect(maren.pockets.getItemCount() + maren.overflow.getItemCount()).toBe(count);
    expect(await maren.move(maren.has('crowbar'), maren.overflow)).toBe('takeOnly');

    await maren.pockets.setData('w', 8);
    for (const item of maren.overflow.contents) expect(await maren.use(item, 'take')).toBe('ok');
    expect(maren.pockets.getItemCount()).toBe(count);
  });

  it('is the ground, for a container', async () => {
    const crate = await empty(await maren.open('Salvage crate'));
    const anchor = await crate.add('anchor');
    await crate.setData('w', 2);
    expect(anchor.inventory.name).toBe('Ground');
  });

  it('does not exist for an inventory of nobody’s, so the edit is refused', async () => {
    const grid = await town.world.inventory.instance('GridInv');
    await grid.add('anchor');
    await expect(grid.setData('w', 2)).rejects.toMatchObject({ code: 'noRoom' });
    expect([grid.getWidth(), grid.hasItem('anchor')]).toEqual([6, true]);
  });

  it('makes room when an item type grows', async () => {
    town.world.item.register('medkit', { width: 8, height: 5 });
    await town.settled();
    expect(maren.pockets.misfits()).toEqual([]);
    expect(maren.overflow.hasItem('medkit')).toBe(true);
  });
});
