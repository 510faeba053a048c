-- What the engine says about itself, its console, and the helpers whose answers matter to a boot.
local json = require('json')
local loader = require('loader')

local BASE64 = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/'

local function warn(...)
  local words = {}
  for index = 1, select('#', ...) do
    words[index] = tostring((select(index, ...)))
  end
  loader.warn(table.concat(words))
end

local function checksum(text)
  local sum = 0xFFFFFFFF
  for character in tostring(text):gmatch('.') do
    sum = bit.bxor(sum, character:byte())
    for _ = 1, 8 do
      sum = bit.bxor(bit.rshift(sum, 1), bit.band(0xEDB88320, -bit.band(sum, 1)))
    end
  end
  return tostring(bit.bnot(sum) % 2 ^ 32)
end

local function fromBase64(text)
  local bytes, held, heldBits = {}, 0, 0
  for digit in text:gmatch('[%w+/]') do
    held, heldBits = held % 256 * 64 + BASE64:find(digit, 1, true) - 1, heldBits + 6
    if heldBits >= 8 then
      heldBits = heldBits - 8
      bytes[#bytes + 1] = string.char(bit.rshift(held, heldBits) % 256)
    end
  end
  return table.concat(bytes)
end

local function unchanged(value)
  return value
end

return function(job)
  _G.ErrorNoHalt, _G.ErrorNoHaltWithStack, _G.Error = warn, warn, warn
  function _G.ProtectedCall(action, ...)
    return (loader.protect(nil, action, ...))
  end

  _G.gmod = {}
  function _G.gmod.GetGamemode()
    return _G.GAMEMODE
  end
  _G.engine = {}
  function _G.engine.ActiveGamemode()
    return job.gamemode
  end
  _G.util = { Base64Decode = fromBase64, CRC = checksum, TableToJSON = json.encode, JSONToTable = json.decode }
  _G.language = { GetPhrase = unchanged }
end
