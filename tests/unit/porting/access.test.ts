import { describe, expect, it } from 'vitest';
import { DIALECTS } from '../../../src/porting/frameworks/index.ts';
import { TARGETS } from '../../../src/porting/schema.ts';
import { exportSchema } from '../../../src/porting/writing/export.ts';
import { RULES } from '../../support/access-rules.ts';
import { GAME, runLua } from '../../support/lua.ts';
import { importFiles } from '../../support/schemas.ts';

const PAIRS = TARGETS.flatMap((from) => TARGETS.filter((to) => to !== from).map((to) => [from, to]));
const CLASS_GUARDS = { helix: 'CanSwitchTo', nutscript: 'onCanBe', lilia: 'OnCanBe', parallax: 'CanBecome' };
const BODIES = ['', 'return', 'return nil', 'return true', 'return "no"', 'return false, "no"']
  .concat(['return false, why', 'return missing', 'return false, "no" .. 1', 'return client:IsAdmin() or nil'])
  .concat(['if client:IsAdmin() then return true end', 'if not client:IsAdmin() then return false, "no" end']);

async function port(from, to, sources) {
  const folder = DIALECTS[from].folders.schema;
  const files = Object.entries(sources).map(([path, text]) => [`${folder}/${path}`, text]);
  const imported = await importFiles(new Map(files), { framework: from });
  const { files: results, report } = exportSchema({ to, imported, folderName: 'x' });
  const entry = (part) => report.files.find(({ result }) => result?.includes(part));
  return { text: (part) => results.get(entry(part).result), entry };
}

/** For each of a user, an admin and a superadmin, 1 if `question` lets them through. */
const ask = (framework, code, question) =>
  runLua(GAME, RULES.common, RULES[framework], code, `return each(function(client) ${question} end)`);

describe.each(PAIRS)('from %s to %s', (from, to) => {
  const { command, actionKeys } = DIALECTS[from];

  it('a command is open to the same players', async () => {
    const self = command.isSpread ? 'self, ' : '';
    const guards = BODIES.map((body) => `${command.canRun} = function(${self}client) ${body} end,`);
    // Parallax asks for the rank beside such a guard, so it lets fewer in.
    const wrapped = (to === 'parallax' ? [] : ['', 'return true']).map(
      (body) => `adminOnly = true, ["${command.canRun}"] = elsewhere(function() ${body} end),`,
    );
    const ranks = ['', 'adminOnly = true,', 'superAdminOnly = true,', 'adminOnly = true, superAdminOnly = true,'];
    const groups = from === 'nutscript' ? ['group = "admin",', 'group = {"user", "superadmin"},'] : [];
    const tables = [...ranks, ...guards, ...guards.map((guard) => `adminOnly = true, ${guard}`), ...wrapped, ...groups];
    const code = tables.map(
      (fields, index) => `${command.add}("c${index}", {${fields} ${command.run} = function() end})`,
    );
    const { text } = await port(from, to, { 'sh_code.lua': code.join('\n') });
    const byTable = (answers) => Object.fromEntries(tables.map((fields, index) => [fields, answers[index]]));
    const all =
      'local all = {} for index, command in ipairs(commands) do all[index] = each(mayRun, command) end return all';
    const run = (framework, lua) => byTable(runLua(GAME, RULES.common, RULES[framework], lua, all));
    expect(run(to, text('sh_code'))).toEqual(run(from, code.join('\n')));
  });

  it('an action and a class are open to the same players', async () => {
    const action = (body, index) =>
      from === 'parallax'
        ? `ITEM:AddAction("a${index}", {CanUse = function(_, client) ${body} end})`
        : `ITEM.functions.a${index} = {${actionKeys.canRun} = function(item) local client = item.player ${body} end}`;
    const joining = (body) => `function CLASS:${CLASS_GUARDS[from]}(client) ${body} end keep(CLASS)`;
    // No loader sets these for a file of code, so their use would be disabled.
    const presets = 'ITEM, CLASS = rawget(_G, "ITEM"), rawget(_G, "CLASS")';
    const code = [presets, ...BODIES.map(action), ...BODIES.map(joining)].join('\n');
    const { text } = await port(from, to, { 'sh_code.lua': code });
    const all = `local all = {} for index, class in ipairs(classes) do
      all[index] = each(mayUse, ITEM.functions["a" .. index - 1]) .. each(mayJoin, class) end return all`;
    const run = (framework, lua) => runLua(GAME, RULES.common, RULES[framework], lua, all);
    expect(run(to, text('sh_code'))).toEqual(run(from, code));
  });

  it('a command whose guard cannot be seen is closed', async () => {
    const code = `local function add(made) ${command.add}("c", made) end add({${command.canRun} = function() end})`;
    const { text, entry } = await port(from, to, { 'sh_code.lua': code });
    expect(ask(to, text('sh_code'), 'return mayRun(client, commands[1])')).toBe('000');
    expect(entry('sh_code').notes).toContainEqual(expect.objectContaining({ reason: expect.stringMatching(/closed/) }));
  });
});

