-- Lists the globals, the libraries' members and the methods that exist after a boot.
local objects = require('objects')

local getinfo, getlocal, type = debug.getinfo, debug.getlocal, type

local DEEPEST = 4
local BACK_REFERENCES = { _G = true, _M = true, BaseClass = true, __index = true }

local function describe(value)
  if type(value) ~= 'function' then return { type = type(value) } end
  local info, params = getinfo(value, 'Su'), {}
  for index = 1, info.nparams do
    params[index] = getlocal(value, index)
  end
  if info.isvararg then params[#params + 1] = '...' end
  return { type = 'function', params = params, file = info.source:match('^@(.*)'), line = info.linedefined }
end

local function isName(key)
  return type(key) == 'string' and key:find('^[%a_][%w_]*$') and not BACK_REFERENCES[key]
end

local function addMembers(globals, members, prefix, depth)
  for key, value in next, members do
    if isName(key) and (depth < DEEPEST or type(value) == 'function') then
      globals[prefix .. key] = describe(value)
      if type(value) == 'table' and value ~= _G then addMembers(globals, value, prefix .. key .. '.', depth + 1) end
    end
  end
end

return function(classes)
  local globals, methods = {}, {}
  addMembers(globals, _G, '', 1)
  for name, metatable in pairs(objects.metatables) do
    classes[name] = { metatable }
  end
  for class, tables in pairs(classes) do
    for _, members in ipairs(tables) do
      for key, value in next, members do
        if isName(key) and type(value) == 'function' then methods[class .. ':' .. key] = describe(value) end
      end
    end
  end
  return { globals = globals, methods = methods }
end
