-- Quartermaster's side of a character. The game's side is a profile:
-- `{ identity, externalID, name, job, grade, level }`, which gains the character's `id` once that is known.
Characters = {}

local function findOrCreate(profile, membership)
  local function post(name, faction, class)
    return Api.write('POST', '/game/characters', {
      identity = profile.identity,
      externalID = profile.externalID,
      name = name,
      faction = faction,
      class = class,
    })
  end

  -- First, since this may put them in play and the reply may never be read.
  Roster.add(profile.identity, profile.externalID)
  local character, failure = post(profile.name, membership.faction, membership.class)
  -- If it was the name or the faction that was refused, `Characters.play` tries each by itself and reports it.
  if failure and not Api.isOutage(failure) then
    character, failure = post('Unnamed')
  end
  profile.id = character and character.id or profile.id
  return character, failure
end

local function membershipOf(profile)
  if not profile.job then return {} end
  return Jobs.membershipFor(profile.job, profile.grade, profile.level)
end

function Characters.idOf(profile)
  if profile.id then return profile.id end
  local membership, failure = membershipOf(profile)
  if membership then
    failure = select(2, findOrCreate(profile, membership))
  end
  -- What the caller wanted to do has not been sent, whatever became of this.
  if failure and failure.code == 'unknown' then failure.code = 'unreachable' end
  return profile.id, failure
end

--- Only a faction that a job gave is taken away with the job. One that an admin gave stays.
local function followJob(character, membership)
  local key = 'placed by job ' .. character.externalID
  if not membership.isMatch and GetResourceKvpInt(key) == 0 then return true end
  if membership.isMatch then SetResourceKvpInt(key, 1) end

  if membership.faction and (character.faction ~= membership.faction or character.class ~= membership.class) then
    local fields = { faction = membership.faction, class = membership.class or '' }
    local changed, failure = Api.write('PUT', '/game/characters/' .. character.id, fields)
    if not changed then return nil, failure end
  end
  if not membership.isMatch then DeleteResourceKvp(key) end
  return true
end

local function followName(character, profile)
  if character.name == profile.name then return true end
  return Api.write('PUT', '/game/characters/' .. character.id, { name = profile.name })
end

--- A name or a faction that is refused is no reason to leave someone without their pockets.
local function goOnAfter(profile, isDone, failure)
  if isDone then return true end
  if Api.isOutage(failure) then return nil, failure end
  Log.warnOnce('%s could not be brought up to date: %s', profile.name, failure.message)
  return true
end

--- Makes the character if need be, brings them up to date, and makes them the one that is played.
function Characters.play(profile)
  local membership, character, failure, canGoOn
  membership, failure = membershipOf(profile)
  if not membership then return nil, failure end
  character, failure = findOrCreate(profile, membership)
  if not character then return nil, failure end

  canGoOn, failure = goOnAfter(profile, followName(character, profile))
  if canGoOn and profile.job then
    canGoOn, failure = goOnAfter(profile, followJob(character, membership))
  end
  if not canGoOn then return nil, failure end

  if character.isPlayed then return character end
  return Api.write('POST', ('/game/characters/%d/play'):format(character.id))
end

local function playedBy(identity)
  local page, failure = Api.get('/game/characters', { identity = identity, limit = 1000 })
  for _, character in ipairs(page and page.characters or {}) do
    if character.isPlayed then return character end
  end
  return nil, failure
end

--- Ends an account's play, which closes what it has open. A character that this server has not played may be another
--- game server's, and is left alone unless `evenIfForeign` is set.
function Characters.putAway(identity, evenIfForeign)
  local character, failure = playedBy(identity)
  if character and (evenIfForeign or Roster.has(identity, character.externalID)) then
    failure = select(2, Api.write('DELETE', ('/game/characters/%d/play'):format(character.id)))
  end
  if failure then return nil, failure end
  Roster.remove(identity)
  return true
end
