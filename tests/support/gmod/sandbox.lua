-- Takes away all that reaches outside the process. The stand-in's own files keep what they need in locals.
local getlocal = debug.getlocal

local function only(library, names)
  local kept = {}
  for name in names:gmatch('%S+') do
    kept[name] = library[name]
  end
  return kept
end

return function()
  _G.os = only(os, 'clock date difftime time')
  _G.debug = only(debug, 'getfenv getinfo getmetatable setfenv setmetatable traceback')
  -- Only the names of a function's parameters. The locals of a running one could be the stand-in's.
  function _G.debug.getlocal(subject, index)
    if type(subject) == 'function' then return getlocal(subject, index) end
  end
  _G.jit = only(jit, 'arch os status version version_num')
  for name in ('arg dofile io load loadfile loadstring module package require'):gmatch('%S+') do
    _G[name] = nil
  end
end
