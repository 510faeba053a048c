import { describe, expect, it } from 'vitest';
import { toWorld } from '../../../src/porting/world/to-world.ts';
import { importFiles } from '../../support/schemas.ts';

const GROUPS = {
  'schema/factions/sh_folk.lua': 'FACTION.isDefault = true FACTION_FOLK = FACTION.index',
  'schema/factions/sh_watch.lua': 'FACTION_WATCH = FACTION.index',
  'schema/meta/sh_player.lua': `local meta = FindMetaTable("Player")
    function meta:IsWatch() return self:Team() == FACTION_WATCH end`,
  'schema/items/sh_can.lua': 'ITEM.name = "Can"',
};

/** The world's fields by id, and every note. */
async function read(files, framework = 'helix') {
  const { schema } = await importFiles({ 'schema/sh_schema.lua': '', ...files }, { framework });
  const world = Object.fromEntries(toWorld(schema).map(({ id, fields }) => [id, fields]));
  return { world, problems: schema.problems, notes: schema.problems.map(({ message }) => message).join('\n') };
}

/** One Helix item with one action, whose bodies see `item` and `client`. */
async function readAction(run, guard = 'return true') {
  const body = (code) => `function(item) local client = item.player ${code} end`;
  const lua = `ITEM.heal = 7 ITEM.functions.Try = {OnRun = ${body(run)}, OnCanRun = ${body(guard)}}`;
  const { world, notes } = await read({ ...GROUPS, 'schema/items/sh_thing.lua': lua });
  const { key: _key, label: _label, ...action } = world.thing.declaredActions?.[0] ?? { isLeftOut: true };
  return { action, notes };
}

const HEAL = 'client:SetHealth(math.min(client:Health() + 20, client:GetMaxHealth()))';
const GIVE_CAN = 'client:GetCharacter():GetInventory():Add("can")';
const ONE_CAN = [{ uniqueID: 'can', quantity: 1 }];

describe('whether an action uses its item up', () => {
  const FILES = {
    helix: (result) => ['schema/items/sh_pill.lua', `ITEM.functions.use = {OnRun = function() return ${result} end}`],
    nutscript: (result) => [
      'schema/items/sh_pill.lua',
      `ITEM.functions.use = {onRun = function() return ${result} end}`,
    ],
    lilia: (result) => ['schema/items/pill.lua', `ITEM.functions.use = {onRun = function() return ${result} end}`],
    parallax: (result) => [
      'schema/items/sh_pill.lua',
      `ITEM:AddAction("use", {OnRun = function() return ${result} end})`,
    ],
    clockwork: (result) => [
      'schema/items/sh_pill.lua',
      `local ITEM = Clockwork.item:New() ITEM.name = "Pill" function ITEM:OnUse() return ${result} end ITEM:Register()`,
    ],
  };

  it.each([
    ['helix', [1, 1, undefined]],
    ['nutscript', [1, 1, undefined]],
    ['lilia', [1, 1, undefined]],
    ['parallax', [undefined, 1, undefined]],
    ['clockwork', [1, undefined, undefined]],
  ])('goes by the rule of %s for nil, true and false', async (framework, expected) => {
    const actions = [];
    for (const result of ['nil', 'true', 'false'])
      actions.push((await read(Object.fromEntries([FILES[framework](result)]), framework)).world.pill.declaredActions);
    expect(actions).toEqual(expected.map((consume) => [{ key: 'use', label: 'Use', consume }]));
  });

  it.each([
    ['false on every branch', 'if client:OnGround() then return false else return false end', {}, ''],
    ['a removal by hand', 'item:Remove() return false', { consume: 1 }, ''],
    [
      'a wait',
      `client:SetAction("", 3, function() ${HEAL} item:Remove() end) return false`,
      { consume: 1, seconds: 3, health: 20 },
      '',
    ],
    [
      'a refusal first',
      `if client:WaterLevel() > 1 then return false end ${HEAL}`,
      { consume: 1, health: 20 },
      'always uses it up',
    ],
    ['a target', 'if not client:GetEyeTrace().Hit then return false end', {}, 'Here it keeps the item'],
    ['a chance to break', 'if math.random(9) > 1 then return false end', {}, 'Here it keeps the item'],
    ['an unknown result', 'return Smash(item)', {}, 'Here it keeps the item'],
    ['an endless loop', 'while true do end', {}, 'Here it keeps the item'],
    ['giving itself back', 'client:GetCharacter():GetInventory():Add("thing")', {}, ''],
    [
      'a swap by another route',
      'ix.item.inventories[item.invID]:Add("can")',
      { consume: 1, closed: true },
      'is closed',
    ],
    ['a prize that cannot be known', 'ix.item.Spawn(table.Random({"can"}))', { consume: 1, closed: true }, 'is closed'],
    [
      'a count in its data',
      `local left = item:GetData("sips", 3) - 1 ${HEAL}
      if left > 0 then item:SetData("sips", left) return false end ${GIVE_CAN}`,
      { consume: 1, uses: 3, usesKey: 'sips', health: 20, gives: ONE_CAN },
      '',
    ],
    [
      'a count upwards',
      'item:SetData("taken", item:GetData("taken", 0) + 1) return item:GetData("taken") >= 4',
      { consume: 1, uses: 4, usesKey: 'usesLeft' },
      '',
    ],
  ])('with %s', async (_what, run, expected, note) => {
    const { action, notes } = await readAction(run);
    expect(action).toEqual(expected);
    expect(notes).toMatch(note || /^$/);
  });
});

