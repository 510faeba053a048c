-- The little of the standard library that small gamemodes need, for a boot without Facepunch's.
local TYPE_TESTS = {
  isbool = 'boolean', isfunction = 'function', isnumber = 'number', isstring = 'string', istable = 'table',
}

local function installHooks()
  local hook, listeners = {}, {}
  function hook.Add(event, name, listener)
    listeners[event] = listeners[event] or {}
    listeners[event][name] = listener
  end
  function hook.Call(event, gamemode, ...)
    for _, listener in pairs(listeners[event] or {}) do
      local answers = { listener(...) }
      if answers[1] ~= nil then return unpack(answers, 1, table.maxn(answers)) end
    end
    if gamemode and gamemode[event] then return gamemode[event](gamemode, ...) end
  end
  function hook.Run(event, ...)
    return hook.Call(event, _G.GAMEMODE, ...)
  end
  _G.hook = hook
end

local function installGamemodes()
  local gamemode, all = {}, {}
  function gamemode.Get(name)
    return all[name]
  end
  function gamemode.Register(members, name, baseName)
    all[name] = setmetatable(members, { __index = all[baseName] })
  end
  _G.gamemode = gamemode
end

return function()
  installHooks()
  installGamemodes()
  for name, kind in pairs(TYPE_TESTS) do
    _G[name] = function(value)
      return type(value) == kind
    end
  end
  function _G.Color(r, g, b, a)
    return { r = r, g = g, b = b, a = a or 255 }
  end
  function _G.Model(path)
    return path
  end
  _G.Sound = _G.Model
end
