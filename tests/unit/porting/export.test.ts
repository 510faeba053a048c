import { describe, expect, it } from 'vitest';
import { lookUp } from '../../../src/porting/mapping/lookup.ts';
import { REPORT_FILE } from '../../../src/porting/report/markdown.ts';
import { CHAPTERS } from '../../../src/porting/report/report.ts';
import { keyOf, TARGETS } from '../../../src/porting/schema.ts';
import { exportSchema } from '../../../src/porting/writing/export.ts';
import { GAME, runLua } from '../../support/lua.ts';
import { importFiles, importFixture, SOURCES } from '../../support/schemas.ts';

async function port(from, to) {
  const imported = await importFixture(from);
  return { imported, ...exportSchema({ to, imported, folderName: 'ported' }) };
}

const fileNamed = (files, ending) => [...files].find(([path]) => path.endsWith(ending))[1];
const fieldsByKey = ({ definitions }) =>
  Object.fromEntries(definitions.flatMap((one) => (one.kind === 'shop' ? [] : [[keyOf(one), one.fields]])));

describe.each(SOURCES)('from %s', (from) => {
  it.each(TARGETS)('to %s and back in gives the same definitions, and the report has every file', async (to) => {
    const { imported, files, report } = await port(from, to);
    const { schema } = await importFiles(files);
    const [before, after] = [fieldsByKey(imported.schema), fieldsByKey(schema)];

    expect([schema.framework, schema.problems.filter(({ isFatal }) => isFatal)]).toEqual([to, []]);
    expect(Object.keys(after).sort()).toEqual(Object.keys(before).sort());
    // A target adds its own defaults, and Parallax a weight.
    expect(after).toMatchObject(before);
    expect(schema.commands.map(({ name }) => name)).toEqual(imported.schema.commands.map(({ name }) => name));

    const reported = report.files.flatMap(({ source, result }) => [source, result]);
    const paths = [...imported.drop.texts.map(([path]) => path), ...files.keys()];
    expect(paths.filter((path) => !reported.includes(path))).toEqual([REPORT_FILE]);
    const chapters = report.files.map(({ chapter }) => Object.keys(CHAPTERS).indexOf(chapter));
    expect(chapters).toEqual(chapters.toSorted((a, b) => a - b));
  });
});

it.each(TARGETS)('from %s to itself, every file is as it was', async (name) => {
  const { imported, files } = await port(name, name);
  expect(Object.fromEntries(files)).toMatchObject(Object.fromEntries(imported.drop.texts));
});

describe.each([
  ['helix', 'description', 'OnRun'],
  ['nutscript', 'desc', 'onRun'],
  ['lilia', 'desc', 'onRun'],
  ['parallax', 'description', 'OnRun'],
])('run in another Lua, the export to %s', (to, desc, run) => {
  /** Whether the game would use the item up, and the health that the player is left with. */
  function use(file, action) {
    const find = `local action = ITEM.functions.${action} or ITEM.functions.${action.toLowerCase()} ITEM.player = client`;
    const isUsedUp = to === 'parallax' ? `action:${run}(client, ITEM) == true` : `action.${run}(ITEM) ~= false`;
    return runLua(GAME, file, `${find} return {${isUsedUp}, client.health}`);
  }

  it('sets the fields by the target’s names', async () => {
    const { files } = await port('clockwork', to);
    expect(runLua(GAME, fileNamed(files, 'lamp_oil.lua'), 'return ITEM')).toMatchObject({
      name: 'Lamp Oil',
      [desc]: 'Enough for one night.',
      price: 9,
      weight: 0.5,
    });
    const [faction, lamplighter] = [fileNamed(files, 'night_watch.lua'), fileNamed(files, 'lamplighter.lua')];
    expect(runLua(GAME, faction, lamplighter, 'return {FACTION, CLASS}')).toMatchObject([
      { name: 'Night Watch', isDefault: false, [desc]: 'They light the lamps.' },
      { name: 'Lamplighter', faction: 1, isDefault: true },
    ]);
  });

  it('uses an item up exactly when the source did', async () => {
    const drinks = fileNamed((await port('helix', to)).files, 'drinks.lua');
    expect([use(drinks, 'Drink'), use(drinks, 'Sniff')]).toEqual([
      [true, 55],
      [false, 51],
    ]);
    expect(use(fileNamed((await port('parallax', to)).files, 'paste.lua'), 'look')).toEqual([false, 52]);
    expect(use(fileNamed((await port('clockwork', to)).files, 'lamp_oil.lua'), 'use')).toEqual([true, 49]);
  });

  it('keeps hostile text as text, and every path inside the folder', () => {
    const name = '"]] os.exit() --\n\\';
    const ids = ['../../up', 'C:\\x', 'CON', 'con', 'ü'];
    const definitions = ids.map((uniqueID) => ({
      kind: 'item',
      uniqueID,
      fields: { name, desc: name, base: uniqueID, [name]: [name] },
      phraseKeys: {},
      kept: [],
    }));
    const { files, homes } = exportSchema({ to, definitions, folderName: '../<b>' });
    expect([...files.keys()].filter((path) => !/^(\w+\/)*\w+\.\w+$/.test(path))).toEqual([]);
    expect(new Set(homes.values()).size).toBe(ids.length);
    for (const path of homes.values())
      expect(runLua(GAME, files.get(path), 'return ITEM')).toMatchObject({ name, [desc]: name, [name]: [name] });
    expect(files.get(REPORT_FILE)).not.toContain('<b>');
  });
});

