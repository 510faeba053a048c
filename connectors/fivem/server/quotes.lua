-- A shop's `priceMethod` functions cannot cross HTTP. So they are run here, on what the player carries, and their
-- results are sent.
Quotes = {}

local MOST_TOTALS = 10000
local CALLS_IN_A_TICK = 250
local BATCH_BYTES = 200000
local MOST_IN_A_BATCH = 500
local RETRY_MS = 2000

local function nameOf(line)
  return type(line) == 'table' and tostring(line.name):lower()
end

--- The data that an item has to have. A line's own data counts only where its type has other lines too.
local function matchOf(line, lines)
  local match = line.match
  for _, other in pairs(lines) do
    if other ~= line and nameOf(other) == nameOf(line) then match = match or line.metadata or line.data or line.info end
  end
  return type(match) == 'table' and match or {}
end

--- Gives `sellData` with "game" in place of each function, and those lines in the order that Quartermaster tries them.
function Quotes.withoutFunctions(sellData)
  if type(sellData) ~= 'table' or type(sellData.items) ~= 'table' then return sellData, {} end
  local items, lines = {}, {}
  for key, line in pairs(sellData.items) do
    items[key] = line
    if type(line) == 'table' and Data.isCallable(line.priceMethod) then
      items[key] = Data.with(line, { priceMethod = 'game' })
      local match = matchOf(line, sellData.items)
      lines[#lines + 1] = { name = nameOf(line), match = match, place = tonumber(key) or 0, price = line.priceMethod }
    end
  end
  table.sort(lines, function(a, b)
    local keysOfA, keysOfB = Data.countKeys(a.match), Data.countKeys(b.match)
    return keysOfA > keysOfB or keysOfA == keysOfB and a.place < b.place
  end)
  return Data.with(sellData, { items = items }), lines
end

local function lineFor(shop, item)
  for _, line in ipairs(shop.lines) do
    if line.name == item.uniqueID:lower() and Data.includes(item.data, line.match) then return line end
  end
end

--- Stacks with the same type and data can be joined, so they share a quote.
local function quoteFor(shop, item)
  for _, quote in ipairs(shop.quotes) do
    if quote.uniqueID == item.uniqueID and Data.isEqual(quote.data, item.data) then return quote end
  end
  local line = lineFor(shop, item)
  if not line then return nil end
  local quote = { uniqueID = item.uniqueID, data = item.data, line = line, totals = {}, sent = 0 }
  shop.quotes[#shop.quotes + 1] = quote
  return quote
end

--- False where the shop will not buy. A function that has failed for an item is not asked about it again.
local function totalOf(quote, quantity)
  if quote.hasFailed then return false end
  local isRun, result = Log.try('The priceMethod of ' .. quote.uniqueID, quote.line.price, quote.data, quantity)
  quote.hasFailed = not isRun
  local total = isRun and tonumber(result)
  return total and total >= 0 and total < math.huge and total or false
end

--- Totals that are there stay, so a price that is random holds while the shop is open.
local function extend(quote, carried)
  for quantity = #quote.totals + 1, math.min(carried, MOST_TOTALS) do
    quote.totals[quantity] = totalOf(quote, quantity)
    if quantity % CALLS_IN_A_TICK == 0 then Wait(0) end
  end
end

local function post(shop, batch)
  local quotes = {}
  for index, quote in ipairs(batch) do
    quotes[index] = { uniqueID = quote.uniqueID, data = quote.data, totals = quote.totals }
  end
  local reply, failure = Api.write('POST', '/game/quotes', { shop = shop.id, quotes = quotes })
  for _, quote in ipairs(reply and batch or {}) do
    quote.sent = #quote.totals
  end
  return reply, failure
end

local function inBatches(quotes)
  local batches, bytes = {}, math.huge
  for _, quote in ipairs(quotes) do
    if bytes > BATCH_BYTES or #batches[#batches] == MOST_IN_A_BATCH then
      batches[#batches + 1], bytes = {}, 0
    end
    table.insert(batches[#batches], quote)
    bytes = bytes + #json.encode({ quote.data, quote.totals })
  end
  return batches
end

local function price(shop)
  local items, failure = Api.list('/game/items', { character = shop.characterID })
  if not items then return failure end

  local carried, unsent = {}, {}
  for _, item in ipairs(items) do
    local quote = quoteFor(shop, item)
    if quote then carried[quote] = (carried[quote] or 0) + item.quantity end
  end
  for quote, quantity in pairs(carried) do
    extend(quote, quantity)
    if quote.sent < #quote.totals then unsent[#unsent + 1] = quote end
  end
  for _, batch in ipairs(inBatches(unsent)) do
    failure = select(2, post(shop, batch))
    if failure then return failure end
  end
end

local function keepPriced(session, shop)
  while shop.isStale and session.shops[shop.id] and not session.hasLeft do
    shop.isStale = false
    local failure = price(shop)
    if failure and Api.isOutage(failure) then
      shop.isStale = true
      Wait(RETRY_MS)
    elseif failure then
      session.shops[shop.id] = nil
      if failure.code ~= 'shopClosed' then Log.warn('A shop\'s prices were refused: %s', failure.message) end
    end
  end
  shop.isPricing = false
end

--- Prices whatever the player has that their open shops have no price for yet.
function Quotes.refresh(session)
  for _, shop in pairs(session.shops) do
    shop.isStale = true
    if not shop.isPricing then
      shop.isPricing = true
      CreateThread(function()
        keepPriced(session, shop)
      end)
    end
  end
end

function Quotes.onOpened(session, shopID, lines)
  if #lines == 0 then return end
  session.shops[shopID] = { id = shopID, characterID = session.profile.id, lines = lines, quotes = {} }
  Quotes.refresh(session)
end

function Quotes.onClosed(session, inventoryID)
  session.shops[inventoryID] = nil
end
