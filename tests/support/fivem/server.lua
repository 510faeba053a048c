-- The game server's machine, and the natives that only it has.
local outbox = require('outbox')
local resources = require('resources')
local scheduler = require('scheduler')

-- `players` are their clients' machines, by id.
local server = { running = {}, convars = {}, commands = {}, players = {} }

local stored = {}
local awaitingResponse = {}

local function addStorage(globals, resource)
  stored[resource.name] = stored[resource.name] or {}
  local values = stored[resource.name]
  function globals.GetResourceKvpInt(key) return values[key] or 0 end
  function globals.GetResourceKvpString(key) return values[key] end
  function globals.SetResourceKvp(key, value) values[key] = value end
  function globals.SetResourceKvpInt(key, value) values[key] = value end
  function globals.DeleteResourceKvp(key) values[key] = nil end
end

local function addPlayers(globals)
  local function player(src) return server.players[tonumber(src)] or { identifiers = {} } end
  function globals.GetPlayerName(src) return player(src).name end
  function globals.GetPlayerIdentifierByType(src, kind) return player(src).identifiers[kind] end
  function globals.GetPlayerPed(src) return src end
  function globals.GetEntityCoords() return { x = -12.5, y = 31.0, z = 70.0 } end
  function globals.GetVehiclePedIsIn() return 0 end
  function globals.GetPlayers()
    local ids = {}
    for src in pairs(server.players) do
      ids[#ids + 1] = tostring(src)
    end
    return ids
  end
  function globals.TriggerClientEvent(name, src, ...)
    if server.players[src] then resources.send(server.players[src], 65535, name, ...) end
  end
end

function server.addNatives(globals, resource)
  addStorage(globals, resource)
  addPlayers(globals)
  globals.os = { time = os.time }
  function globals.RegisterCommand(name, work)
    server.commands[name] = function(src)
      scheduler.spawn(resource, function() work(src, {}) end)
    end
  end
  function globals.GetConvar(name, default) return server.convars[name] or default end
  function globals.GetResourceState(name)
    local found = resources.find(server, name) or name == 'qb-core' and resources.find(server, 'qbx_core')
    return found and 'started' or 'missing'
  end
  function globals.PerformHttpRequest(url, callback, method, text, headers)
    awaitingResponse[#awaitingResponse + 1] = { resource = resource, callback = callback }
    outbox.add('request', { id = #awaitingResponse, url = url, method = method, text = text, headers = headers })
  end
end

--- The game gives no body or headers from status 400 up, and reports a failure to connect with status 0.
function server.respond(id, response)
  local waiting = awaitingResponse[id]
  scheduler.spawn(waiting.resource, function()
    if response.problem then return waiting.callback(0, nil, {}, response.problem) end
    if response.status < 400 then return waiting.callback(response.status, response.text, response.headers) end
    waiting.callback(response.status, nil, {}, ('HTTP %d: %s'):format(response.status, response.text))
  end)
end

return server
