-- Items that a script makes usable. Quartermaster first asks, and `canUse` answers. It then takes the cost, and only
-- the event that it commits with that cost runs `onUse`.
Uses = {}

local ACTION_FIELDS = { 'label', 'consume', 'wear', 'seconds', 'health', 'armor', 'gives' }

Uses.OPTIONS = { 'action', 'canUse', table.unpack(ACTION_FIELDS) }

-- By item and action.
local usables = {}

local function keyOf(uniqueID, action)
  return uniqueID:lower() .. ' ' .. action
end

--- The type's actions with this one among them. What the script does not give stays as an admin has set it.
local function actionsWith(actions, usable)
  local all, place = Data.with(actions, {}), #actions + 1
  for index, action in ipairs(actions) do
    if action.key == usable.action then place = index end
  end
  local action = Data.with(actions[place] or { key = usable.action, label = 'Use', consume = 1 }, { confirm = true })
  for _, field in ipairs(ACTION_FIELDS) do
    action[field] = usable.options[field] or action[field]
  end
  all[place] = action
  return all
end

local function declare(usable)
  local itemType, failure = Api.get('/game/catalogue/' .. Http.escape(usable.name))
  if not itemType then return nil, failure end
  local actions = actionsWith(itemType.actions, usable)
  if Data.isEqual(actions, itemType.actions) then return true end
  local call = 'RegisterUsableItem from ' .. usable.owner
  return Catalogue.write({ { uniqueID = itemType.uniqueID, actions = actions } }, call)
end

local function declareSoon(usable)
  if usable.isDue then return end
  usable.isDue = true
  CreateThread(function()
    -- Lets a DefineItems go first that the same script has started.
    Wait(0)
    -- Two actions of one type would otherwise each write a list without the other.
    local _, failure = Order.run({ 'actions of ' .. usable.name:lower() }, function()
      usable.isDue = false
      return declare(usable)
    end)
    if failure and not Api.isOutage(failure) then
      Log.warnOnce('%s cannot make %s usable: %s', usable.owner, usable.name, failure.message)
    end
  end)
end

function Uses.declareAll()
  for _, usable in pairs(usables) do
    declareSoon(usable)
  end
end

function Uses.register(owner, name, onUse, options)
  local usable = { owner = owner, name = name, action = options.action or 'use', onUse = onUse, options = options }
  local key = keyOf(name, usable.action)
  if usables[key] and usables[key].owner ~= owner then
    Log.warn('%s takes the use of %s over from %s.', owner, name, usables[key].owner)
  end
  usables[key] = usable
  declareSoon(usable)
end

local function itemOf(event)
  return Slots.of({ id = event.item, uniqueID = event.uniqueID, data = event.data })
end

local function verdictOn(event, session)
  local usable = usables[keyOf(event.uniqueID, event.action)]
  if not usable then return { allow = false, reason = 'Nothing in the game knows how to use that.' } end
  local canUse = usable.options.canUse
  if not canUse then return { allow = true } end

  local isRun, isAllowed, reason = Log.try('canUse of ' .. usable.name, canUse, session.src, itemOf(event))
  if isRun and isAllowed then return { allow = true } end
  return { allow = false, reason = isRun and type(reason) == 'string' and reason or nil }
end

function Uses.onRequested(event, session)
  -- They may be on another game server that shares this world. If nobody answers, the use lapses and costs nothing.
  if not session then return end
  CreateThread(function()
    local _, failure = Api.write('POST', '/game/uses/' .. Http.escape(event.request), verdictOn(event, session))
    -- Any other refusal, such as that the item has gone, has been told to the player.
    if failure and failure.code == 'badRequest' then Log.warn('canUse of %s: %s', event.uniqueID, failure.message) end
  end)
end

function Uses.onUsed(event, session)
  local usable = usables[keyOf(event.uniqueID, event.action)]
  if not session then
    if usable then Log.warn('Character %d used %s, but is not here for its effect.', event.character, usable.name) end
    return
  end
  if event.health or event.armor then
    TriggerClientEvent('quartermaster:vitals', session.src, event.health or 0, event.armor or 0)
  end
  if not usable then return end
  Citizen.CreateThreadNow(function()
    Log.try('The use of ' .. usable.name, usable.onUse, session.src, itemOf(event))
  end)
end

AddEventHandler('onResourceStop', function(resource)
  for key, usable in pairs(usables) do
    if usable.owner == resource then usables[key] = nil end
  end
end)
