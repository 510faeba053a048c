-- Who is on the game server. A session is `{ src, identity, profile, shops, hasLeft }`, and lasts for one visit, so
-- work that holds one never reaches the next player to be given the same id.
Players = {}

local sessions = {}
-- A player who crashes can be back before their old connection has been dropped. The newer one has the account.
local newestWith = {}

local function readProfile(src, identity)
  local profile = Frameworks.characterOf(src, identity)
  if not profile then return nil end
  profile.identity, profile.externalID = identity, tostring(profile.externalID)
  profile.name = Names.usable(profile.name, src)
  return profile
end

local function isSame(a, b)
  if not a or not b then return a == b end
  local isSameJob = a.job == b.job and a.grade == b.grade and a.level == b.level
  return a.externalID == b.externalID and a.name == b.name and isSameJob
end

local function setProfile(session, profile)
  local before = session.profile
  if session.hasLeft or isSame(before, profile) then return end
  local isSameCharacter = before and profile and before.externalID == profile.externalID
  if isSameCharacter then profile.id = before.id end
  session.profile = profile
  if newestWith[session.identity] == session then Accounts.want(session.identity, profile) end
  if not isSameCharacter then Screen.onCharacterChange(session) end
end

--- FiveM hands ids around as strings as often as numbers.
local function toID(src)
  return math.tointeger(tonumber(src) or 0) or 0
end

--- Of an event's `source`, which is empty when the server has raised it.
function Players.isClient(eventSource)
  return toID(eventSource) > 0
end

function Players.session(src)
  return sessions[toID(src)]
end

function Players.join(src)
  src = toID(src)
  local identity = Frameworks.identityOf(src)
  if not identity then
    return Log.warn('Player %d has no licence, as happens with sv_lan, and so has no inventory.', src)
  end
  local session = { src = src, identity = identity, shops = {}, timesClosed = 0 }
  sessions[src], newestWith[identity] = session, session
  setProfile(session, readProfile(src, identity))
  return session
end

--- The character that a player has at this moment. Another resource may hear that it has loaded before this one does.
function Players.profileOf(src)
  local session = Players.session(src)
  if session and session.profile then return session.profile end
  src = toID(src)
  local identity = src > 0 and Frameworks.identityOf(src)
  return identity and readProfile(src, identity) or nil
end

--- The session of whoever is playing a character, given by Quartermaster's id.
function Players.playing(characterID)
  for _, session in pairs(newestWith) do
    if session.profile and session.profile.id == characterID then return session end
  end
end

--- Whether the player is still here, as that character.
function Players.isStill(session, profile)
  return not session.hasLeft and session.profile ~= nil and session.profile.externalID == profile.externalID
end

local function drop(session)
  session.hasLeft = true
  TriggerEvent('inventory:exitedInventory', session.src, true)
  if newestWith[session.identity] == session then
    newestWith[session.identity] = nil
    Accounts.want(session.identity, nil)
  end
  -- Other resources' handlers of this same drop can still name the player.
  SetTimeout(0, function()
    if sessions[session.src] == session then sessions[session.src] = nil end
  end)
end

AddEventHandler('playerJoining', function()
  Players.join(source)
end)

AddEventHandler('playerDropped', function()
  local session = Players.session(source)
  if session then drop(session) end
end)

Frameworks.listen({
  load = function(src)
    local session = Players.session(src)
    if session then setProfile(session, readProfile(session.src, session.identity)) end
  end,
  change = function(src)
    local session = Players.session(src)
    if session and session.profile then setProfile(session, readProfile(session.src, session.identity)) end
  end,
  unload = function(src)
    local session = Players.session(src)
    if session then setProfile(session, nil) end
  end,
})
