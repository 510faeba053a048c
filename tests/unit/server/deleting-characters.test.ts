import { describe, expect, it } from 'vitest';
import { outcomeOf, serveTown } from '../../support/served-town.ts';

/** A type that keeps its data in `files`, and removes it before the parent's `delete`, as a careless plugin would. */
function vaults(world, files, members = {}) {
  const Vault = world.GridInv.extend('Vault', {
    async initializeStorage(data) {
      files.set(data.key, data);
      return data.key;
    },
    async restoreFromStorage(id) {
      return files.has(id) ? Object.assign(Vault.new(), { data: files.get(id) }) : undefined;
    },
    async delete() {
      files.delete(this.getID());
      await Promise.resolve();
      await this.BaseClass.delete();
    },
    ...members,
  });
  Vault.register('vault');
  return Vault;
}

async function withVault(members) {
  const town = await serveTown();
  const maren = await town.as('player');
  const files = new Map();
  const char = maren.me.character.id;
  const Vault = vaults(town.world, files, members);
  const vault = await Vault.instance({ key: 'vault', char });
  const apple = await vault.add('apple');
  return {
    ...{ town, files, char, Vault, vault },
    remove: async () => outcomeOf(await (await town.as('player')).request('DELETE', `/api/characters/${char}`)),
    left: async () => ({
      character: town.game.model.character(char) !== undefined,
      apple: (await town.game.store.readItem(apple.id)) !== undefined,
      file: files.has('vault'),
    }),
  };
}

const NOTHING = { character: false, apple: false, file: false };
const EVERYTHING = { character: true, apple: true, file: true };

describe('deleting a character', () => {
  it('calls delete on each of their inventories, which still shows what it held', async () => {
    const { town, char, remove } = await withVault();
    const calls = [];
    class Locker extends town.world.GridInv {
      delete() {
        calls.push([this.name, this.getItemCount('rum')]);
        return super.delete();
      }
    }
    Locker.register('locker');
    const locker = await Locker.instance({ name: 'Hers', char });
    await Locker.instance({ name: 'His', char: char + 1 });
    await locker.add('rum');
    await locker.destroy();
    expect([await remove(), calls, town.logged]).toEqual(['ok', [['Hers', 1]], []]);
  });

  it.each(['in memory', 'out of memory'])('lets custom storage clean up one that is %s', async (where) => {
    const { town, vault, remove, left } = await withVault();
    if (where === 'out of memory') await vault.destroy();
    expect([await remove(), await left(), town.logged]).toEqual(['ok', NOTHING, []]);
  });

  it('finds one that has not been loaded since the start through findInStorage', async () => {
    const { town, files, char, remove, left } = await withVault();
    await town.restart();
    vaults(town.world, files, { findInStorage: (id) => (id === char ? ['vault'] : []) });
    expect([await remove(), await left()]).toEqual(['ok', NOTHING]);
  });

  it('cleans up nothing if the commit fails', async () => {
    const { town, remove, left } = await withVault();
    const { commit } = town.game.store;
    town.game.store.commit = function (batch) {
      const isDeletion = batch.entries.some(({ type }) => type === 'deleteCharacter');
      return isDeletion ? Promise.reject(new Error('The disk is full')) : commit.call(this, batch);
    };
    expect([await remove(), await left()]).toEqual(['storeFailed', EVERYTHING]);
  });

  it('deletes nothing if one of them cannot be loaded', async () => {
    const { vault, remove, left } = await withVault({ restoreFromStorage: brokenFor });
    await vault.destroy();
    expect([await remove(), await left()]).toEqual(['unavailable', EVERYTHING]);
  });

  it('logs an override that fails, and still calls the others', async () => {
    const { town, char, remove, left } = await withVault();
    const Stubborn = town.world.Inventory.extend('Stubborn', { delete: () => brokenFor('vault') });
    Stubborn.register('stubborn');
    const stubborn = await Stubborn.instance({ char });
    expect([await remove(), await left()]).toEqual(['ok', NOTHING]);
    expect(town.logged.map(({ message }) => message)).toEqual([expect.stringContaining(`${stubborn} was deleted`)]);
  });
});

it('reverting a character’s creation waits until they own nothing more, and then calls delete', async () => {
  const town = await serveTown();
  const [maren, admin] = [await town.as('player'), await town.as('admin')];
  const { id: char } = (await maren.create({ faction: 'townsfolk', name: 'Ann Able' })).body;
  const [{ seq }] = await town.ledger('createCharacter');
  const revert = async () => outcomeOf(await admin.post(`/api/admin/ledger/${seq}/revert`, {}));
  const vault = await vaults(town.world, new Map()).instance({ key: 'vault', char });
  expect(await revert()).toBe('dependedOn');

  await vault.delete();
  const names = [];
  town.world.GridInv.prototype.delete = function () {
    names.push(this.name);
    return this.BaseClass.delete();
  };
  expect([await revert(), names, town.logged]).toEqual(['ok', ['Pockets'], []]);
});

function brokenFor(id) {
  if (id === 'vault') throw new Error('The file is locked');
}
