-- Transactions, with those whose outcome is not known kept for another try.
Transactions = {}

-- By key.
local unsettled = {}

--- The feed does not tell of a change to an item's data, which may change what a shop pays for it.
local function reprice(ops)
  for _, op in ipairs(ops) do
    local session = op.op == 'setData' and op.character and Players.playing(op.character)
    if session then Quotes.refresh(session) end
  end
end

local function send(request)
  local reply, failure = Api.send(request)
  if reply then reprice(request.ops) end
  if failure and failure.code == 'unknown' then
    unsettled[request.key] = request
    failure.key = request.key
  end
  return reply and reply.results, failure
end

--- Gives one result for each op. `reason` goes in the ledger.
function Transactions.run(ops, reason)
  local request, failure = Api.prepare('POST', '/game/transactions', { ops = ops, reason = reason })
  if not request then return nil, failure end
  request.ops = ops
  return send(request)
end

--- The same, but nothing changes.
function Transactions.rehearse(ops)
  local reply, failure = Api.write('POST', '/game/transactions', { ops = ops, dryRun = true })
  if failure and failure.code == 'unknown' then failure.code = 'unreachable' end
  return reply and reply.results, failure
end

--- Sends it again under its key. If it was done the first time, that answer comes back, and if not it is done now.
function Transactions.retry(key)
  local request = unsettled[key]
  if not request then return nil, Api.failure('unknownKey', 'No transaction has the key %s.', key) end
  return send(request)
end
