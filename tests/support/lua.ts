import fengari from 'fengari';

const { lua, lauxlib, lualib, to_luastring } = fengari;

/** Runs chunks one after another in fengari, a Lua that shares nothing with our reader. Returns the last one's result. */
export function runLua(...chunks) {
  const state = lauxlib.luaL_newstate();
  lualib.luaL_openlibs(state);
  for (const chunk of chunks) {
    lua.lua_settop(state, 0);
    const hasFailed = lauxlib.luaL_loadstring(state, to_luastring(chunk)) || lua.lua_pcall(state, 0, 1, 0);
    if (hasFailed) throw new Error(`${lua.lua_tojsstring(state, -1)} in:\n${chunk}`);
  }
  return topValue(state);
}

function topValue(state) {
  const type = lua.lua_type(state, -1);
  if (type === lua.LUA_TSTRING) return Buffer.from(lua.lua_tostring(state, -1)).toString();
  if (type === lua.LUA_TNUMBER) return lua.lua_tonumber(state, -1);
  if (type === lua.LUA_TBOOLEAN) return lua.lua_toboolean(state, -1);
  if (type !== lua.LUA_TTABLE) return type === lua.LUA_TFUNCTION ? 'function' : undefined;

  const entries = [];
  lua.lua_checkstack(state, 4);
  lua.lua_pushnil(state);
  while (lua.lua_next(state, -2)) {
    const value = topValue(state);
    lua.lua_pop(state, 1);
    entries.push([topValue(state), value]);
  }
  entries.sort(([a], [b]) => a - b);
  const isList = entries.length > 0 && entries.every(([key], index) => key === index + 1);
  return isList ? entries.map(([, value]) => value) : Object.fromEntries(entries);
}

/** As much of the game as a definition's file touches while it loads. */
export const GAME = `
  function Color(r, g, b, a) return {r = r, g = g, b = b, a = a} end
  function table.Copy(given) local copy = {} for key, value in pairs(given) do copy[key] = value end return copy end
  function Model(path) return path end
  FACTION, CLASS = {index = 1}, {index = 2}
  ITEM = {functions = {}}
  function ITEM:AddAction(id, action) self.functions[id] = action end
  client = {health = 50}
  function client:Health() return self.health end
  function client:SetHealth(health) self.health = health end
`;
