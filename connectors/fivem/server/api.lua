-- Requests to Quartermaster. Each waits, and gives the reply, or nil and a failure with a `code` and a `message`.
-- Besides the server's refusals, a code can be `unreachable` (nothing was done) or `unknown` (it may have been).
Api = {}

-- Between them they outlast a restart of Quartermaster.
local PAUSES_MS = { 250, 500, 1000, 2000, 4000 }

-- While there is one, requests fail at once, so that scripts do not pile up behind them.
local outage = Config.fault()

-- A key that an earlier run had used would be answered with that run's reply.
local run = GetResourceKvpInt('runs') + 1
SetResourceKvpInt('runs', run)
local keyPrefix = ('%d-%d-%08x'):format(os.time(), run, math.random(0, 0x7fffffff))
local keysMade = 0

function Api.failure(code, message, ...)
  return { code = code, message = message:format(...) }
end

--- Whether the failure is no word from the server, so that trying later may help.
function Api.isOutage(failure)
  return failure.code == 'unreachable' or failure.code == 'unknown'
end

function Api.isDown()
  return outage ~= nil
end

local function decode(text)
  local isRead, value = pcall(json.decode, text)
  return isRead and type(value) == 'table' and value or nil
end

--- One try. Gives a `reply`, a `refusal`, or a `problem` that another try may get past.
local function attempt(request)
  local response = Http.send(request.method, Config.url .. '/api' .. request.path, request.text, {
    ['Authorization'] = 'Bearer ' .. Config.token,
    ['Content-Type'] = 'application/json',
    ['Idempotency-Key'] = request.key,
  })
  local status = response.status
  if not status then return { problem = response.problem, mayBeDone = not response.wasNeverSent } end

  local body = decode(response.text)
  if body and status < 300 then return { reply = body } end
  local refusal = body and type(body.error) == 'table' and body.error.code and body.error
  if not refusal then
    local problem = ('HTTP %d from something that is not Quartermaster'):format(status)
    return { problem = problem, mayBeDone = status < 300 or status >= 500 }
  end
  if status == 429 or status >= 500 then return { problem = refusal.message, mayBeDone = status == 500 } end
  -- These two are said before the key is looked at, so they tell nothing about an earlier try.
  return { refusal = refusal, isTurnedAway = status == 401 or refusal.code == 'wrongHost' }
end

local function unanswered(request, problem)
  if request.mayBeDone then
    return nil, Api.failure('unknown', 'No answer came, so it may or may not have been done: %s', problem)
  end
  local failure = Api.failure('unreachable', 'Quartermaster cannot be reached at "%s": %s', Config.url, problem)
  failure.problem = problem
  return nil, failure
end

local function conclude(request, outcome)
  local refusal = outcome.refusal
  if not refusal then return outcome.reply end
  if refusal.code == 'answerNotKept' then request.mayBeDone = true end
  if request.mayBeDone and (outcome.isTurnedAway or refusal.code == 'answerNotKept') then
    return unanswered(request, refusal.message)
  end
  return nil, refusal
end

--- A request that can be sent any number of times, and is carried out once at most.
function Api.prepare(method, path, body)
  local isEncoded, text = pcall(json.encode, body or {})
  if not isEncoded then return nil, Api.failure('badRequest', 'It cannot be written as JSON: %s', text) end
  keysMade = keysMade + 1
  return { method = method, path = path, text = body and text or '{}', key = keyPrefix .. '-' .. keysMade }
end

function Api.send(request)
  if outage then return unanswered(request, outage) end
  local outcome
  for try = 1, #PAUSES_MS + 1 do
    outcome = attempt(request)
    if not outcome.problem then return conclude(request, outcome) end
    if outcome.mayBeDone and request.key then request.mayBeDone = true end
    if PAUSES_MS[try] then Wait(PAUSES_MS[try]) end
  end
  return unanswered(request, outcome.problem)
end

function Api.get(path, parameters)
  return Api.send({ method = 'GET', path = parameters and path .. Http.query(parameters) or path })
end

function Api.write(method, path, body)
  local request, failure = Api.prepare(method, path, body)
  if not request then return nil, failure end
  return Api.send(request)
end

--- All the `items` of a list that comes in pages.
function Api.list(path, parameters)
  local items = {}
  repeat
    local page, failure = Api.get(path, parameters)
    if not page then return nil, failure end
    table.move(page.items, 1, #page.items, #items + 1, items)
    parameters.after = page.next
  until not page.next
  return items
end

function Api.markDown(problem)
  outage = problem
end

function Api.markUp()
  outage = nil
end

--- One try at a read, also during an outage.
function Api.probe(path)
  local request = { method = 'GET', path = path }
  local outcome = attempt(request)
  if outcome.problem then return unanswered(request, outcome.problem) end
  return outcome.reply, outcome.refusal
end
