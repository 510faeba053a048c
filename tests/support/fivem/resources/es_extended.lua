-- As much of ESX as the connector meets, with its events in their real order.
local players = {}

local function unload(src)
  if not players[src] then return end
  TriggerEvent('esx:playerDropped', src, 'esx_player_logout')
  -- It saves them first.
  Wait(100)
  players[src] = nil
end

exports('getSharedObject', function()
  return { GetPlayerFromId = function(src) return players[tonumber(src)] end }
end)

exports('Login', function(src, id, firstname, lastname, job, grade)
  local name = firstname .. ' ' .. lastname
  players[src] = { source = src, identifier = id, name = name, job = { name = job, grade = 0, grade_name = grade } }
  TriggerEvent('esx:playerLoaded', src, players[src], false)
end)

exports('SetJob', function(src, job, grade, level)
  local before = players[src].job
  players[src].job = { name = job, grade = level or 0, grade_name = grade }
  TriggerEvent('esx:setJob', src, players[src].job, before)
end)

exports('Logout', unload)

AddEventHandler('playerDropped', function()
  unload(source)
end)
