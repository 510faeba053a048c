-- HTTP requests overtake each other. Work that names the same subject is therefore done in the order of its calls,
-- and other work goes on beside it.
Order = {}

--- The subject of whatever may define item types. All work waits for it.
Order.TYPES = 'types'

local lastOn = {}
local lengths = {}

function Order.player(identity)
  return 'player ' .. identity
end

function Order.stash(name)
  return 'stash ' .. Http.escape(name)
end

--- How many pieces of work on a subject are waiting or under way.
function Order.length(subject)
  return lengths[subject] or 0
end

local function join(subjects, turn)
  local earlier = { lastOn[Order.TYPES] }
  for _, subject in ipairs(subjects) do
    if lastOn[subject] ~= turn then earlier[#earlier + 1] = lastOn[subject] end
    lastOn[subject] = turn
    lengths[subject] = Order.length(subject) + 1
  end
  return earlier
end

local function leave(subjects, turn)
  for _, subject in ipairs(subjects) do
    lengths[subject] = lengths[subject] - 1
    if lengths[subject] == 0 then
      lengths[subject], lastOn[subject] = nil, nil
    end
  end
  -- From a timer, or a long line of work that fails at once would nest until the stack ran out.
  SetTimeout(0, function()
    turn:resolve()
  end)
end

--- Waits for its turn, and gives what `work` gives. `work` must not call other resources, which may call back.
function Order.run(subjects, work)
  local turn = promise.new()
  for _, earlier in ipairs(join(subjects, turn)) do
    Citizen.Await(earlier)
  end
  local isDone, result, failure = pcall(work)
  leave(subjects, turn)
  if not isDone then error(result, 0) end
  return result, failure
end
