import { describe, expect, it } from 'vitest';
import { openConsole } from '../../support/console.ts';
import { find, openTown, snapshotOf } from '../../support/town.ts';

/** Maren and Tobias are both on the quay, which may now be a whole map. */
async function drivenTown() {
  const town = await openTown();
  town.world.config.gameDecidesAccess = true;
  const [maren, tobias] = [await town.join('player'), await town.join('player2')];
  const { events } = town.world;
  await events.createInventory('drop-1');
  await events.createInventory('drop-2');
  async function standBy(name, who) {
    const { drop } = await events.fetchOpenInventory(name, who.player.id);
    await town.settled();
    return town.model.inventory(drop);
  }
  const crate = town.model.inventory(town.idOf('Salvage crate'));
  const ground = town.model.inventory(town.model.tables.place.get('quay').ground);
  return { ...town, maren, tobias, events, standBy, crate, ground };
}

const openIDs = ({ browser }) => browser.state.panels.map(({ invID }) => invID);
const containersSent = ({ browser }) =>
  browser.received
    .flatMap(({ patches = [] }) => patches)
    .filter(({ entity, after }) => entity === 'container' && after);

describe('where the game decides access', () => {
  it('a player can neither travel nor open anything in their place', async () => {
    const { maren, model, ground } = await drivenTown();
    const before = snapshotOf(model);
    const radio = maren.has('radio');
    const here = model.tables.container.group('quay');
    expect(new Set(here.map(({ kind }) => kind))).toEqual(new Set(['container', 'vehicle', 'shop', 'ground']));

    expect(await maren.act({ type: 'travel', place: 'customs' })).toBe('gameDecides');
    for (const { id } of here) {
      expect(await maren.act({ type: 'open', inventory: id })).toBe('gameDecides');
      expect(await maren.move(radio, { id }, { open: true })).toBe('gameDecides');
      expect(await maren.act({ type: 'moveMany', items: [radio.id], to: id, open: true })).toBe('gameDecides');
      expect(await maren.move(radio, { id })).toBe('noAccess');
      expect(await maren.act({ type: 'lock', inventory: id, newPassword: 'mine' })).toBe('outOfReach');
    }
    expect(await maren.use(radio, 'drop')).toBe('nowhereToDrop');
    expect(await maren.use(ground.contents[0], 'take')).toBe('itemGone');
    expect(snapshotOf(model)).toEqual(before);
    expect(containersSent(maren)).toEqual([]);
  });

  it('asking for a verdict tells nothing of a container', async () => {
    const { maren, game, crate } = await drivenTown();
    const move = { id: 'a', type: 'move', item: maren.has('radio').id, to: crate.id, open: true };
    expect((await game.verdicts.ask(maren.player, move)).refusal.code).toBe('gameDecides');
  });

  it('their own bags still open', async () => {
    const { maren } = await drivenTown();
    const [bag] = maren.equipment.descendants;
    expect(await maren.act({ type: 'open', inventory: bag.id })).toBe('ok');
    expect(await maren.move(maren.has('bandage'), bag)).toBe('ok');
  });

  it('what is opened for them works, until they leave the game', async () => {
    const { maren, crate, events, settled } = await drivenTown();
    await crate.show(maren.player);
    await settled();
    expect(maren.browser.state.containers.map(({ name }) => name)).toEqual(['Salvage crate']);
    const radio = maren.has('radio');
    expect(await maren.act({ id: 'stow', type: 'move', item: radio.id, to: crate.id })).toBe('ok');

    await events.exitedInventory(maren.player.id, true);
    await settled();
    expect([openIDs(maren), maren.browser.state.containers, maren.sees(crate)]).toEqual([[], [], false]);
    expect(await maren.act({ type: 'undo', action: 'stow' })).toBe('outOfReach');
    expect(await maren.act({ type: 'saveLoadout', name: 'Kit' })).toBe('ok');
    expect(await maren.act({ type: 'restoreLoadout', name: 'Kit', from: [crate.id] })).toBe('noAccess');
  });

  it('switching it on closes what they had opened, and keeps an undo from reaching the ground', async () => {
    const { join, world, settled } = await openTown();
    const maren = await join('player');
    const crate = await maren.open('Salvage crate');
    expect(await maren.act({ id: 'drop', type: 'item', item: maren.has('radio').id, action: 'drop' })).toBe('ok');
    await world.events.openSecondaryInventory('locker', maren.player.id, true);

    world.config.gameDecidesAccess = true;
    await settled();
    expect([maren.sees(crate), maren.browser.state.containers]).toEqual([false, []]);
    expect(openIDs(maren)).toEqual([maren.player.world.tables.stash.get('locker').invID]);
    expect(await maren.act({ type: 'undo', action: 'drop' })).toBe('outOfReach');

    world.config.gameDecidesAccess = false;
    await settled();
    expect(maren.browser.state.containers.map(({ id }) => id)).toContain(crate.id);
    expect(await maren.act({ type: 'undo', action: 'drop' })).toBe('ok');
  });

  it('things are dropped on the drop that the game named last', async () => {
    const { maren, standBy, world, settled } = await drivenTown();
    await standBy('drop-1', maren);
    const second = await standBy('drop-2', maren);
    expect(openIDs(maren)).toEqual([second.id]);
    expect(await maren.use(maren.has('radio'), 'drop')).toBe('ok');
    expect(find(second, 'radio')).toBeDefined();

    world.item.register('badge', { name: 'Badge', noDrop: true });
    const badge = await maren.pockets.add('badge');
    await settled();
    expect([await maren.use(badge, 'drop'), await maren.move(badge, second)]).toEqual(['noDrop', 'noDrop']);

    for (const name of ['no-such-drop', null]) {
      expect(await standBy(name, maren)).toBe(maren.pockets);
      expect(openIDs(maren)).toEqual([]);
    }
  });

  it('a gift goes only between players at the same drop', async () => {
    const { maren, tobias, standBy } = await drivenTown();
    const give = () => maren.act({ type: 'give', item: maren.has('radio').id, to: tobias.player.id });
    const accept = ([{ id }]) => tobias.act({ type: 'accept', offer: id });
    expect(await give()).toBe('gameDecides');
    await standBy('drop-1', maren);
    await standBy('drop-2', tobias);
    expect(await give()).toBe('nobodyThere');

    await standBy('drop-1', tobias);
    expect(await give()).toBe('ok');
    const { offers } = tobias.browser.state;
    await standBy('drop-2', tobias);
    expect(await accept(offers)).toBe('offerGone');

    await standBy('drop-1', tobias);
    expect([await give(), await accept(tobias.browser.state.offers)]).toEqual(['ok', 'ok']);
  });

  it('no command or route gets around it', async () => {
    const { town, admin, model, idOf } = await openConsole();
    const [maren, tobias] = [await town.as('player'), await town.as('player2')];
    await town.server.request('PUT', '/api/game/settings', { gameDecidesAccess: true });
    await tobias.read('/me');

    expect(await maren.run('/trunk')).toBe('gameDecides');
    expect(await maren.run('/dropmoney 5')).toBe('nowhereToDrop');
    expect(await maren.run(`/givemoney 5 #${tobias.me.player.id}`)).toBe('nobodyThere');
    expect(await maren.read('/nearby')).toEqual([]);
    expect(await maren.read('/place')).toMatchObject({ containers: [], places: [] });
    expect((await maren.get(`/api/inventories/${idOf('Salvage crate')}`)).status).toBe(403);
    const [van] = model.tables.container.group('quay').filter(({ kind }) => kind === 'vehicle');
    const commands = JSON.stringify(await maren.read('/commands'));
    expect([van.name, 'trunk', 'dropmoney'].map((text) => commands.includes(text))).toEqual([false, false, true]);

    await town.fire('createInventory', 'vault');
    await maren.post('/api/events/inventory:fetchOpenInventory', { args: ['vault', maren.me.player.id] });
    expect(model.tables.view.get(maren.me.player.id)).toBeUndefined();

    await admin.run(`/bring #${maren.me.player.id}`);
    expect(maren.character().placeID).toBe(admin.character().placeID);
    await admin.edit('factions', 'townsfolk', { spawns: { rp_saltmarrow: [{ position: [3000, -2000, 400] }] } });
    await maren.character().setHealth(0);
    await maren.run('/respawn');
    expect([maren.character().isAlive, maren.character().placeID]).toEqual([true, 'quay']);
  });
});
