-- Our stand-in for FiveM. This gives the one function by which game.ts drives it, with JSON in and out.
local json = require('json')
local newClient = require('client')
local outbox = require('outbox')
local resources = require('resources')
local scheduler = require('scheduler')
local server = require('server')

local clientScripts = {}
local commands = { tick = scheduler.tick, respond = server.respond }

function commands.set(convars)
  server.convars = convars
end

function commands.start(name, onServer, onClients)
  clientScripts[name] = onClients
  resources.start(server, name, onServer)
  for _, client in pairs(server.players) do
    resources.start(client, name, onClients)
  end
end

function commands.stop(name)
  clientScripts[name] = nil
  resources.stop(server, name)
  for _, client in pairs(server.players) do
    resources.stop(client, name)
  end
end

function commands.join(src, name, identifiers)
  server.players[src] = newClient(src, name, identifiers)
  resources.raise(server, { source = src }, 'playerJoining', '65536')
  for resource, scripts in pairs(clientScripts) do
    resources.start(server.players[src], resource, scripts)
  end
end

function commands.drop(src)
  for _, resource in ipairs(server.players[src].running) do
    resource.isRunning = false
  end
  resources.raise(server, { source = src }, 'playerDropped', 'Exiting')
  server.players[src] = nil
end

--- Runs code in a thread of a resource, on the server or on the client `src`.
function commands.run(id, name, code, src)
  local resource = resources.find(src and server.players[src] or server, name)
  local work = assert(load(code, '=test', 't', resource.globals))
  scheduler.spawn(resource, function()
    outbox.add('result', { id = id, values = { work() } })
  end)
end

function commands.type(src, name)
  server.commands[name](src)
end

function commands.press(src, key)
  server.players[src].press(key)
end

function commands.post(src, callback)
  return server.players[src] and server.players[src].post(callback)
end

function commands.look(src)
  return server.players[src].seen
end

return function(name, args)
  local value = commands[name](table.unpack(json.decode(args)))
  return json.encode({ value = value, outbox = outbox.take(), now = scheduler.now, nextDue = scheduler.nextDue() })
end
