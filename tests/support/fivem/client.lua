-- A player's machine, and the natives that only a client has.
local json = require('json')
local outbox = require('outbox')
local resources = require('resources')
local scheduler = require('scheduler')
local server = require('server')

local function addPed(globals, seen)
  function globals.PlayerPedId() return 1 end
  function globals.IsEntityDead() return seen.health == 0 end
  function globals.GetEntityMaxHealth() return 200 end
  function globals.GetEntityHealth() return seen.health end
  function globals.SetEntityHealth(_, health) seen.health = health end
  function globals.GetPedArmour() return seen.armour end
  function globals.SetPedArmour(_, armour) seen.armour = armour end
end

local function addNotifications(globals, seen)
  local text
  function globals.BeginTextCommandThefeedPost() text = '' end
  function globals.AddTextComponentSubstringPlayerName(more) text = text .. more end
  function globals.EndTextCommandThefeedPostTicker() table.insert(seen.notifications, text) end
end

return function(src, name, identifiers)
  local seen = { hasFocus = false, health = 150, armour = 0, notifications = {} }
  local client = { src = src, name = name, identifiers = identifiers, running = {}, seen = seen }
  local commands, keys, callbacks = {}, {}, {}

  function client.addNatives(globals, resource)
    local function inThread(work)
      return function(...)
        local args = table.pack(...)
        scheduler.spawn(resource, function() work(table.unpack(args)) end)
      end
    end
    addPed(globals, seen)
    addNotifications(globals, seen)
    function globals.TriggerServerEvent(...) resources.send(server, src, ...) end
    function globals.IsPauseMenuActive() return false end
    function globals.RegisterCommand(command, work) commands[command] = inThread(work) end
    function globals.RegisterKeyMapping(command, _, _, key) keys[key] = command end
    function globals.RegisterNUICallback(callback, work) callbacks[callback] = inThread(work) end
    function globals.SendNUIMessage(message) outbox.add('nui', { src = src, text = json.encode(message) }) end
    function globals.SetNuiFocus(hasFocus) seen.hasFocus = hasFocus end
  end

  --- While a page has the focus, the game gets no keys.
  function client.press(key)
    if not seen.hasFocus then commands[keys[key]]() end
  end

  --- Gives whether the page got an answer.
  function client.post(callback)
    local isAnswered = false
    if callbacks[callback] then callbacks[callback]({}, function() isAnswered = true end) end
    return isAnswered
  end

  return client
end
