import { describe, expect, it } from 'vitest';
import { classFieldsSchema, factionFieldsSchema } from '../../../src/core/factions/definition.ts';
import { capOf } from '../../../src/core/factions/limits.ts';
import { serveTown } from '../../support/served-town.ts';
import limits from '../../vectors/faction-limit.json';

const HERE = 'rp_saltmarrow';
const NEAR_THE_LIGHT = { x: 3000, y: -2000, z: 400 };

const onSheet =
  (label) =>
  async ({ member }) =>
    (await member.sheet())[label][0];
const onScoreboard =
  (pick) =>
  async ({ member }) =>
    pick(await member.read('/scoreboard'));
const ofGuild = (field) => onScoreboard((groups) => groups.find(({ uniqueID }) => uniqueID === 'guild')[field]);
const onCard =
  (field) =>
  async ({ member }) =>
    (await member.read('/characters')).characters.at(-1)[field];
const offeredModels = async ({ member }) => (await member.read('/characters')).factions.at(-1).models;
const secondRecruit = ({ other }) => other.become('guild');
const nameToOutsider = ({ member, other }) => other.player().nameOf(member.player());

async function nameToColleague(scene) {
  await secondRecruit(scene);
  return nameToOutsider(scene);
}

async function unnamedRecruit({ other }) {
  return (await other.become('guild', {})) === 'ok' ? other.character().name : 'refused';
}

const moneyAfter =
  (seconds) =>
  async ({ member, town }) => {
    for (let waited = 0; waited < seconds; waited += 10) {
      await member.read('/me');
      await town.clock.advance(10_000);
    }
    return member.character().money;
  };