describe('toward Parallax', () => {
  it.each([
    ['namespaces', 'sh_commands.lua', 'ax.command:Add("SetWarmth"'],
    ['comments', 'sh_commands.lua', '-- ix.char keeps it'],
    ['strings', 'sh_commands.lua', '"ix.char has been told"'],
    ['command arguments', 'sh_commands.lua', '{name = "amount", type = ax.type.number, optional = true}'],
    ['character variables', 'sh_commands.lua', 'ax.character:RegisterVar("warmth"'],
    ['modules', 'modules/stoves/boot.lua', 'MODULE.name = "Stoves"'],
    ['hooks', 'modules/stoves/boot.lua', 'function MODULE:PlayerCreatedCharacter(client, character)'],
    ['item ids', 'modules/stoves/boot.lua', ':AddItem("drinks_tea")'],
    ['saved data', 'modules/stoves/boot.lua', 'ax.data:Set("stoves", self.stoves, {scope = "map"})'],
    ['salaries', 'modules/salary/boot.lua', 'character:AddMoney(amount)'],
    ['weight', 'sh_pickaxe.lua', 'ITEM.weight = 2.25'],
    ['bags', 'modules/bags/boot.lua', 'function inventory:GetMaxWeight()'],
    ['classes', 'sh_foreman.lua', 'function CLASS:CanBecome(client)'],
    ['attributes', 'sh_grit.lua', 'ax.attributes:Define("grit")'],
    ['languages', 'sh_german.lua', 'ax.localization:Register("de", {'],
  ])('%s: %s has %s', async (_, path, code) => {
    expect(fileNamed((await port('helix', 'parallax')).files, path)).toContain(code);
  });

  it('everything that it adds is plain Lua', async () => {
    const { files, report } = await port('helix', 'parallax');
    const added = report.files.filter(({ source, result }) => !source && result.endsWith('.lua'));
    expect(added.length).toBeGreaterThan(6);
    for (const { result } of added) expect(runLua(`return function() ${files.get(result)} end`)).toBe('function');
  });

  it('reports what needs a hand, with the line, the reason and what to write', async () => {
    const { files, report } = await port('helix', 'parallax');
    const verdictOf = (ending) => report.files.find(({ source }) => source?.endsWith(ending)).verdict;
    expect(['sh_drinks.lua', 'sh_pickaxe.lua', 'sh_plugin.lua'].map(verdictOf)).toEqual(['clean', 'changed', 'hand']);
    expect(files.get(REPORT_FILE)).toMatch(/Line 17, by hand.* ix\.bar\.Add has no direct counterpart.* Draw it in/);
  });
});

it.each([
  ['helix', 'parallax', 'if not inventory:Add("x") then end', 'if not (inventory:AddItem("x") ~= false) then end'],
  ['helix', 'parallax', 'inventory:Add("x")', 'inventory:AddItem("x")'],
  [
    'clockwork',
    'lilia',
    'Clockwork.player:Notify(player, "Hi " .. Schema.name)',
    'player:notify("Hi " .. SCHEMA.name)',
  ],
  ['clockwork', 'parallax', 'Schema:SetGlobalAlias("Camp")', 'Camp = SCHEMA'],
  [
    'clockwork',
    'parallax',
    'local COMMAND = Clockwork.command:New("Tune")\nCOMMAND.arguments = 1\nfunction COMMAND:OnRun(player, words) print(words[1]) end\nCOMMAND:Register()',
    'local words = {argument1}',
  ],
])('from %s to %s, %j', async (framework, to, code, ported) => {
  const imported = await importFiles({ 'schema/sh_code.lua': code }, { framework });
  expect(fileNamed(exportSchema({ to, imported, folderName: 'x' }).files, 'sh_code.lua')).toContain(ported);
});

