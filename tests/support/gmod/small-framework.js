// A framework of a few lines, for tests of the stand-in and of its measuring.

/** `global` picks the adapter that reads its registries. `extra` is more of its shared code. */
export function smallFramework(global, extra = '') {
  return {
    'gamemode/init.lua': 'AddCSLuaFile("shared.lua")\ninclude("shared.lua")',
    'gamemode/cl_init.lua': 'include("shared.lua")',
    'gamemode/shared.lua': `
      local fw = {faction = {teams = {}}, item = {list = {}}, command = {list = {}}, meta = {}}
      ${global} = fw
      function fw.load(path)
        AddCSLuaFile(path)
        include(path)
      end
      local function loadAll(folder, global, registry)
        for _, name in ipairs((file.Find(folder .. "/*.lua", "LUA"))) do
          _G[global] = {functions = {}}
          fw.load(folder .. "/" .. name)
          registry[name:gsub("^sh_", ""):sub(1, -5)] = _G[global]
        end
      end
      function GM:Initialize()
        local schema = engine.ActiveGamemode() .. "/schema"
        Schema, SCHEMA = {}, {}
        loadAll(schema .. "/factions", "FACTION", fw.faction.teams)
        fw.load(schema .. "/sh_schema.lua")
        loadAll(schema .. "/items", "ITEM", fw.item.list)
        hook.Run("SchemaLoaded", schema)
      end
      ${extra}`,
  };
}

export function smallSchema(base, files) {
  const derive = `DeriveGamemode("${base}")`;
  return { 'gamemode/init.lua': derive, 'gamemode/cl_init.lua': derive, 'schema/sh_schema.lua': '', ...files };
}
