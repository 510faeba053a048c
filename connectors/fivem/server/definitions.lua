-- What scripts have asked of DefineItems. Most ask once, at their start, so a call that did not arrive is sent again.
Definitions = {}

local RETRY_MS = 2000

-- Oldest first, each `{ call, types, isDue, reply, failure }`. One that was refused is not kept.
local definitions = {}
local isRetryDue = false

local function forget(isUnwanted)
  local kept = {}
  for _, definition in ipairs(definitions) do
    if not isUnwanted(definition) then kept[#kept + 1] = definition end
  end
  definitions = kept
end

local function firstDue()
  for _, definition in ipairs(definitions) do
    if definition.isDue then return definition end
  end
end

--- In order, so that an early call never undoes a later one. Gives the outage that stopped it, if any.
local function sendDue()
  for definition in firstDue do
    local reply, failure = Catalogue.write(definition.types, definition.call)
    if failure and Api.isOutage(failure) then return failure end
    definition.isDue, definition.reply, definition.failure = false, reply, failure
    if reply then
      -- These types may be new, or have lost their actions.
      Uses.declareAll()
    else
      Log.warn('%s failed: %s', definition.call, failure.message)
      forget(function(other) return other == definition end)
    end
  end
end

local function retrySoon()
  -- After a long outage, connecting does it.
  if isRetryDue or Api.isDown() then return end
  isRetryDue = true
  SetTimeout(RETRY_MS, function()
    isRetryDue = false
    Definitions.catchUp()
  end)
end

--- Sends what has not arrived, ahead of any later work. It does not wait.
function Definitions.catchUp()
  if not firstDue() then return end
  Citizen.CreateThreadNow(function()
    if Order.run({ Order.TYPES }, sendDue) then retrySoon() end
  end)
end

--- For another world or a restored one, which may lack the types.
function Definitions.sendAgain()
  for _, definition in ipairs(definitions) do
    definition.isDue = true
  end
  Definitions.catchUp()
end

--- Waits. A failure has been printed already.
function Definitions.add(call, types)
  return Order.run({ Order.TYPES }, function()
    local definition = { call = call, types = types, isDue = true }
    forget(function(earlier) return Data.isEqual(earlier.types, types) end)
    definitions[#definitions + 1] = definition
    local outage = sendDue()
    if outage then
      Log.warn('%s will be sent again when Quartermaster answers. %s', call, outage.message)
      retrySoon()
    end
    if definition.reply then return definition.reply end
    return nil, Data.with(definition.failure or outage, { isPrinted = true })
  end)
end
