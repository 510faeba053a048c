-- Turns Garry's Mod's Lua into LuaJIT's, with every token left on its line.
local find, match, sub = string.find, string.match, string.sub

local OPERATORS = { ['!='] = '~=', ['&&'] = ' and ', ['||'] = ' or ' }
local OPENS_BLOCK = { ['do'] = true, ['if'] = true, ['function'] = true, ['repeat'] = true }

local function endOf(text, closer, from)
  local _, last = find(text, closer, from, true)
  return last
end

local function endOfLongBracket(text, at)
  local level = match(text, '^%[(=*)%[', at)
  return level and (endOf(text, ']' .. level .. ']', at) or #text)
end

local function endOfLine(text, at)
  return (find(text, '[\r\n]', at) or #text + 1) - 1
end

local function endOfString(text, at, quote)
  local stops = '[\\' .. quote .. ']'
  local stop = find(text, stops, at + 1)
  while stop and sub(text, stop, stop) ~= quote do
    stop = find(text, stops, stop + 2)
  end
  return stop or #text
end

-- Where the token that starts with a sign ends, and its new text if it needs one.
local function readSign(text, at)
  local one, two = sub(text, at, at), sub(text, at, at + 1)
  if one == '"' or one == "'" then return endOfString(text, at, one) end
  if one == '[' then return endOfLongBracket(text, at) or at end
  if two == '--' then return endOfLongBracket(text, at + 2) or endOfLine(text, at) end
  if two == '//' then return endOfLine(text, at), '' end
  if two == '/*' then
    local last = endOf(text, '*/', at + 2)
    if not last then return at end
    return last, ' ' .. sub(text, at, last):gsub('[^\r\n]', '')
  end
  if OPERATORS[two] then return at + 1, OPERATORS[two] end
  return at, one == '!' and ' not ' or nil
end

local function enclosingLoop(blocks)
  for index = #blocks, 1, -1 do
    if blocks[index].isLoop then return blocks[index] end
    if blocks[index].word == 'function' then return nil end
  end
end

-- Keeps track of the open blocks, and gives the word's new text.
local function readWord(word, blocks, output)
  local innermost = blocks[#blocks]
  if word == 'for' or word == 'while' then
    innermost.awaitsLoop = true
  elseif OPENS_BLOCK[word] then
    local isLoop = word == 'repeat' or (word == 'do' and innermost.awaitsLoop)
    if word == 'do' then innermost.awaitsLoop = false end
    blocks[#blocks + 1] = { word = word, isLoop = isLoop, position = #output + 1 }
  elseif word == 'continue' then
    local loop = enclosingLoop(blocks)
    if not loop then return word end
    loop.label = 'continue_' .. loop.position
    return 'goto ' .. loop.label
  elseif (word == 'end' or word == 'until') and #blocks > 1 then
    blocks[#blocks] = nil
    if not innermost.label then return word end
    -- The condition of `until` sees the body's locals, so that body gets no block of its own.
    if word == 'until' then return '::' .. innermost.label .. ':: until' end
    output[innermost.position] = 'do do'
    return 'end ::' .. innermost.label .. ':: end'
  elseif word == 'DEFINE_BASECLASS' then
    return 'local BaseClass = baseclass.Get'
  end
  return word
end

return function(source)
  local text = source:gsub('^\239\187\191', '')
  local output, blocks, at = {}, { {} }, 1
  while true do
    local start = find(text, '[%w_\128-\255"\'%[/!&|-]', at)
    if not start then break end
    output[#output + 1] = sub(text, at, start - 1)
    local word = match(text, '^[%w_\128-\255]+', start)
    local last, replacement
    if word then
      last, replacement = start + #word - 1, readWord(word, blocks, output)
    else
      last, replacement = readSign(text, start)
    end
    output[#output + 1] = replacement or sub(text, start, last)
    at = last + 1
  end
  return table.concat(output) .. sub(text, at)
end
