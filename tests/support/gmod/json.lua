-- The game replaces `type` with one that knows its own objects.
local type = type
local json = {}

local DEEPEST = 12
local ESCAPED = { b = '\b', f = '\f', n = '\n', r = '\r', t = '\t' }
local WORDS = { ['true'] = true, ['false'] = false }

local function quote(text)
  local escaped = text:gsub('[%c"\\]', function(character)
    return ('\\u%04x'):format(character:byte())
  end)
  return '"' .. escaped .. '"'
end

local function isList(value)
  local count = 0
  for _ in pairs(value) do
    count = count + 1
  end
  return count == #value
end

local function encode(value, depth)
  local kind = type(value)
  if kind == 'string' then return quote(value) end
  if kind == 'boolean' or (kind == 'number' and math.abs(value) < math.huge) then return tostring(value) end
  if kind ~= 'table' or depth > DEEPEST then return 'null' end

  local parts = {}
  if isList(value) then
    for index = 1, #value do
      parts[index] = encode(value[index], depth + 1)
    end
    return '[' .. table.concat(parts, ',') .. ']'
  end
  for key, member in pairs(value) do
    parts[#parts + 1] = quote(tostring(key)) .. ':' .. encode(member, depth + 1)
  end
  return '{' .. table.concat(parts, ',') .. '}'
end

-- An empty table is a list, as in the game.
function json.encode(value)
  return encode(value, 0)
end

local function utf8Of(code)
  if code < 0x80 then return string.char(code) end
  local last = 0x80 + code % 64
  if code < 0x800 then return string.char(0xC0 + math.floor(code / 64), last) end
  return string.char(0xE0 + math.floor(code / 4096), 0x80 + math.floor(code / 64) % 64, last)
end

local function readString(text, at)
  local parts = {}
  while true do
    local plain, stop, after = text:match('^([^"\\]*)(.)()', at)
    parts[#parts + 1] = plain
    if stop == '"' then return table.concat(parts), after end
    local letter = text:sub(after, after)
    local code = letter == 'u' and tonumber(text:sub(after + 1, after + 4), 16)
    parts[#parts + 1] = code and utf8Of(code) or ESCAPED[letter] or letter
    at = assert(after) + (code and 5 or 1)
  end
end

local function readValue(text, from)
  local at = assert(text:find('%S', from))
  local first = text:sub(at, at)
  if first == '"' then return readString(text, at + 1) end
  if first ~= '[' and first ~= '{' then
    local word, after = text:match('^([%w.+-]+)()', at)
    if WORDS[word] ~= nil or word == 'null' then return WORDS[word], after end
    return assert(tonumber(word)), after
  end

  local result, count = {}, 0
  at = at + 1
  while not text:find('^%s*[%]}]', at) do
    count = count + 1
    local key = count
    if first == '{' then
      key, at = readValue(text, at)
      at = assert(text:match('^%s*:()', at))
    end
    result[tonumber(key) or key], at = readValue(text, at)
    at = text:match('^%s*,?()', at)
  end
  return result, text:match('^%s*.()', at)
end

-- Nil for what is not JSON.
function json.decode(text)
  local isRead, value = pcall(readValue, text, 1)
  if isRead then return value end
end

return json
