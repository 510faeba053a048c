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
  local alike
  for _, group in ipairs(list) do
    if group.uniqueID == name then return group end
    alike = alike or plain(group.uniqueID) == plain(name) and group or nil
  end
  return alike
end

local function defaultIn(list, faction)
  for _, group in ipairs(list) do
    if group.isDefault and group.faction == faction then return group.uniqueID end
  end
end

--- Gives `{ faction, class, isMatch }`. A job that matches nothing stands for the default faction.
function Jobs.membershipFor(job, grade, level)
  local known, failure = readGroups()
  if not known then return nil, failure end

  -- An import names a class by the grade's number, since two grades can have one name.
  local number = tonumber(level) and math.tointeger(tonumber(level))
  local class = number and named(known.classes, job .. '_' .. number)
    or grade and named(known.classes, job .. '_' .. grade)
    or named(known.classes, job)
  if class then return { faction = class.faction, class = class.uniqueID, isMatch = true } end

  local match = named(known.factions, job)
  local faction = match and match.uniqueID or defaultIn(known.factions, nil)
  return { faction = faction, class = faction and defaultIn(known.classes, faction), isMatch = match ~= nil }
end
