import { describe, expect, it } from 'vitest';
import { SERVER } from '../../../mock-server/game/kernel/actor.ts';
import { CONFIRMED, openConsole, warningsOf } from '../../support/console.ts';
import { outcomeOf } from '../../support/served-town.ts';
import { find } from '../../support/town.ts';

const CRIER = { name: 'Crier', faction: 'townsfolk', isWhitelisted: false, limit: 1 };

async function openTown() {
  const opened = await openConsole();
  const { town, admin, lastSeq } = opened;
  return {
    ...opened,
    maren: await town.as('player'),
    /** Resolves to the entry of a step that has to succeed. */
    async did(step) {
      const before = await lastSeq();
      await step;
      const [entry] = await town.game.store.searchLedger({ after: before, limit: 1 });
      expect(entry.type).not.toBe('commandRefused');
      return entry.seq;
    },
    faults: async () => (await admin.post('/api/admin/verifications')).body.faults,
  };
}

async function becomeCrier(town) {
  const ines = await town.as('designer');
  await ines.become('townsfolk');
  await ines.run('/beclass crier');
  return ines;
}

describe('a revert is refused if it would', () => {
  it('leave a character with another faction’s class', async () => {
    const { admin, did } = await openTown();
    await admin.make('factions', 'guild', { name: 'Guild' });
    await admin.make('classes', 'master', { name: 'Master', faction: 'guild' });
    const transfer = await did(admin.run('/plytransfer Maren guild'));
    const promotion = await did(admin.run('/setclass Maren master'));
    expect(await admin.revert(transfer)).toMatch('Maren Voss has the class "master", which is of another faction');
    expect([await admin.revert(promotion), await admin.revert(transfer)]).toEqual(['ok', 'ok']);
  });

  it('move a class away from its members', async () => {
    const { admin, did } = await openTown();
    const move = await did(admin.edit('classes', 'lampman', { faction: 'townsfolk' }, CONFIRMED));
    await admin.run('/setclass Maren lampman');
    expect(await admin.revert(move)).toMatch('which is of another faction');
  });

  it('give back a class that has been deleted', async () => {
    const { admin, did } = await openTown();
    await admin.run('/setclass Maren fisher');
    const change = await did(admin.run('/setclass Maren doctor'));
    await admin.remove('classes', 'fisher', CONFIRMED);
    expect(await admin.revert(change)).toMatch('Maren Voss has the class "fisher", which does not exist');
  });

  async function withDeleted(faction = 'townsfolk') {
    const town = await openTown();
    const { id } = (await town.maren.create({ faction, name: 'Ivo Lark' })).body;
    return { ...town, deletion: await town.did(town.maren.request('DELETE', `/api/characters/${id}`)) };
  }

  it('repeat a name', async () => {
    const { admin, deletion } = await withDeleted();
    await admin.create({ faction: 'townsfolk', name: 'IVO LARK' });
    expect(await admin.revert(deletion)).toMatch('Ivo Lark is the name of two characters');
  });

  it('give a player one character too many', async () => {
    const { admin, maren, deletion } = await withDeleted();
    for (const name of ['Ann', 'Bea', 'Cat', 'Dot']) await maren.create({ faction: 'townsfolk', name });
    expect(await admin.revert(deletion)).toMatch(/at most 5|5 characters/);
    await admin.edit('settings', 'world', { maxCharacters: 6 });
    expect(await admin.revert(deletion)).toBe('ok');
  });

  it('give a player two characters in a faction that allows one', async () => {
    const { admin, maren, deletion } = await withDeleted('salvors');
    await admin.edit('factions', 'salvors', { oneCharOnly: true });
    await maren.create({ faction: 'salvors', name: 'Ann' });
    expect(await admin.revert(deletion)).toMatch(/Salvors/);
  });

  it('overfill a class', async () => {
    const { town, admin, maren, did } = await openTown();
    await admin.make('classes', 'crier', CRIER);
    await maren.run('/beclass crier');
    const leaving = await did(admin.run('/setclass Maren doctor'));
    await becomeCrier(town);
    expect(await admin.revert(leaving)).toMatch(/Crier is full/);
  });

  it('give a character two loadouts of one name', async () => {
    const { admin, maren, did } = await openTown();
    await maren.act({ type: 'saveLoadout', name: 'Kit' });
    const deletion = await did(maren.act({ type: 'deleteLoadout', name: 'Kit' }));
    await maren.act({ type: 'saveLoadout', name: 'Kit' });
    expect(await admin.revert(deletion)).toBe('That name is taken.');
  });

  it('take away a storage that has containers, or a character who has loadouts', async () => {
    const { admin, maren, did } = await openTown();
    const storage = await did(admin.make('storage', 'box', { name: 'Box', invType: 'GridInv', invData: {} }));
    const spawning = await did(admin.make('containers', '', { model: 'box', placeID: 'quay' }));
    expect(await admin.revert(storage)).toMatch('Later changes rely on storage Box');
    expect([await admin.revert(spawning), await admin.revert(storage)]).toEqual(['ok', 'ok']);

    await admin.edit('factions', 'townsfolk', { items: undefined });
    const first = maren.character().id;
    const creation = await did(maren.become('townsfolk'));
    await maren.act({ type: 'saveLoadout', name: 'Bare' });
    await maren.play(first);
    expect(await admin.revert(creation)).toMatch('The loadout Bare belongs to a character that does not exist');
  });
});

