-- The exports about a character and their money, which is Quartermaster's own and not the framework's.

local function read(inv)
  return Holders.use(inv, function(holder)
    if holder.stash then return nil, Api.failure('unknownCharacter', '"%s" is a stash.', holder.stash) end
    return Api.get('/game/characters/' .. Http.escape(holder.character))
  end)
end

local function balance(inv)
  local character, failure = read(inv)
  return character and character.money, failure
end

local function pay(call, inv, amount, sign, reason)
  local whole, failure = Arguments.amount(amount)
  if not whole then return nil, failure end
  if whole == 0 then return balance(inv) end
  return Holders.use(inv, function(holder)
    local op = Data.with(holder, { op = 'money', amount = sign * whole })
    local results, refusal = Transactions.run({ op }, reason or call)
    return results and results[1].money, refusal
  end)
end

Exporting.reading('GetCharacter', function(_, inv)
  return read(inv)
end)

Exporting.reading('GetMoney', function(_, inv)
  return balance(inv)
end, 0)

Exporting.writing('AddMoney', function(call, inv, amount, reason)
  return pay(call, inv, amount, 1, reason)
end)

Exporting.writing('RemoveMoney', function(call, inv, amount, reason)
  return pay(call, inv, amount, -1, reason)
end)
