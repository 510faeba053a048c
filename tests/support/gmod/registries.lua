-- Reads what was registered from each framework's own tables, which are given here by their paths.
local type = type
local registries = {}

local ADAPTERS = {
  {
    framework = 'helix', global = 'ix',
    factions = 'ix.faction.teams', classes = 'ix.class.list', items = 'ix.item.list', bases = 'ix.item.base',
    commands = 'ix.command.list', storage = 'ix.container.stored',
    character = 'ix.meta.character', item = 'ix.meta.item', inventory = 'ix.meta.inventory.__instanceDict',
  },
  {
    framework = 'nutscript', global = 'nut',
    factions = 'nut.faction.teams', classes = 'nut.class.list', items = 'nut.item.list', bases = 'nut.item.base',
    commands = 'nut.command.list', storage = 'STORAGE_DEFINITIONS', inventoryTypes = 'nut.inventory.types',
    character = 'nut.meta.character', item = 'nut.meta.item', inventory = 'nut.Inventory',
  },
  {
    framework = 'lilia', global = 'lia',
    factions = 'lia.faction.teams', classes = 'lia.class.list', items = 'lia.item.list', bases = 'lia.item.base',
    commands = 'lia.command.list', storage = 'lia.inventory.storage', inventoryTypes = 'lia.inventory.types',
    character = 'lia.meta.character', item = 'lia.meta.item', inventory = 'lia.Inventory',
  },
  {
    framework = 'parallax', global = 'ax',
    factions = 'ax.faction.stored', classes = 'ax.class.stored', items = 'ax.item.stored', actions = 'ax.item.actions',
    commands = 'ax.command.registry', storage = 'ax.container.stored',
    character = 'ax.character.meta', item = 'ax.item.meta', inventory = 'ax.inventory.meta',
  },
  {
    framework = 'clockwork', global = 'Clockwork',
    factions = 'Clockwork.faction.stored', classes = 'Clockwork.class.stored', items = 'Clockwork.item.stored',
    commands = 'Clockwork.command.stored', storage = 'cwStorage.containerList',
  },
}

local function tableAt(path)
  local value = path and _G
  for key in (path or ''):gmatch('[^.]+') do
    value = type(value) == 'table' and value[key]
  end
  return type(value) == 'table' and value or {}
end

local function currentAdapter()
  for _, adapter in ipairs(ADAPTERS) do
    if _G[adapter.global] then return adapter end
  end
  return {}
end

local function text(value)
  return type(value) == 'string' and value or nil
end

local function sortedKeys(members)
  local keys = {}
  for key in pairs(type(members) == 'table' and members or {}) do
    keys[#keys + 1] = tostring(key)
  end
  table.sort(keys)
  return keys
end

local function listOf(path, addDetails)
  local entries = {}
  for key, definition in pairs(tableAt(path)) do
    if type(definition) == 'table' then
      local entry = { id = text(key) or text(definition.uniqueID) or tostring(key), name = text(definition.name) }
      if addDetails then addDetails(entry, definition) end
      entries[#entries + 1] = entry
    end
  end
  table.sort(entries, function(a, b) return a.id < b.id end)
  return entries
end

local function addCommandFile(entry, command)
  local run = command._onRun or command.onRun or command.OnRun
  entry.file = type(run) == 'function' and debug.getinfo(run, 'S').source:match('^@(.*)') or nil
end

function registries.read()
  local adapter = currentAdapter()
  local function addItemDetails(entry, item)
    local actions = tableAt(adapter.actions)
    entry.base, entry.formerID = text(item.base), text(rawget(item, 'formerID'))
    entry.functions = sortedKeys(actions[entry.id] or actions[entry.base] or item.functions)
    entry.isBase = rawget(item, 'isBase') == true
  end
  local items, bases = {}, listOf(adapter.bases, addItemDetails)
  for _, item in ipairs(listOf(adapter.items, addItemDetails)) do
    table.insert(item.isBase and not adapter.bases and bases or items, item)
  end
  return {
    framework = adapter.framework,
    factions = listOf(adapter.factions),
    classes = listOf(adapter.classes),
    items = items,
    bases = bases,
    commands = listOf(adapter.commands, addCommandFile),
    storage = listOf(adapter.storage),
  }
end

-- For each kind of object that the framework has, the tables in which its methods are.
function registries.classes()
  local adapter = currentAdapter()
  local inventories = { tableAt(adapter.inventory) }
  for _, inventoryType in pairs(tableAt(adapter.inventoryTypes)) do
    inventories[#inventories + 1] = inventoryType
  end
  return { character = { tableAt(adapter.character) }, item = { tableAt(adapter.item) }, inventory = inventories }
end

return registries