it.each([
  ['harm', 'client:SetHealth(math.max(client:Health() - 15, 0))', { health: -15 }],
  ['a full heal', 'client:SetHealth(client:GetMaxHealth())', { health: 100 }],
  ['armour', 'client:SetArmor(math.Clamp(client:Armor() + 15, 0, 100))', { armor: 15 }],
  [
    'healing over time',
    'timer.Create("t", 1, 6, function() client:SetHealth(client:Health() + 2) end)',
    { health: 12 },
  ],
  ['an amount with a bonus', 'client:SetHealth(client:Health() + item.heal * Luck(client))', { health: 7 }],
  ['a leftover', `if not ${GIVE_CAN} then ix.item.Spawn("can", client) end`, { gives: ONE_CAN }],
  ['a rare find', `${HEAL} if math.random(9) == 1 then ${GIVE_CAN} end`, { health: 20 }],
])('reads %s', async (_what, run, expected) => {
  expect((await readAction(run)).action).toEqual({ consume: 1, ...expected });
});

it.each([
  ['return !IsValid(item.entity)', {}],
  ['return IsValid(item.entity)', { isLeftOut: true, consume: undefined }],
  ['return client:IsWatch()', { factions: ['watch'] }],
  ['return client:OnGround() and !client:IsWatch()', { exceptFactions: ['watch'] }],
  ['return client:IsAdmin()', { closed: true }],
  ['return client:GetCharacter():HasFlags("v")', { closed: true }],
  ['return client:GetCharacter():GetAttribute("medicine", 0) > 4', { closed: true }],
  ['return client:IsVIP()', { closed: true }],
  ['return Owner(item):HasFlags("v")', { closed: true }],
])('an action guarded by %s', async (guard, expected) => {
  const { action, notes } = await readAction('', guard);
  expect(action).toEqual({ consume: 1, ...expected });
  expect(notes).toMatch(expected.closed ? /is closed/ : expected.isLeftOut ? /is left out/ : /^$/);
});

it('keeps an action for those whom its own code does not turn away', async () => {
  expect((await readAction('if !client:IsWatch() then return false end')).action.factions).toEqual(['watch']);
  expect((await readAction('if !client:IsAdmin() then return false end')).action.closed).toBe(true);
});

it('takes actions from a plugin’s base, with each item’s own amounts and one note for them all', async () => {
  const { world, problems } = await read({
    'schema/languages/sh_english.lua': 'LANGUAGE = {nibbleIt = "Nibble"}',
    'plugins/food/sh_plugin.lua': '',
    'plugins/food/items/base/sh_food.lua': `ITEM.functions.Eat = {name = "nibbleIt", OnRun = function(item)
      if Full(item.player) then return false end
      Eaten = (Eaten or 0) + 1 item.player:SetHealth(item.player:Health() + item.worth) end}`,
    'plugins/food/items/food/sh_bun.lua': 'ITEM.worth = 4',
    'plugins/food/items/food/sh_pie.lua':
      'ITEM.worth = 9 ITEM.functions.Eat.OnCanRun = function(item) return item.player:IsAdmin() end',
    'plugins/food/items/food/sh_wax.lua': 'ITEM.functions.Eat = nil',
  });
  const eat = { key: 'Eat', label: 'Nibble', consume: 1 };
  expect(['bun', 'pie', 'wax'].map((id) => world[id].declaredActions)).toEqual([
    [{ ...eat, health: 4 }],
    [{ ...eat, closed: true, health: 9 }],
    undefined,
  ]);
  expect(problems).toMatchObject([{ isClosed: true }, { file: 'plugins/food/items/base/sh_food.lua', line: 1 }]);
});

