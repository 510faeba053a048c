import { describe, expect, it } from 'vitest';
import { definedBy, METHOD_OWNERS } from '../../../src/porting/mapping/defined.ts';
import { HOOKS, PERSISTENCE_HOOKS } from '../../../src/porting/mapping/hooks.ts';
import { LIBRARIES } from '../../../src/porting/mapping/libraries.ts';
import { ENTITY_METHODS } from '../../../src/porting/mapping/methods.ts';
import { TARGETS } from '../../../src/porting/schema.ts';
import { exportSchema } from '../../../src/porting/writing/export.ts';
import { runLua } from '../../support/lua.ts';
import { importFiles, portCode } from '../../support/schemas.ts';

const inFunction = (code) => `local function run(client, entity, panel)\n${code}\nend`;

describe('a name that the source defines and the target lacks', () => {
  it.each([
    ['helix', 'lilia', 'CAMI.PlayerHasAccess(client, "Noclip")', 'CAMI.PlayerHasAccess'],
    ['helix', 'nutscript', 'derma.SkinFunc("PaintPanel", panel)', 'derma.SkinFunc'],
    ['helix', 'parallax', 'print(string.utf8sub("abc", 1, 2))', 'string.utf8sub'],
    ['helix', 'parallax', 'print(DOOR_OWNER)', 'DOOR_OWNER'],
    ['helix', 'lilia', 'ALWAYS_RAISED["camera"] = true', 'ALWAYS_RAISED'],
    ['helix', 'lilia', 'local CAMI = CAMI', 'CAMI'],
    ['helix', 'lilia', 'do local CAMI = {} end print(CAMI)', 'CAMI'],
    ['helix', 'lilia', 'print(nut.item.list)', 'nut.item'],
    ['helix', 'lilia', 'panel:CreateAnimation(1, {})', 'panel:CreateAnimation'],
    ['helix', 'lilia', 'client:ResetBodygroups()', 'player:ResetBodygroups'],
    ['helix', 'lilia', 'entity:BlastDoor()', 'BlastDoor'],
    ['helix', 'lilia', 'entity:GetItemTable()', 'GetItemTable'],
    ['helix', 'lilia', 'vgui.Create("ixMenuButton")', 'ixMenuButton'],
    ['helix', 'lilia', 'print(ix.gui.characterMenu)', 'ix.gui.characterMenu'],
    ['helix', 'lilia', 'ix.act = ix.act or {} ix.act.Remove("Sit")', 'ix.act.Remove'],
    ['helix', 'lilia', 'hook.Add("CanPlayerUseBusiness", "mine", print)', 'CanPlayerUseBusiness'],
    ['helix', 'lilia', 'local old = playerMeta.RestoreStamina', 'RestoreStamina'],
    ['helix', 'lilia', 'ix.char.RegisterVar("rank", {}) others[1]:GetRank()', 'GetRank'],
    ['lilia', 'helix', 'client:notifyError("No.")', 'notifyError'],
    ['parallax', 'helix', 'print(table.FilterCopy({}, print))', 'table.FilterCopy'],
    ['clockwork', 'helix', 'client:GetSharedVar("tied")', 'GetSharedVar'],
    ['clockwork', 'lilia', 'print(GENDER_MALE)', 'GENDER_MALE'],
  ])('from %s to %s, is noted at its line in %s', async (from, to, code, name) => {
    const { notes } = await portCode(from, to, inFunction(code));
    expect(notes).toMatchObject([{ verdict: 'hand', lines: [2], reason: expect.stringContaining(name) }]);
  });

  it.each([
    ['the target has it too', 'parallax', 'CAMI.PlayerHasAccess(client, "Noclip")'],
    ['it is a local', 'lilia', 'local CAMI = {} print(CAMI.GetPrivilege)'],
    ['the schema defines it', 'lilia', 'DOOR_OWNER = 3 function string.utf8sub() end string.utf8sub(ACCESS)'],
    ['the schema has that method', 'lilia', 'function panel:CreateAnimation() end panel:CreateAnimation()'],
    ['it is a networked variable', 'lilia', 'entity:NetworkVar("Int", 0, "Stock") entity:GetStock()'],
    ['the engine has it', 'lilia', 'entity:GetModel() entity:Remove() client:Give("weapon_pistol")'],
  ])('is not noted where %s', async (_, to, code) => {
    expect(await portCode('helix', to, inFunction(code))).toMatchObject({ notes: [], lua: inFunction(code) });
  });

  it('is noted for a hook that the schema also calls as a method', async () => {
    const { notes } = await portCode(
      'helix',
      'lilia',
      'function Schema:CharacterHasFlags() end Schema:CharacterHasFlags()',
    );
    expect(notes).toMatchObject([{ reason: 'Lilia does not run the hook CharacterHasFlags.' }]);
  });
});

