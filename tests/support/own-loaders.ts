// Small Helix schemas whose own code loads or makes their items.

const forEachFile = (body: string) => `
local folder = PLUGIN.folder .. "/stock/"
for _, name in ipairs(file.Find(folder .. "sh_*.lua", "LUA")) do
  local id = string.StripExtension(name):sub(4)
  ${body}
end`;

export const LOADERS = {
  'ix.item.LoadFromDir': 'ix.item.LoadFromDir(PLUGIN.folder .. "/stock")',
  'ix.item.Load': forEachFile('ix.item.Load(folder .. name)'),
  'registering each path': forEachFile('ix.item.Register(id, nil, false, folder .. name)'),
  'registering and including': forEachFile(`ITEM = ix.item.Register(id, nil, false, nil, true)
    include(folder .. name)`),
  'listing tables of its own': forEachFile(`ITEM = setmetatable({ uniqueID = id, functions = {} }, ix.meta.item)
    ix.util.Include(folder .. name)
    ix.item.list[id] = ITEM`),
  'a list of names, in a hook': `function PLUGIN:InitializedPlugins()
    for _, id in ipairs({ "nail", "rope" }) do
      ITEM = ix.item.Register(id, nil, false, nil, true)
      ix.util.Include(self.folder .. "/stock/sh_" .. id .. ".lua")
    end
  end`,
};

export function schemaWith(loader: string): Record<string, string> {
  return {
    'schema/sh_schema.lua': 'Schema.name = "Mine"',
    'plugins/shed/sh_plugin.lua': loader,
    'plugins/shed/stock/sh_nail.lua': 'ITEM.name = "Nail"',
    'plugins/shed/stock/sh_rope.lua': 'ITEM.name = "Rope"\nITEM.price = 4',
  };
}

export const CODED_ITEMS = {
  'schema/sh_schema.lua': 'Schema.name = "Mine"',
  'schema/items/base/sh_wood.lua': 'ITEM.category = "Wood"',
  'schema/items/wood/sh_plank.lua': 'ITEM.name = "Plank"\nITEM.price = 3\nITEM.width = 2',
  'plugins/shed/plans/sh_stool.lua': 'PLAN.name = "Stool"\nPLAN.isSold = true',
  'plugins/shed/plans/sh_wedge.lua': 'PLAN.name = "Wedge"',
  'plugins/shed/sh_plugin.lua': `
    local PLUGIN = PLUGIN
    local defaults = { isSold = false }
    hook.Add("DoPluginIncludes", "shed", function(path)
      if not PLUGIN.paths then PLUGIN.paths = {} end
      table.insert(PLUGIN.paths, path)
    end)
    function PLUGIN:OnLoaded()
      for _, path in ipairs(self.paths) do
        for _, name in ipairs(file.Find(path .. "/plans/*.lua", "LUA")) do
          PLAN = setmetatable({ id = "plan_" .. name:sub(4, -5) }, { __index = defaults })
          ix.util.Include(path .. "/plans/" .. name)
          if PLAN.isSold and not ix.item.list[PLAN.id] then
            local ITEM = ix.item.Register(PLAN.id, nil, false, nil, true)
            ITEM.name = "Plan: " .. PLAN.name
          end
        end
      end
    end
    function PLUGIN:InitializedPlugins()
      local turned = table.Copy(ix.item.list.plank)
      turned.uniqueID, turned.width, turned.height = "plank_turned", 1, 2
      ix.item.list.plank_turned = turned
      ix.item.list.plank.price = math.random(5)
    end`,
};