it('knows weapons, ammunition, outfits, bags and books, whatever their bases are called', async () => {
  const keeps = '{OnRun = function() return false end}';
  const { world } = await read({
    'schema/items/weapons/sh_pistol.lua': '',
    'schema/items/weapons/sh_rifle.lua': 'ITEM.class = "frost_rifle" ITEM.weaponCategory = "primary"',
    'entities/weapons/frost_gun/shared.lua': 'SWEP.Primary.Ammo = "Slugs" SWEP.Primary.ClipSize = 2',
    'entities/weapons/frost_rifle.lua': 'SWEP.Base = "frost_gun" SWEP.Primary.ClipSize = 5',
    'gamemode/init.lua': '',
    'schema/items/ammo/sh_clip.lua': 'ITEM.ammoAmount = 18',
    'schema/items/ammo/sh_box.lua': 'ITEM.ammo = "Pistol"',
    'schema/items/sh_slugs.lua': 'ITEM.functions.Load = {OnRun = function(item) item.player:GiveAmmo(8, "slugs") end}',
    'schema/items/sh_hood.lua': `ITEM.outfitCategory = "head" ITEM.functions.Equip = ${keeps}`,
    'schema/items/outfit/sh_robe.lua': 'function ITEM:CanEquipOutfit() return self.player:IsAdmin() end',
    'schema/items/sh_sack.lua': 'ITEM.invWidth, ITEM.invHeight = 3, 1 ITEM.functions.View = {}',
    'schema/items/sh_tract.lua': `ITEM.text = "<h1>Hark</h1>Go <b>home</b>." ITEM.functions.Read = ${keeps}`,
    'schema/items/sh_seal.lua': 'function ITEM:CanTransfer() return false end',
  });
  expect(world).toMatchObject({
    pistol: { base: 'weapon', slot: 'sidearm', clipSize: 18, ammoType: 'box' },
    rifle: { clipSize: 5, ammoType: 'slugs' },
    clip: { calibre: 'pistol', boxSize: 18 },
    slugs: { base: 'ammo', calibre: 'slugs', boxSize: 8, maxQuantity: 1 },
    hood: { base: 'outfit', slot: 'head' },
    sack: { isBag: true, invWidth: 3 },
    tract: { base: 'book', contents: 'Hark\nGo home.' },
    seal: { noDrop: true, noGive: true },
  });
  expect([world.robe.base, world.robe.slot]).toEqual([undefined, undefined]);
  expect(Object.values(world).filter(({ declaredActions }) => declaredActions)).toEqual([]);
});

it('counts NutScript’s ammunition by the round', async () => {
  const { world } = await read({ 'schema/items/ammo/sh_shot.lua': 'ITEM.maxQuantity = 30' }, 'nutscript');
  expect(world.shot).toMatchObject({ calibre: 'pistol', maxQuantity: 30, weight: 0.01 });
  expect(world.shot.boxSize).toBeUndefined();
});