it.each([
  ['sh_', 'ix.data.Get("a")', true],
  ['cl_', inFunction('ix.data.Get("a")'), true],
  ['sh_', inFunction('if SERVER then print(1) else ix.data.Get("a") end'), true],
  ['sh_', inFunction('ix.data.Get("a")'), false],
  ['sh_', 'if (SERVER) then ix.data.Get("a") end', false],
  ['sh_', 'if CLIENT then return end ix.data.Get("a")', false],
  ['sv_', 'ix.data.Get("a")', false],
])('in a %s file, %j uses a server’s function on the client: %s', async (prefix, code, isNoted) => {
  const { notes } = await portCode('helix', 'nutscript', code, prefix);
  const reasons = notes.map(({ reason }) => reason).filter((reason) => !reason.includes('boots'));
  expect(reasons).toEqual(isNoted ? ['NutScript has nut.data.get only on the server.'] : []);
});

it.each([
  [
    'helix',
    'lilia',
    'print(entity:IsDoor(), entity:GetDoorPartner())',
    'print(entity:isDoor(), entity:getDoorPartner())',
  ],
  ['helix', 'lilia', 'print(ix.char.loaded[id]:GetName())', 'print(lia.char.loaded[id]:getName())'],
  ['helix', 'lilia', 'print(ix.faction.Get(id).description)', 'print(lia.faction.get(id).desc)'],
  [
    'helix',
    'lilia',
    'for _, v in pairs(ix.char.loaded) do v:Save() end',
    'for _, v in pairs(lia.char.loaded) do v:save() end',
  ],
  ['nutscript', 'helix', 'entity:blastDoor()', 'entity:BlastDoor()'],
  ['helix', 'lilia', 'print(GetNetVar("day", 1))', 'print(lia.net.getNetVar("day", 1))'],
  ['nutscript', 'parallax', 'netstream.Start(client, "note", 1)', 'ax.net:Start(client, "note", 1)'],
  ['nutscript', 'parallax', 'netstream.Hook("note", print)', 'ax.net:Hook("note", print, true)'],
])('from %s to %s, %s is translated', async (from, to, code, wanted) => {
  expect(await portCode(from, to, inFunction(code))).toMatchObject({ notes: [], lua: inFunction(wanted) });
});

it('toward Lilia, CAMI’s calls are translated for the schema’s own privileges only', async () => {
  const { lua, notes } = await portCode(
    'helix',
    'lilia',
    inFunction(`CAMI.RegisterPrivilege({Name = "Spawn", MinAccess = "superadmin"})
      print(CAMI.PlayerHasAccess(client, "Spawn", nil))
      print(CAMI.PlayerHasAccess(client, "Helix - Manage Config"))`),
  );
  expect(lua).toContain('lia.admin.registerPrivilege({ID = "Spawn",Name = "Spawn", MinAccess = "superadmin"})');
  expect(lua).toContain('print(lia.admin.hasAccess(client, "Spawn"))');
  expect(notes).toMatchObject([
    { verdict: 'changed', lines: [2] },
    { verdict: 'hand', lines: [4] },
  ]);
});

it('toward Helix, netstream is added, and hands a listener the sender and each value', async () => {
  const listener = 'netstream.Hook("note", function(...) heard = {select("#", ...), ...} end)';
  const imported = await importFiles({ 'schema/libs/sh_notes.lua': listener }, { framework: 'nutscript' });
  const { files, report } = exportSchema({ to: 'helix', imported, folderName: 'ported' });
  expect(report.files.find(({ source }) => source)).toMatchObject({ verdict: 'clean' });

  const loopback = `SERVER, unpack, util = true, table.unpack, {AddNetworkString = function() end}
    local queue, receive = {}
    local function write(value) table.insert(queue, value) end
    local function read() return table.remove(queue, 1) end
    net = {WriteString = write, WriteUInt = write, WriteTable = write, ReadString = read, ReadUInt = read, ReadTable = read}
    function net.Start() end
    function net.Receive(_, callback) receive = callback end
    function net.Broadcast() receive(0, "sender") end`;
  const libraries = [...files.keys()].filter((path) => path.startsWith('schema/libs/')).sort();
  const send = 'netstream.Start(nil, "note", "text", 2, nil) return heard';
  expect(runLua(loopback, ...libraries.map((path) => files.get(path)), send)).toEqual([4, 'sender', 'text', 2]);
});

it.each(TARGETS)('every name that the tables give %s is one that it defines', (target) => {
  const defined = definedBy(target);
  const namesIn = ({ rows }) => rows.flatMap(({ spellings }) => spellings[target]?.name ?? []);
  // These are set at shutdown, belong to an item or a plugin, or come from what the port adds.
  const isElsewhere = (name) =>
    /shuttingDown$|^ITEM|^(On|Module)Loaded$/.test(name) ||
    (target === 'helix' && name.startsWith('netstream.')) ||
    (target === 'parallax' && (/^ax.attributes|Salary/.test(name) || PERSISTENCE_HOOKS.includes(name)));
  const unknown = [
    ...namesIn(LIBRARIES).filter((name) => !defined.realmOf('global', name.replace(':', '.'))),
    ...namesIn(HOOKS).filter((name) => !defined.realmOf('hook', name)),
    ...namesIn(ENTITY_METHODS).filter((name) => !defined.realmOfMethod(METHOD_OWNERS, name)),
  ];
  expect(unknown.filter((name) => !isElsewhere(name))).toEqual([]);
});
