import { beforeEach, describe, expect, it } from 'vitest';
import { createWorld } from '../../../mock-server/library/index.ts';
import { serveTown } from '../../support/served-town.ts';
import { empty, openTown } from '../../support/town.ts';

const Vector = (x, y, z) => ({ x, y, z });
const Angle = (p, y, r) => ({ p, y, r });
const [D_LI, D_NU] = [3, 4];
const [BLOOD_COLOR_RED, BLOOD_COLOR_YELLOW] = [0, 1];

it('register sets uniqueID and index, and the index can be assigned', async () => {
  const { faction } = await createWorld();
  const FACTION = faction.register('police', { name: 'Police Department' });
  expect([FACTION.uniqueID, FACTION.index]).toEqual(['police', 1]);
  FACTION.index = 2;
  expect([faction.register('medics', {}).index, faction.indices[2] === FACTION, faction.get(1)]).toEqual([
    3,
    true,
    undefined,
  ]);
});

describe('at a spawn', () => {
  let town;
  let maren;
  let FACTION;

  beforeEach(async () => {
    town = await openTown();
    maren = await town.join('player');
    await empty(maren.equipment);
    town.world.config.map = 'gm_construct';
    FACTION = town.world.faction.register('police', { name: 'Police Department' });
  });

  /** After another registration, which must lose nothing that was assigned. */
  async function join() {
    town.world.faction.register('medics', {});
    await town.world.faction.transfer(maren.player, 'police');
    await town.settled();
    return maren.character.record.body;
  }

  it.each([
    ['weapons', ['weapon_pistol', 'weapon_stunstick'], ['weapon_pistol', 'weapon_stunstick']],
    ['weapons', 'weapon_crowbar', ['weapon_crowbar']],
    ['bloodcolor', BLOOD_COLOR_RED, 0],
    ['bloodcolor', BLOOD_COLOR_YELLOW, 1],
    ['runSpeed', 300, 300],
    ['walkSpeed', 150, 150],
    ['jumpPower', 200, 200],
  ])('%s = %o applies', async (field, assigned, value) => {
    FACTION[field] = assigned;
    expect((await join())[field]).toEqual({ value, source: 'faction' });
  });

  describe.each([
    ['runSpeed', 300, 1.2, 480],
    ['walkSpeed', 150, 1.1, 220],
    ['jumpPower', 200, 1.3, 208],
  ])('%s is a factor', (field, absolute, factor, expected) => {
    it('with its flag set first', async () => {
      FACTION[field] = absolute;
      FACTION[`${field}Multiplier`] = true;
      FACTION[field] = factor;
      expect((await join())[field].value).toBe(expected);
    });

    it('with its flag set last', async () => {
      FACTION[field] = factor;
      FACTION[`${field}Multiplier`] = true;
      expect((await join())[field].value).toBe(expected);
    });
  });

  it('NPCRelations apply', async () => {
    FACTION.NPCRelations = { npc_metropolice: D_LI, npc_citizen: D_NU };
    expect((await join()).NPCRelations).toMatchObject({ npc_metropolice: { value: 3 }, npc_citizen: { value: 4 } });
  });

  it('models can be a list', async () => {
    FACTION.models = ['models/player/police.mdl', 'models/player/swat.mdl'];
    await join();
    expect(maren.character.record.model).toEqual({ path: 'models/player/police.mdl' });
  });

  it('spawns are picked by map', async () => {
    FACTION.spawns = {
      gm_construct: [
        { position: Vector(100, 200, 0), angle: Angle(0, 90, 0) },
        { position: Vector(200, 300, 0), angle: Angle(0, 180, 0) },
      ],
      gm_flatgrass: [{ position: Vector(0, 0, 0), angle: Angle(0, 0, 0) }],
    };
    expect([
      { position: [100, 200, 0], angle: [0, 90, 0] },
      { position: [200, 300, 0], angle: [0, 180, 0] },
    ]).toContainEqual((await join()).spawn.value);

    town.world.config.map = 'gm_flatgrass';
    await town.world.command.run(undefined, 'respawn', ['Maren']);
    expect(maren.character.record.body.spawn.value.position).toEqual([0, 0, 0]);
  });

  it('OnTransferred gets the old faction’s index', async () => {
    FACTION.OnTransferred = function (client, oldFaction) {
      client.notify(`Welcome to the ${this.name}`);
      const oldFactionData = oldFaction && town.world.faction.indices[oldFaction];
      if (oldFactionData) client.notify(`You left ${oldFactionData.name}`);
    };
    const { name } = maren.character.getFaction();
    await join();
    expect(maren.browser.notices.map(({ text }) => text)).toEqual([
      'Welcome to the Police Department',
      `You left ${name}`,
    ]);
  });

  function equipOnSpawn(client) {
    client.Give('weapon_stunstick');
    client.SetHealth(this.health ?? 100);
    client.SetArmor(this.armor ?? 0);
  }

  it.each([
    [{}, [100, 0]],
    [{ health: 150, armor: 50 }, [150, 50]],
    [{ health: 60, armor: 200 }, [60, 200]],
  ])('OnSpawn gives a weapon, and sets the health and armour of %o', async (fields, expected) => {
    Object.assign(FACTION, fields);
    FACTION.OnSpawn = equipOnSpawn;
    const { weapons } = await join();
    expect([weapons.value, maren.character.health, maren.character.armor]).toEqual([['weapon_stunstick'], ...expected]);
  });

  it('SetHealth and SetArmor replace what the fields gave, and later armour adds to that', async () => {
    Object.assign(FACTION, { health: 150, armor: 50 });
    const { player, character } = maren;
    await join();
    await Promise.all([player.SetHealth(30), player.SetArmor(10)]);
    await character.addArmor(5);
    expect([character.health, character.maxHealth, character.armor]).toEqual([30, 150, 15]);
    await player.SetArmor(255);
    await character.addArmor(5);
    FACTION.desc = 'An edit, after which bodies are brought up to date.';
    await town.settled();
    expect(character.armor).toBe(255);
  });

  it.each([
    [600, 0],
    [300, 25],
    [undefined, 25],
  ])('with a payTimer of %s, six minutes pay %i', async (payTimer, earned) => {
    FACTION.pay = 25;
    FACTION.payTimer = payTimer;
    await join();
    const { money } = maren.character;
    for (let seconds = 0; seconds < 360; seconds += 10) {
      await town.game.presence.touch(maren.player);
      await town.clock.advance(10_000);
    }
    expect(maren.character.money - money).toBe(earned);
  });
});

