local objects = require('objects')

local type = type

-- A class of three numbers. `axes` gives the place of each by its names.
local function defineTriple(name, axes)
  local class = objects.defineClass(name)

  local function new(a, b, c)
    if type(a) == 'userdata' then return new(a[1], a[2], a[3]) end
    return objects.new(name, { tonumber(a) or 0, tonumber(b) or 0, tonumber(c) or 0 })
  end
  local function part(value, index)
    return type(value) == 'number' and value or value[index]
  end
  local function eachPart(operate)
    return function(a, b)
      return new(operate(part(a, 1), part(b, 1)), operate(part(a, 2), part(b, 2)), operate(part(a, 3), part(b, 3)))
    end
  end

  function class.__index(triple, key)
    return class[key] or objects.fields(triple)[axes[key] or key]
  end
  function class.__newindex(triple, key, value)
    objects.fields(triple)[axes[key] or key] = value
  end
  class.__add = eachPart(function(a, b) return a + b end)
  class.__sub = eachPart(function(a, b) return a - b end)
  class.__mul = eachPart(function(a, b) return a * b end)
  class.__div = eachPart(function(a, b) return a / b end)
  class.__unm = eachPart(function(a) return -a end)
  function class.__eq(a, b)
    return a[1] == b[1] and a[2] == b[2] and a[3] == b[3]
  end
  function class.Unpack(triple)
    return triple[1], triple[2], triple[3]
  end
  _G[name] = new
  return class
end

return function()
  local vector = defineTriple('Vector', { x = 1, y = 2, z = 3 })
  defineTriple('Angle', { p = 1, y = 2, r = 3, pitch = 1, yaw = 2, roll = 3, x = 1, z = 3 })

  function vector:Length()
    return math.sqrt(self.x ^ 2 + self.y ^ 2 + self.z ^ 2)
  end
  function vector:GetNormalized()
    return self / math.max(self:Length(), 1e-9)
  end
end
