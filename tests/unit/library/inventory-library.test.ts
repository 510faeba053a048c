import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, describe, expect, it } from 'vitest';
import { IDLE_LIMIT_MS } from '../../../mock-server/game/kernel/loader.ts';
import { LINGER_MS } from '../../../mock-server/game/presence/presence.ts';
import { createWorld, GridInv } from '../../../mock-server/library/index.ts';
import { tempFolder } from '../../support/folders.ts';
import { openTown } from '../../support/town.ts';

let town;
let library;

beforeEach(async () => {
  town = await openTown();
  library = town.world.inventory;
});

async function restart(plugin) {
  await town.close();
  town = await openTown({ store: town.store, plugin });
  library = town.world.inventory;
}

describe('newType', () => {
  const struct = { __index: 'table', typeID: 'backpack', className: 'Backpack' };

  it('takes a table with methods, and copies its config for each instance', () => {
    library.newType('backpack', { ...struct, config: { width: 5 }, add: (item) => `Added ${item}` });
    const first = library.new('backpack');
    first.config.width = 9;
    expect([first.add('tea'), first.items, library.new('backpack').config.width]).toEqual(['Added tea', {}, 5]);
  });

  it('takes a class, which several worlds can then share', async () => {
    class Tiny extends GridInv {}
    const other = await createWorld();
    library.newType('tiny', Tiny);
    expect(() => other.inventory.new('tiny')).toThrow(/"tiny" is not an inventory type/);
    other.inventory.newType('tiny', Tiny);
    expect(await other.inventory.instance('tiny')).toBeInstanceOf(Tiny);
  });

  it.each([
    ['not a table', /expected an object or an Inventory class/],
    [{ ...struct, __index: undefined }, /__index/],
    [{ ...struct, typeID: 5 }, /typeID must be "backpack"/],
    [{ ...struct, className: undefined }, /className/],
    [{ ...struct, sync: 'yes' }, /sync must be a function/],
    [{ ...struct, config: { data: { key: true } } }, /config\.data/],
  ])('refuses %j', (definition, message) => {
    expect(() => library.newType('backpack', definition)).toThrow(message);
    expect(library.types.backpack).toBeUndefined();
  });

  it('refuses an id that is taken', () => {
    expect(() => library.newType('GridInv', struct)).toThrow(/already registered/);
  });
});

describe('loading', () => {
  it('starts with nothing in memory, and shares one object between callers', async () => {
    await restart();
    expect(library.instances).toEqual({});
    const id = town.idOf('Salvage crate');
    const loaded = await Promise.all([library.loadByID(id), library.loadFromDefaultStorage(id), library.loadByID(id)]);
    expect(new Set([...loaded, library.instances[id]]).size).toBe(1);
    expect(loaded[0].hasItem('anchor')).toBe(true);
  });

  it('with noCache gives a new object, and no second copy of the items', async () => {
    const cached = await library.loadByID(town.idOf('Salvage crate'));
    const count = cached.getItemCount();
    cached.add('apple');
    const fresh = await library.loadByID(cached.id, true);
    expect([fresh === cached, library.instances[cached.id] === fresh, fresh.getItemCount()]).toEqual([
      false,
      true,
      count + 1,
    ]);
  });

  it('with noCache keeps the rules that guard an inventory', async () => {
    const guarded = await library.instance('GridInv');
    guarded.addAccessRule(() => false);
    expect((await library.loadByID(guarded.id, true)).canAccess('add')).toEqual([false]);
  });

  it('does not bring back an inventory whose deletion is still being committed', async () => {
    const crate = await library.loadByID(town.idOf('Salvage crate'));
    const deleted = crate.delete();
    expect(await library.loadByID(crate.id)).toBeUndefined();
    await deleted;
  });

  it('loads a bag together with whoever carries it', async () => {
    const { id } = (await town.join('player')).has('rucksack').getInv();
    await restart();
    expect((await library.loadByID(id)).root.name).toBe('Pockets');
  });

  it('gives nothing for an unknown id, and rejects an invalid one', async () => {
    expect(await library.loadByID(9999)).toBeUndefined();
    for (const id of [-1, 1.5, '9999', undefined])
      await expect(library.loadByID(id)).rejects.toThrow(/An inventory id is/);
    await expect(library.instance('nope')).rejects.toThrow(/not an inventory type/);
    await expect(library.instance('GridInv', 'big')).rejects.toThrow(/initialData must be a plain object/);
  });

  it('leaves an inventory of a missing type in storage until the type is back', async () => {
    const plugin = (world) => world.GridInv.extend('Odd').register('odd');
    plugin(town.world);
    const odd = await library.instance('odd');
    await odd.add('apple');
    await restart();
    expect(await library.loadByID(odd.id)).toBeUndefined();
    await restart(plugin);
    expect((await library.loadByID(odd.id)).hasItem('apple')).toBe(true);
  });

  it('finds, cleans up and deletes a character’s inventories', async () => {
    const character = town.model.character(1);
    const locker = await library.instance('GridInv', { char: character.id, name: 'Locker' });
    const names = async (id) => (await library.loadAllFromCharID(id)).map(({ name }) => name).sort();
    await library.cleanUpForCharacter(character);
    expect(character.getInv(true)).toEqual([]);
    expect(await names('1')).toEqual(['Equipment', 'Locker', 'Overflow', 'Pockets']);

    await library.deleteByID(locker.id);
    expect(await names(1)).toEqual(['Equipment', 'Overflow', 'Pockets']);
    await expect(names('one')).rejects.toThrow('not the string "one"');
    await expect(library.deleteByID(character.getInv().id)).rejects.toThrow(/part of Maren Voss/);
  });

  it('frees what nobody uses, but not what is open, held by code or guarded by a coded rule', async () => {
    const [maren, tobias] = [await town.join('player'), await town.join('player2')];
    await maren.open('Fish cooler');
    await library.loadByID(town.idOf('Cargo sling'));
    town.model.inventory(town.idOf('Coat pegs')).addAccessRule(() => false);
    tobias.browser.cut();
    await town.clock.advance(LINGER_MS + 2 * IDLE_LIMIT_MS);

    const roots = Object.values(library.instances).filter((inventory) => !inventory.parent);
    expect(roots.map(({ name }) => name).sort()).toEqual([
      'Cargo sling',
      'Coat pegs',
      'Fish cooler',
      'Overflow',
      'Pockets',
    ]);
  });
});