/** [what is set on the faction, what to look at, what is seen then, what is seen without the first field] */
const EFFECTS = [
  [{ name: 'The Guild' }, ofGuild('name'), 'The Guild', 'guild'],
  [{ desc: 'Old.' }, ofGuild('desc'), 'Old.', ''],
  [{ color: { r: 1, g: 2, b: 3 } }, ofGuild('color'), { r: 1, g: 2, b: 3 }, { r: 150, g: 150, b: 150 }],
  [{ logo: 'anchor' }, ofGuild('logo'), 'anchor', undefined],
  [{ index: 40 }, async ({ member }) => (await member.read('/factions')).at(-1).index, 40, 6],
  [{ isDefault: false }, secondRecruit, 'notWhitelisted', 'ok'],
  [{ oneCharOnly: true }, ({ member }) => member.become('guild'), 'oneCharOnly', 'ok'],
  [{ limit: 1 }, secondRecruit, 'groupFull', 'ok'],
  [{ limit: 0.2 }, secondRecruit, 'groupFull', 'ok'],
  [{ limit: 0.5 }, ofGuild('cap'), 4, undefined],
  [{ models: 'a.mdl' }, onSheet('Model'), 'a.mdl', 'models/humans/group01/male_01.mdl'],
  [
    { items: ['rope', 'bandage', 'bandage'] },
    async ({ member }) =>
      member
        .character()
        .getInv()
        .contents.map(({ uniqueID, quantity }) => `${quantity} ${uniqueID}`),
    ['1 rope', '2 bandage'],
    [],
  ],
  [{ weapons: ['weapon_a', 'weapon_b'] }, onSheet('Issued weapons'), 'weapon_a, weapon_b', 'None'],
  [{ health: 150 }, ({ member }) => member.character().health, 150, 100],
  [{ armor: 25 }, ({ member }) => member.character().armor, 25, 0],
  [{ scale: 1.5 }, onSheet('Scale'), '×1.5', '×1'],
  [{ walkSpeed: 90 }, onSheet('Walk speed'), '90', '200'],
  [{ runSpeed: 250 }, onSheet('Run speed'), '250', '400'],
  [{ jumpPower: 99 }, onSheet('Jump power'), '99', '160'],
  [{ walkSpeedMultiplier: true, walkSpeed: 2 }, onSheet('Walk speed'), '400', '2'],
  [{ runSpeedMultiplier: true, runSpeed: 2 }, onSheet('Run speed'), '800', '2'],
  [{ jumpPowerMultiplier: true, jumpPower: 2 }, onSheet('Jump power'), '320', '2'],
  [{ bloodcolor: 2 }, onSheet('Blood'), 'Green', 'Red'],
  [
    { NPCRelations: { npc_crow: 3 } },
    async ({ member }) => (await member.sheet()).npc_crow?.[0],
    'Likes you',
    undefined,
  ],
  [
    { spawns: { [HERE]: [{ position: NEAR_THE_LIGHT }], other_map: [{ position: [0, 0, 0] }] } },
    async ({ member }) => (await member.read('/place')).id,
    'light',
    'quay',
  ],
  [
    { mainMenuPosition: NEAR_THE_LIGHT },
    onCard('view'),
    { position: [3000, -2000, 400], place: { name: 'Gannet Point Light', icon: 'lighthouse' } },
    undefined,
  ],
  [
    { mainMenuPosition: { [HERE]: { position: [1, 2, 3], angles: [0, 90, 0] } } },
    onCard('view'),
    expect.objectContaining({ position: [1, 2, 3], angles: [0, 90, 0] }),
    undefined,
  ],
  [{ pocketWidth: 3 }, onSheet('Pockets'), '3 × 5, up to 30 kg', '8 × 5, up to 30 kg'],
  [{ pocketHeight: 9 }, onSheet('Pockets'), '8 × 9, up to 30 kg', '8 × 5, up to 30 kg'],
  [{ pocketMaxWeight: 0 }, onSheet('Pockets'), '8 × 5', '8 × 5, up to 30 kg'],
  [{ pay: 7, payTimer: 10 }, moneyAfter(30), 21, 0],
  [{ payTimer: 20, pay: 7 }, moneyAfter(30), 7, 0],
  [
    { scoreboardHidden: true },
    onScoreboard((groups) => groups.some(({ uniqueID }) => uniqueID === 'guild')),
    false,
    true,
  ],
  [{ scoreboardPriority: 0 }, onScoreboard((groups) => groups[0].uniqueID), 'guild', 'wardens'],
  [{ commands: { checkmoney: true } }, ({ member }) => member.run('/checkmoney ^'), 'Ann Able has 0.', 'noPermission'],
  [{ RecognizesGlobally: true }, nameToOutsider, 'Ann Able', 'Stranger #1'],
  [{ isGloballyRecognized: true }, nameToOutsider, 'Ann Able', 'Stranger #1'],
  [{ MemberToMemberAutoRecognition: true }, nameToColleague, 'Ann Able', 'Stranger #1'],
  [{ NameTemplate: 'CP-{1000-9999}' }, onCard('name'), expect.stringMatching(/^CP-[1-9]\d{3}$/), 'Ann Able'],
  [{ NameTemplate: (info) => `Dr ${info.name}` }, onCard('name'), 'Dr Ann Able', 'Ann Able'],
  [{ GetDefaultName: 'Unit {player}' }, unnamedRecruit, 'Unit player2', 'refused'],
  [{ GetDefaultName: (client) => `Unit ${client.id}` }, unnamedRecruit, 'Unit 2', 'refused'],
  [{ GetDefaultDesc: '{Tall|Short}' }, onCard('desc'), expect.stringMatching(/^(Tall|Short)$/), ''],
  [{ GetDefaultDesc: () => 'Coded' }, onCard('desc'), 'Coded', ''],
  [{ OnCheckLimitReached: (_character, client) => client.name === 'player2' }, secondRecruit, 'groupFull', 'ok'],
  [{ OnSpawn: (client) => client.getChar().giveWeapon('weapon_c') }, onSheet('Issued weapons'), 'weapon_c', 'None'],
  [
    { OnTransferred: (client, oldFaction) => client.getChar().giveMoney(oldFaction) },
    async ({ other, town }) => {
      await town.world.faction.transfer(other.player(), 'guild');
      return other.character().money;
    },
    861,
    860,
  ],
];

