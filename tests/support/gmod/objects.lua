-- The engine's objects are userdata, whose metatables the game's Lua finds by name and adds to.
local objects = { metatables = {} }

local fieldsOf = setmetatable({}, { __mode = 'k' })

function objects.fields(object)
  return fieldsOf[object]
end

function objects.defineClass(name, baseName)
  local base = objects.metatables[baseName]
  local class = { MetaName = name, MetaBaseClass = base }
  function class.__index(object, key)
    local method = class[key] or (base and base[key])
    return method or fieldsOf[object][key]
  end
  function class.__newindex(object, key, value)
    fieldsOf[object][key] = value
  end
  objects.metatables[name] = class
  return class
end

function objects.new(className, fields)
  local object = newproxy()
  debug.setmetatable(object, objects.metatables[className])
  fieldsOf[object] = fields or {}
  return object
end

function objects.nothing() end

function objects.giving(value)
  return function()
    return value
  end
end

local behaviour = {}
local INERT = setmetatable({}, behaviour)

-- For a panel, a material or the like: whatever is asked of it gives itself, and in sums it comes to 1.
objects.inert = objects.giving(INERT)
behaviour.__index, behaviour.__newindex = objects.inert, objects.nothing
behaviour.__concat = objects.giving('')
function behaviour.__call()
  return INERT, INERT
end
for _, operator in ipairs({ '__add', '__sub', '__mul', '__div', '__unm' }) do
  behaviour[operator] = objects.giving(1)
end

return objects
