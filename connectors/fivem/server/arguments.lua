-- Reads what scripts pass to the exports. A number may come as a string, as it does from a command.
Arguments = {}

local function shown(value)
  return type(value) == 'string' and ('"%s"'):format(value) or tostring(value)
end

--- A whole number of at least 1. A fraction is rounded, as by ox_inventory.
function Arguments.count(value)
  local number = value and tonumber(value)
  local count = number and math.tointeger((number + 0.5) // 1)
  if count and count >= 1 then return count end
  return nil, Api.failure('badQuantity', 'Expected a number of at least 1, and got %s.', shown(value))
end

--- A sum of money. It is never rounded, since only the script knows which way.
function Arguments.amount(value)
  local number = value and tonumber(value)
  local amount = number and math.tointeger(number)
  if amount and amount >= 0 then return amount end
  return nil, Api.failure('badQuantity', 'Expected a whole amount of at least 0, and got %s.', shown(value))
end

--- A stack's id, if one is given.
function Arguments.slot(value)
  return value and (tonumber(value) or value) or nil
end

local function isAmong(wanted, keys)
  for _, key in ipairs(keys) do
    if key == wanted then return true end
  end
  return false
end

--- A failure, unless `options` is a table with none but these keys. A misspelt `dryRun` must not be carried out.
function Arguments.faultInOptions(options, keys)
  local known = table.concat(keys, ', ')
  if type(options) ~= 'table' or Data.isCallable(options) then
    return Api.failure('badRequest', 'Expected a table of options, with any of %s.', known)
  end
  for key in pairs(options) do
    if not isAmong(key, keys) then
      return Api.failure('badRequest', 'The key %s is unknown. Expected any of %s.', shown(key), known)
    end
  end
end
