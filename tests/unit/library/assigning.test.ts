import { inspect } from 'node:util';
import { describe, expect, it } from 'vitest';
import { readDefinition } from '../../../mock-server/game/admin/editing.ts';
import { createWorld } from '../../../mock-server/library/index.ts';
import { outcomeOf, serveTown } from '../../support/served-town.ts';
import { openTown } from '../../support/town.ts';

describe('a faction’s or class’s fields', () => {
  it('outlast later registrations, on one object however it is reached', async () => {
    const { world, join } = await openTown();
    const { player, character } = await join('player');
    const seen = [];
    const police = world.faction.register('police', { name: 'Police' });
    const chief = world.class.register('chief', { faction: 'police' });
    police.health = 150;
    police.OnSpawn = function () {
      seen.push(this);
    };
    chief.armor = 40;
    world.hook.add('CanCharBeTransfered', 'test', (_character, faction) => void seen.push(faction));
    world.faction.register('medics', {});
    world.faction.register('police', { pay: 7 });
    await world.faction.transfer(player, 'police');
    await world.class.transfer(player, 'chief');

    expect([character.maxHealth, character.record.body.armor.value, police.pay]).toEqual([150, 40, 7]);
    const { faction } = world;
    const ways = [faction.get('police'), faction.list.police, faction.indices[police.index], character.getFaction()];
    expect([...ways, ...seen].map((group) => group === police)).toEqual(Array(7).fill(true));
    expect([faction.getAll().includes(police), character.getClass() === chief]).toEqual([true, true]);

    world.faction.register('police', { health: 90 });
    expect(police.health).toBe(90);
  });

  it('reach browsers and living characters', async () => {
    const { join, settled } = await openTown();
    const { character, browser } = await join('player');
    const faction = character.getFaction();
    faction.name = 'Locals';
    faction.health = 200;
    await settled();
    faction.color.r = 1;
    await settled();
    const { model } = browser.client;
    expect(model.groups.faction.get(faction.uniqueID)).toMatchObject({ name: 'Locals', color: { r: 1 } });
    expect(model.character(character.id).maxHealth).toBe(200);
  });

  it.each([
    ['a wrong type', (faction) => Object.assign(faction, { health: 'lots' }), /"police" is not valid: health/],
    ['a taken index', (faction) => Object.assign(faction, { index: 1 }), /index: 1 belongs to "first"/],
    ['no index', (faction) => delete faction.index, /cannot be without its index/],
    ['another uniqueID', (faction) => Object.assign(faction, { uniqueID: 'x' }), /uniqueID .* cannot be changed/],
    ['an async callback', (faction) => Object.assign(faction, { async OnSpawn() {} }), /OnSpawn/],
    ['a callback that is text', (faction) => Object.assign(faction, { OnSpawn: 'x' }), /OnSpawn/],
    ['a bad part', (faction) => Object.assign(faction.color, { r: 300 }), /color\.r/],
    ['a missing part', (faction) => delete faction.color.g, /color\.g/],
    ['a bad entry', (faction) => faction.weapons.unshift(7), /weapons\.0/],
    ['a getter', (faction) => Object.defineProperty(faction, 'pay', { get: () => 1 }), /pay/],
  ])('refuse %s, and stay as they were', async (_name, assign, error) => {
    const world = await createWorld();
    world.faction.register('first');
    const police = world.faction.register('police', { health: 120, weapons: ['baton'] });
    const before = JSON.stringify(police);
    expect(() => assign(police)).toThrow(error);
    expect(JSON.stringify(police)).toBe(before);
  });

  it('go back to the default when removed', async () => {
    const world = await createWorld();
    const police = world.faction.register('police', { name: 'Police', health: 120, isDefault: false, motto: 'Obey' });
    delete police.health;
    delete police.motto;
    police.isDefault = undefined;
    police.name = undefined;
    world.faction.register('medics');
    expect(['health' in police, Object.keys(police).includes('motto')]).toEqual([false, false]);
    expect(police).toMatchObject({ name: 'police', isDefault: true });
    expect(inspect(police)).toMatch(/name: 'police'/);
  });

  it('take changes inside their lists, until a list is replaced', async () => {
    const world = await createWorld();
    const police = world.faction.register('police', { weapons: ['baton', 'pistol'] });
    const { weapons } = police;
    world.faction.register('medics');
    weapons.push('radio');
    expect(police.weapons.shift()).toBe('baton');
    weapons.reverse();
    expect(world.faction.get('police').weapons).toEqual(['radio', 'pistol']);

    police.weapons = 'crowbar';
    expect(() => weapons.push('rifle')).toThrow(/no longer belongs to the faction "police"/);
    police.weapons = weapons;
    expect(police.weapons).toEqual(['radio', 'pistol']);
  });

  it('keep a plugin’s own objects as they are', async () => {
    const world = await createWorld();
    const police = world.faction.register('police');
    const arrests = {};
    police.arrests = arrests;
    world.faction.register('medics');
    expect(police.arrests).toBe(arrests);
  });

  it('move a class to a faction that exists', async () => {
    const world = await createWorld();
    world.faction.register('police');
    const medics = world.faction.register('medics');
    const driver = world.class.register('driver', { faction: 'police' });
    driver.faction = medics.index;
    expect(() => Object.assign(driver, { faction: 'pirates' })).toThrow(/faction/);
    expect(() => delete driver.faction).toThrow(/cannot be without its faction/);
    expect(driver.faction).toBe('medics');
  });

  it('lie over a stored faction, whose other fields an admin can still edit', async () => {
    const town = await serveTown();
    const admin = await town.as('admin');
    const townsfolk = town.world.faction.get('townsfolk');
    const listed = async () => (await admin.read('/factions')).find(({ uniqueID }) => uniqueID === 'townsfolk');
    const save = async (fields) =>
      outcomeOf(await admin.request('PUT', '/api/factions/townsfolk', { ...(await listed()), ...fields }));
    const storedPay = townsfolk.pay;
    townsfolk.pay = 777;
    townsfolk.OnSpawn = () => {};

    expect([await save({ desc: 'Edited.' }), await save({ pay: 5 })]).toEqual(['ok', 'definedInCode']);
    expect([townsfolk.desc, townsfolk.pay, (await listed()).pay]).toEqual(['Edited.', 777, 777]);
    const { fields, coded } = await readDefinition({ ...town.game }, 'factions', 'townsfolk');
    expect([fields.desc, fields.pay, coded]).toEqual(['Edited.', 777, { pay: 777, OnSpawn: 'code' }]);

    await town.restart();
    expect(town.world.faction.get('townsfolk')).toMatchObject({ desc: 'Edited.', pay: storedPay });
  });
});

