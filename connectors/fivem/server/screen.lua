-- The server's side of a player's screen: its sign-in links, and telling it to show and hide.
Screen = {}

-- Between two links for one player, however often their client asks.
local LINK_PAUSE_MS = 2000
local RETRY_MS = 250

local function tell(session, what, ...)
  if not session.hasLeft then TriggerClientEvent('quartermaster:screen:' .. what, session.src, ...) end
end

--- `timesClosed` is from `Screen.moment`. The client does not show a screen that it has closed since.
function Screen.show(session, timesClosed)
  tell(session, 'show', timesClosed)
end

--- How often the player had closed the screen when the cause of an opening arose, for one that is asked for now.
function Screen.moment(session)
  return (session.opening or session).timesClosed
end

--- What scripts open in this frame and the next is taken as their answer to the player's key.
function Screen.onOpened(session)
  local opening = { timesClosed = session.timesClosed }
  session.opening = opening
  CreateThread(function()
    Wait(0)
    if session.opening == opening then session.opening = nil end
  end)
end

function Screen.onClosed(session, timesClosed)
  if type(timesClosed) == 'number' then session.timesClosed = timesClosed end
end

function Screen.hide(session)
  tell(session, 'hide')
end

function Screen.onCharacterChange(session)
  Screen.hide(session)
  tell(session, 'character', session.profile ~= nil)
end

local function forPlayers(url)
  if Config.publicURL == '' then return url end
  return Config.publicURL .. url:match('^https?://[^/]+(.*)')
end

--- Gives false if it is worth another try.
local function sendLink(session)
  if not session.profile or not Accounts.awaitPlayerID(session, session.profile) then return false end
  local link, failure = Api.write('POST', '/sign-in-links', { identity = session.identity })
  if link then
    tell(session, 'link', forPlayers(link.url))
  elseif Api.isOutage(failure) then
    return false
  else
    Log.warnOnce('%s cannot be signed in: %s', session.identity, failure.message)
  end
  return true
end

-- The link waits for the player to have a character, since the page would otherwise offer to make one.
RegisterNetEvent('quartermaster:screen:requestLink', function()
  local session = Players.session(source)
  if not session or session.isGettingLink then return end
  session.isGettingLink = true
  tell(session, 'character', session.profile ~= nil)
  Wait(math.max(0, (session.nextLinkAt or 0) - GetGameTimer()))
  -- A page is also signed out when its world is replaced, and then the character has to be made again.
  Accounts.refresh(session.identity)
  while not session.hasLeft and not sendLink(session) do
    Wait(RETRY_MS)
  end
  session.isGettingLink, session.nextLinkAt = false, GetGameTimer() + LINK_PAUSE_MS
end)
