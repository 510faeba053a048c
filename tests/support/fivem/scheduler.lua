-- Threads, timers and promises, on a clock that the test moves. What belongs to a stopped resource never runs again.
local outbox = require('outbox')

local scheduler = { now = 0 }

local timers = {}

--- A thread waits by yielding a function, which is handed the way to wake it.
function scheduler.spawn(resource, work)
  local thread = coroutine.create(work)
  local function resume()
    if not resource.isRunning then return end
    local isAlive, wait = coroutine.resume(thread)
    if not isAlive then return outbox.add('error', { text = debug.traceback(thread, tostring(wait)) }) end
    if wait then wait(resume) end
  end
  resume()
end

function scheduler.after(milliseconds, ring)
  timers[#timers + 1] = { due = scheduler.now + milliseconds, ring = ring }
end

function scheduler.wait(milliseconds)
  coroutine.yield(function(resume)
    scheduler.after(milliseconds, resume)
  end)
end

--- Timers that are set during a tick wait for the next one.
function scheduler.tick(milliseconds)
  scheduler.now = scheduler.now + milliseconds
  local waiting = timers
  timers = {}
  for _, timer in ipairs(waiting) do
    if timer.due <= scheduler.now then timer.ring() else timers[#timers + 1] = timer end
  end
end

function scheduler.nextDue()
  local due
  for _, timer in ipairs(timers) do
    due = math.min(due or timer.due, timer.due)
  end
  return due
end

local Promise = {}
Promise.__index = Promise

function scheduler.newPromise()
  return setmetatable({ waiting = {} }, Promise)
end

function Promise:resolve(value)
  if self.isSettled then return end
  self.isSettled, self.value = true, value
  for _, resume in ipairs(self.waiting) do
    resume()
  end
end

--- Outside a thread this is an error, as it is in the game.
function scheduler.await(promise)
  if not promise.isSettled then
    coroutine.yield(function(resume)
      table.insert(promise.waiting, resume)
    end)
  end
  return promise.value
end

return scheduler
