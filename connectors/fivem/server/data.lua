-- Small tools for tables, such as an item's own data.
Data = {}

function Data.isEqual(a, b)
  if type(a) ~= 'table' or type(b) ~= 'table' then return a == b end
  return Data.includes(a, b) and Data.includes(b, a)
end

--- Whether `data` has each key of `wanted`, with that value. Quartermaster matches items in the same way.
function Data.includes(data, wanted)
  for key, value in pairs(wanted) do
    if not Data.isEqual(data[key], value) then return false end
  end
  return true
end

function Data.countKeys(data)
  local count = 0
  for _ in pairs(data) do
    count = count + 1
  end
  return count
end

--- A shallow copy, with the `changes` made.
function Data.with(data, changes)
  local copy = {}
  for _, fields in ipairs({ data, changes }) do
    for key, value in pairs(fields) do
      copy[key] = value
    end
  end
  return copy
end

--- A function that has come from another resource is a table that can be called.
function Data.isCallable(value)
  return type(value) == 'function' or type(value) == 'table' and rawget(value, '__cfx_functionReference') ~= nil
end
