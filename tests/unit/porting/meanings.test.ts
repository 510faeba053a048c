import { describe, expect, it } from 'vitest';
import { runLua } from '../../support/lua.ts';
import { portCode } from '../../support/schemas.ts';

const port = (from, to, code) => portCode(from, to, code, 'sv_');

it.each([
  ['helix', 'lilia', 'if not inventory:HasItem("a") then end', 'if not inventory:hasItem("a") then end'],
  [
    'helix',
    'lilia',
    'local found = inventory:HasItem("a")',
    'local found = (inventory:getFirstItemOfType("a") or false)',
  ],
  ['helix', 'nutscript', 'inventory:HasItem("a"):Remove()', 'inventory:getFirstItemOfType("a"):remove()'],
  ['lilia', 'helix', 'print(inventory:hasItem("a"))', 'print((inventory:HasItem("a") ~= false))'],
  ['lilia', 'parallax', 'print(inventory:getFirstItemOfType("a"))', 'print((inventory:HasItem("a") or nil))'],
  ['helix', 'lilia', 'client:NotifyLocalized("paid", 5, name)', 'client:notifyLocalized("paid", nil, 5, name)'],
  ['helix', 'lilia', 'client:NotifyLocalized("paid")', 'client:notifyLocalized("paid")'],
  ['lilia', 'helix', 'client:notifyLocalized("paid", "info", 5)', 'client:NotifyLocalized("paid", 5)'],
  [
    'lilia',
    'parallax',
    'client:notifyLocalized("paid", "info", 5)',
    'client:Notify(ax.localization:GetPhrase("paid", 5), "info")',
  ],
  ['helix', 'lilia', 'item:Call("OnLoadout", client)', 'item:call("onLoadout", client)'],
  [
    'helix',
    'parallax',
    'CLASS = {} function CLASS:OnLeave(who) print(who) end',
    'CLASS = {} function CLASS:OnLeave(character) local who = character:GetOwner() print(who) end',
  ],
  [
    'helix',
    'lilia',
    'ix.char.RegisterVar("cid", {field = "cid", fieldType = ix.type.number, OnGet = print, alias = "ID2"}) character:GetID2()',
    'lia.char.registerVar("cid", {field = "cid", fieldType = "integer", onGet = print, alias = "ID2"}) character:getCid()',
  ],
  [
    'lilia',
    'helix',
    'lia.char.registerVar("cid", {fieldType = "text", noNetworking = true})',
    'ix.char.RegisterVar("cid", {fieldType = ix.type.text, bNoNetworking = true})',
  ],
  ['helix', 'parallax', 'character:GiveMoney(5, true)', 'character:AddMoney(5)'],
  ['helix', 'nutscript', 'character:GiveMoney(price)', 'character:giveMoney(math.abs(price))'],
  ['helix', 'parallax', 'entity:SetNetVar("a", 1, client)', 'entity:SetRelay("a", 1, nil, client)'],
  ['helix', 'parallax', 'print(character:HasFlags("p"))', 'print(character:HasFlags("p"))'],
  [
    'helix',
    'lilia',
    'ix.config.Add("a", 1, "A") ix.config.Get("a")',
    'lia.config.add("a", "A", 1, nil, {}) lia.config.get("a")',
  ],
  ['helix', 'lilia', 'ix.log.AddType("a", print, FLAG_DANGER)', 'lia.log.addType("a", print)'],
  [
    'helix',
    'lilia',
    'function Schema:PostPlayerSay(who, kind, said) end',
    'function SCHEMA:PostPlayerSay(who, said, kind, anonymous) end',
  ],
  ['helix', 'lilia', 'hook.Run("PostPlayerSay", client, "ic", text)', 'hook.Run("PostPlayerSay", client, text, "ic")'],
  ['helix', 'lilia', 'function Schema:GetPlayerPainSound(who) end', 'function SCHEMA:GetPlayerPainSound(who) end'],
])('from %s to %s, %s keeps its meaning', async (from, to, code, lua) => {
  expect(await port(from, to, code)).toEqual({ notes: [], lua });
});

describe('a test of several flags gives what it gave', () => {
  const character = (method, wantsAll) => `character = {}
    function character:${method}(flags)
      local _, count = flags:gsub("[" .. held .. "]", "")
      return count ${wantsAll ? '== #flags' : '> 0'}
    end`;
  const answers =
    'local all = {} for i, flags in ipairs({"x", "p", "t", "pt"}) do held = flags all[i] = ask() end return all';

  it.each([
    ['helix', 'parallax', character('HasFlags', true), [false, true, true, true]],
    ['parallax', 'lilia', character('hasFlags', false), [false, false, false, true]],
  ])('from %s to %s', async (from, to, game, wanted) => {
    const { lua, notes } = await port(from, to, 'function ask() return character:HasFlags("pt") end');
    expect([notes, runLua(game, lua, answers)]).toEqual([[], wanted]);
  });
});

it.each([
  ['helix', 'parallax', 'print(character:HasFlags(wanted))', 'all of the flags'],
  ['helix', 'lilia', 'print(inventory:HasItem("a", {open = true}))', '"data" argument'],
  ['helix', 'lilia', 'if not inventory:Add("a") then end', 'promise'],
  ['helix', 'nutscript', 'inventory:Add("a", 3)', 'count of items'],
  ['helix', 'lilia', 'item:Remove(false, true)', '"noDelete" argument'],
  ['lilia', 'helix', 'inventory:remove("a")', 'takes a number'],
  ['lilia', 'helix', 'character:giveMoney(-price)', 'ignores the sign'],
  ['parallax', 'helix', 'character:AddMoney(5, "tokens")', '"currency" argument'],
  ['parallax', 'helix', 'client:SetRagdolled(true, true)', '"isForced" argument'],
  ['helix', 'nutscript', 'ix.char.RegisterVar("cid", {field = "cid"})', 'does not add a column'],
  ['helix', 'lilia', 'ix.char.RegisterVar("cid", {OnValidate = print})', 'OnValidate'],
  ['helix', 'parallax', 'character:TakeMoney(5)', 'too little'],
  ['helix', 'lilia', 'print(ix.config.Get("chatRange"))', 'setting "chatRange"'],
  ['helix', 'lilia', 'print(ix.plugin.Get("vendor"))', '"vendor" is not one'],
  ['helix', 'lilia', 'hook.Add("PostPlayerSay", "a", print)', 'other arguments'],
  ['helix', 'lilia', 'function Schema:PostPlayerSay(...) print(...) end', 'other arguments'],
  ['helix', 'nutscript', 'function Schema:CharacterLoaded(loaded) print(loaded) end', 'not given "loaded"'],
])('from %s to %s, %s is noted', async (from, to, code, words) => {
  expect((await port(from, to, code)).notes).toMatchObject([{ lines: [1], reason: expect.stringContaining(words) }]);
});
