-- Follows what happens in Quartermaster, and raises each event as `quartermaster:TYPE` for other resources.
Feed = {}

-- FiveM drops a request that has had no answer for 5 seconds.
local WAIT_SECONDS = 3
local MOST_BREAKS = 10
local PAUSE_MS = 250

local function reprice(_, session)
  if session then Quotes.refresh(session) end
end

function Feed.onWorldReplaced()
  Accounts.forgetIDs()
  Definitions.sendAgain()
end

local HANDLERS = {
  useRequested = Uses.onRequested,
  itemUsed = function(event, session)
    Uses.onUsed(event, session)
    -- Wear changes an item's data, and so perhaps its price.
    reprice(event, session)
  end,
  itemGained = reprice,
  closed = function(event, session)
    if session then Quotes.onClosed(session, event.inventory) end
  end,
  characterChosen = Accounts.onCharacterChosen,
  worldRestored = Feed.onWorldReplaced,
}

local function dispatch(event)
  local session = event.character and Players.playing(event.character)
  if HANDLERS[event.type] then HANDLERS[event.type](event, session) end
  event.src = session and session.src
  TriggerEvent('quartermaster:' .. event.type, event)
end

--- After a break it asks which world is there, since a cursor and characters' ids mean something else in another.
local function readPage(worldID, cursor)
  local path = '/game/feed' .. Http.query({ after = cursor, wait = WAIT_SECONDS })
  local page, failure = Api.probe(path)
  for _ = 1, MOST_BREAKS do
    if page or not Api.isOutage(failure) then break end
    Wait(PAUSE_MS)
    local server, fault = Api.get('/server')
    if not server then return nil, fault end
    if server.worldID ~= worldID then return nil, Api.failure('otherWorld', 'Quartermaster has another world now.') end
    page, failure = Api.probe(path)
  end
  return page, failure
end

--- Goes on from where the last run stopped, or else from now. It returns only when the feed fails, with the failure.
function Feed.follow(worldID)
  local storedAs = 'cursor ' .. worldID
  local cursor = GetResourceKvpString(storedAs)
  while true do
    local page, failure = readPage(worldID, cursor)
    if page then
      local reached = Http.escape(page.next)
      -- Stored first, so that a crash can lose an effect but never repeat one.
      if reached ~= cursor then SetResourceKvp(storedAs, reached) end
      cursor = reached
      for _, event in ipairs(page.events) do
        dispatch(event)
      end
    elseif failure.code == 'unknownCursor' then
      Log.warn('Quartermaster is behind where this server left it, so the feed goes on from now.')
      cursor = nil
      Feed.onWorldReplaced()
    else
      return failure
    end
  end
end
