import { describe, expect, it } from 'vitest';
import { exportSchema } from '../../../src/porting/writing/export.ts';
import { runLua } from '../../support/lua.ts';
import { importFiles } from '../../support/schemas.ts';

async function port(to, sources, from = 'helix') {
  const imported = await importFiles(sources, { framework: from });
  const { files, report } = exportSchema({ to, imported, folderName: 'x' });
  const entry = (source) => report.files.find((file) => file.source === source);
  return { files, report, entry, text: (source) => files.get(entry(source).result) };
}

const SCHEMA = 'schema/sh_schema.lua';
const PLUGIN = 'plugins/tea/sh_plugin.lua';
/** Enough of Lilia for a file to run. There is no `ix`, so whatever is left of that raises an error. */
const LILIA = 'SCHEMA, MODULE, CLASS, lia, seen = {}, {}, {}, {}, {}';

describe('what would fail during the boot', () => {
  it.each([
    ['a call', 'ix.unported.Add(1)', {}],
    ['what needs a disabled local', 'local bar = ix.unported.New() bar:Show() seen.bar = bar', {}],
    ['a table that disabled code makes', 'Bars = ix.unported.New() function Bars:Add() end', {}],
    ['one statement of a loop', 'for i = 1, 2 do ix.unported.Add(i) seen.count = i end', { count: 2 }],
    ['one statement of a helper', 'local function add() ix.unported.Add() seen.ran = true end add()', { ran: true }],
    ['a call for an answer', 'local function get() return ix.unported.Get() end seen.got = get()', {}],
    ['the rest of a loop that it filters', 'for i = 1, 2 do if ix.unported.Is(i) then break end seen.i = i end', {}],
    ['a language that only the source has', 'ix.lang.stored.korean.tea = "cha"', {}],
    ['a method that nothing defines', 'Schema:AddPermit("tea")', {}],
  ])('is disabled, and the file goes on: %s', async (_kind, code, seen) => {
    const { text, report } = await port('lilia', { [SCHEMA]: `${code}\nseen.last = true`, 'schema/libs/sh_a.lua': '' });
    expect(runLua(LILIA, 'lia.loader = {include = function() end}', text(SCHEMA), 'return seen')).toEqual({
      ...seen,
      last: true,
    });
    expect(report.files[0]).toMatchObject({ source: SCHEMA, chapter: 'disabled', verdict: 'hand' });
  });

  it('stays in the file as it was written, and the report gives its line', async () => {
    const { text, entry } = await port('lilia', { [SCHEMA]: 'print(1)\nix.unported.Add(list[at[1]])' });
    expect(text(SCHEMA)).toContain('--[[DISABLED: needs ix.unported.Add]] --[=[ ix.unported.Add(list[at[1]]) ]=]');
    expect(entry(SCHEMA).notes.map(({ reason }) => reason)).toContain(
      'Line 2 of the result would fail while Lilia boots, without ix.unported.Add.',
    );
  });

  it.each([
    'function Schema:PlayerSpawn() ix.unported.Add() end',
    'timer.Simple(1, function() ix.unported.Add() end)',
    'if CAMI then CAMI.RegisterPrivilege({}) end',
    'if IsValid(Menus) then Menus:Remove() end Menus = {}',
    'if type(Menus) == "table" then Menus:Remove() end Menus = {}',
    'chat.AddText("a") chat = chat or {}',
  ])('does not include %s', async (code) => {
    const { text } = await port('lilia', { [SCHEMA]: code });
    expect(text(SCHEMA)).not.toContain('DISABLED');
  });

  it('is found in what a boot hook calls, and the hook cannot end the boot', async () => {
    const code = `function PLUGIN:Set() ix.unported.Add() seen.set = true end
      function PLUGIN:InitializedPlugins() self:Set() unforeseen() end`;
    const { text } = await port('lilia', { [PLUGIN]: code });
    const boot = 'function ErrorNoHaltWithStack() seen.error = true end MODULE:InitializedModules() return seen';
    expect(runLua(LILIA, text(PLUGIN), boot)).toEqual({ set: true, error: true });
  });

  it('reaches the files that need what it would have made', async () => {
    const { entry } = await port('lilia', {
      [SCHEMA]: 'Traits = ix.unported.New()',
      [PLUGIN]: 'Traits:Register("calm")',
      'plugins/later/sh_plugin.lua': 'function PLUGIN:PlayerSpawn() print(Traits.calm) end',
    });
    expect(entry(PLUGIN)).toMatchObject({ chapter: 'disabled', verdict: 'hand' });
    expect(entry('plugins/later/sh_plugin.lua')).toMatchObject({ chapter: 'plugins', verdict: 'hand' });
  });

  it.each(['local all = _G all[decode("6978")].Run()', 'print(path:Split("plugins")[2])'])(
    'cannot be ruled out in %s',
    async (code) => expect((await port('lilia', { [PLUGIN]: code })).entry(PLUGIN).verdict).not.toBe('clean'),
  );

  it('is looked for within bounds', async () => {
    const code = `function PLUGIN:InitPostEntity()
      local text = "a" ${'text = text .. text '.repeat(60)}
      local function again() again() again() end
      again() ix.unported.Add()
    end`;
    expect((await port('lilia', { [PLUGIN]: code })).entry(PLUGIN).chapter).toBe('disabled');
  });

  it('reaches the users of a character variable that it would have registered', async () => {
    const { entry } = await port('lilia', {
      [SCHEMA]: 'ix.char.RegisterVar("traits", {default = ix.unported.Traits()})',
      [PLUGIN]: 'function Traits(character) return character:GetTraits() end',
    });
    expect(entry(PLUGIN).notes.map(({ reason }) => reason)).toEqual([
      'It uses getTraits, whose character variable is disabled.',
    ]);
  });

  it('includes a copy of the source’s own loader', async () => {
    const { text } = await port('lilia', { [PLUGIN]: 'function ix.item.Register() end' });
    expect(runLua(LILIA, 'lia.item = {register = "own"}', text(PLUGIN), 'return lia.item.register')).toBe('own');
  });
});

