-- Several changes as one. An op is the game API's, but names its holder as the other exports do.

local HOLDER_FIELDS = { 'inv', 'from', 'to' }
local OPTIONS = { 'reason', 'dryRun' }

--- Every holder that the ops name, each with the op and the field that it stands in.
local function holdersIn(ops)
  local holders = {}
  for index, op in ipairs(ops) do
    for _, field in ipairs(HOLDER_FIELDS) do
      if type(op) == 'table' and op[field] then
        local named, failure = Holders.named(op[field])
        if not named then return nil, Data.with(failure, { op = index - 1, field = field }) end
        holders[#holders + 1] = { index = index, field = field, named = named }
      end
    end
  end
  return holders
end

local function resolve(ops, holders)
  for _, each in ipairs(holders) do
    local holder, failure = Holders.resolve(each.named)
    if not holder then return Data.with(failure, { op = each.index - 1, field = each.field }) end
    if each.field == 'inv' then
      ops[each.index] = Data.with(ops[each.index], holder)
      ops[each.index].inv = nil
    else
      ops[each.index][each.field] = holder
    end
  end
end

Exporting.writing('Transaction', function(call, ops, options)
  if type(ops) ~= 'table' then return nil, Api.failure('badRequest', 'Expected a list of ops, and got %s.', ops) end
  options = options or {}
  local mistake = Arguments.faultInOptions(options, OPTIONS)
  if mistake then return nil, mistake end
  local holders, failure = holdersIn(ops)
  if not holders then return nil, failure end

  local subjects = {}
  for _, each in ipairs(holders) do
    subjects[#subjects + 1] = each.named.subject
  end
  return Order.run(subjects, function()
    local fault = resolve(ops, holders)
    if fault then return nil, fault end
    if options.dryRun then return Transactions.rehearse(ops) end
    return Transactions.run(ops, options.reason or call)
  end)
end)

Exporting.writing('Retry', function(_, key)
  return Transactions.retry(key)
end)
