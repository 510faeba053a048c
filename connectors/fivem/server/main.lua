-- Connects, follows the feed, and connects again whenever that fails.

local RETRY_MS = 2000

--- Gives the world's id, once the address and the token have both proved right.
local function greet(get)
  local settings, server, failure
  settings, failure = get('/game/settings')
  if not settings then return nil, failure end
  server, failure = get('/server')
  if not server then return nil, failure end
  Checks.run(settings)
  return server.worldID
end

local function awaitReturn(failure)
  local worldID, saidCode
  while not worldID do
    Api.markDown(failure.problem or failure.message)
    if failure.code ~= saidCode then Log.warn('%s', Checks.describe(failure)) end
    saidCode = failure.code
    Wait(RETRY_MS)
    worldID, failure = greet(Api.probe)
  end
  Api.markUp()
  Uses.declareAll()
  return worldID
end

local function stayConnected()
  local worldID, failure = greet(Api.get)
  local lastWorldID
  while true do
    worldID = worldID or awaitReturn(failure)
    Log.info('Connected to %s, with %s.', Config.url, Frameworks.current().name)
    if lastWorldID and lastWorldID ~= worldID then Feed.onWorldReplaced() end
    Definitions.catchUp()
    Accounts.releaseAbsent()
    -- The feed may have uses waiting, by players whose characters are yet to be looked up.
    Accounts.awaitAll()
    failure = Feed.follow(worldID)
    lastWorldID, worldID = worldID, nil
  end
end

-- There are players already if this resource has been restarted.
for _, src in ipairs(GetPlayers()) do
  Players.join(src)
end

if Config.fault() then
  Log.warn('%s', Config.fault())
else
  CreateThread(stayConnected)
end