it.each(TARGETS)('Clockwork’s flags and factions keep players from a command in %s', async (to) => {
  const fields = ['access = "s"', 'access = "at"', 'access = "b"', 'factions = {3}', 'faction = 1', 'access = unknown'];
  const made = (field, index) =>
    `local COMMAND = Clockwork.command:New("C${index}") COMMAND.${field} function COMMAND:OnRun() end COMMAND:Register()`;
  const { text } = await port('clockwork', to, { 'sh_code.lua': fields.map(made).join('\n') });
  const answers = fields.map((_, index) => ask(to, text('sh_code'), `return mayRun(client, commands[${index + 1}])`));
  expect(answers).toEqual(['001', '010', '111', '001', '100', '000']);
});

it.each(['lilia', 'nutscript', 'parallax'])('a privilege that Helix keeps for admins stays so in %s', async (to) => {
  const code = `ix.command.Add("A", {privilege = "Keys", superAdminOnly = true, OnRun = function() end})
    ix.command.Add("B", {privilege = "Keys", OnRun = function() end})
    ix.command.Add("C", {privilege = "Manage Doors", OnRun = function() end})`;
  const { text } = await port('helix', to, { 'sh_code.lua': code });
  const answers = [2, 3].map((index) => ask(to, text('sh_code'), `return mayRun(client, commands[${index}])`));
  expect(answers).toEqual(['001', '011']);
});

it.each([
  ['helix', 'parallax', 'CanPlayerJoinClass', 'return false', 'CanPlayerBecomeClass', [false, expect.any(String)]],
  ['helix', 'lilia', 'CanTransferItem', 'return 1 == 1', 'CanItemBeTransfered', {}],
  ['helix', 'lilia', 'CanTransferItem', 'return 1 == 2', 'CanItemBeTransfered', [false]],
  ['helix', 'parallax', 'CanPlayerAccessDoor', 'return false', 'CanPlayerAccessDoor', {}],
])('from %s to %s, %s with "%s" keeps its meaning', async (from, to, hook, body, ported, answer) => {
  const { text } = await port(from, to, { 'sh_code.lua': `hook.Add("${hook}", "x", function() ${body} end)` });
  expect(runLua(GAME, RULES.common, text('sh_code'), `return {hook.Run("${ported}")}`)).toEqual(answer);
});

it.each([
  ['helix', 'parallax', 'function ITEM:CanTransfer() return false end', '"CanTransferItem", client, ITEM'],
  ['helix', 'lilia', 'function ITEM:CanTransfer() return false end', '"CanPlayerInteractItem", client, "drop", ITEM'],
  ['helix', 'lilia', 'function ITEM:CanEquipOutfit() end', '"CanPlayerInteractItem", client, "Equip", ITEM'],
  [
    'lilia',
    'nutscript',
    'ITEM.functions.use = {onCanRun = function() end}',
    '"CanPlayerInteractItem", client, "use", ITEM',
  ],
  [
    'lilia',
    'parallax',
    'hook.Add("CanPlayerDropItem", "x", function() return false end)',
    '"CanPlayerInteractItem", client, ITEM, "drop"',
  ],
])('from %s, %s is made to ask %s', async (from, to, code, call) => {
  const { text } = await port(from, to, { 'items/sh_key.lua': code });
  const loaded = `${text('key.lua')}\n${text('/guards/')}`;
  expect(ask(to, loaded, `return hook.Run(${call}) ~= false`)).toBe('000');
  expect(ask(to, text('/guards/'), `return hook.Run(${call}) ~= false`)).toBe('111');
});

