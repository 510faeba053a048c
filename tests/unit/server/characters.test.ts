import { describe, expect, it } from 'vitest';
import { brokenInvariants, loadEverything } from '../../support/invariants.ts';
import { outcomeOf, serveTown } from '../../support/served-town.ts';
import { openTown } from '../../support/town.ts';

describe('several characters', () => {
  it('each keep their own things, through a switch and a restart', async () => {
    const town = await serveTown();
    let maren = await town.as('player');
    const first = maren.me.character;
    await maren.become('salvors', { name: 'Ann Able' });
    expect(outcomeOf(await maren.get(`/api/inventories/${first.inventory}`))).toBe('noAccess');

    await town.restart();
    maren = await town.as('player');
    expect(maren.me.character.name).toBe('Ann Able');
    expect((await maren.items()).map(({ uniqueID }) => uniqueID)).toEqual(['permit', 'crowbar', 'rope']);
    await maren.play(first.id);
    expect(await maren.items(first.inventory)).toHaveLength(12);
  });

  it('stop at the maximum, and cannot share a name or pass for a stranger', async () => {
    const town = await serveTown();
    const maren = await town.as('player');
    const create = async (name) => outcomeOf(await maren.create({ faction: 'townsfolk', name }));
    town.world.config.maxCharacters = 2;
    expect([await create(' tobias\u200b  QUILL'), await create('Stranger #4'), await create('')]).toEqual([
      'nameTaken',
      'badArgument',
      'badArgument',
    ]);
    expect([await create('Ann Able'), await create('Bea Baker')]).toEqual(['ok', 'tooManyCharacters']);
  });

  it('are deleted with everything they own, by their own player only', async () => {
    const town = await serveTown();
    const [maren, tobias] = [await town.as('player'), await town.as('player2')];
    const { id } = maren.me.character;
    const owned = maren
      .character()
      .getInv()
      .everything.map((item) => item.id);
    expect(outcomeOf(await tobias.request('DELETE', `/api/characters/${id}`))).toBe('notFound');
    expect(outcomeOf(await tobias.play(id))).toBe('notFound');

    expect(outcomeOf(await maren.request('DELETE', `/api/characters/${id}`))).toBe('ok');
    expect((await maren.read('/me')).character).toBeNull();
    expect(await Promise.all(owned.map((item) => town.game.store.readItem(item)))).toEqual(owned.map(() => undefined));
    await loadEverything(town.game);
    expect(brokenInvariants(town.game.model)).toEqual([]);
  });

  it('get what does not fit of their starting items in their overflow', async () => {
    const town = await serveTown();
    const maren = await town.as('player');
    town.world.faction.register('hoarders', { items: Array(30).fill('crowbar') });
    await maren.become('hoarders');
    const counts = maren
      .character()
      .getInv(true)
      .map((inventory) => inventory.getItemCount('crowbar'));
    expect(counts.reduce((sum, count) => sum + count)).toBe(30);
    expect(counts.at(-1)).toBeGreaterThan(0);
  });
});

describe('joining a class', () => {
  it('takes its whitelist and room under its limit', async () => {
    const town = await serveTown();
    const [maren, tobias, admin] = [await town.as('player'), await town.as('player2'), await town.as('admin')];
    expect(await maren.run('/beclass doctor')).toBe('notWhitelisted');
    await admin.run('/classwhitelist Maren doctor');
    await admin.run('/classwhitelist Tobias doctor');
    expect(await maren.run('/beclass doctor')).toBe('You are now Doctor.');
    expect(await tobias.run('/beclass doctor')).toBe('groupFull');
    await maren.run('/beclass fisher');
    expect(await tobias.run('/beclass doctor')).toBe('You are now Doctor.');
    expect(await admin.run('/setclass Maren sergeant')).toBe('wrongFaction');
  });

  it('can be refused by OnCanBe or a hook, as can a transfer', async () => {
    const town = await serveTown();
    const admin = await town.as('admin');
    town.world.class.register('fisher', { OnCanBe: () => false });
    expect(await admin.run('/beclass fisher')).toBe('denied');
    town.world.class.register('fisher', { OnCanBe: () => true });
    town.world.hook.add('CanPlayerJoinClass', 'test', () => false);
    town.world.hook.add('CanCharBeTransfered', 'test', () => false);
    expect([await admin.run('/beclass fisher'), await admin.run('/plytransfer ^ wardens')]).toEqual([
      'denied',
      'denied',
    ]);
    expect(admin.character().record).toMatchObject({ faction: 'townsfolk' });
  });

  it('is no way to heal', async () => {
    const town = await serveTown();
    const maren = await town.as('player');
    town.world.class.register('giant', { faction: 'townsfolk', isWhitelisted: false, health: 333 });
    for (const name of ['giant', 'fisher', 'giant', 'fisher'])
      expect(await maren.run(`/beclass ${name}`)).toMatch(/^You are now/);
    expect(maren.character().health).toBeLessThanOrEqual(68);
  });
});

