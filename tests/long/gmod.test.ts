import { beforeEach, describe, expect, it } from 'vitest';
import { folderWith } from '../support/folders.ts';
import { bootGamemode, whyNoLuaJIT } from '../support/gmod/boot.js';
import { smallFramework, smallSchema } from '../support/gmod/small-framework.js';

const SCHEMA = 'gamemodes/town/schema';

function boot(files, options = {}) {
  const folders = {
    'gamemodes/small': folderWith('small', smallFramework('ix')),
    'gamemodes/town': folderWith('town', smallSchema('small', files)),
  };
  return bootGamemode({ gamemode: 'town', folders, ...options });
}

function evaluate(lua, files = {}) {
  const { snippet } = boot(files, { snippets: { server: lua } }).server;
  return snippet.error ?? snippet.value;
}

beforeEach(({ skip }) => skip(Boolean(whyNoLuaJIT), whyNoLuaJIT));

describe('the stand-in for Garry’s Mod', () => {
  it('loads the framework, the entities and then what the boot’s hooks ask for, and reads the registries', () => {
    const { server, client } = boot({
      'entities/entities/crate.lua': 'ENT.Type = "anim"',
      'schema/factions/sh_guard.lua': 'FACTION.name = "Guard"',
      'schema/items/sh_tea.lua': 'ITEM.name, ITEM.base = "Tea", "drink"\nITEM.functions.Sip = {}',
    });
    expect(server.loaded).toEqual([
      'gamemodes/town/gamemode/init.lua',
      'gamemodes/small/gamemode/init.lua',
      'gamemodes/small/gamemode/shared.lua',
      'gamemodes/town/entities/entities/crate.lua',
      `${SCHEMA}/factions/sh_guard.lua`,
      `${SCHEMA}/sh_schema.lua`,
      `${SCHEMA}/items/sh_tea.lua`,
    ]);
    for (const { errors, abort, registered } of [server, client]) {
      expect([errors, abort]).toEqual([[], undefined]);
      expect(registered.factions).toEqual([{ id: 'guard', name: 'Guard' }]);
      expect(registered.items).toMatchObject([{ id: 'tea', base: 'drink', functions: ['Sip'] }]);
    }
  });

  it('shows the client only what the server sent', () => {
    const realm = 'return {SERVER, CLIENT, file.Exists("town/schema/secret.lua", "LUA")}';
    const files = { 'schema/sh_schema.lua': '\ninclude("secret.lua")', 'schema/secret.lua': '' };
    const { server, client } = boot(files, { snippets: { server: realm, client: realm } });
    expect([server.snippet.value, client.snippet.value]).toEqual([
      [true, false, true],
      [false, true, false],
    ]);
    expect(server.errors).toEqual([]);
    expect(client.errors).toMatchObject([
      { file: `${SCHEMA}/sh_schema.lua`, line: 2, message: "Couldn't include file 'secret.lua'" },
    ]);
  });

  it('ends only the file that has an error, and gives its line', () => {
    const { server } = boot({
      'schema/items/sh_a.lua': '/* one\ntwo */ // three\nmissing.call()',
      'schema/items/sh_b.lua': '\nif then',
      'schema/items/sh_c.lua': '',
    });
    expect(server.errors.map(({ file, line }) => [file, line])).toEqual([
      [`${SCHEMA}/items/sh_a.lua`, 3],
      [`${SCHEMA}/items/sh_b.lua`, 2],
    ]);
    expect(server.loaded.filter((path) => path.includes('/items/'))).toEqual([`${SCHEMA}/items/sh_c.lua`]);
    expect(server.abort).toBeUndefined();
  });

  it.each([
    ['a hook of the boot', 'schema/sh_schema.lua', 'hook.Add("SchemaLoaded", "x", function()\nerror("no") end)'],
    ['the entry file', 'gamemode/init.lua', 'DeriveGamemode("small")\nerror("no")'],
  ])('calls an error in %s an abort', (_, path, text) => {
    expect(boot({ [path]: text }).server.abort).toMatchObject({
      file: `gamemodes/town/${path}`,
      line: 2,
      message: 'no',
    });
  });

  it('finds paths in any case, beside the running file first', () => {
    const files = {
      'schema/sh_schema.lua': 'FOUND = {include("LIBS/tools.LUA"), include("Small/Gamemode/../../Town/schema/x.lua")}',
      'schema/Libs/Tools.lua': 'return include("x.lua")',
      'schema/Libs/x.lua': 'return "inner"',
      'schema/x.lua': 'return "outer"',
    };
    expect(evaluate('return {FOUND, (file.Find("TOWN/schema/libs/t*", "LUA"))}', files)).toEqual([
      ['inner', 'outer'],
      ['Tools.lua'],
    ]);
  });

  it('reads the game’s own syntax, and leaves strings alone', () => {
    const lua = `\uFEFFlocal kept = {}
      for i = 1, 9 do
        if i != 2 && !(i == 3 || i == 4) then continue end
        local twice = i * 2
        while true do break end
        if i == 4 then break end
        kept[#kept + 1] = twice
      end
      local n = 0
      repeat n = n + 1 if n < 3 then continue end kept[#kept + 1] = n until n == 3
      return {kept, "a != b // \\" continue", [=[/* && ]] */]=]} -- don't`;
    expect(evaluate(lua)).toEqual([[4, 6, 3], 'a != b // " continue', '/* && ]] */']);
  });

  it('lets a snippet call an item’s function, and reports its error', () => {
    const files = { 'schema/items/sh_tea.lua': 'ITEM.functions.Sip = {OnRun = function(n) return n + 1 end}' };
    expect(evaluate('return ix.item.list.tea.functions.Sip.OnRun(2)', files)).toBe(3);
    expect(evaluate('ix.item.list.tea.functions.Sip.OnRun()', files)).toMatch(/sh_tea.lua:1: attempt to perform arith/);
  });

  it('has JSON, Base64 and a checksum', () => {
    const lua = `local data = util.JSONToTable([[{"a": [1, false, "\\u00e9\\n"], "b": {"c": -1.5e2}}]])
      return {data, util.JSONToTable("{") == nil, util.Base64Decode("dGVhcG90cw=="), util.CRC("123456789")}`;
    expect(evaluate(lua)).toEqual([{ a: [1, false, 'é\n'], b: { c: -150 } }, true, 'teapots', '3421780262']);
  });

  it.each([
    'io or getfenv(include).io',
    'os.execute or os.getenv or os.remove or os.exit',
    'ffi or package.loaded.ffi or package.loadlib or pcall(require, "ffi")',
    'load or loadstring or loadfile or dofile',
    'debug.getupvalue or debug.getregistry or debug.sethook or debug.getlocal(1, 1)',
    'isfunction(CompileString(string.dump(function() end), "bytes", false))',
    'file.Exists("../../../../../../etc/passwd", "GAME") or file.Exists("/etc/passwd", "GAME")',
  ])('gives the game’s Lua nothing for %s', (reach) => {
    expect(evaluate(`return not (${reach})`)).toBe(true);
  });

  it('stops a file that never ends, and names it', () => {
    const files = { 'schema/items/sh_loop.lua': 'while SERVER do pcall(function() while true do end end) end' };
    expect(boot(files, { seconds: 3 }).server.abort).toMatchObject({
      file: `${SCHEMA}/items/sh_loop.lua`,
      message: 'Stopped after 3 s',
    });
  });
});