it.each([
  ['helix', 'function CLASS:CanSwitchTo(client) return client:Name():find("SGT") end', true],
  ['helix', 'function CLASS:CanSwitchTo() return false end', true],
  ['helix', 'function CLASS:CanSwitchTo() end', true],
  ['helix', 'function CLASS:CanSwitchTo() return true end', false],
  ['helix', 'function CLASS:CanSwitchTo(client) return client:IsWatch() end', false],
  ['helix', 'function CLASS:OnCanBe(client) return client:IsAdmin() end', true],
  ['helix', 'hook.Add("CanPlayerJoinClass", "x", function() return false end)', true],
  ['helix', 'function Schema:CanPlayerJoinClass(client) if client:GetNetVar("tied") then return false end end', false],
  ['nutscript', 'function CLASS:onCanBe(client) return client:getChar():hasFlags("c") end', true],
  ['lilia', 'CLASS.isDefault = true function CLASS:OnCanBe(client) return client:isVIP() end', true],
  ['parallax', 'function CLASS:CanBecome(client) return client:IsAdmin(), "No." end', true],
  ['parallax', 'function CLASS:CanBecome() end', false],
])('in %s, a class with %s needs a whitelist: %s', async (framework, lua, isClosed) => {
  const files = { ...GROUPS, 'schema/classes/sh_chief.lua': `CLASS.faction = FACTION_WATCH ${lua}` };
  const { world, problems } = await read(files, framework);
  expect([world.chief.isWhitelisted, problems.map((problem) => problem.isClosed)]).toEqual([
    isClosed,
    isClosed ? [true] : [],
  ]);
});

it('notes a hook that guards every item', async () => {
  const { problems } = await read({ 'schema/sv_hooks.lua': 'function Schema:CanPlayerDropItem() return false end' });
  expect(problems).toMatchObject([
    { file: 'schema/sv_hooks.lua', message: expect.stringContaining('CanPlayerDropItem') },
  ]);
});

it('closes a guarded faction and guarded storage', async () => {
  const { world } = await read(
    {
      'schema/factions/sh_club.lua':
        'FACTION.isDefault = true function FACTION:CanBecome(client) return client:IsAdmin() end',
      'schema/sh_safes.lua': 'ax.container:Register("safe", {name = "Safe", maxWeight = 5, CanOpen = function() end})',
    },
    'parallax',
  );
  expect(world).toMatchObject({ club: { isDefault: false }, safe: { rules: [{ kind: 'closed' }] } });
});

it('puts ixcraft’s recipes at their benches', async () => {
  const recipe = (more) => `RECIPE.requirements = {can = 2} RECIPE.results = {tin = 1} ${more}`;
  const { world, notes } = await read({
    ...GROUPS,
    'schema/items/sh_tin.lua': '',
    'schema/items/sh_tongs.lua': '',
    'plugins/ixcraft/sh_plugin.lua': '',
    'plugins/ixcraft/stations/sh_forge.lua': 'STATION.name = "Old forge"',
    'plugins/ixcraft/recipes/sh_a.lua': recipe('RECIPE.station = "forge" RECIPE.tools = {"tongs"}'),
    'plugins/ixcraft/recipes/sh_b.lua': recipe(`RECIPE:PostHook("OnCanCraft", function(recipe, client)
      for _, forge in pairs(ents.FindByClass("ix_station_forge")) do
        if client:GetPos():DistToSqr(forge:GetPos()) < 100 then return true end
      end
      return false end)`),
    'schema/recipes/sh_c.lua': recipe(
      'RECIPE.results = {tin = {min = 3, max = 5}, tongs = 1} RECIPE.skills = {art = 0}',
    ),
    'schema/recipes/sh_d.lua': recipe('RECIPE.flag = "V"'),
    'schema/recipes/sh_e.lua': recipe('RECIPE:PostHook("OnCanSee", function(_, client) return client:IsWatch() end)'),
    'schema/recipes/sh_f.lua': recipe('RECIPE:PreHook("OnCanCraft", function(client) return client:IsAdmin() end)'),
    'schema/recipes/sh_g.lua': recipe('RECIPE.results = {gold = 1}'),
  });
  const plain = { uniqueID: 'tin', quantity: 1, ingredients: [{ uniqueID: 'can', quantity: 2 }] };
  const tongs = { uniqueID: 'tongs', quantity: 1, isTool: true };
  expect(world['Old forge'].recipes).toEqual([{ ...plain, ingredients: [...plain.ingredients, tongs] }, plain]);
  expect(world['Crafting by hand'].recipes).toEqual([
    { ...plain, quantity: 3 },
    { ...plain, closed: true },
    { ...plain, factions: ['watch'] },
    { ...plain, closed: true },
  ]);
  expect(notes.match(/recipe "\w" \w+ \w+/g)).toEqual([
    'recipe "d" is closed',
    'recipe "f" is closed',
    'recipe "c" makes only',
    'recipe "c" makes a',
    'recipe "g" is left',
  ]);
});
