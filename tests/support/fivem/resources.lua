-- Resources on a machine, which is the server or one client. Each has its own globals, and gets only copies.
local json = require('json')
local outbox = require('outbox')
local scheduler = require('scheduler')

local resources = {}

local LIBRARY = [[
  assert coroutine error getmetatable ipairs math next pairs pcall rawget select setmetatable string table tonumber
  tostring type utf8
]]

local invoking
local copy

local function calledBy(caller, work)
  local before = invoking
  invoking = caller
  work()
  invoking = before
end

--- The function runs in a thread of its owner's. If that waits, so must the caller.
local function reference(work, owner, holder)
  local function call(_, ...)
    local args, outcome = copy(table.pack(...), holder, owner), scheduler.newPromise()
    if not owner.isRunning then error('Execution of function reference failed') end
    calledBy(holder.name, function()
      scheduler.spawn(owner, function()
        local isRun, results = pcall(function()
          return { work(table.unpack(args, 1, args.n)) }
        end)
        if not isRun then outbox.add('error', { text = tostring(results) }) end
        outcome:resolve(isRun and results)
      end)
    end)
    local results = scheduler.await(outcome) or error()
    -- They travel as a list, which ends at its first nil.
    return table.unpack(copy(table.move(results, 1, results[1] == nil and 0 or #results, 1, {}), owner, holder))
  end
  return setmetatable({ __cfx_functionReference = owner.name }, {
    __call = call,
    __index = function()
      error('Cannot index a funcref', 2)
    end,
  })
end

function copy(value, from, to)
  local isReference = type(value) == 'table' and rawget(value, '__cfx_functionReference')
  if type(value) == 'function' or isReference then return reference(value, from, to) end
  if type(value) ~= 'table' then return value end
  local copied = {}
  for key, inner in pairs(value) do
    copied[key] = copy(inner, from, to)
  end
  return copied
end

--- `origin` has the `resource` that raised it or its `source`, and `isNet` if it came from another machine.
function resources.raise(machine, origin, name, ...)
  local args = table.pack(...)
  for _, resource in ipairs({ table.unpack(machine.running) }) do
    local isHeard = not origin.isNet or resource.netEvents[name]
    for _, handler in ipairs(isHeard and resource.handlers[name] or {}) do
      local before, own = resource.globals.source, copy(args, origin.resource, resource)
      resource.globals.source = origin.source or ''
      calledBy(origin.resource and origin.resource.name, function()
        scheduler.spawn(resource, function()
          handler(table.unpack(own, 1, own.n))
        end)
      end)
      resource.globals.source = before
    end
  end
end

--- It arrives at the next tick, and only at a resource that has registered it as a net event.
function resources.send(machine, source, name, ...)
  local args = copy(table.pack(...))
  outbox.add('net', { to = machine.src, name = name, text = json.encode({ ... }) })
  scheduler.after(0, function()
    resources.raise(machine, { source = source, isNet = true }, name, table.unpack(args, 1, args.n))
  end)
end

function resources.find(machine, name)
  for place, resource in ipairs(machine.running) do
    if resource.name == name then return resource, place end
  end
end

local function exportsFor(resource)
  local function exportsOf(_, owner)
    return setmetatable({}, {
      __index = function(_, name)
        local other = resources.find(resource.machine, owner)
        local work = other and other.exports[name] or error(('No such export %s in resource %s'):format(name, owner), 2)
        return function(_, ...)
          return reference(work, other, resource)(...)
        end
      end,
    })
  end
  return setmetatable({}, {
    __index = exportsOf,
    __call = function(_, name, work)
      resource.exports[name] = work
    end,
  })
end

local function globalsFor(resource)
  local globals = { json = json, promise = { new = scheduler.newPromise }, exports = exportsFor(resource) }
  for name in LIBRARY:gmatch('%S+') do
    globals[name] = _G[name]
  end
  globals.Wait = scheduler.wait
  globals.Citizen = { Await = scheduler.await }

  function globals.Citizen.CreateThreadNow(work) scheduler.spawn(resource, work) end
  function globals.SetTimeout(milliseconds, work)
    scheduler.after(milliseconds, function() scheduler.spawn(resource, work) end)
  end
  function globals.CreateThread(work) globals.SetTimeout(0, work) end
  function globals.GetGameTimer() return scheduler.now end
  function globals.GetCurrentResourceName() return resource.name end
  function globals.GetInvokingResource() return invoking end
  function globals.print(text) outbox.add('print', { text = text }) end
  function globals.TriggerEvent(...) resources.raise(resource.machine, { resource = resource }, ...) end
  function globals.AddEventHandler(name, handler)
    resource.handlers[name] = resource.handlers[name] or {}
    table.insert(resource.handlers[name], handler)
  end
  function globals.RegisterNetEvent(name, handler)
    resource.netEvents[name] = true
    if handler then globals.AddEventHandler(name, handler) end
  end
  return globals
end

--- `scripts` are `{ name, text }`. As in the game, their top level runs outside any thread.
function resources.start(machine, name, scripts)
  local resource = { name = name, machine = machine, isRunning = true, handlers = {}, netEvents = {}, exports = {} }
  resource.globals = globalsFor(resource)
  machine.addNatives(resource.globals, resource)
  table.insert(machine.running, resource)
  for _, script in ipairs(scripts) do
    local isRun, problem = pcall(assert(load(script.text, '@' .. script.name, 't', resource.globals)))
    if not isRun then outbox.add('error', { text = tostring(problem) }) end
  end
  resources.raise(machine, {}, 'onResourceStart', name)
  return resource
end

function resources.stop(machine, name)
  local resource, place = resources.find(machine, name)
  if not resource then return end
  resources.raise(machine, {}, 'onResourceStop', name)
  resource.isRunning = false
  table.remove(machine.running, place)
end

return resources