describe('a salary', () => {
  async function payroll() {
    const town = await serveTown();
    town.world.faction.register('townsfolk', { pay: 10, payTimer: 20 });
    return { town, maren: await town.as('player') };
  }

  it('is in the ledger, and stops when the player has gone', async () => {
    const { town, maren } = await payroll();
    await town.clock.advance(19_000);
    expect(maren.character().money).toBe(1250);
    await town.clock.advance(600_000);
    const rows = await town.ledger('salary');
    expect(rows.map(({ playerID, changes }) => [playerID, changes[0].after.money])).toEqual([
      [1, 1260],
      [1, 1270],
    ]);
  });

  it('starts its wait again with a change of job, and obeys the hooks', async () => {
    const { town, maren } = await payroll();
    town.world.hook.add('GetSalaryAmount', 'test', (_client, amount) => amount * 2);
    await town.clock.advance(15_000);
    await maren.run('/beclass fisher');
    await town.clock.advance(15_000);
    expect(maren.character().money).toBe(1250);
    await town.clock.advance(5000);
    expect(maren.character().money).toBe(1300);
    town.world.hook.add('CanPlayerEarnSalary', 'test', () => false);
    await town.clock.advance(25_000);
    expect(maren.character().money).toBe(1300);
  });
});

describe('a name', () => {
  it('is learnt by an introduction, one way and only face to face', async () => {
    const town = await serveTown();
    const [maren, ines] = [await town.as('player'), await town.as('designer')];
    expect(outcomeOf(await ines.post('/api/introductions', { to: 1 }))).toBe('ok');
    expect(await maren.namesOnScoreboard()).toContain('Ines Calloway');
    expect(await ines.namesOnScoreboard()).toContain('Stranger #1');
    await maren.act({ type: 'travel', place: 'bell' });
    expect(outcomeOf(await maren.post('/api/introductions', { to: 4 }))).toBe('nobodyThere');
  });

  it('is in no reply to someone who does not know it', async () => {
    const town = await serveTown();
    const [, ines] = [await town.as('player'), await town.as('designer')];
    const paths = town.routes.filter((route) => /^GET [^:]+$/.test(route) && !route.includes('personas'));
    const replies = await Promise.all(paths.map((route) => ines.get(route.slice(4))));
    const said = [await ines.run('/pm #1 hello'), await ines.run('/givemoney 1 #1'), await ines.run('/pm Maren hello')];
    expect(said).toEqual([expect.stringMatching(/^To Stranger #1: hello\n/), 'You gave 1 to Stranger #1.', 'noMatch']);
    expect(JSON.stringify(replies)).toContain('Stranger #1');
    expect(JSON.stringify(replies)).not.toMatch(/Maren|Hesper|Corin|Cook of the Petrel/);
  });

  it('is in no socket message to them either', async () => {
    const town = await openTown();
    const [maren, ines] = [await town.join('player'), await town.join('designer')];
    await town.world.command.parse(maren.player, '/pm #4 hello');
    await town.world.command.parse(maren.player, '/givemoney 5 #4');
    await maren.act({ type: 'give', item: maren.has('radio').id, to: ines.player.id });
    await ines.act({ type: 'accept', offer: ines.browser.state.offers[0].id });
    const heard = JSON.stringify(ines.browser.received);
    expect(heard).toContain('Stranger #1 tells you: hello');
    expect(heard).not.toContain('Maren');
  });
});

describe('a declared rule about who is asking', () => {
  it.each([
    [
      { kind: 'faction', factions: ['salvors'] },
      '/plytransfer Maren salvors',
      '/plytransfer Maren townsfolk',
      'membersOnly',
    ],
    [{ kind: 'class', classes: ['doctor'] }, '/setclass Maren doctor', '/setclass Maren fisher', 'membersOnly'],
    [{ kind: 'flag', flags: 'xy' }, '/flaggive Maren y', '/flagtake Maren y', 'needsFlag'],
  ])('$kind admits, and closes the panel when it no longer holds', async (rule, admit, expel, code) => {
    const town = await openTown();
    const [maren, tobias] = [await town.join('player'), await town.join('player2')];
    const crate = await tobias.open('Salvage crate');
    await crate.setDeclaredRules([rule]);
    expect(await maren.act({ type: 'open', inventory: crate.id })).toBe(code);

    await town.world.command.run(undefined, ...argsOf(admit));
    await maren.open('Salvage crate');
    expect([await maren.move(maren.has('locket'), crate), maren.sees(crate), tobias.sees(crate)]).toEqual([
      'ok',
      true,
      false,
    ]);

    await town.world.command.run(undefined, ...argsOf(expel));
    await town.settled();
    expect(maren.sees(crate)).toBe(false);
  });

  it('owner admits the characters that it lists', async () => {
    const town = await openTown();
    const [maren, tobias] = [await town.join('player'), await town.join('player2')];
    const crate = await tobias.open('Salvage crate');
    await crate.setDeclaredRules([{ kind: 'owner', characters: [maren.character.id] }]);
    const open = { type: 'open', inventory: crate.id };
    expect([await maren.act(open), await tobias.act(open)]).toEqual(['ok', 'ownersOnly']);
  });

  function argsOf(line) {
    const [name, ...args] = line.slice(1).split(' ');
    return [name, args];
  }
});

describe('editing a faction', () => {
  it('is stored, and refuses an edit made from an older version', async () => {
    const town = await serveTown();
    const put = async (body) => outcomeOf(await (await town.as('admin')).request('PUT', '/api/factions/guild', body));
    expect([
      await put({ name: 'Guild', health: 50 }),
      await put({ name: 'Other' }),
      await put({ version: 1, health: -1 }),
    ]).toEqual(['ok', 'editConflict', 'badRequest']);
    await town.restart();
    expect(town.world.faction.get('guild')).toMatchObject({ name: 'Guild', health: 50, index: 6 });
    town.world.faction.register('guild', { armor: 1 });
    expect(await put({ version: 1 })).toBe('definedInCode');
  });

  it('takes a class’s members out of it when the route moves it to another faction, as the console does', async () => {
    const town = await serveTown();
    const [admin, maren] = [await town.as('admin'), await town.as('player')];
    expect(await maren.run('/beclass fisher')).toContain('You are now');
    const fisher = (await admin.read('/classes')).find(({ uniqueID }) => uniqueID === 'fisher');
    const renamed = await admin.request('PUT', '/api/classes/fisher', { ...fisher, name: 'Angler' });
    expect(maren.character().getClass().name).toBe('Angler');

    const moved = await admin.request('PUT', '/api/classes/fisher', { ...renamed.body, faction: 'wardens' });
    expect(moved.body).toMatchObject({ faction: 'wardens', version: fisher.version + 2 });
    expect([maren.character().getFaction().uniqueID, maren.character().record.class]).toEqual(['townsfolk', undefined]);
  });

  it('shows its full fields to designers, and only its public face to players', async () => {
    const town = await serveTown();
    const wardensTo = async (persona) => (await (await town.as(persona)).read('/factions'))[1];
    expect(await wardensTo('designer')).toHaveProperty('spawns');
    expect(await wardensTo('player')).not.toHaveProperty('spawns');
  });
});
