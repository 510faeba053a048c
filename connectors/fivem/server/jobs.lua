-- Which faction and class a job stands for. They are matched by uniqueID.
Jobs = {}

local KEEP_MS = 10000

local groups, readAt

local function readGroups()
  if groups and GetGameTimer() - readAt < KEEP_MS then return groups end
  local factions, classes, failure
  factions, failure = Api.get('/factions')
  if not factions then return nil, failure end
  classes, failure = Api.get('/classes')
  if not classes then return nil, failure end
  groups, readAt = { factions = factions, classes = classes }, GetGameTimer()
  return groups
end

local function plain(name)
  return (tostring(name):lower():gsub('[%s-]+', '_'))
end

local function named(list, name)
  for _, group in ipairs(list) do
    if plain(group.uniqueID) == plain(name) then return group end
  end
end

local function defaultIn(list, faction)
  for _, group in ipairs(list) do
    if group.isDefault and group.faction == faction then return group.uniqueID end
  end
end

--- Gives `{ faction, class, isMatch }`. A job that matches nothing stands for the default faction.
function Jobs.membershipFor(job, grade)
  local known, failure = readGroups()
  if not known then return nil, failure end

  local class = grade and named(known.classes, job .. '_' .. grade) or named(known.classes, job)
  if class then return { faction = class.faction, class = class.uniqueID, isMatch = true } end

  local match = named(known.factions, job)
  local faction = match and match.uniqueID or defaultIn(known.factions, nil)
  return { faction = faction, class = faction and defaultIn(known.classes, faction), isMatch = match ~= nil }
end
