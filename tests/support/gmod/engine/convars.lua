local files = require('files')
local objects = require('objects')

local BUILT_IN = { gmod_language = 'en', hostname = 'Stand-in', developer = '0', sv_cheats = '0', sv_gravity = '600' }

local function defineClass()
  local class = objects.defineClass('ConVar')
  function class:GetName()
    return self.name
  end
  function class:GetString()
    return self.value
  end
  function class:GetDefault()
    return self.default
  end
  function class:GetFloat()
    return tonumber(self.value) or 0
  end
  function class:GetInt()
    return math.floor(self:GetFloat())
  end
  function class:GetBool()
    return self:GetInt() ~= 0
  end
  function class:SetString(value)
    self.value = tostring(value)
  end
  function class:SetBool(value)
    self.value = value and '1' or '0'
  end
  class.SetInt, class.SetFloat = class.SetString, class.SetString
end

-- A gamemode's manifest declares its settings.
local function createSettings()
  local _, names = files.find({ 'gamemodes/' }, '*')
  for _, gamemode in ipairs(names) do
    local manifest = files.at(('gamemodes/%s/%s.txt'):format(gamemode, gamemode))
    for setting in (manifest and files.read(manifest) or ''):gmatch('{[^{}]*}') do
      local name = setting:match('"name"%s*"(.-)"')
      if name then _G.CreateConVar(name, setting:match('"default"%s*"(.-)"') or '') end
    end
  end
end

return function()
  local all, created = {}, {}
  defineClass()

  -- The engine and a server's addons have thousands, so any name has one.
  function _G.GetConVar(name)
    all[name] = all[name] or objects.new('ConVar', { name = name, value = '', default = '' })
    return all[name]
  end
  local get = _G.GetConVar
  function _G.CreateConVar(name, value)
    local variable = get(name)
    if not created[name] then variable.value, variable.default = tostring(value), tostring(value) end
    created[name] = true
    return variable
  end
  function _G.ConVarExists(name)
    return created[name] == true
  end
  _G.GetConVar_Internal = _G.GetConVar

  for name, value in pairs(BUILT_IN) do
    _G.CreateConVar(name, value)
  end
  createSettings()
end
