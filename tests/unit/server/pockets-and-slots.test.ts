import { describe, expect, it } from 'vitest';
import { browserFor } from '../../support/browser.ts';
import { CONFIRMED, openConsole, warningsOf } from '../../support/console.ts';
import { find, openTown, snapshotOf } from '../../support/town.ts';

const sizeOf = ({ data }) => [data.w, data.h, data.maxWeight];
const idsIn = (...inventories) => inventories.flatMap(({ everything }) => everything.map(({ id }) => id)).sort();

async function consoleWithMaren() {
  const scene = await openConsole();
  const { town, model, admin } = scene;
  const maren = await town.as('player');
  const { inventory, equipment, overflow } = maren.character().record;
  const settled = async () => {
    for (let round = 0; round < 4; round++) await town.game.kernel.read([], () => {});
  };
  return {
    ...scene,
    maren,
    settled,
    pockets: model.inventory(inventory),
    equipment: model.inventory(equipment),
    overflow: model.inventory(overflow),
    set: (changes, more) => admin.edit('settings', 'world', changes, more),
    put: async (body) => (await town.server.request('PUT', '/api/game/settings', body)).body,
  };
}

describe('pockets', () => {
  it('shrink only after a warning, lose nothing, and come back with a revert', async () => {
    const { admin, model, set, pockets, overflow, lastSeq } = await consoleWithMaren();
    const [before, held] = [snapshotOf(model), idsIn(pockets, overflow)];
    const smaller = { pocketWidth: 3, pocketHeight: 2, pocketMaxWeight: 1 };
    const warnings = warningsOf(await set(smaller)).join(' ');
    expect(warnings).toMatch(/pockets of 9 characters will shrink.*stacks will move to the overflow.*lower weight cap/);
    expect(snapshotOf(model)).toEqual(before);

    await set(smaller, CONFIRMED);
    expect([sizeOf(pockets), pockets.misfits(), idsIn(pockets, overflow)]).toEqual([[3, 2, 1], [], held]);
    expect(overflow.contents.length).toBeGreaterThan(0);
    expect(pockets.getWeight()).toBeGreaterThan(1);

    expect(await admin.revert(await lastSeq())).toBe('ok');
    expect(snapshotOf(model)).toEqual(before);
  });

  it('tell their player once that things have gone to the overflow', async () => {
    const { town, model, set, maren } = await consoleWithMaren();
    const browser = browserFor(town.game, model.player(maren.character().record.playerID));
    await browser.connect();
    await set({ pocketWidth: 3, pocketHeight: 2, equipmentSlots: [] }, CONFIRMED);
    await expect.poll(() => browser.notices.map(({ text }) => text)).toEqual([expect.stringContaining('in Overflow')]);
  });

  it('grow without a question, and a cap of 0 is none', async () => {
    const { set, pockets, maren } = await consoleWithMaren();
    expect((await set({ pocketWidth: 10, pocketMaxWeight: 0 })).status).toBe(200);
    expect(sizeOf(pockets)).toEqual([10, 5, undefined]);
    await maren.become('townsfolk');
    expect(sizeOf(maren.character().getInv())).toEqual([10, 5, undefined]);
    await set({ pocketWidth: 11, pocketMaxWeight: 40 }, CONFIRMED);
    expect([sizeOf(pockets), sizeOf(maren.character().getInv())]).toEqual([
      [11, 5, 40],
      [11, 5, 40],
    ]);
  });

  it('of a character who is not in memory are resized when they are loaded', async () => {
    const { town, pockets, overflow } = await consoleWithMaren();
    const held = idsIn(pockets, overflow);
    await town.restart();
    const { model, kernel } = town.game;
    const { body } = await town.server.request('PUT', '/api/game/settings', { pockets: { w: 2, h: 2 }, slots: [] });
    expect(body.warnings.join(' ')).toMatch(
      /For \d+ offline characters, that waits until their inventory is next used/,
    );
    expect(model.inventory(pockets.id)).toBeUndefined();

    expect((await town.server.get(`/api/inventories/${pockets.id}`)).body).toMatchObject({ w: 2, h: 2 });
    const loaded = await Promise.all([pockets.id, overflow.id].map((id) => kernel.loader.load(id)));
    expect([idsIn(...loaded), loaded[0].misfits()]).toEqual([held, []]);
    expect(model.inventory(pockets.record.equipment).contents).toEqual([]);
  });

  it('follow the class, then the faction, then the world, by every way of joining', async () => {
    const { town, admin, maren, set, pockets, settled, lastSeq } = await consoleWithMaren();
    await set({ pocketMaxWeight: 35 });
    await admin.request('PUT', '/api/factions/porters', { name: 'Porters', pocketWidth: 10, pocketHeight: 6 });
    await admin.request('PUT', '/api/classes/mule', {
      name: 'Mule',
      faction: 'porters',
      pocketHeight: 9,
      isWhitelisted: false,
    });

    await admin.run(`/plytransfer #${maren.me.player.id} porters`);
    expect(sizeOf(pockets)).toEqual([10, 6, 35]);
    await maren.run('/beclass mule');
    expect(sizeOf(pockets)).toEqual([10, 9, 35]);
    await admin.edit('classes', 'mule', { pocketMaxWeight: 80 });
    expect(sizeOf(pockets)).toEqual([10, 9, 80]);
    expect(warningsOf(await admin.remove('classes', 'mule')).join(' ')).toMatch(/pockets of 1 character will shrink/);

    await town.world.faction.transfer(maren.player(), 'townsfolk');
    expect(sizeOf(pockets)).toEqual([8, 5, 35]);
    expect(await admin.revert(await lastSeq())).toBe('ok');
    expect(sizeOf(pockets)).toEqual([10, 9, 80]);

    town.world.faction.get('porters').pocketWidth = 12;
    await settled();
    expect(sizeOf(pockets)).toEqual([12, 9, 80]);
  });

  it('do not shrink on the way when the game sets a faction and a class together', async () => {
    const { town, admin, maren, pockets, overflow } = await consoleWithMaren();
    await admin.request('PUT', '/api/factions/convicts', { name: 'Convicts', pocketWidth: 1 });
    await admin.request('PUT', '/api/classes/trusty', { name: 'Trusty', faction: 'convicts', pocketWidth: 9 });
    const edit = { faction: 'convicts', class: 'trusty' };
    await town.server.request('PUT', `/api/game/characters/${maren.character().id}`, edit);
    expect([sizeOf(pockets), overflow.contents]).toEqual([[9, 5, 30], []]);
  });

  it('keep a value that code has set for one character, until it is set to the common one', async () => {
    const { join, world, settled } = await openTown();
    const { pockets } = await join('player');
    const sizeAfter = async (config) => {
      Object.assign(world.config, config);
      await settled();
      return sizeOf(pockets);
    };
    await pockets.setData('w', 12);
    await pockets.setData('maxWeight', undefined);

    expect(await sizeAfter({ taxRate: 0.2 })).toEqual([12, 5, undefined]);
    expect(await sizeAfter({ pocketWidth: 12, pocketHeight: 6, pocketMaxWeight: 0 })).toEqual([12, 6, undefined]);
    expect(await sizeAfter({ pocketWidth: 9, pocketMaxWeight: 50 })).toEqual([12, 6, undefined]);
    await pockets.setData('w', 9);
    expect(await sizeAfter({ pocketWidth: 10 })).toEqual([10, 6, undefined]);
  });

  it('stay as they are while their faction’s plugin is away', async () => {
    const { town, maren, pockets } = await consoleWithMaren();
    town.world.faction.register('giants', { pocketWidth: 20 });
    await town.world.faction.transfer(maren.player(), 'giants');
    await town.restart();
    expect(sizeOf(await town.game.kernel.loader.load(pockets.id))).toEqual([20, 5, 30]);
  });
});

