-- As much of QBCore as the connector meets, with its events in their real order.
local players = {}

local function jobOf(name, grade, level)
  return { name = name, grade = { name = grade, level = level or 0 } }
end

local function unload(src)
  if not players[src] then return end
  TriggerEvent('QBCore:Server:OnPlayerUnload', src)
  players[src] = nil
end

exports('GetCoreObject', function()
  return { Functions = { GetPlayer = function(src) return players[tonumber(src)] end } }
end)

exports('Login', function(src, id, firstname, lastname, job, grade)
  local charinfo = { firstname = firstname, lastname = lastname }
  players[src] = { PlayerData = { source = src, citizenid = id, charinfo = charinfo, job = jobOf(job, grade) } }
  TriggerEvent('QBCore:Server:PlayerLoaded', players[src])
  TriggerEvent('QBCore:Server:OnJobUpdate', src, players[src].PlayerData.job)
end)

exports('SetJob', function(src, job, grade, level)
  players[src].PlayerData.job = jobOf(job, grade, level)
  TriggerEvent('QBCore:Server:OnJobUpdate', src, players[src].PlayerData.job)
end)

exports('Logout', unload)

AddEventHandler('playerDropped', function()
  unload(source)
end)
