-- JSON as FiveM sets its library up: an empty table is a list, null is nil, and a float keeps its point.
local json = {}

local function isList(value)
  local count, highest = 0, 0
  for key in pairs(value) do
    if math.type(key) ~= 'integer' or key < 1 then return false end
    count, highest = count + 1, math.max(highest, key)
  end
  return highest <= 10 or highest <= count * 2, highest
end

local function quote(text)
  return '"' .. text:gsub('[%c"\\]', function(character)
    return ('\\u%04x'):format(character:byte())
  end) .. '"'
end

function json.encode(value)
  local kind = type(value)
  if kind == 'nil' then return 'null' end
  if kind == 'string' then return quote(value) end
  if kind == 'number' and (value ~= value or math.abs(value) == math.huge) then error('not a finite number') end
  if kind == 'number' or kind == 'boolean' then return tostring(value) end
  if kind ~= 'table' then error(("type '%s' is not supported by JSON"):format(kind)) end

  local parts = {}
  local isArray, length = isList(value)
  if isArray then
    for index = 1, length do
      parts[index] = json.encode(value[index])
    end
    return '[' .. table.concat(parts, ',') .. ']'
  end
  for key, inner in pairs(value) do
    parts[#parts + 1] = quote(tostring(key)) .. ':' .. json.encode(inner)
  end
  return '{' .. table.concat(parts, ',') .. '}'
end

local ESCAPES = { b = '\b', f = '\f', n = '\n', r = '\r', t = '\t' }
local WORDS = { ['true'] = true, ['false'] = false }

local function readString(text, at)
  local parts = {}
  while true do
    local plain, mark, after = text:match('^([^"\\]*)(.)()', at)
    parts[#parts + 1] = plain
    if mark == '"' then return table.concat(parts), after end
    local code = text:sub(after, after)
    if code == 'u' then
      parts[#parts + 1], at = utf8.char(tonumber(text:sub(after + 1, after + 4), 16)), after + 5
    else
      parts[#parts + 1], at = ESCAPES[code] or code, after + 1
    end
  end
end

local function read(text, at)
  local first, after = text:match('^%s*(.)()', at)
  if first == '"' then return readString(text, after) end
  if first ~= '{' and first ~= '[' then
    local word, rest = text:match('^([%w.+-]+)()', after - 1)
    if word == 'null' or WORDS[word] ~= nil then return WORDS[word], rest end
    return assert(tonumber(word)), rest
  end

  local values, count = {}, 0
  at = text:match('^%s*[%]}]()', after)
  while not at do
    count = count + 1
    local key = count
    if first == '{' then
      key, after = read(text, after)
      after = text:match('^%s*:()', after)
    end
    values[key], after = read(text, after)
    at = text:match('^%s*[%]}]()', after)
    after = at or assert(text:match('^%s*,()', after))
  end
  return values, at
end

function json.decode(text)
  local isRead, value = pcall(read, text, 1)
  if isRead then return value end
  return nil, 1, 'Invalid value.'
end

return json
