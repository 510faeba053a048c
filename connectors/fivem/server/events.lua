-- The twelve `inventory:` events, as the server raises them. What a client sends is in client-events.lua.

local PATIENCE_MS = 15000
local RETRY_MS = 500

-- Where each event has its stash's name, the player it opens for, and the player they search.
local EVENTS = {
  createInventory = { stash = 1 },
  setInventory = { stash = 1, definesTypes = true },
  setInventoryTemp = { stash = 1, definesTypes = true },
  createSecondaryInventoryTemp = { stash = 1, definesTypes = true },
  fetchOpenInventory = { stash = 1, src = 2 },
  openSecondaryInventory = { stash = 1, src = 2 },
  openSecondaryInventoryTemp = { stash = 1, src = 2, definesTypes = true },
  openPlayerInventory = { src = 1, target = 2 },
  openBuyInventory = { src = 1, definesTypes = true },
  openSellInventory = { src = 1, definesTypes = true, sellData = 2 },
  openCraftInventory = { src = 1, definesTypes = true },
}

local function post(name, args)
  -- By number, since a list with a nil in it may be cut short there.
  local numbered = {}
  for place = 1, math.min(args.n, 9) do
    numbered[tostring(place)] = args[place]
  end
  return Api.write('POST', '/events/inventory:' .. name, { args = numbered })
end

--- The players whom an event names, each with their place among its arguments. The one it opens for is first.
local function playersIn(event, args)
  local players = {}
  for _, place in ipairs({ event.src, event.target }) do
    local session, profile = Players.session(args[place]), Players.profileOf(args[place])
    if not session or not profile then
      return nil, Api.failure('noCharacter', 'Player %s is not here, or has no character.', args[place])
    end
    players[#players + 1] = { place = place, session = session, profile = profile }
  end
  return players
end

local function subjectsOf(event, args, players)
  local subjects = {}
  if event.stash and args[event.stash] then subjects[1] = Order.stash(args[event.stash]) end
  for _, player in ipairs(players) do
    subjects[#subjects + 1] = Order.player(player.session.identity)
  end
  -- An event that opens something may have to wait for a player's screen, and must not hold up everyone else.
  if event.definesTypes and not event.src then subjects[#subjects + 1] = Order.TYPES end
  return subjects
end

local function postForPlayers(name, args, players)
  for _, player in ipairs(players) do
    args[player.place] = Accounts.awaitPlayerID(player.session, player.profile)
    if not args[player.place] or not Players.isStill(player.session, player.profile) then
      local why = Api.isDown() and 'Quartermaster is down' or 'they have left, or their character is not ready'
      return nil, Api.failure('unreachable', 'Nothing was opened for player %d: %s.', player.session.src, why)
    end
  end
  return post(name, args)
end

--- A screen takes a moment to connect after its player has joined, and after Quartermaster has restarted.
local function postOnceConnected(name, args, players)
  local giveUpAt = GetGameTimer() + PATIENCE_MS
  repeat
    local reply, failure = postForPlayers(name, args, players)
    if reply or failure.code ~= 'notConnected' then return reply, failure end
    Wait(RETRY_MS)
  until GetGameTimer() > giveUpAt
  return nil, Api.failure('notConnected', 'The screen of player %d has not loaded.', players[1].session.src)
end

--- `showAsOf` is a `Screen.moment`, or nil if the screen needs no telling.
local function open(name, event, args, players, showAsOf)
  local session, profile = players[1].session, players[1].profile
  local pricedLines = {}
  if event.sellData then
    args[event.sellData], pricedLines = Quotes.withoutFunctions(args[event.sellData])
  end
  local reply, failure = postOnceConnected(name, args, players)

  if reply and Players.isStill(session, profile) then
    Quotes.onOpened(session, reply.inventory, pricedLines)
    if showAsOf then Screen.show(session, showAsOf) end
  elseif reply or failure.code == 'unknown' then
    -- It must not be found open later, somewhere else.
    Accounts.refresh(session.identity, true)
  end
  return reply, failure
end

local function run(name, event, args)
  local players, failure = playersIn(event, args)
  if not players then return nil, failure end
  local session = event.src and players[1].session
  -- The exit is ahead of this in the line, so nothing would close it again.
  if session and Screen.moment(session) < session.timesClosed then return {} end
  local showAsOf = session and not session.isRaisingOwnEvent and Screen.moment(session) or nil
  return Order.run(subjectsOf(event, args, players), function()
    local reply, refusal
    if event.src then
      reply, refusal = open(name, event, args, players, showAsOf)
    else
      reply, refusal = post(name, args)
    end
    if event.definesTypes then Catalogue.forget() end
    return reply, refusal
  end)
end

for name, event in pairs(EVENTS) do
  AddEventHandler('inventory:' .. name, function(...)
    if Players.isClient(source) then return end
    local caller = GetInvokingResource() or GetCurrentResourceName()
    local reply, failure = run(name, event, table.pack(...))
    if not reply then return Log.warn('inventory:%s from %s failed: %s', name, caller, failure.message) end
    for _, warning in ipairs(reply.warnings or {}) do
      Log.warn('inventory:%s from %s: %s', name, caller, warning)
    end
  end)
end

AddEventHandler('inventory:exitedInventory', function(src, playerDropped)
  if Players.isClient(source) then return end
  local session = Players.session(src)
  -- Everything is closed anyway for a player who has left or has no character.
  if not session or session.hasLeft or not session.profile then return end
  local isHidden = session.isRaisingOwnEvent

  Order.run({ Order.player(session.identity) }, function()
    if not isHidden then Screen.hide(session) end
    local playerID = session.profile and Accounts.playerIDFor(session.profile)
    local isClosed = playerID and post('exitedInventory', table.pack(playerID, playerDropped and true or false))
    if not isClosed then Accounts.refresh(session.identity, true) end
  end)
end)
