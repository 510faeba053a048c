-- How every export answers. One that fails gives `false, reason, details`.
Exporting = {}

-- Where ox_inventory has a word for it.
local REASONS = {
  unknownItem = 'invalid_item',
  unknownInventory = 'invalid_inventory',
  unknownCharacter = 'invalid_inventory',
  noCharacter = 'invalid_inventory',
  badQuantity = 'invalid_count',
  noRoom = 'inventory_full',
  tooHeavy = 'inventory_full',
  notEnough = 'not_enough_items',
  itemGone = 'no_item_in_slot',
}

-- Mistakes in a script, which few callers look for.
local PRINTED = { badRequest = true, badQuantity = true, unknownItem = true }

--- Gives the reason and the details.
function Exporting.explain(failure, call)
  if not failure.isPrinted and (PRINTED[failure.code] or failure.code == 'unknown') then
    local key = failure.key and (' Its key is %s.'):format(failure.key) or ''
    Log.warn('%s: %s%s', call, failure.message, key)
  end
  local details = { code = failure.code, message = failure.message, field = failure.field, key = failure.key }
  -- Lua counts from 1.
  details.op = failure.op and failure.op + 1
  return REASONS[failure.code] or failure.code, details
end

--- Such as "AddItem from my_shop". FiveM knows who is calling only until the call first waits.
function Exporting.nameCall(name)
  return ('%s from %s'):format(name, GetInvokingResource() or GetCurrentResourceName())
end

--- Exports `work(call, ...)`, which gives a value, or nil and a failure. `fallback` takes the place of false.
function Exporting.reading(name, work, fallback)
  exports(name, function(...)
    local call = Exporting.nameCall(name)
    local value, failure = work(call, ...)
    if failure then return fallback or false, Exporting.explain(failure, call) end
    return value
  end)
end

--- What an export that changes something returns.
function Exporting.outcome(call, value, failure)
  if failure then return false, Exporting.explain(failure, call) end
  return true, value
end

--- As `reading`, but success is `true, value`.
function Exporting.writing(name, work)
  exports(name, function(...)
    local call = Exporting.nameCall(name)
    return Exporting.outcome(call, work(call, ...))
  end)
end
