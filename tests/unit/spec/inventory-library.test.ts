import { beforeEach, describe, expect, it } from 'vitest';
import { openTown } from '../../support/town.ts';

let town;
let library;

beforeEach(async () => {
  town = await openTown();
  library = town.world.inventory;
  town.world.GridInv.extend('Bag').register('bag');
});

it('newType takes a table, once', () => {
  const printed = [];
  const backpack = {
    __index: 'table',
    add: (item) => printed.push(`Added ${item}`),
    remove: (item) => printed.push(`Removed ${item}`),
    sync: () => printed.push('Sync'),
    typeID: 'backpack',
    className: 'liaBackpack',
    config: { width: 5, height: 5 },
  };
  expect(library.newType('backpack', backpack)).toBeUndefined();
  const inventory = library.new('backpack');
  inventory.add('rope');
  inventory.remove('rope');
  inventory.sync();
  expect(printed).toEqual(['Added rope', 'Removed rope', 'Sync']);
  expect([inventory.className, inventory.config]).toMatchObject(['liaBackpack', { width: 5, height: 5 }]);
  expect(() => library.newType('backpack', backpack)).toThrow(/already registered/);
});

it('new gives an empty object of a registered type', () => {
  const inv = library.new('bag');
  expect([inv.getType(), inv.items]).toEqual(['bag', {}]);
  expect(() => library.new('sack')).toThrow(/not an inventory type/);
});

it.each(['loadByID', 'loadFromDefaultStorage'])('%s resolves to the inventory, or to nothing', async (load) => {
  await (await library[load](1)).destroy();
  expect(library.instances[1]).toBeUndefined();
  const inv = await library[load](1);
  expect([inv.getID(), library.instances[1] === inv, await library[load](99_999)]).toEqual([1, true, undefined]);
  await expect(library[load](-1)).rejects.toThrow(TypeError);
});

it('instance stores one for a character, loadAllFromCharID finds it, and deleteByID removes it', async () => {
  const client = (await town.join('player')).player;
  const charID = client.getChar().getID();
  const inventory = await library.instance('bag', { char: charID });
  const owned = async () => (await library.loadAllFromCharID(charID)).map(({ id }) => id);
  await inventory.destroy();
  expect(await owned()).toContain(inventory.id);

  await library.deleteByID(inventory.id);
  expect([await owned(), await town.store.readInventory(inventory.id)]).toEqual([
    client.getChar().inventoryIDs,
    undefined,
  ]);
});

describe('cleanUpForCharacter', () => {
  it('leaves a connected player what their screen needs, and frees the rest', async () => {
    const maren = await town.join('player');
    const bag = await library.instance('bag', { char: maren.character.id });
    await library.cleanUpForCharacter(maren.player.getChar());
    await town.settled();

    const withdrawn = maren.browser.received.flatMap(({ patches = [] }) => patches).filter(({ after }) => !after);
    expect([withdrawn, maren.sees(maren.pockets), library.instances[bag.id]]).toEqual([[], true, undefined]);
    expect(await maren.use(maren.has('radio'), 'drop')).toBe('ok');
  });

  it('frees everything of one who has just gone, and their next request brings it back', async () => {
    const maren = await town.join('player');
    maren.browser.cut();
    await library.cleanUpForCharacter(maren.character);
    expect(maren.character.getInv(true)).toEqual([]);
    await town.game.presence.touch(maren.player);
    expect(maren.has('radio').uniqueID).toBe('radio');
  });
});

describe('storage', () => {
  const LOCKERS = 'models/props_c17/lockers001a.mdl';
  const JEEP = 'prop_vehicle_jeep';

  beforeEach(() => {
    library.registerStorage(LOCKERS, { name: 'Locker', invType: 'GridInv', invData: { w: 5, h: 5 } });
    library.registerTrunk(JEEP, { name: 'Jeep Trunk', invType: 'GridInv', invData: { w: 8, h: 4 } });
  });

  it('is found by model or class, and spawns at its size', async () => {
    expect([library.getStorage(LOCKERS).name, library.getTrunk(JEEP).name]).toEqual(['Locker', 'Jeep Trunk']);
    expect([library.getTrunk(LOCKERS), library.getStorage()]).toEqual([undefined, undefined]);
    const { place } = town.world;
    const spawned = [await place.spawnStorage('quay', LOCKERS), await place.spawnVehicle('quay', JEEP)];
    expect(spawned.map((inventory) => inventory.getSize())).toEqual([
      { width: 5, height: 5 },
      { width: 8, height: 4 },
    ]);
  });

  it('is listed with its trunks, without them, or as trunks alone', () => {
    const namesIn = (all) => [all[LOCKERS]?.name, all[JEEP]?.name];
    expect(namesIn(library.getAllStorage())).toEqual(['Locker', 'Jeep Trunk']);
    expect(namesIn(library.getAllStorage(false))).toEqual(['Locker', undefined]);
    expect(namesIn(library.getAllTrunks())).toEqual([undefined, 'Jeep Trunk']);
  });
});