describe('custom storage', () => {
  function fileStorage(folder) {
    const fileOf = (id) => join(folder, `${id}.json`);
    return (world) => {
      class FileInventory extends world.GridInv {
        async initializeStorage(data) {
          writeFileSync(fileOf(data.key), JSON.stringify(data));
          return data.key;
        }
        restoreFromStorage(id) {
          if (!existsSync(fileOf(id))) return undefined;
          const inventory = FileInventory.new();
          inventory.data = JSON.parse(readFileSync(fileOf(id), 'utf8'));
          return Promise.resolve(inventory);
        }
        onDataChanged() {
          writeFileSync(fileOf(this.id), JSON.stringify(this.data));
        }
      }
      FileInventory.register('file');
    };
  }

  it('keeps the data with the type and the items with the world', async () => {
    const plugin = fileStorage(tempFolder());
    plugin(town.world);
    const vault = await library.instance('file', { key: 'vault' });
    await vault.setData('w', 3);
    const maren = await town.join('player');
    await vault.show(maren.player);
    expect(await maren.move(maren.has('radio'), vault)).toBe('ok');

    await restart(plugin);
    expect(await library.loadFromDefaultStorage('vault')).toBeUndefined();
    const restored = await library.loadByID('vault');
    expect([restored.getWidth(), restored.hasItem('radio'), `${restored}`]).toEqual([3, true, 'FileInventory[vault]']);
  });

  it('refuses an id that is in use', async () => {
    fileStorage(tempFolder())(town.world);
    await expect(library.instance('file', { key: 1 })).rejects.toThrow(/gave the id 1, which is taken/);
  });
});

describe('storage and trunks', () => {
  const locker = { name: 'Locker', invType: 'GridInv', invData: { w: 5, h: 5 } };

  it('share one registry whose keys ignore case', async () => {
    const world = await createWorld();
    const { inventory } = world;
    expect(inventory.registerStorage('Models/Locker.MDL', locker)).toEqual(locker);
    world.config.trunkInvH = 3;
    const trunk = inventory.registerTrunk('Jeep', { ...locker, invData: { w: 8 } });
    expect(trunk).toEqual({ ...locker, invData: { w: 8, h: 3 }, isTrunk: true, trunkKey: 'jeep' });

    expect([inventory.getStorage('models/LOCKER.mdl'), inventory.getStorage('jeep'), inventory.getStorage()]).toEqual([
      locker,
      trunk,
      undefined,
    ]);
    expect([inventory.getTrunk('JEEP'), inventory.getTrunk('models/locker.mdl'), inventory.getTrunk()]).toEqual([
      trunk,
      undefined,
      undefined,
    ]);
    expect(Object.keys(inventory.getAllTrunks())).toEqual(['vehicle', 'jeep']);
    expect(Object.keys(inventory.getAllStorage(false))).toEqual([
      'models/props_junk/wood_crate001a.mdl',
      'models/locker.mdl',
    ]);
    expect(Object.keys(inventory.getAllStorage())).toHaveLength(4);
  });

  it.each(['name', 'invType', 'invData'])('need %s', (field) => {
    expect(() => library.registerTrunk('jeep', { ...locker, [field]: undefined })).toThrow(`${field}:`);
  });

  it('spawn into a place, live, each with data of its own', async () => {
    const { place } = town.world;
    const maren = await town.join('player');
    library.registerStorage('locker.mdl', locker);
    const first = await place.spawnStorage('quay', 'locker.mdl');
    const second = await place.spawnStorage('quay', 'locker.mdl', { name: 'Mine', password: 'pw' });
    const car = await place.spawnVehicle('quay', 'never_registered');
    await first.setData('w', 2);

    expect([second.getWidth(), car.getSize()]).toEqual([5, { width: 10, height: 2 }]);
    expect(maren.browser.state.containers.slice(-4, -1)).toMatchObject([
      { name: 'Locker' },
      { name: 'Mine', locked: true },
      { kind: 'vehicle' },
    ]);
    expect(await maren.open('Mine', 'pw')).toBe(second);
    await expect(place.spawnStorage('quay', 'nothing.mdl')).rejects.toThrow(/No storage is registered/);
    await expect(place.spawnStorage('atlantis', 'locker.mdl')).rejects.toThrow(/no place "atlantis"/);
  });
});

it('takes methods that are assigned late or under new names, and gives each instance its own config', async () => {
  const { GridInv, inventory } = await createWorld();
  const Locker = GridInv.extend('Locker');
  Locker.configure = (config) => Object.assign(config, { size: { w: 2 } });
  Locker.register('locker');
  Locker.rattle = () => 'clank';
  inventory.new('locker').config.size.w = 9;

  const locker = await inventory.instance('locker');
  expect([locker.rattle(), locker.config.size]).toEqual(['clank', { w: 2 }]);
  expect(await inventory.loadByID(Object.keys(inventory.instances)[0])).toBe(locker);
});