it('a container follows the revert of an edit that was made to its storage before it was spawned', async () => {
  const { admin, did, inventory } = await openTown();
  const rules = [{ kind: 'faction', factions: ['wardens'] }];
  await admin.make('storage', 'box', { name: 'Box', invType: 'GridInv', invData: { w: 2 }, rules });
  const edit = await did(admin.edit('storage', 'box', { rules: undefined, invData: { w: 3 } }));
  const { id } = (await admin.make('containers', '', { model: 'box', placeID: 'quay' })).body;
  expect(await admin.revert(edit)).toBe('ok');
  expect((await inventory(Number(id))).record).toMatchObject({ rules, data: { w: 2 } });
});

it('a deleted class comes back under a new index if its own has been taken', async () => {
  const { admin, did, model } = await openTown();
  const { index } = (await admin.make('classes', 'crier', CRIER)).body.fields;
  const deletion = await did(admin.remove('classes', 'crier'));
  await admin.make('classes', 'herald', CRIER);
  expect(await admin.revert(deletion)).toBe('ok');
  expect(['herald', 'crier'].map((id) => model.groups.class.get(id).index)).toEqual([index, index + 1]);
});

it('deleting a faction warns if its heir would have several characters of one player', async () => {
  const { admin, maren } = await openTown();
  await maren.create({ faction: 'townsfolk', name: 'Ann' });
  await admin.edit('factions', 'salvors', { oneCharOnly: true });
  expect(warningsOf(await admin.remove('factions', 'townsfolk', { heir: 'salvors' }))).toContainEqual(
    expect.stringContaining('several characters in'),
  );
});

it('a member who signs in to find their class full leaves it', async () => {
  const { town, admin, maren } = await openTown();
  await admin.make('classes', 'crier', CRIER);
  await maren.run('/beclass crier');
  await maren.post('/api/logout');
  const ines = await becomeCrier(town);
  const again = await town.as('player');
  expect([ines, again].map((each) => each.character().record.class)).toEqual(['crier', undefined]);
});

it('the check finds a world that is already impossible, which can still be edited and mended', async () => {
  const { town, admin, maren, faults } = await openTown();
  expect(await faults()).toEqual([]);
  await town.game.kernel.write(SERVER, 'test', [], () => maren.character().update({ class: 'sergeant' }));
  expect(await faults()).toEqual(['Maren Voss has the class "sergeant", which is of another faction']);
  expect(outcomeOf(await admin.edit('classes', 'sergeant', { pay: 1 }))).toBe('ok');
  await admin.run('/setclass Maren fisher');
  expect(await faults()).toEqual([]);
});

it('the check accepts a deleted faction that a plugin has since defined', async () => {
  const { town, admin, faults } = await openTown();
  await admin.remove('factions', 'drowned', { heir: 'townsfolk', ...CONFIRMED });
  town.world.faction.register('drowned', { name: 'The Drowned' });
  expect(await admin.run('/plytransfer Maren drowned')).toMatch('The Drowned');
  expect(await faults()).toEqual([]);
});

it('a character’s history has what was done to what they wore or carried, and only while they did', async () => {
  const { town, admin, maren, did, idOf } = await openTown();
  const [pockets, crate] = [maren.character().getInv(), idOf('Salvage crate')];
  const confiscate = ({ id, invID }) =>
    did(admin.act({ type: 'adminMove', item: id, from: invID, to: 'lost-and-found' }));
  const [bag, worn] = [find(pockets, 'rucksack'), maren.character().getInv(true)[1].contents[0]];
  const theirs = [
    await confiscate(worn),
    await confiscate(bag.getInv().contents[0]),
    await did(admin.run('/charsetmoney Maren 1')),
    await confiscate(bag),
  ];
  await confiscate(bag.getInv().contents[0]);
  await admin.act({ type: 'adminGive', uniqueID: 'apple', quantity: 1, to: crate });

  const { ownerID } = await admin.load('rules', pockets.id);
  const { entries } = (await town.server.get(`/api/ledger?character=${ownerID}&after=${theirs[0] - 1}`)).body;
  expect(entries.map(({ seq }) => seq)).toEqual(theirs);
});