describe('for someone who joins', () => {
  let town;
  let maren;
  let tobias;
  let FACTION;

  beforeEach(async () => {
    town = await serveTown();
    [maren, tobias] = [await town.as('player'), await town.as('player2')];
    FACTION = town.world.faction.register('police', { name: 'Police Department' });
  });

  const choice = async () => (await maren.read('/characters')).factions.find(({ uniqueID }) => uniqueID === 'police');
  const card = async () => (await maren.read('/characters')).characters.find(({ isActive }) => isActive);

  it('models can be grouped, with labels and bodygroups', async () => {
    FACTION.models = {
      male: [
        ['models/player/police_male.mdl', 'Male Officer', [1, 2, 3]],
        ['models/player/swat_male.mdl', 'Male SWAT', [0, 1, 2, 3]],
      ],
      female: [
        ['models/player/police_female.mdl', 'Female Officer', [1, 2]],
        ['models/player/swat_female.mdl', 'Female SWAT', [0, 1, 2]],
      ],
    };
    await maren.become('police', { name: 'Ann Able', model: 2 });
    expect((await choice()).models).toHaveLength(4);
    expect(maren.character().record.model).toMatchObject({
      group: 'female',
      label: 'Female Officer',
      bodygroups: [1, 2],
    });
  });

  it('isDefault decides whether it takes a whitelist', async () => {
    FACTION.isDefault = false;
    expect(await maren.become('police')).toBe('notWhitelisted');
    FACTION.isDefault = true;
    expect(await maren.become('police')).toBe('ok');
  });

  it('oneCharOnly refuses a second character', async () => {
    FACTION.oneCharOnly = true;
    expect([await maren.become('police'), await maren.become('police')]).toEqual(['ok', 'oneCharOnly']);
    FACTION.oneCharOnly = false;
    expect(await maren.become('police')).toBe('ok');
  });

  it.each([
    [8, 'ok'],
    [0, 'ok'],
    [0.1, 'groupFull'],
  ])('a limit of %d gives the second player "%s"', async (limit, outcome) => {
    FACTION.limit = limit;
    expect([await maren.become('police'), await tobias.become('police')]).toEqual(['ok', outcome]);
  });

  it('OnCheckLimitReached lets a flag past the usual check', async () => {
    FACTION.limit = 1;
    FACTION.OnCheckLimitReached = function (character, client) {
      if (client.hasFlags('L')) return false;
      return this.CheckFactionLimitReached(character, client);
    };
    expect([await maren.become('police'), await tobias.become('police')]).toEqual(['ok', 'groupFull']);
    await town.world.command.run(undefined, 'flaggive', ['Tobias', 'L']);
    expect(await tobias.become('police')).toBe('ok');
  });

  it('NameTemplate names the character', async () => {
    FACTION.NameTemplate = () => `CP-${1000 + Math.floor(Math.random() * 9000)}`;
    await maren.become('police');
    expect(maren.character().name).toMatch(/^CP-\d{4}$/);
  });

  it('scoreboardPriority and scoreboardHidden place it on the scoreboard', async () => {
    await maren.become('police');
    for (const other of town.world.faction.getAll()) other.scoreboardPriority = 5;
    const place = async () => (await tobias.read('/scoreboard')).findIndex(({ name }) => name === FACTION.name);
    const last = (await tobias.read('/scoreboard')).length - 1;
    const places = [];
    for (const priority of [1, 10, 999]) {
      FACTION.scoreboardPriority = priority;
      places.push(await place());
    }
    for (const isHidden of [true, false]) {
      FACTION.scoreboardHidden = isHidden;
      places.push(await place());
    }
    expect([last > 0, places]).toEqual([true, [0, last, last, -1, last]]);
  });

  it('logo is a material, a URL or nothing', async () => {
    const logos = [];
    for (const logo of ['materials/ui/faction/police_logo.png', 'https://example.com/logo.png', '']) {
      FACTION.logo = logo;
      logos.push((await choice()).logo || undefined);
    }
    expect(logos).toEqual(['materials/ui/faction/police_logo.png', 'https://example.com/logo.png', undefined]);
  });

  it('mainMenuPosition is a vector, or one for each map', async () => {
    await maren.become('police');
    town.world.config.map = 'gm_construct';
    FACTION.mainMenuPosition = Vector(0, 0, 64);
    expect((await card()).view.position).toEqual([0, 0, 64]);
    FACTION.mainMenuPosition = { gm_construct: { position: Vector(0, 0, 64), angles: Angle(0, 0, 0) } };
    expect((await card()).view).toMatchObject({ position: [0, 0, 64], angles: [0, 0, 0] });
  });
});