describe('a command’s fields', () => {
  it('change who may run it, its aliases and its syntax', async () => {
    const { world, join } = await openTown();
    const { player } = await join('player');
    const wave = world.command.add('wave', { alias: 'hi', onRun: () => '@You wave.' });
    wave.alias = ['greet'];
    wave.alias.push('hail');
    wave.arguments.push({ name: 'target', type: 'player', optional: true });
    expect([world.command.list.hi, world.command.list.hail === wave]).toEqual([undefined, true]);
    expect([wave.syntax, await world.command.run(player, 'greet')]).toEqual(['[player target optional]', 'You wave.']);

    wave.adminOnly = true;
    await expect(world.command.run(player, 'wave')).rejects.toMatchObject({ code: 'noPermission' });
    delete wave.adminOnly;
    expect(() => delete wave.onRun).toThrow(/needs an onRun/);
    expect(await world.command.run(player, 'wave')).toBe('You wave.');
  });

  it('stay as they were once it is replaced, for the new one to call', async () => {
    const { command } = await createWorld();
    const old = command.add('wave', { onRun: () => '@You wave' });
    command.add('wave', { onRun: () => `${old.onRun()} twice.` });
    expect(await command.run(undefined, 'wave')).toBe('You wave twice.');
    expect(() => Object.assign(old, { adminOnly: true })).toThrow(/has been replaced/);
  });
});

it.each(['registerStorage', 'registerTrunk'])('what %s returns takes checked assignments', async (register) => {
  const { inventory, place } = await createWorld();
  const storage = inventory[register]('box', { name: 'Box', invType: 'GridInv', invData: { w: 2, h: 2 } });
  storage.name = 'Chest';
  expect(() => Object.assign(storage.invData, { w: 7 })).toThrow(TypeError);
  inventory.getAllStorage().box.invData = { ...structuredClone(storage.invData), w: 7 };
  expect(() => Object.assign(storage, { rules: [{ kind: 'nonsense' }] })).toThrow(/rules/);

  await place.create('depot', { name: 'Depot' });
  const chest = await place.spawnStorage('depot', 'BOX');
  expect([chest.name, chest.getWidth(), storage.invData.w]).toEqual(['Chest', 7, 7]);

  inventory[register]('box', { ...storage, name: 'Trunk' });
  expect(() => Object.assign(storage, { name: 'Lost' })).toThrow(/has been replaced/);
});

it('keeps a function that is assigned to an item type, and offers it in the browser', async () => {
  const { world, join, settled } = await openTown();
  const maren = await join('player');
  const radio = world.item.get('radio');
  radio.functions.smash = { name: 'Smash', onRun() {} };
  expect(() => Object.assign(radio.functions, { tune: {} })).toThrow(/needs an onRun/);
  world.item.registerBase('gadget', {});
  await settled();

  expect(maren.browser.client.model.catalogue.typeOf('radio').functions.smash.name).toBe('Smash');
  expect([await maren.use(maren.has('radio'), 'smash'), maren.has('radio')]).toEqual(['ok', undefined]);
  expect(world.item.register('radio', { name: 'Radio' }).functions.smash).toBeUndefined();
});

it('takes a setting after a plugin has hung a key of its own on the configuration', async () => {
  const { config } = (await openTown()).world;
  Object.assign(config, { mine: 5 }, { taxRate: 0.2 });
  expect([config.mine, config.taxRate]).toEqual([5, 0.2]);
});

it('throws where an assignment could have no effect', async () => {
  const { world } = await openTown();
  const { item, place } = world;
  for (const object of [item.get('radio'), place.getAll()[0], place.getContainers('quay')[0]]) {
    expect(() => Object.assign(object, { name: 'x' })).toThrow(TypeError);
  }
});
