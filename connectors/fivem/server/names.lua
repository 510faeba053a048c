-- A name from the game, made into one that Quartermaster takes.
Names = {}

-- In UTF-16 units, of which an emoji has two.
local SHORTEST, LONGEST = 2, 60

local function tidy(name)
  if not utf8.len(name) then name = name:gsub('[\128-\255]', '') end
  -- Without colour codes, and the marks by which Quartermaster's commands point at a player.
  return name:gsub('%^%d', ''):gsub('[%c%s#^@]+', ' '):match('^ ?(.-) ?$')
end

--- As much of the name as fits, and how many units that has.
local function cut(name)
  local units = 0
  for position, code in utf8.codes(name) do
    local width = code > 0xFFFF and 2 or 1
    if units + width > LONGEST then return tidy(name:sub(1, position - 1)), units end
    units = units + width
  end
  return name, units
end

function Names.usable(given, src)
  local whole = tidy(tostring(given or ''))
  local name, units = cut(whole)
  if units < SHORTEST then name = ('%s (%d)'):format(units == 0 and 'Unnamed' or name, src) end
  if name ~= whole then
    Log.warnOnce('A name has %d to %d characters, so player %d is called "%s".', SHORTEST, LONGEST, src, name)
  end
  return name
end