describe('disabling never widens access', () => {
  it('a condition that may stop the file stops it', async () => {
    const { text } = await port('lilia', {
      [PLUGIN]: 'if not ix.unported.IsDebug() then return end seen.cheats = true',
    });
    expect(runLua(LILIA, text(PLUGIN), 'return seen')).toEqual({});
  });

  it.each([
    'CLASS.CanSwitchTo = ix.unported.Guard("staff")',
    'if ix.unported.IsStrict() then function CLASS:CanSwitchTo() return true end end',
    'local banned = ix.unported.List() function CLASS:CanSwitchTo() return not (banned and banned.all) end',
  ])('a class refuses after %s', async (code) => {
    const path = 'schema/classes/sh_chief.lua';
    const { text } = await port('lilia', {
      'schema/factions/sh_cop.lua': 'FACTION.name = "Cop" FACTION_COP = FACTION.index',
      [path]: `CLASS.faction = FACTION_COP\n${code}\nCLASS.name = "Chief"`,
    });
    expect(runLua(LILIA, text(path), 'return {CLASS.name, CLASS:OnCanBe()}')).toEqual(['Chief', false]);
  });
});

describe('the order of loading', () => {
  const FOOD = {
    'schema/items/base/sh_food.lua': 'ITEM.name = "Food"',
    'plugins/tea/items/food/sh_bun.lua': 'ITEM.name = "Bun"',
  };

  it.each([
    ['lilia', 'schema/included/libraries/sh_radio.lua'],
    ['parallax', 'gamemode/schema/libraries/rq_sh_radio.lua'],
  ])('in %s, libraries and factions come before the entry file', async (to, library) => {
    const { text, entry } = await port(to, {
      'schema/libs/sh_radio.lua': 'Schema.radio = {}',
      'schema/factions/sh_cop.lua': 'FACTION.name = "Cop" FACTION_COP = FACTION.index',
      [SCHEMA]: 'Schema.radio[FACTION_COP] = true',
    });
    expect(entry('schema/libs/sh_radio.lua').result).toBe(library);
    expect(text(SCHEMA)).toMatch(/sh_radio\.lua.*\n.*\/factions"\)\n\nSCHEMA\.radio\[FACTION_COP\]/);
    expect(entry(SCHEMA).verdict).toBe('clean');
  });

  it('in Lilia, a base comes before the items of other modules', async () => {
    const { files } = await port('lilia', FOOD);
    const load = (path) => `lia.item.load(engine.ActiveGamemode() .. "/${path}", nil, true)`;
    expect(files.get('schema/schema.lua')).toContain(load('schema/items/base/food.lua'));
  });

  it('in NutScript, a plugin’s items load once, with the plugin', async () => {
    const { files } = await port('nutscript', FOOD);
    expect(files.get('plugins/tea/sh_plugin.lua')).toMatch(/hook\.Remove.*\nnut\.item\.loadFromDir/);
  });

  it('in NutScript, the base of another plugin is there before its items', async () => {
    const sources = {
      'modules/china/items/base/cups.lua': 'ITEM.name = "Cup"',
      'modules/tea/items/cups/mug.lua': 'ITEM.name = "Mug"',
    };
    const { files } = await port('nutscript', sources, 'lilia');
    expect(files.get('plugins/tea/sh_plugin.lua')).toContain('"/plugins/china/items/base/sh_cups.lua", nil, true)');
  });

  it('a faction that a plugin goes on with is there for the classes in between', async () => {
    const faction = 'FACTION.name = "Cop" FACTION_COP = FACTION.index';
    const { entry } = await port('nutscript', {
      'schema/factions/sh_cop.lua': faction,
      'plugins/tea/factions/sh_cop.lua': faction,
    });
    expect(entry('schema/factions/sh_cop.lua').result).toBe('schema/factions/sh_cop.lua');
  });

  it('Parallax leaves a plugin’s own loader its files', async () => {
    const recipe = 'plugins/tea/recipes/sh_bread.lua';
    const { text, entry } = await port('parallax', {
      [recipe]: 'RECIPE.name = "Bread"',
      'plugins/tea/sv_hooks.lua': '',
      [PLUGIN]: `ix.util.Include("sv_hooks.lua")
        for _, name in ipairs(file.Find(PLUGIN.folder .. "/recipes/*.lua", "LUA")) do
          RECIPE = {} ix.util.Include(PLUGIN.folder .. "/recipes/" .. name)
        end`,
    });
    const game = `MODULE, seen = {folder = "tea"}, {}
      engine = {ActiveGamemode = function() return "x" end}
      file = {Find = function() return {"sh_bread.lua"} end}
      ax = {util = {Include = function(_, path) table.insert(seen, path) end}}`;
    const [ignored, included] = runLua(game, text(PLUGIN), 'return {MODULE.ignorePaths, seen}');
    expect(ignored.toSorted()).toEqual(['recipes', 'sv_hooks.lua']);
    expect(included).toEqual([`x/${entry(recipe).result}`]);
    expect(entry(recipe).verdict).toBe('clean');
  });

  it('a plugin that Parallax would pass over gets another name', async () => {
    const path = 'plugins/_fixes/sh_plugin.lua';
    expect((await port('parallax', { [path]: '' })).entry(path).result).toBe('gamemode/modules/0_fixes/boot.lua');
  });

  it('a schema’s entities become a module in Parallax', async () => {
    const path = 'schema/entities/entities/lamp.lua';
    const { entry } = await port('parallax', { [path]: 'ENT.Type = "anim"', [SCHEMA]: '' });
    expect(entry(path).result).toBe('gamemode/modules/schema_entities/entities/entities/lamp.lua');
  });
});