describe('equipment slots', () => {
  it('what is worn in one that goes moves to the pockets, or else the overflow', async () => {
    const { set, pockets, equipment, overflow, model } = await consoleWithMaren();
    const slots = model.settings.config.equipmentSlots;
    const without = (...ids) => ({ equipmentSlots: slots.filter(({ id }) => !ids.includes(id)) });
    const [knife, coat] = ['melee', 'body'].map((id) => equipment.getItemInSlot(id));
    expect(warningsOf(await set(without('melee'))).join(' ')).toMatch(/Melee.*to the pockets.*No slot will take/);

    await set(without('melee'), CONFIRMED);
    expect(knife.inventory).toBe(pockets);
    await set({ ...without('melee', 'body'), pocketWidth: 1 }, CONFIRMED);
    expect(coat.inventory).toBe(overflow);
  });

  it('a browser plans with the world’s, and a character’s own stay', async () => {
    const { join, world, settled } = await openTown();
    const [maren, tobias] = [await join('player'), await join('player2')];
    await tobias.equipment.setData('slots', [{ id: 'back', name: 'Back' }]);
    world.config.equipmentSlots = [{ id: 'hip', name: 'Hip', accepts: 'sidearm' }];
    await settled();

    const revolver = maren.pockets.contents.find(({ type }) => type.slot === 'sidearm');
    const equip = { type: 'item', item: revolver.id, action: 'equip' };
    expect(maren.browser.client.preview(equip).changes[0].after.at).toEqual({ slot: 'hip' });
    expect([await maren.act(equip), find(maren.equipment, revolver.uniqueID)]).toEqual(['ok', revolver]);
    expect(tobias.equipment.getSlots().map(({ id }) => id)).toEqual(['back']);
    expect(() => world.config.equipmentSlots.push({ id: 'x', name: 'X' })).toThrow(TypeError);
  });
});