/** Ann Able is a new member of a faction with these fields, and of its default class if that has any. */
async function sceneWith(fields, classFields) {
  const town = await serveTown();
  const [member, other] = [await town.as('player'), await town.as('player2')];
  const guild = town.world.faction.register('guild', fields);
  if (classFields) town.world.class.register('rank', { faction: guild.index, isDefault: true, ...classFields });
  await town.world.faction.setWhitelisted(member.player(), 'guild');
  expect(await member.become('guild', { name: 'Ann Able' })).toBe('ok');
  return { town, member, other };
}

describe('a faction’s field', () => {
  const cases = EFFECTS.map(([fields, observe, effect, otherwise]) => {
    const [[field], ...others] = Object.entries(fields);
    return { field, fields, rest: Object.fromEntries(others), observe, effect, otherwise };
  });

  it.each(cases)('$field has its effect', async ({ fields, rest, observe, effect, otherwise }) => {
    expect(await observe(await sceneWith(fields))).toEqual(effect);
    expect(await observe(await sceneWith(rest))).toEqual(otherwise);
  });

  it('has a case here', () => {
    const untested = Object.keys(factionFieldsSchema.shape).filter(
      (name) => !cases.some(({ field }) => field === name),
    );
    expect(untested).toEqual([]);
  });

  it('is refused by name when it is of the wrong kind', async () => {
    const { world } = await serveTown();
    for (const [library, schema] of [
      [world.faction, factionFieldsSchema],
      [world.class, classFieldsSchema],
    ]) {
      for (const field of [...Object.keys(schema.shape), 'OnSpawn']) {
        expect(() => library.register('bad', { faction: 'wardens', [field]: [null] })).toThrow(`not valid: ${field}`);
      }
      expect(library.get('bad')).toBeUndefined();
    }
    expect(() => world.faction.register('bad', { NameTemplate: 'CP-{9-1}' })).toThrow('NameTemplate: {9-1}');
    expect(() => world.faction.register('bad', { index: 1 })).toThrow('belongs to "townsfolk"');
    expect(() => world.class.register('bad', { faction: 'nobody' })).toThrow('registered faction');
  });

  it.each([
    [
      ['a.mdl', 'b.mdl'],
      [{ path: 'a.mdl' }, { path: 'b.mdl' }],
    ],
    [[['a.mdl', 2, [0, 1]]], [{ path: 'a.mdl', skin: 2, bodygroups: [0, 1] }]],
    [[['a.mdl', 'Smart', { hat: 1 }]], [{ path: 'a.mdl', label: 'Smart', bodygroups: { hat: 1 } }]],
    [
      { men: ['a.mdl'], women: [['b.mdl', 1]] },
      [
        { path: 'a.mdl', group: 'men' },
        { path: 'b.mdl', group: 'women', skin: 1 },
      ],
    ],
  ])('models can be %j', async (models, choices) => {
    const scene = await sceneWith({ models });
    expect(await offeredModels(scene)).toEqual(choices);
    await scene.other.become('guild', { name: 'Last One', model: choices.length - 1 });
    expect(scene.other.character().record.model).toEqual(choices.at(-1));
  });
});

describe('a class', () => {
  it('overrides its faction field by field, and the sheet says which gave what', async () => {
    const { member } = await sceneWith({ health: 150, armor: 10, pay: 5 }, { armor: 0, pay: 9 });
    expect(await member.sheet()).toMatchObject({
      Health: ['150', 'faction'],
      Armour: ['0', 'class'],
      Pay: ['9', 'class'],
      Scale: ['×1', 'default'],
    });
  });

  it('does not have its own speed multiplied by its faction’s flag', async () => {
    const { member } = await sceneWith({ runSpeed: 1.5, runSpeedMultiplier: true }, { runSpeed: 300 });
    expect((await member.sheet())['Run speed']).toEqual(['300', 'class']);
  });
});

it.each(limits.cases)('a limit of $limit with $membersOnline of $playersOnline online', (vector) => {
  const isReached = vector.membersOnline >= (capOf(vector.limit ?? undefined, vector.playersOnline) ?? Infinity);
  // Lilia's bugs here all close a faction that has nobody in it.
  expect(isReached).toBe(vector.upstreamBug ? false : vector.reached);
});
