-- The order in which the game loads things.
local emit = require('events').emit
local files = require('files')
local loader = require('loader')
local objects = require('objects')

local gamemodes = {}

local BOOT_HOOKS = { 'PreGamemodeLoaded', 'OnGamemodeLoaded', 'PostGamemodeLoaded', 'Initialize' }
local loadedNames = {}

local function runIfThere(path)
  local node = files.at(path)
  if node then loader.run(node) end
  return node ~= nil
end

local function runAllIn(folder)
  for _, name in ipairs((files.find({ folder }, '*.lua'))) do
    runIfThere(folder .. name)
  end
end

local function entryName()
  return SERVER and 'init.lua' or 'cl_init.lua'
end

function gamemodes.loadStandardLibrary()
  runIfThere('lua/includes/init.lua')
  if SERVER then return end
  runIfThere('lua/derma/init.lua')
  runIfThere('lua/includes/modules/notification.lua')
  runAllIn('lua/postprocess/')
  runAllIn('lua/vgui/')
  runIfThere('lua/skins/default.lua')
  -- Panels are registered but never built, since there is no screen.
  _G.vgui.Create, _G.vgui.CreateFromTable = objects.inert, objects.inert
end

local function loadGamemode(name)
  local outer, folder = _G.GM, 'gamemodes/' .. name
  local current = { Folder = folder, FolderName = name }
  local entry = folder .. '/gamemode/' .. entryName()
  _G.GM = current
  table.insert(files.luaFolders, folder .. '/entities/')
  emit('gamemode', name)
  emit('sent', folder .. '/gamemode/cl_init.lua')
  if not runIfThere(entry) then loader.fail('There is no ' .. entry, entry) end
  _G.gamemode.Register(current, name, current.DerivedFrom or 'base')
  loadedNames[#loadedNames + 1] = name
  _G.GM = outer
  return current
end

local function derive(name)
  local current = _G.GM
  current.DerivedFrom = name
  current.BaseClass = _G.gamemode.Get(name) or loadGamemode(name)
end

-- Entities, weapons and effects: each is one file, or a folder with an entry file.
local function loadScripts(folder, global, library)
  local names, folderNames = files.find({ folder }, '*')
  local function register(class, paths)
    _G[global] = { Folder = folder:match('[^/]+/$') .. class }
    if global == 'SWEP' then _G.SWEP.Primary, _G.SWEP.Secondary = {}, {} end
    local node = files.first(paths, '')
    if node then
      loader.run(node)
      if library then loader.protect(node.path, library.Register, _G[global], class) end
    end
    _G[global] = nil
  end
  for _, name in ipairs(names) do
    if name:find('%.lua$') then register(name:sub(1, -5), { folder .. name }) end
  end
  for _, name in ipairs(folderNames) do
    register(name, { folder .. name .. '/' .. entryName(), folder .. name .. '/shared.lua' })
  end
end

local function loadScriptsUnder(folder)
  loadScripts(folder .. 'entities/', 'ENT', _G.scripted_ents)
  loadScripts(folder .. 'weapons/', 'SWEP', _G.weapons)
  if CLIENT then loadScripts(folder .. 'effects/', 'EFFECT', _G.effects) end
end

function gamemodes.boot(name)
  _G.DeriveGamemode = derive
  if files.at('gamemodes/base') then loadGamemode('base') end
  runAllIn('lua/autorun/')
  runAllIn(SERVER and 'lua/autorun/server/' or 'lua/autorun/client/')
  _G.GAMEMODE = loadGamemode(name)

  loadScriptsUnder('lua/')
  for _, loaded in ipairs(loadedNames) do
    loadScriptsUnder('gamemodes/' .. loaded .. '/entities/')
  end
  for _, library in ipairs({ _G.scripted_ents, _G.weapons }) do
    loader.protect('OnLoaded', library.OnLoaded)
  end
  for _, hookName in ipairs(BOOT_HOOKS) do
    loader.protect(hookName, _G.hook.Call, hookName, _G.GAMEMODE)
  end
end

return gamemodes