describe('/api/game/settings', () => {
  it('changes only what it names, takes Lua’s values, and takes back what it gave', async () => {
    const { town, put, lastSeq } = await consoleWithMaren();
    const { body: first } = await town.server.get('/api/game/settings');
    expect(first).toMatchObject({ pockets: { w: 8, h: 5, maxWeight: 30 }, gameDecidesAccess: false });
    expect(await put({ pockets: { h: '7' } })).toEqual({
      ...first,
      pockets: { w: 8, h: 7, maxWeight: 30 },
      warnings: [],
    });
    expect((await put({ slots: {} })).slots).toEqual([]);

    const { warnings: _warnings, ...settings } = await put({ slots: [{ id: 'ring' }], gameDecidesAccess: 1 });
    expect(settings.slots).toEqual([{ id: 'ring', name: 'ring', icon: null, accepts: 'ring' }]);
    const seq = await lastSeq();
    for (const same of [settings, []]) expect(await put(same)).toEqual({ ...settings, warnings: [] });
    expect(await lastSeq()).toBe(seq);
  });

  it('warns of a weight cap that looks like grams', async () => {
    const { put } = await consoleWithMaren();
    const { warnings } = await put({ pockets: { maxWeight: 30_000 } });
    expect(warnings).toEqual([expect.stringContaining('If it is in grams')]);
  });

  it('refuses bad input by its field, and what a plugin has set', async () => {
    const { town, put, pockets } = await consoleWithMaren();
    const faults = [
      [{ pockets: { w: 0 } }, 'pockets.w'],
      [{ pockets: { width: 9 } }, 'width'],
      [{ slots: [{ id: 'a' }, { id: 'a' }] }, 'slots'],
      [{ slots: [{ name: 'Hat' }] }, 'slots.0.id'],
      [{ gameDecidesAccess: 'yes' }, 'gameDecidesAccess'],
    ];
    for (const [body, field] of faults) {
      expect((await put(body)).error).toMatchObject({ code: 'badRequest', message: expect.stringContaining(field) });
    }
    town.world.config.pocketWidth = 8;
    expect((await put({ pockets: { w: 9, h: 9 } })).error.code).toBe('definedInCode');
    expect(sizeOf(pockets)).toEqual([8, 5, 30]);
  });

  it('is worded in the ledger as the console’s form is', async () => {
    const { admin, model, put } = await consoleWithMaren();
    const [head, ...others] = model.settings.config.equipmentSlots;
    await put({
      slots: [{ ...head, name: 'Hat' }, ...others.slice(0, -1)],
      pockets: { maxWeight: 45 },
      gameDecidesAccess: true,
    });
    const [entry] = (await admin.read('/admin/ledger?type=gameSettings')).rows;
    const lines = [
      'equipment slots › Head › name Head → Hat',
      'Melee removed from equipment slots',
      'pocket weight cap set to 45 kg',
      '“the game decides access” turned on',
    ];
    for (const line of lines) expect.soft(entry.summary).toContain(line);
  });
});