describe('the name of the folder', () => {
  const FILES = {
    'town.txt': '"town" {}',
    'schema/sh_schema.lua': 'include("town/schema/sh_more.lua") file.Find("town/plugins/gone/*", "LUA")',
    'schema/sh_more.lua': '',
  };

  it.each(['my-port', 'My Port.v2', 'own'])(
    '%s is the manifest’s, and takes the old one’s place in paths',
    async (name) => {
      const imported = await importFiles(FILES, { framework: 'helix' });
      const { files, report } = exportSchema({ to: 'helix', imported, folderName: name, copiesOthers: true });
      expect(files.get(`${name}.txt`).split('\n')[0]).toBe(`"${name}"`);
      expect(files.get('schema/sh_schema.lua')).toContain(`include("${name}/schema/sh_more.lua")`);
      expect(report.files.flatMap(({ notes }) => notes.map(({ reason }) => reason)).sort()).toEqual([
        expect.stringContaining('Paths that began with "town/"'),
        expect.stringContaining('The gamemode was "town"'),
        expect.stringContaining('The path "town/plugins/gone/*"'),
      ]);
    },
  );

  it('that is unchanged gets a manifest only where the source’s is not copied', async () => {
    const imported = await importFiles(FILES, { framework: 'helix' });
    const isWritten = (copiesOthers) =>
      exportSchema({ to: 'helix', imported, folderName: 'town', copiesOthers }).files.has('town.txt');
    expect([isWritten(true), isWritten(false)]).toEqual([false, true]);
  });
});

it('a base keeps its own base in Helix, and is reported elsewhere', async () => {
  const item = (args, id) => `local ITEM = Clockwork.item:New(${args}) ITEM.uniqueID = "${id}" ITEM:Register()`;
  const imported = await importFiles({
    'schema/items/sh_guns.lua': item('"weapon_base", true', 'guns'),
    'schema/items/sh_musket.lua': item('"guns"', 'musket'),
  });
  const [helix, lilia] = ['helix', 'lilia'].map((to) => exportSchema({ to, imported, folderName: 'x' }));
  expect((await importFiles(helix.files)).schema.definitions).toMatchObject([{ fields: { base: 'weapon' } }]);
  expect(lilia.files.get(REPORT_FILE)).toContain('This base builds on "weapon", which it cannot in Lilia.');
});

it('the lookup takes pasted code, and puts the exact name first', () => {
  expect(lookUp('client:GetCharacter()')[0].names).toMatchObject({ helix: 'GetCharacter', lilia: 'getChar' });
});

it('reports, both ways, the fields that today’s Lilia reads differently', async () => {
  const faction = 'FACTION.walkSpeed = 170\nFACTION.runSpeed = 1.1\nFACTION.runSpeedMultiplier = true';
  const fromLilia = await importFiles({ 'schema/factions/divers.lua': faction }, { framework: 'lilia' });
  expect(fromLilia.schema.problems).toMatchObject([
    { message: expect.stringContaining('walkSpeed is always a factor') },
  ]);

  const definitions = fromLilia.schema.definitions.map(({ source: _source, hasOwnFile: _own, ...made }) => ({
    ...made,
    kept: [],
  }));
  const { report } = exportSchema({ to: 'lilia', definitions, folderName: 'x' });
  expect(report.files.flatMap(({ notes }) => notes)).toMatchObject([
    { advice: expect.stringContaining('Write 0.85,') },
  ]);
});

it('a class finds a faction that sets its own index, also after a port', async () => {
  const imported = await importFiles({
    'schema/factions/sh_a.lua': 'FACTION.description = ""\nFACTION.index = 7\nFACTION_A = FACTION.index',
    'schema/classes/sh_b.lua': 'CLASS.name = "B"\nCLASS.faction = FACTION_A',
  });
  const ported = await importFiles(exportSchema({ to: 'lilia', imported, folderName: 'x' }).files);
  for (const { schema } of [imported, ported])
    expect(schema.definitions.map(({ fields }) => fields)).toMatchObject([{ index: 7 }, { faction: 'a' }]);
});