it.each([
  ['lilia', 'CanPlayerUseCommand', 'nutscript', 'nut.command.run(client, "Roll")'],
  ['lilia', 'CanPlayerUseCommand', 'parallax', 'hook.Run("CanPlayerRunCommand", client, {}) ~= false'],
  ['parallax', 'CanPlayerRunCommand', 'helix', 'ix.command.Run(client, "Roll")'],
  ['clockwork', 'PlayerCanUseCommand', 'lilia', 'lia.command.run(client, "Roll")'],
])('%s’s %s still refuses in %s', async (from, hook, to, run) => {
  const code = `hook.Add("${hook}", "x", function(client) if not client:IsAdmin() then return false end end)`;
  const { text } = await port(from, to, { 'sh_code.lua': code });
  expect(ask(to, `${text('sh_code')}\n${text('/guards/')}`, `return ${run}`)).toBe('011');
});

it.each([
  ['lilia', 'helix', 'item.isBound', 'client, "Use", 1'],
  ['helix', 'nutscript', 'ix.item.instances[item]', 'client, "Use", ITEM'],
  ['lilia', 'parallax', 'action == "Use"', 'client, ITEM, "use"'],
])('from %s to %s, a hook that refuses on %s still does', async (from, to, condition, args) => {
  const code = `hook.Add("CanPlayerInteractItem", "x", function(client, action, item) if ${condition} then return false end end)`;
  const { text } = await port(from, to, { 'sh_code.lua': code });
  const question = `ITEM.isBound = true return hook.Run("CanPlayerInteractItem", ${args}) ~= false`;
  expect(ask(to, text('sh_code'), question)).toBe('000');
});

it.each([
  ['lilia', 'ITEM.price = 1', '"CanPlayerUseBusiness", client, "key"', '000'],
  ['nutscript', 'ITEM.price = 1', '"CanPlayerUseBusiness", client, "key"', '000'],
  ['nutscript', 'ITEM.flag = "y" ITEM.factions = {3}', '"CanPlayerUseBusiness", client, "key"', '011'],
  ['lilia', 'ITEM.noDrop = true', '"CanPlayerInteractItem", client, "drop", 1', '000'],
])('%s’s item with %s is no freer in Helix', async (from, code, call, answers) => {
  const { text } = await port(from, 'helix', { 'items/sh_key.lua': code });
  expect(ask('helix', `${text('key.lua')}\n${text('/guards/')}`, `return hook.Run(${call}) ~= false`)).toBe(answers);
});

it('an item that takes a flag and a faction in Helix cannot be ordered with one of them in NutScript', async () => {
  const { text } = await port('helix', 'nutscript', { 'items/sh_key.lua': 'ITEM.flag = "y" ITEM.factions = {3}' });
  expect(runLua(GAME, text('key.lua'), 'return ITEM.noBusiness')).toBe(true);
});

it.each(['helix', 'nutscript', 'parallax'])('a class on a whitelist is closed in %s', async (to) => {
  const { text, entry } = await port('lilia', to, {
    'factions/a.lua': 'FACTION.name = "A" FACTION_A = FACTION.index',
    'classes/elite.lua': 'CLASS.faction = FACTION_A CLASS.isDefault = false',
    'classes/open.lua': 'CLASS.faction = FACTION_A CLASS.isWhitelisted = false',
  });
  expect(['elite', 'open'].map((id) => ask(to, text(id), 'return mayJoin(client, CLASS)'))).toEqual(['000', '111']);
  expect(entry('elite').verdict).toBe('hand');
});

it.each([
  ['parallax', 'FACTION.isDefault = true function FACTION:CanBecome() return false, "No." end'],
  ['helix', 'FACTION.isDefault = os.time() < 0'],
])('a faction that %s may close takes a whitelist in Lilia', async (from, code) => {
  const { text, entry } = await port(from, 'lilia', { 'factions/sh_guild.lua': code });
  expect(runLua(GAME, text('guild'), 'return FACTION.isDefault')).toBe(false);
  expect(entry('guild').verdict).toBe('hand');
});
